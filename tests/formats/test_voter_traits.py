"""What files say of their voters, against counts made with pandas, and what is never kept."""

import io
import json
import os
import pickle
import re
from collections import Counter
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from clones import InputError
from clones.cli import main
from clones.election import NOT_STATED, POOLED
from clones.formats import read_with_outline
from clones.reshape import only_voters
from tests.formats.helpers import SAMPLES, read, votes, zipped

NAMES = ["Ash", "Birch", "Cedar", "Elm"]
RANKS = ["Rank 1", "Rank 2", "Rank 3"]


def people(size=150):
    rng = np.random.default_rng(1)
    voters = pd.DataFrame([rng.permutation(NAMES)[:3] for _ in range(size)], columns=RANKS)
    return voters.assign(precinct=rng.choice(["North", "South", "Old Town", ""], size))


def ballots(voters):
    return [(list(row[:3]), row[3]) for row in voters[[*RANKS, "precinct"]].to_numpy()]


def rank_columns(voters):
    return voters.to_csv(index=False)


def with_counts(voters):
    return voters.value_counts().rename("Count").reset_index().to_csv(index=False)


def candidate_columns(voters):
    rows = [{"precinct": at} | {name: str(n) for n, name in enumerate(one, 1)} for one, at in ballots(voters)]
    return pd.DataFrame(rows).to_csv(index=False)


def one_column(voters):
    return "Ranking,precinct\n" + "".join(f"{' > '.join(one)},{at}\n" for one, at in ballots(voters))


def mark_columns(voters):
    ovals = {f"{name} ({rank[-1]})": (voters[rank] == name) * 1 for rank in RANKS for name in NAMES}
    return pd.DataFrame(ovals | {"precinct": voters.precinct}).to_csv(index=False)


def long(voters):
    rows = voters.rename_axis("Voter").reset_index().melt(["Voter", "precinct"], RANKS, "Rank", "Candidate")
    return rows.assign(Rank=rows.Rank.str[-1]).to_csv(index=False)


def pabulib(voters):
    lines = ["META", "key;value", "vote_type;ordinal", "PROJECTS", "project_id;name"]
    lines += [*(f"{name};{name}" for name in NAMES), "VOTES", "voter_id;vote;precinct"]
    return "\n".join(lines + [f"{n};{','.join(one)};{at}" for n, (one, at) in enumerate(ballots(voters))])


def dominion(voters):
    places = sorted(set(voters.precinct))
    manifests = {
        "Contest": [{"Id": 1, "Description": "Mayor"}],
        "Candidate": [{"Id": name, "ContestId": 1, "Description": name} for name in NAMES],
        "Precinct": [{"Id": n, "Description": place} for n, place in enumerate(places)],
        "PrecinctPortion": [{"Id": n, "Description": f"Part {n}", "PrecinctId": n // 2} for n in range(8)],
    }
    sessions = []
    for number, (one, at) in enumerate(ballots(voters)):
        contest = {"Id": 1, "Marks": [{"CandidateId": name, "Rank": n} for n, name in enumerate(one, 1)]}
        portion = 2 * places.index(at) + number % 2
        sessions.append({"Original": {"PrecinctPortionId": portion, "Contests": [contest]}})
    files = {f"{name}Manifest.json": json.dumps({"List": rows}) for name, rows in manifests.items()}
    return zipped(files | {"CvrExport.json": json.dumps({"Sessions": sessions})})


def nist(voters):
    records = []
    for one, at in ballots(voters):
        marks = [{"ContestSelectionId": name, "Rank": n} for n, name in enumerate(one, 1)]
        snapshot = {"CVRContest": [{"ContestId": "c", "CVRContestSelection": marks}]}
        records.append({"CVRSnapshot": [snapshot], "BallotStyleUnitId": at and f"unit {at}"})
    election = {"Contest": [{"@id": "c", "ContestSelection": [{"@id": name} for name in NAMES]}]}
    units = [{"@id": f"unit {place}", "Name": place} for place in set(voters.precinct)]
    return json.dumps({"CVR": records, "Election": [election], "GpUnit": units})


def hart(voters):
    def sheet(one, at):
        marks = (f"<Name>{name}</Name><Value>{'0' * n}1</Value>" for n, name in enumerate(one))
        options = "".join(f"<Option>{mark}</Option>" for mark in marks)
        contest = f"<Contests><Contest><Name>Mayor</Name><Options>{options}</Options></Contest></Contests>"
        return f"<Cvr>{contest}<PrecinctSplit><Name>{at}</Name></PrecinctSplit></Cvr>"

    return zipped({f"{number}.xml": sheet(*ballot) for number, ballot in enumerate(ballots(voters))})


TABLES = [rank_columns, with_counts, candidate_columns, one_column, mark_columns, long]


@pytest.mark.parametrize("write", [*TABLES, pabulib, dominion, nist, hart])
def test_segments_and_their_ballots_are_those_that_pandas_counts(write):
    voters = people()
    election, bare = read(write(voters)), read(write(voters), voter_traits=[])
    assert (election.ballots, bare.voter_traits) == (bare.ballots, {})
    segments = voters.precinct.replace("", NOT_STATED)
    assert election.voter_traits == {"precinct": segments.value_counts().to_dict()}
    for value, theirs in voters.groupby(segments):
        expected = theirs[RANKS].agg(">".join, axis=1).value_counts().to_dict()
        assert votes(only_voters(election, "precinct", [value])) == expected


PERSONAL = [
    ("Name", ["Zofia", "Zenon"]),
    ("Submitted by", ["zofia", "zenon"]),
    ("RespondentID", ["zq1", "zq2"]),
    ("Batch", ["zq-a", "zq-b"]),
    ("Home address", ["Zq Cottage", "Zq Farm"]),
    ("Postcode", ["ZQ1", "ZQ2"]),
    ("Timestamp", ["zq early", "zq late"]),
    ("Comments on your district", ["zq fine", "zq bad"]),
    ("Contact", ["zq@example.org", "qz@example.org"]),
    ("Where", ["12 Zq Street", "9 Zq Road"]),
    ("From", ["192.0.2.1", "192.0.2.2"]),
    ("When", ["2020-05-01", "2020-05-02"]),
    ("Slot", ["Mon 10:30", "Tue 11:00"]),
    ("Key", ["9f86d081884c7d65", "60303ae22b998861"]),
    ("More", ["I did not like the list.", "It was all fine by me!"]),
]


@pytest.mark.parametrize(("heading", "cells"), PERSONAL)
def test_what_points_to_a_voter_is_never_kept_even_if_it_repeats_or_is_asked_for(heading, cells):
    voters = people(60).assign(**{heading: cells * 30})
    text = voters.to_csv(index=False)
    budget = pabulib(voters).replace("precinct", f"precinct;{heading}").split("\n")
    budget[-60:] = [f"{line};{cell}" for line, cell in zip(budget[-60:], cells * 30, strict=True)]
    for file in (text, "\n".join(budget)):
        election = read(file)
        assert list(election.voter_traits) == ["precinct"]
        assert not any(cell.encode() in pickle.dumps(election) for cell in cells)
        with pytest.raises(InputError, match="never kept"):
            read(file, voter_traits=[heading])


@pytest.mark.parametrize(
    ("heading", "cells"),
    [("Tutor", ["Zofia Quill", "Zenon Marsh"]), ("Question 2", ["For", "undervote"]), ("Seen", ["7", "9"])],
)
def test_a_doubtful_column_is_kept_only_when_named(heading, cells):
    data = people(60).assign(**{heading: cells * 30}).to_csv(index=False).encode()
    reading = read_with_outline(data, columns=RANKS)
    assert list(reading.election.voter_traits) == ["precinct"]
    assert reading.outline.voter_traits == ("precinct", heading)
    assert read(data, columns=RANKS, voter_traits=[5]).voter_traits == {heading: dict.fromkeys(cells, 30)}


def test_a_rank_that_is_left_out_and_a_candidates_party_are_no_traits():
    assert list(read(rank_columns(people()), columns=RANKS[:2]).voter_traits) == ["precinct"]
    rows = pd.read_csv(io.StringIO(long(people())))
    rows["Side"] = rows.Candidate.map(dict(zip(NAMES, ["left", "right"] * 2, strict=True)))
    assert list(read(rows.to_csv(index=False)).voter_traits) == ["precinct"]


def test_a_trait_of_thousands_of_values_or_of_one_is_left_out_with_a_note():
    election = read(
        rank_columns(people(2500).assign(precinct=[f"P{n}" for n in range(2500)], city="Elm Bay"))
    )
    assert election.voter_traits == {}
    assert "“precinct”, which has 2,500 different values" in " ".join(election.notes)
    assert "“city”, which is the same for all" in " ".join(election.notes)


def test_spellings_that_differ_in_case_are_one_segment():
    voters = people(60).assign(precinct=["North", "North", "north", "South"] * 15)
    assert read(rank_columns(voters)).voter_traits == {"precinct": {"North": 45, "South": 15}}


def test_the_command_lists_the_traits_and_takes_a_choice(tmp_path, capsys):
    path = tmp_path / "votes.csv"
    path.write_text(rank_columns(people(60).assign(sex=["F", "M"] * 30)), encoding="utf-8")
    for flags, expected in (([], 2), (["--voter-traits", "sex"], 1), (["--voter-traits", ""], 0)):
        main(["info", str(path), *flags])
        printed = capsys.readouterr().out
        assert printed.count("Voters by") == expected
        assert ("Voters by sex: F (30) and M (30)." in printed) == bool(expected)


def test_no_fixture_gives_anything_personal_even_with_each_row_repeated():
    """The fixtures are small, so without the repeats any value would be hidden by pooling alone."""
    kept, tried = set(), 0
    for path, expected in SAMPLES.items():
        try:
            reading = read_with_outline(path, **expected.get("options", {}))
        except InputError:
            continue
        kept |= set(reading.election.voter_traits)
        options = reading.outline.options
        if path.suffix == ".csv" and options.header_row and options.layout != "long":
            lines = path.read_bytes().splitlines()
            body = lines[options.header_row + 2 :]
            try:
                again = read(b"\n".join(lines + body * 20), **options.given() | {"label_column": ""})
            except InputError:
                continue
            tried += 1
            kept |= set(again.voter_traits)
    assert tried > 20
    assert kept == {"PrecinctID"}


@pytest.fixture
def real():
    if "CLONES_CORPUS" not in os.environ:
        pytest.skip("CLONES_CORPUS is not set")
    return Path(os.environ["CLONES_CORPUS"]).parent / "traits"


def assert_sizes(segments, cells):
    counted = cells.replace("", NOT_STATED).value_counts().to_dict()
    named = {value: size for value, size in segments.items() if value != POOLED}
    assert named == {value: counted[value] for value in named}
    assert sum(segments.values()) == len(cells)
    assert sum(size >= 10 for size in counted.values()) - len(named) <= 1


@pytest.mark.parametrize(
    "city", ["Czestochowa_2020", "Katowice_2021", "Krakow_2019", "Warszawa_2019_Bielany"]
)
def test_real_budgets_against_pandas(real, city):
    path = real / f"Poland_{city}.pb"
    _, projects, rows = (
        pd.read_csv(io.StringIO(part), sep=";", dtype=str, keep_default_na=False)
        for part in re.split(r"(?m)^(?:PROJECTS|VOTES)$", path.read_text(encoding="utf-8"))
    )
    election = read(path, approval=True)
    assert set(election.voter_traits) == set(rows) - {"voter_id", "vote", "points"}
    if "age" in rows:
        bands = ["17 or younger", "18 to 29", "30 to 44", "45 to 59", "60 or older"]
        ages = pd.cut(pd.to_numeric(rows.age), [0, 17, 29, 44, 59, 110], labels=bands)
        rows["age"] = ages.astype(object).fillna("")
    for trait, segments in election.voter_traits.items():
        assert_sizes(segments, rows[trait])
    place = "district" if "district" in rows else "neighborhood"
    value = next(iter(election.voter_traits[place]))
    one, ids = only_voters(election, place, [value]), projects.project_id.to_numpy()
    ours = {frozenset(ids[row]): count for row, count in zip(one.chosen, one.counts, strict=True)}
    assert ours == Counter(map(frozenset, rows.vote[rows[place] == value].str.split(",")))


def test_a_real_survey_against_pandas(real):
    path = real / "food-world-cup.csv"
    election = read(path, higher_is_better=True)
    rows = pd.read_csv(path, encoding="mac_roman")
    rows = rows[rows.iloc[:, 3:43].notna().any(axis=1)]
    for trait in ("Gender", "Age", "Location (Census Region)"):
        assert_sizes(election.voter_traits[trait], rows[trait].fillna(""))
    women = only_voters(election, "Gender", ["Female"])
    assert (women.counts @ women.chosen).tolist() == rows[rows.Gender == "Female"].iloc[
        :, 3:43
    ].count().tolist()


def test_real_precincts_against_pandas(real):
    path = real / "minneapolis-2017.xlsx"
    election, rows = read(path), pd.read_excel(path, engine="calamine")
    one, two, three = (marks.mask(marks == "undervote") for _, marks in rows.iloc[:, 1:4].items())
    first = one.fillna(two).fillna(three)
    rows = rows.assign(first=first)[first.notna() & (first != "overvote")]
    assert_sizes(election.voter_traits["Precinct"], rows.Precinct)
    one = only_voters(election, "Precinct", [rows.Precinct.iloc[0]])
    ours = Counter()
    for count, tiers in one.ballots:
        ours[tiers[0][0]] += count
    assert ours == Counter(rows["first"][rows.Precinct == rows.Precinct.iloc[0]])

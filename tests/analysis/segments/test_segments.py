import json
import math
from fractions import Fraction

import numpy as np
import pytest

import clones
from benchmarks.segments import claims, shuffled, town, uneven_town
from clones import Election, InputError, generate
from clones.analysis import sentences
from clones.analysis.lookalikes.answer import lookalike_answer
from clones.analysis.partition.answer import partition_answer
from clones.analysis.segments import words
from clones.analysis.segments.differences import Sides, clearest_difference
from clones.analysis.segments.findings import findings, findings_on, most_telling_trait
from clones.analysis.segments.luck import log_chance_of_at_least
from clones.cli import main
from clones.election import About
from clones.figures import segment_backers, segment_cohesion
from clones.paths import SAMPLE_DATA
from clones.reshape import only_voters
from clones.sharing import records

COPIES, NEIGHBOURS = ("Ticket machine", "Ticket kiosk"), ("Computer course", "Safe road to school")


def districts():
    return generate.samples()["four-districts"].election


@pytest.mark.parametrize("ballots", ["strict", "ties", "ratings", "approvals"])
@pytest.mark.parametrize("size", [2, 3, 5])
def test_rows_agree_with_a_count_and_with_check_group(ballots, size):
    rng = np.random.default_rng(size)
    ranks = rng.random((70, 6)).argsort() + 1 if ballots == "strict" else rng.integers(0, 4, (70, 6))
    ranks[ranks > rng.integers(2, 7, (70, 1))] = 0
    ranks[~ranks.any(axis=1), 5] = 1
    counts, wards = rng.integers(1, 4, 70), rng.choice(list("xyz"), 70)
    about = About(blanks="unknown" if ballots == "ratings" else "last")
    election = Election.from_ranks(
        "ABCDEF", ranks, counts, about=about, approval=ballots == "approvals", voter_traits={"ward": wards}
    )
    places = np.where(ranks, ranks, 99)
    backs = places[:, :size].min(axis=1) == places.min(axis=1)
    if election.is_approval:
        backs = (ranks[:, :size] > 0).sum(axis=1) >= 2
    members = list("ABCDEF"[:size])
    rows = clones.by_segment(election, members, "ward").rows
    assert [row.value for row in rows] == list("xyz")
    for value, voters, backers, cohesion in rows:
        assert (voters, backers) == (counts[wards == value].sum(), counts[(wards == value) & backs].sum())
        alone = clones.check_group(only_voters(election, "ward", [value]), members)
        assert cohesion == (pytest.approx(alone.cohesion) if alone.voters >= 5 else None)


def test_fishers_test_against_the_sum_of_its_terms():
    for segment, chosen, both in [(10, 12, 8), (30, 5, 5), (55, 50, 47), (3, 40, 3)]:
        ways = sum(
            math.comb(segment, k) * math.comb(60 - segment, chosen - k) for k in range(both, chosen + 1)
        )
        exact = Fraction(ways, math.comb(60, chosen))
        assert log_chance_of_at_least(both, segment, chosen, 60) == pytest.approx(math.log(exact))


def two_wards(north_backers, south_backers, north=100, south=900):
    counts = north_backers, north - north_backers, south_backers, south - south_backers
    ballots = zip(counts, ["AB", "C"] * 2, strict=True)
    return Election.from_approvals("ABC", ballots, voter_traits={"ward": list("NNSS")})


@pytest.mark.parametrize(
    ("counts", "mostly"),
    [
        ((51, 50), "N"),
        ((50, 50), None),  # It is only half.
        ((4, 0), None),  # They are too few.
        ((5, 3, 300, 700), None),  # It could be luck.
        ((180, 120, 300, 700), "N"),
        ((179, 121, 300, 700), None),  # It is not twice the segment's share.
    ],
)
def test_mostly(counts, mostly):
    assert clones.by_segment(two_wards(*counts), ["A", "B"], "ward").mostly == mostly


def test_a_cohesion_of_under_five_voters_is_withheld():
    assert [row.cohesion for row in clones.by_segment(two_wards(4, 5), ["A", "B"], "ward").rows] == [None, 1]


@pytest.mark.parametrize(
    ("members", "trait", "message"),
    [(["A"], "ward", "at least two"), (["A", "Z"], "ward", "'Z'"), (["A", "B"], "age", "They have 'ward'")],
)
def test_bad_input(members, trait, message):
    with pytest.raises(InputError, match=message):
        clones.by_segment(two_wards(5, 5), members, trait)


@pytest.mark.parametrize("approval", [False, True])
def test_unrelated_traits_seldom_put_a_claim_on_a_page(approval):
    rng = np.random.default_rng(0)
    election, pairs = town(rng, 200, approval)
    assert sum(bool(claims(shuffled(election, rng), pairs)) for _ in range(40)) <= 2


@pytest.mark.parametrize("approval", [False, True])
@pytest.mark.parametrize("cause", ["popular", "longer", "alike"])
def test_only_likeness_makes_a_difference_in_cohesion(approval, cause):
    election = uneven_town(np.random.default_rng(0), approval, cause)
    north, south = clones.by_segment(election, list("AB"), "side").rows
    assert north.cohesion > south.cohesion + 0.05
    gap = clearest_difference(Sides(election, "side"), ["A", "B"])
    assert (gap and gap.value) == ("north" if cause == "alike" else None)


def test_the_sample_tells_copies_from_neighbours():
    election = districts()
    found = {each.group.members: each for each in findings(election, most_telling_trait(election))}
    assert set(found) == {COPIES, NEIGHBOURS}
    assert found[COPIES].totals.stronghold is None
    assert found[NEIGHBOURS].totals.mostly == "Riverside"
    riverside = only_voters(election, "district", ["Riverside"])
    copies, neighbours = (clones.check_group(riverside, pair) for pair in (COPIES, NEIGHBOURS))
    assert (copies.reason, neighbours.reason) == ("group", "popularity")
    assert found[NEIGHBOURS].at_home[:2] == (neighbours.cohesion, neighbours.expected_cohesion)
    assert words.headline(election, "district", list(found.values())).endswith("district is Riverside")
    cards = {election.names(card.members): " ".join(card.lines) for card in lookalike_answer(election).cards}
    assert "Riverside" in cards[NEIGHBOURS] and "Mostly" not in cards[COPIES]


def test_the_command_gives_the_same_answers(capsys):
    file = str(SAMPLE_DATA / "four_districts.pb")
    main(["lookalikes", file])
    assert "mostly the choice of voters whose district is Riverside" in capsys.readouterr().out
    main(["lookalikes", file, "--json"])
    groups = json.loads(capsys.readouterr().out)["segments"]["district"]
    assert {tuple(group["members"]): group["mostly"] for group in groups} == {
        COPIES: None,
        NEIGHBOURS: "Riverside",
    }


@pytest.mark.parametrize(("counts", "is_named"), [((36, 4, 4, 30), True), ((21, 19, 15, 19), False)])
def test_a_subelections_voters_are_placed_only_beyond_luck(counts, is_named):
    ballots = zip(counts, ["ABCD", "ABCD", "ACBD", "CADB"], strict=True)
    election = Election("ABCD", ballots, voter_traits={"ward": list("NSNS")})
    kind = clones.Subelection(40, 2)
    partition = clones.find_partition(election, kind)
    aside = partition_answer(election, kind, partition, None).aside
    assert ("90% are voters whose ward is N, against 54% of all" in aside) == is_named
    assert ("ward" in aside) == bool(records.of_partition(election, kind, partition)["segments"]) == is_named


def test_figures_keep_text_as_text_and_name_the_stronghold_among_many_segments():
    wards = [f"<b>{ward}" for ward in range(130) for _ in range(3)]
    counts = [count for ward in range(130) for count in (60 if ward == 77 else 0, 20, 20)]
    ballots = zip(counts, [["<i>A", "B"], ["C", "D"], ["E"]] * 130, strict=True)
    election = Election.from_approvals(["<i>A", *"BCDE"], ballots, voter_traits={"ward": wards})
    backers = segment_backers(election, "ward", [["<i>A", "B"]])
    assert "&lt;b&gt;77" in backers.layout.xaxis.ticktext and len(backers.layout.xaxis.ticktext) < 40
    for figure in (backers, segment_cohesion(election, "ward")):
        assert "<b>" not in str(figure.to_dict()) and "<i>" not in str(figure.to_dict())


def test_a_headline_claims_no_more_than_the_backers_show():
    def headline(election):
        found = findings_on(election, [clones.check_group(election, ["A", "B"])], "ward")
        return words.headline(election, "ward", found)

    assert headline(two_wards(60, 40)) == "A + B: mostly the choice of voters whose ward is N"
    assert headline(two_wards(60, 180)) == (
        "Backing for A + B varies by ward: for example, 60% in the segment “N” and 20% outside it"
    )
    assert headline(two_wards(24, 180)) == "A + B: no ward clearly stands out among the backers"


def test_a_survey_question_reads_as_one():
    said = words.segment(two_wards(5, 5), "Do you cook?", "Yes")
    assert said == "voters whose answer to “Do you cook?” is Yes"


@pytest.mark.parametrize(("cause", "is_drawn"), [("popular", False), ("alike", True)])
def test_a_ring_is_mentioned_only_when_drawn(cause, is_drawn):
    figure = segment_cohesion(uneven_town(np.random.default_rng(0), True, cause), "side")
    dots = [trace for trace in figure.data if trace.name == "segments"]
    assert dots and any(any(trace.marker.line.width) for trace in dots) == is_drawn
    assert ("A ring" in " ".join(figure.layout.meta["key"])) == is_drawn


@pytest.mark.parametrize(("pair", "is_drawn"), [(COPIES, False), (NEIGHBOURS, True)])
def test_a_frame_is_mentioned_only_when_drawn(pair, is_drawn):
    key = " ".join(segment_backers(districts(), "district", [pair]).layout.meta["key"])
    assert ("A frame marks a segment that holds over half" in key) == is_drawn


@pytest.mark.parametrize(
    ("names", "written"),
    [
        (
            [f"Please rate how much you like the food of {land}." for land in ("Italy", "Peru", "Iran")],
            ("Italy", "Peru"),
        ),
        (["Ann Cox (Lab)", "Jo Roy (Lab)", "Al Day (Con)"], ("Ann Cox", "Jo Roy")),
    ],
)
def test_rows_and_ballots_repeat_neither_a_question_nor_a_party(names, written):
    election = Election(names, [(20, names), (10, names[::-1])], voter_traits={"ward": list("NS")})
    assert segment_backers(election, "ward", [names[:2]]).layout.yaxis.ticktext == written
    assert sentences.ballot_in_words(election, 0).startswith("20 voters: {}, then {}, then".format(*written))

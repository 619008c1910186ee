"""The kinds of file in `exports/`, as the same tools and offices write them on other days."""

import csv
import io
import random

import pytest

from clones import AmbiguousInput, Election, InputError
from clones.formats import read_with_outline
from tests.formats.helpers import EXPORTS, SAMPLES, answered, read, votes, workbook

TREES = ["Ash", "Red oak", "Cedar", "Silver fir", "Elm"]
PEOPLE = ["Ann", "Bo", "Cy", "Di", "Ed", "Flo", "Gus", "Hal", "Ida", "Jo", "Kit", "Lu"]
_RNG = random.Random(1)
RANKED = [_RNG.sample(TREES, 1 + n % 5) for n in range(30)]
FULL = [_RNG.sample(TREES, 5) for _ in PEOPLE]
TICKED = [sorted(_RNG.sample(TREES, 1 + n % 5), key=TREES.index) for n in range(len(PEOPLE))]
CHOICES = [f"Choice {rank}" for rank in range(1, 6)]


def as_csv(rows, separator=","):
    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows(rows)
    return text.getvalue().encode()


@pytest.fixture(params=["csv", pytest.param("semicolons", marks=pytest.mark.thorough), "xlsx"])
def saved(request):
    if request.param == "xlsx":
        return lambda rows: workbook(Sheet=rows)
    return lambda rows: as_csv(rows, "," if request.param == "csv" else ";")


def rankings(ballots):
    return votes(Election({name for one in ballots for name in one}, [(1, one) for one in ballots]))


def approvals(ballots):
    return rankings_of_tiers([[one] for one in ballots if one])


def rankings_of_tiers(ballots):
    names = {name for one in ballots for tier in one for name in tier}
    return votes(Election(names, [(1, one) for one in ballots]))


def exactly(data, **options):
    """The election, which the options that were found must give again."""
    reading = read_with_outline(data, **options)
    assert read(data, **reading.outline.options.given()) == reading.election
    return reading.election


def answers(data, option, **options):
    """The election after each answer to the question about that option."""
    with pytest.raises(AmbiguousInput) as asked:
        read(data, **options)
    assert asked.value.option == option
    return [exactly(data, **options, **{option: answer}) for answer in asked.value.choices]


def padded(ballots, filler=""):
    return [[*one, *[filler] * (5 - len(one))] for one in ballots]


def boxes(yes, no, ballots=TICKED):
    return [[yes if name in one else no for name in TREES] for one in ballots]


def named(rows):
    return [[person, *row] for person, row in zip(PEOPLE, rows, strict=True)]


@pytest.mark.parametrize(
    ("skip", "over"),
    [("$UNDERVOTE", "$OVERVOTE"), ("<under_vote>", "<over_vote>"), ("[Skipped]", "Over-vote")],
)
def test_marks_in_a_programs_dress(skip, over):
    rows = [*padded(RANKED, skip), ["Ash", over, "Elm", skip, skip]]
    expected = rankings([*RANKED, ["Ash"]])
    assert votes(as_csv([CHOICES, *rows])) == expected
    long = [[n, rank, name] for n, row in enumerate(rows) for rank, name in enumerate(row, 1)]
    assert votes(as_csv([["ballot_id", "rank", "choice"], *long])) == expected


def test_ovals_for_marks_are_no_candidates():
    ovals = [f"{name}({rank})" for rank in (1, 2) for name in ("Ash", "Elm", "undervote", "overvote")]
    rows = [[1, 0, 0, 0, 0, 1, 0, 0], [0, 1, 0, 0, 0, 0, 1, 0], [1, 0, 0, 0, 0, 0, 0, 1]]
    election = read(as_csv([ovals, *rows]))
    assert (election.candidates, votes(election)) == (("Ash", "Elm"), {"Ash>Elm": 1, "Elm": 1, "Ash": 1})


@pytest.mark.parametrize("filler", ["BLANK", "No vote", "under", "keine Angabe", "N/A", "0"])
def test_a_word_that_fills_ballots_is_asked_about(filler):
    mended, kept = answers(as_csv([CHOICES, *padded(RANKED, filler)]), "unranked")
    assert votes(mended) == rankings(RANKED) and filler in kept.candidates


def test_an_unknown_word_for_an_overvote_is_asked_about():
    mended, kept = answers(as_csv([CHOICES, *padded([*RANKED, ["Ash", "OVER", "Elm"]])]), "overvotes")
    assert votes(mended) == rankings([*RANKED, ["Ash"]]) and "OVER" in kept.candidates


@pytest.mark.parametrize("joiner", [" ", "/", " & ", " + ", " and "])
def test_names_joined_in_one_rank_are_asked_about(joiner):
    spoilt = [["Ash", joiner.join(["Red oak", "Elm"]), "Cedar"], ["Elm", joiner.join(TREES[1:4])]]
    mended, kept = answers(as_csv([CHOICES, *padded(RANKED + spoilt)]), "overvotes")
    assert votes(mended) == rankings([*RANKED, ["Ash"], ["Elm"]])
    assert votes(kept) == rankings(RANKED + spoilt)


@pytest.mark.parametrize(
    "spelling",
    [
        lambda name, row, rank: f"{name} ({5400 + TREES.index(name)})" if row % 2 else name,
        lambda name, row, rank: f"{name} [{TREES.index(name)}]" if rank == 0 else name,
        lambda name, row, rank: f"{name} ({5400 + 10 * (row % 2) + TREES.index(name)})",
        lambda name, row, rank: "Ash (5471)" if name == "Ash" and row % 2 else name,
    ],
    ids=["in some rows", "in one column", "two numbers", "one name"],
)
def test_a_name_with_and_without_its_number_is_asked_about(spelling, saved):
    ballots = [*RANKED, ["Ash", "Elm", "Ash"]]
    rows = [[spelling(name, n, rank) for rank, name in enumerate(one)] for n, one in enumerate(ballots)]
    merged, kept = answers(saved([CHOICES, *padded(rows)]), "merge")
    assert votes(merged) == rankings([*RANKED, ["Ash", "Elm"]]) and kept.num_candidates > len(TREES)


@pytest.mark.parametrize(
    "names",
    [
        ["Yes", "No"],
        ["Yes", "No", "Abstain"],
        ["Option 1", "Option 2", "Option 3"],
        ["Ham", "Cheese", "Ham and Cheese", "Ham & Egg", "Egg"],
        ["Lee / Kim", "Ode / Ray", "Fox / Day"],
        ["Dune", "Dune (2021)", "Alien", "Alien (1979)"],
        ["Ash (101)", "Elm (102)", "Fir (103)"],
        ["Blank", "Skip", "Over", "Ash"],
    ],
    ids=lambda names: names[-1],
)
@pytest.mark.parametrize("heading", ["Choice {}", ""])
def test_odd_but_real_candidates_need_no_question(names, heading):
    rng = random.Random(0)
    ballots = [rng.sample(names, len(names)) for _ in range(20)]
    header = [[heading.format(rank + 1) for rank in range(len(names))]] if heading else []
    assert votes(as_csv(header + ballots)) == rankings(ballots)


def test_a_flag_beside_unheaded_ranks_is_asked_about():
    without, with_it = answers(as_csv([[*one, "Yes"] for one in FULL]), "columns")
    assert votes(without) == rankings(FULL) and "Yes" in with_it.candidates


def test_truth_values_are_not_ranked_in_silence():
    rows = [["TRUE", "FALSE"] if n % 3 else ["FALSE", "TRUE"] for n in range(9)]
    ticks, names = answers(as_csv([["Ash", "Elm"], *rows]), "layout")
    assert votes(ticks) == {"Ash": 6, "Elm": 3} and set(names.candidates) == {"TRUE", "FALSE"}


@pytest.mark.parametrize(("yes", "no"), [("OK", ""), ("Ja", "Nein"), (1, 0), ("x", "")])
@pytest.mark.parametrize("label", ["Count", "Anzahl", "Yhteensä", ""])
def test_a_row_of_totals_is_no_voter(yes, no, label, saved):
    totals = [label, *(sum(name in one for one in TICKED) for name in TREES)]
    header, rows = ["", *TREES], named(boxes(yes, no))
    comments = [[], ["Comments"], ["Ann", "See you there"]]
    for table in (
        [header, *rows, totals],
        [header, totals, *rows],
        [["Poll"], header, *rows, totals, *comments],
    ):
        assert votes(exactly(saved(table))) == approvals(TICKED)


@pytest.mark.parametrize(("yes", "no"), [("Yes", "No"), (1, 0)])
def test_more_figures_under_the_totals_are_no_voters(yes, no):
    totals = [sum(name in one for one in TICKED) for name in TREES]
    figures = [["For", *totals], ["Share", *(f"{total / len(TICKED):.0%}" for total in totals)]]
    assert votes(as_csv([["", *TREES], *named(boxes(yes, no)), *figures])) == approvals(TICKED)


def test_totals_of_ticks_may_be_out_of_date():
    totals = [sum(name in one for one in TICKED) + (name == "Elm") for name in TREES]
    assert votes(as_csv([["", *TREES], *named(boxes("OK", "")), ["Count", *totals]])) == approvals(TICKED)


@pytest.mark.parametrize(("yes", "maybe", "no"), [("OK", "(OK)", ""), ("Oui", "Si nécessaire", "Non")])
def test_if_need_be_is_asked_about_once(yes, maybe, no):
    rows = [[cell or maybe for cell in row] if n < 2 else row for n, row in enumerate(boxes(yes, ""))]
    totals = [
        f"{cells.count(yes)}:{cells.count(maybe)}:{cells.count('')}" for cells in zip(*rows, strict=True)
    ]
    table = [["", *TREES], *named([[cell or no for cell in row] for row in rows]), ["Count", *totals]]
    strict, lenient = answers(as_csv(table), "unranked")
    assert (votes(strict), votes(lenient)) == (approvals(TICKED), approvals([TREES, TREES, *TICKED[2:]]))


def test_totals_among_the_voters_are_refused_unless_the_layout_and_columns_are_stated():
    rows = [[one.index(name) + 1 for name in TREES] for one in FULL]
    part = ["Class 7a", *map(sum, zip(*rows[:6], strict=True))]
    data = as_csv([["Name", *TREES], *named(rows)[:6], part, *named(rows)[6:]])
    with pytest.raises(InputError, match="line 8 are totals"):
        read(data)
    assert read(data, layout="candidate-columns", columns=TREES).num_voters == len(FULL) + 1


@pytest.mark.parametrize(
    ("header", "names"),
    [
        (
            [
                ["May 2031", "", "", "June 2031", ""],
                ["Mon 5", "", "Tue 6", "Mon 2", ""],
                ["9:00 AM – 10:00 AM", "2:00 PM – 3:00 PM"] * 2 + ["4:00 PM – 5:00 PM"],
            ],
            [
                "May 2031 Mon 5 9:00 AM – 10:00 AM",
                "May 2031 Mon 5 2:00 PM – 3:00 PM",
                "May 2031 Tue 6 9:00 AM – 10:00 AM",
                "June 2031 Mon 2 2:00 PM – 3:00 PM",
                "June 2031 Mon 2 4:00 PM – 5:00 PM",
            ],
        ),
        (
            [
                ["05/05/2031"] * 2 + ["06/05/2031"] * 2 + ["07/05/2031"],
                ["matin", "soir", "matin", "soir", ""],
            ],
            ["05/05/2031 matin", "05/05/2031 soir", "06/05/2031 matin", "06/05/2031 soir", "07/05/2031"],
        ),
        (
            [["Montag", "", "", "Freitag", ""], ["10:00", "11:00", "12:00", "13:00", "14:00"]],
            ["Montag 10:00", "Montag 11:00", "Montag 12:00", "Freitag 13:00", "Freitag 14:00"],
        ),
        (
            [["Maanantai", "", "Tiistai", "", "Torstai"], ["10h", "15h", "10h", "15h", "10h"]],
            ["Maanantai 10h", "Maanantai 15h", "Tiistai 10h", "Tiistai 15h", "Torstai 10h"],
        ),
    ],
    ids=["months", "dates", "weekdays", "unknown days"],
)
@pytest.mark.parametrize(("yes", "no"), [("OK", ""), ("Yes", "No")])
def test_days_over_times_are_joined(header, names, yes, no, saved):
    table = [["Poll: choir"], [], *(["", *row] for row in header), *named(boxes(yes, no))]
    election = exactly(saved(table))
    assert list(election.candidates) == names and election.labels == tuple(PEOPLE)
    assert votes(election) == approvals([[names[TREES.index(tree)] for tree in one] for one in TICKED])


@pytest.mark.parametrize(
    "ballots", [TICKED, [sorted({"Cedar", *one}) for one in TICKED]], ids=["", "unanimous"]
)
def test_ticks_that_repeat_their_heading(ballots, saved):
    rows = [[name if name in one else "" for name in TREES] for one in ballots]
    assert votes(exactly(saved([TREES, *rows]))) == approvals(ballots)
    others = [[f"a{n}f3c9e1d", *row, "Yew, please" if n == 3 else ""] for n, row in enumerate(rows)]
    assert votes(exactly(saved([["#", *TREES, "Other"], *others]))) == approvals(ballots)


@pytest.mark.parametrize(
    "names", [["Ash - young", "Oak", "Why not?", "Fir", "elm"], [f"Park - {one}" for one in TREES]]
)
def test_a_tick_may_repeat_a_heading_that_looks_like_a_question(names):
    rows = [[name if tree in one else "" for name, tree in zip(names, TREES, strict=True)] for one in TICKED]
    election = read(as_csv([names, *rows]))
    assert election.ranks.tolist() == read(as_csv([TREES, *boxes(1, 0)])).ranks.tolist()


@pytest.mark.parametrize(
    ("item", "between"),
    [
        ("{rank}: {name}", "\r\n"),
        ("{rank}. {name}", "\n"),
        ("{rank}) {name}", "; "),
        ("{rank}. {name}", ", "),
        ("{rank} - {name}", " "),
        ("{rank}: {name}", "; "),
        ("{name}: {rank}", "\n"),
        ("{name}", "\n"),
    ],
)
def test_a_ranking_as_lines_or_numbered_items_in_one_cell(item, between, saved):
    cells = [between.join(item.format(rank=n, name=name) for n, name in enumerate(one, 1)) for one in RANKED]
    rows = [[f"2031-04-01 09:{n:02}:05", cell] for n, cell in enumerate(cells)]
    assert votes(exactly(saved([["Submission Date", "Your order"], *rows]))) == rankings(RANKED)


def test_numbers_give_the_ranks_unless_they_belong_to_the_names():
    in_form_order = [["\n".join(f"{one.index(name) + 1}: {name}" for name in TREES)] for one in FULL]
    assert votes(as_csv([["Ranking"], *in_form_order])) == rankings(FULL)
    labelled = [[f"{TREES.index(name) + 1}. {name}" for name in one] for one in FULL]
    assert votes(as_csv([["ID", "Ranking"], *enumerate(map(";".join, labelled))])) == rankings(labelled)


def test_numbered_items_after_an_id_are_no_typed_lines():
    cells = ["; ".join(f"{rank}: {name}" for rank, name in enumerate(one, 1)) for one in FULL]
    assert votes(as_csv([["ID", "Order"], *enumerate(cells)])) == rankings(FULL)


def test_ticks_as_lines_in_one_cell(saved):
    election = exactly(saved([["Name", "Which trees?"], *named([["\n".join(one)] for one in TICKED])]))
    assert election.is_approval and votes(election) == approvals(TICKED)


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("voter_id,project", "{n},{name}"),
        ("project_id,user_id", "{id},{n}"),
        ("Wähler,Baum", "{n},{name}"),
        ("id,voter,project,cost,created", "{serial},{person},{name},{id}0,2031-04-01 09:{serial}:00"),
    ],
)
def test_a_row_for_each_approval(header, row, saved):
    pairs = [(n, name) for n, one in enumerate(TICKED) for name in one]
    rows = [
        row.format(n=n, person=PEOPLE[n], name=name, id=70 + TREES.index(name), serial=serial).split(",")
        for serial, (n, name) in enumerate(pairs, 10)
    ]
    names = {name: name if "{name}" in row else str(70 + TREES.index(name)) for name in TREES}
    expected = approvals([[names[name] for name in one] for one in TICKED])
    data = saved([header.split(","), *rows])
    assert votes(exactly(data, approval=True)) == expected
    assert [(one.is_approval, votes(one)) for one in answered(data)] == [(True, expected)]


def test_rows_in_varying_order_may_be_rankings():
    data = as_csv([["voter", "candidate"], *([n, name] for n, one in enumerate(RANKED) for name in one)])
    assert list(map(votes, answers(data, "approval"))) == [approvals(RANKED), rankings(RANKED)]


def test_a_row_for_each_yes_and_no():
    rows = [[n, name, "yes" if name in one else "no"] for n, one in enumerate(TICKED) for name in TREES]
    election = exactly(as_csv([["voter", "project", "supports"], *rows]))
    assert election.is_approval and votes(election) == approvals(TICKED)


def in_batches(header, cells):
    rows = [[*cells(n), name, rank] for n, one in enumerate(RANKED) for rank, name in enumerate(one, 1)]
    return as_csv([[*header, "Candidate", "Preference"], *rows])


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        (["Batch No", "Paper No"], lambda n: divmod(n, 6)),
        (["Ballot", "Precinct"], lambda n: [n % 10, "ABC"[n // 10]]),
        (["TabulatorId", "BatchId", "RecordId"], lambda n: [n // 15, n // 5 % 3, n % 5]),
    ],
    ids=["papers", "precincts", "three columns"],
)
def test_a_voter_may_be_a_number_within_a_batch(header, cells):
    data = in_batches(header, cells)
    assert votes(exactly(data)) == rankings(RANKED)
    assert votes(data, layout="long", columns=[*header, "Candidate", "Preference"]) == rankings(RANKED)


def test_batches_under_an_unknown_heading_can_be_read_together():
    data = in_batches(["Stapel", "Ballot"], lambda n: divmod(n, 6))
    assert votes(answers(data, "contest")[-1]) == rankings(RANKED)


@pytest.mark.parametrize(
    "headings",
    [
        ("Approval of {}", "Score for {}"),
        ("AV_{}", "EV_{}"),
        ("{}_approved", "{}_rating"),
        ("{} (ok?)", "{} (note)"),
    ],
    ids=lambda headings: headings[0],
)
def test_approvals_beside_scores_are_two_contests(headings, saved):
    scores = [[4 - one.index(name) for name in TREES] for one in FULL]
    header = [heading.format(name) for heading in headings for name in TREES]
    rows = [[n, *one, *other] for n, (one, other) in enumerate(zip(boxes(1, 0), scores, strict=True))]
    data = saved([["id", *header], *rows])
    with pytest.raises(AmbiguousInput, match="several contests"):
        read(data)
    assert votes(exactly(data, contest=1)) == approvals(TICKED)
    assert votes(exactly(data, contest=2, higher_is_better=True)) == rankings(FULL)


def test_days_crossed_with_meals_are_one_contest():
    names = [f"{day} {meal}" for day in ("Monday", "Friday") for meal in ("brunch", "lunch", "dinner")]
    rows = [[*row, "x"] for row in boxes("x", "")]
    assert list(read(as_csv([["Name", *names], *named(rows)])).candidates) == names


def test_polis_needs_no_options_and_counts_the_latest_vote():
    for name in ("polis_matrix.csv", "polis_long.csv"):
        assert exactly((EXPORTS / name).read_bytes()) == read(
            EXPORTS / name, **SAMPLES[EXPORTS / name]["options"]
        )
    rows = [[30, 0, 7, -1], [10, 0, 7, 1], [20, 1, 7, 0], [40, 0, 8, 1], [50, 1, 8, -1]]
    data = as_csv([["timestamp", "comment-id", "voter-id", "vote"], *rows])
    assert votes(exactly(data)) == {"1>0": 1, "0>1": 1}
    assert votes(data, approval=True) == {"0": 1}


def test_a_column_called_vote_has_the_scores_and_a_timestamp_does_not():
    rows = [
        [1930000000 + 9 * n + 700 * at, n, at, 1 if name in one else -1]
        for at, name in enumerate(TREES)
        for n, one in enumerate(TICKED)
    ]
    data = as_csv([["created", "participant_id", "comment_id", "vote"], *rows])
    assert votes(data, approval=True) == approvals(
        [[str(TREES.index(name)) for name in one] for one in TICKED]
    )


def test_a_number_of_answers_is_no_count_of_voters():
    rows = [[len(one), *(one.index(name) - 1 if name in one else "" for name in TREES)] for one in RANKED]
    assert read(as_csv([["Votes", *TREES], *rows]), columns=TREES, higher_is_better=True).num_voters == 30


ROUNDS = [["Ash", 40, 44, 58], ["Elm", 35, 38, 40], ["Fir", 15, 17, ""], ["Yew", 10, "", ""]]
REPORTS = {
    "tallies": [["", "Round 1", "Round 2"], *(row[:3] for row in ROUNDS), ["Inactive ballots", 0, 1]],
    "transfers": [
        ["Contest", "Mayor"],
        ["Rounds", "Round 1 Votes", "Transfer", "Round 2 Votes", "Transfer"],
        ["Ash", 40, 9, 49, 0],
        ["Elm", 35, 6, 41, 0],
        ["Fir", 15, -15, 0, 0],
    ],
    "another language": [["Kandidat", "Runde A", "Runde B", "Runde C"], *ROUNDS],
    "turned round": [
        ["Tour", "Ash", "Elm", "Fir", "Yew"],
        *(["T" + str(n), *(row[n] for row in ROUNDS)] for n in (1, 2, 3)),
    ],
    "two rounds": [["Candidate", "Round 1", "Round 2"], ["Ash", 40, 49], ["Elm", 35, 41], ["Fir", 15, 0]],
    "ranks": [["Candidate", "1st", "2nd"], ["Ash", 40, 30], ["Elm", 35, 45], ["Fir", 25, 25]],
    "choices": [["Choice", "Votes", "Percent"], ["Ash", 60, "60%"], ["Elm", 40, "40%"]],
    "undervotes": [["Ward", "Ash", "Elm", "Undervotes"], ["North", 310, 280, 9], ["South", 190, 260, 12]],
    "shares": [["Candidate", "Party", "Votes", "%"], ["Ash", "Red", 60, "60%"], ["Elm", "Tan", 40, "40%"]],
    "precincts": [
        ["Precinct", "Registered Voters", "Ash", "Elm"],
        ["North", 900, 310, 280],
        ["South", 700, 190, 260],
    ],
    "long": [
        ["precinct", "candidate", "votes"],
        *([ward, name, n] for ward in "NSW" for name, n, *_ in ROUNDS),
    ],
}


@pytest.mark.parametrize("rows", REPORTS.values(), ids=REPORTS)
def test_a_report_of_results_is_refused(rows, saved):
    with pytest.raises(InputError, match="report of results"):
        read(saved(rows))


def test_a_report_is_read_on_request_and_passed_over_beside_ballots():
    options = {"layout": "candidate-rows", "columns": [2, 3, 4], "higher_is_better": True}
    assert read(as_csv(REPORTS["another language"]), **options).num_voters == 3
    assert votes(workbook(Summary=REPORTS["tallies"], Ballots=[CHOICES, *FULL])) == rankings(FULL)


def test_tallied_rankings_are_no_report():
    rows = [["Choice", "Votes"], ["Ash>Elm>Fir", 6], ["Elm>Fir>Ash", 4]]
    assert votes(as_csv(rows)) == {"Ash>Elm>Fir": 6, "Elm>Fir>Ash": 4}


def test_rounds_of_a_sport_are_voters():
    rows = [["Ash", 1, 2, 1], ["Elm", 2, 1, 3], ["Fir", 3, 3, 2]]
    assert read(as_csv([["Driver", "Round 1", "Round 2", "Round 3"], *rows])).num_voters == 3


@pytest.mark.parametrize(
    "around",
    [lambda n, row: row, lambda n, row: [n + 1, *row], lambda n, row: [f"k{n * 7919 % 4096:03x}q", *row, 1]],
    ids=["bare", "numbered", "id and weight"],
)
@pytest.mark.parametrize("first", [["Yew", "Lime", "Ash"], ["Yew", "Lime", "Box", "Fig", "Ash"]])
def test_a_first_ballot_of_rare_names_is_not_lost(first, around):
    rows = [around(n, row) for n, row in enumerate(padded([first, *RANKED]))]
    assert rankings([first, *RANKED]) == votes(next(answered(as_csv(rows))))


def test_a_short_first_ballot_of_rare_names_is_kept_beside_an_id_and_else_named_in_a_note():
    rows = padded([["Yew", "Lime"], *RANKED])
    assert votes(as_csv([[n, *row] for n, row in enumerate(rows)])) == rankings([["Yew", "Lime"], *RANKED])
    assert "above the table, from “Yew Lime”" in read(as_csv(rows)).notes[0]


def test_stated_columns_show_where_the_header_is():
    rows = [
        ["Class", "Teacher", "Room"],
        ["7a", "Ms Lee", "B2"],
        ["Top", "Next", "Then"],
        *(one[:3] for one in FULL),
    ]
    found = votes(as_csv(rows), layout="rank-columns", columns=["Top", "Next", "Then"])
    assert found == rankings([one[:3] for one in FULL])

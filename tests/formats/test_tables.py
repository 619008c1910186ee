"""Each table here holds the same small election, or says why it cannot be read."""

import pickle

import pytest

from clones import AmbiguousInput, InputError
from clones.formats import ReadError, read_with_outline
from tests.formats.helpers import read, votes, workbook

VOTES = {"Ash>Birch>Cedar": 2, "Birch>Cedar>Ash": 1, "Cedar>Ash>Birch": 1}
NAMES = ["Ash,Birch,Cedar", "Ash,Birch,Cedar", "Birch,Cedar,Ash", "Cedar,Ash,Birch"]
RANKS = ["1,2,3", "1,2,3", "3,1,2", "2,3,1"]
SCORES = ["9.5,7,2", "8,6,5.5", "1,10,4", "5,0,7"]
PEOPLE = ["Ann", "Bo", "Cy", "Di"]


def table(header, rows, before="", after=""):
    """`before` and `after` go around each row, and may use its number {n} and its {person}."""
    lines = [
        (before + "{row}" + after).format(row=row, n=n + 1, person=PEOPLE[n]) for n, row in enumerate(rows)
    ]
    return "\n".join([*filter(None, [header]), *lines]) + "\n"


def long(header, template):
    trees = ["Ash", "Birch", "Cedar"]
    rows = [
        template.format(n=n, person=PEOPLE[n], tree=tree, rank=rank, score=10 - 2 * int(rank))
        for n, ranks in enumerate(RANKS)
        for tree, rank in zip(trees, ranks.split(","), strict=True)
    ]
    return "\n".join([header, *rows])


def grid(question):
    return ",".join(question.format(tree) for tree in ("Ash", "Birch", "Cedar"))


JOINED = [row.replace(",", ";") for row in NAMES]
BY_CANDIDATE = "Ash,1,1,3,2\nBirch,2,2,1,3\nCedar,3,3,2,1\n"
BY_RANK = "{},Ash,Ash,Birch,Cedar\n{},Birch,Birch,Cedar,Ash\n{},Cedar,Cedar,Ash,Birch\n"
LAYOUTS = {
    "rank-columns": [
        table("First choice,Second choice,Third choice", NAMES),
        table("pref_1,pref_2,pref_3", NAMES),
        table("Top choice,Second choice,Third choice", NAMES),
        table("1st choice,2nd choice,Last choice", NAMES),
        table("1st,2nd,3rd", NAMES) + "\nCounted by the clerk\nSource: my class",
        table("Voter,1,2,3", NAMES, "V{n},"),
        table("1,2,3", NAMES),
        table("1. Wahl,2. Wahl,3. Wahl", NAMES),
        table("Gold,Silver,Bronze", NAMES),
        table("Name,Best,Middle,Worst,Why?", NAMES, "{person},", ",Because {n}"),
        table("3rd,2nd,1st", [",".join(row.split(",")[::-1]) for row in NAMES]),
        table(
            "CVR,Precinct,Mayor 1st Choice Ward 2,Mayor 2nd Choice Ward 2,Mayor 3rd Choice Ward 2",
            NAMES,
            "{n},7,",
        ),
        table("Exported,today,by,me\n\nRank 1,Rank 2,Rank 3", NAMES),
        table("Rank 1,Rank 2,Rank 3", NAMES) + "Rank 1,Rank 2,Rank 3\nTotal,4,4\n",
        table("", NAMES, "{n},"),
        table("", NAMES, "{person},"),
        table("Tree poll\n", NAMES),
        table("", JOINED, after=";"),
        "2,Ash,Birch,Cedar\n1,Birch,Cedar,Ash\n1,Cedar,Ash,Birch".replace("2,", "Votes,1st,2nd,3rd\n2,"),
    ],
    "candidate-columns": [
        table("Ash,Birch,Cedar", RANKS),
        table("Ash | Birch | Cedar", [row.replace(",", " | ") for row in RANKS]),
        table("Who,Ash,Birch,Cedar", RANKS, "{person},"),
        table("Nr,Age,Ash,Birch,Cedar,Total", RANKS, "{n},3{n},", ",6"),
        table("Shoe size,Ash,Birch,Cedar", RANKS, "4{n},"),
        table("Voter,Ash,Birch,Cedar", RANKS, "{n},") + "Average,1.75,2,2.25\n",
        table(",Trees,,\nVoter,Ash,Birch,Cedar", RANKS, "{n},"),
        table("Respondent ID,Start Date,Rank the trees,,\n,,Ash,Birch,Cedar", RANKS, "1{n},1/{n}/2026,"),
        table(
            f"Timestamp,{grid('Rank 1 to 3 [{}]')},How sure are you?", RANKS, "1/1/2026 9:0{n}:00,", ",{n}"
        ),
        table(f"{grid('Stars [{}]')},{grid('Order [{}]')}", RANKS, "5,5,4,"),
        table(grid("Rate the trees [{}]"), SCORES),
        table(grid("Points - {}"), ["3,2,1", "3,2,1", "1,3,2", "2,1,3"]),
        table(grid("Q [{}]"), [row.replace("1", "1 (best)").replace("3", "3 - worst") for row in RANKS]),
        table(
            "Ash,Birch,Cedar",
            [row.replace("1", "First").replace("2", "2nd").replace("3", "Rank 3") for row in RANKS],
        ),
        table("V1,Q1_1,Q1_2,Q1_3\nResponseID," + grid("Order - best first - {}"), RANKS, "R_{n},"),
    ],
    "candidate-rows": [
        "Tree,Ann,Bo,Cy,Di\n" + BY_CANDIDATE,
        ",2001,2002,2003,2004\n" + BY_CANDIDATE,
        "Candidate,1,2,3,4\n" + BY_CANDIDATE,
        BY_CANDIDATE,
        "No,Name,Club,J1,J2,J3,J4,Total,Place\n7,Ash,X,1,1,3,2,7,1\n8,Birch,X,2,2,1,3,8,2\n9,Cedar,Y,3,3,2,1,9,3",
        "Number of voters,2,1,1\nAsh,1,3,2\nBirch,2,1,3\nCedar,3,2,1",
    ],
    "rank-rows": [
        "Rank,Ann,Bo,Cy,Di\n" + BY_RANK.format(1, 2, 3),
        ",Ann,Bo,Cy,Di\n" + BY_RANK.format("1st", "2nd", "3rd"),
        "Ann,Bo,Cy,Di\n" + BY_RANK.replace("{},", ""),
        "Number of voters,2,1,1\n1st choice,Ash,Birch,Cedar\n"
        "2nd choice,Birch,Cedar,Ash\n3rd choice,Cedar,Ash,Birch",
    ],
    "long": [
        long("ballot_id,rank,choice", "{n},{rank},{tree}"),
        long("Judge,Tree,Score", "{person},{tree},{score}"),
        long("Year,Species,Position,Note", "200{n},{tree},{rank},ok"),
        long("tree,who,value", "{tree},{person},{rank}"),
    ],
    "one-column": [
        table("ID,Start time,Drinks,Order the trees", JOINED, "{n},1/1/26 9:00,Tea;Milk;,", ";"),
        table("Name,Ranking", [row.replace(",", " > ") for row in NAMES], "{person},"),
        table("Name,Ranking", NAMES, '{person},"', '"'),
        table("", [row.replace(",", " ") for row in NAMES]),
        "count,ranking\n2,Ash>Birch>Cedar\n1,Birch>Cedar>Ash\n1,Cedar>Ash>Birch",
    ],
}


@pytest.mark.parametrize(("layout", "text"), [(name, text) for name in LAYOUTS for text in LAYOUTS[name]])
def test_layout_is_told_by_content(layout, text):
    reading = read_with_outline(text.encode())
    assert (reading.outline.options.layout, votes(reading.election)) == (layout, VOTES)
    assert votes(text, **reading.outline.options.given()) == VOTES


@pytest.mark.parametrize(
    ("text", "option", "answer"),
    [
        (table("Voter,Ash,Birch,Cedar", SCORES, "V{n},"), "higher_is_better", True),
        (table("Ash,Birch,Cedar", ["2,1,0", "2,1,0", "0,2,1", "1,0,2"]), "higher_is_better", True),
        (table("Ash,Birch,Cedar", ["0,1,2", "0,1,2", "2,0,1", "1,2,0"]), "higher_is_better", False),
        (
            table("A 1st choice,A 2nd choice,B 1st choice,B 2nd choice,B 3rd choice", NAMES, "X,Y,"),
            "contest",
            "B",
        ),
        (
            table(f"{grid('Looks [{}]')},{grid('Wood [{}]')}", RANKS, "3,2,1,"),
            "contest",
            "Wood",
        ),
        (
            table("Old,New", [f"{old},{new}" for old, new in zip(JOINED[::-1], JOINED, strict=True)]),
            "contest",
            "New",
        ),
        ("2,Ash,Birch,Cedar\n1,Birch,Cedar,Ash\n1,Cedar,Ash,Birch", "count_column", "Column 1"),
        (table("Voters,1st,2nd,3rd", NAMES, "{n},"), "count_column", ""),
        (table(grid("Score [{}]"), ["2.000,30,4", "9,8,7", "1,3,2", "2,1,3"]), "decimal", "comma"),
    ],
)
def test_an_ambiguous_table_names_the_option_that_settles_it(text, option, answer):
    with pytest.raises(AmbiguousInput, match=option) as asked:
        read(text)
    assert asked.value.option == option and asked.value.choices[answer]
    assert pickle.loads(pickle.dumps(asked.value)).choices == asked.value.choices
    assert votes(text, **{option: answer}) == VOTES


def test_a_square_of_ranks_could_be_read_either_way():
    text = ",A,B,C\nX,1,2,3\nY,2,3,1\nZ,3,1,2"
    with pytest.raises(AmbiguousInput, match="layout"):
        read(text)
    assert read(text, layout="candidate-columns").candidates == ("A", "B", "C")
    assert read(text, layout="candidate-rows").candidates == ("X", "Y", "Z")


def test_bare_numbers_could_be_candidates_or_ranks():
    text = "2,3,1\n2,3,1\n1,2,3"
    with pytest.raises(AmbiguousInput, match="layout"):
        read(text)
    assert votes(text, layout="rank-columns") == {"2>3>1": 2, "1>2>3": 1}
    assert votes("Rank 1,Rank 2,Rank 3\n" + text) == {"2>3>1": 2, "1>2>3": 1}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            "Price,Location,Age,Size\n1,2,3,4\n4,1,2,3",
            {"Price>Location>Age>Size": 1, "Location>Age>Size>Price": 1},
        ),
        ("A,B,C\n1,2,0\n0,0,1\n3,1,2", {"A>B": 1, "C": 1, "B>C>A": 1}),
        ("A,B,C\n1,2,n/a\n1.5,1.5,3\n2,-,1", {"A>B": 1, "A=B>C": 1, "C>A": 1}),
        ("A,a,A\n1,2,3\n2,1,3", {"A>a>A (2)": 1, "a>A>A (2)": 1}),
        ("A,B,C\nA,C,B", {"A>B>C": 1, "A>C>B": 1}),
        ("A\nB\nA,B,C\nC,B,A\nB,A", {"A": 1, "B": 1, "A>B>C": 1, "C>B>A": 1, "B>A": 1}),
        ("1st,2nd,3rd\nA=B,C,\nC,A|B,A\nB,Under Vote,A", {"A=B>C": 1, "C": 1, "B>A": 1}),
        ("Count;1st;2nd\n1.200;A;B\n25;B;A", {"A>B": 1200, "B>A": 25}),
        ("voter,candidate,rank\n1,A,1\n1,overvote,2\n1,B,3\n2,B,1\n2,A,1", {"A": 1, "A=B": 1}),
        ("Rank 1,Rank 2\nA,B", {"A>B": 1}),
        ("A,B\n2,1", {"B>A": 1}),
        ("Voter,101,102\nV1,2,1\nV2,2,1", {"102>101": 2}),
    ],
)
def test_ballots_of_awkward_tables(text, expected):
    assert votes(text) == expected


def test_notes_count_what_was_ignored_merged_and_dropped():
    election = read("Poll\nID,Rank 1,Rank 2\n1,Ash,ash\n,,\n2,,Birch\n3,overvote,Ash\n4,Ash,Birch.\n")
    assert election.about.title == "Poll"
    assert election.notes == (
        "Ignored 1 row above the table, from “Poll”.",
        "Ignored 1 blank row.",
        "Ignored 1 column: “ID”.",
        "Merged 1 spelling that differed only in case or spacing: “ash” into “Ash”.",
        "Kept apart names that are nearly the same: “Birch” and “Birch.”.",
        "Passed over a skipped rank on 1 ballot.",
        "Counted a repeated candidate at its first rank on 1 ballot.",
        "Ended 1 ballot at an overvote.",
        "Dropped 1 blank ballot.",
    )


def test_a_candidate_whom_nobody_ranks_stays():
    assert read("A,B,C,D,Comments\n1,,2,,\n2,,1,,").candidates == ("A", "B", "C", "D")


@pytest.mark.parametrize(
    ("heading", "cell", "labels"),
    [
        ("Year", "200{n}", ("2001", "2002", "2003", "2004")),
        ("Judge", "{person}", tuple(PEOPLE)),
        ("Voter", "V{n}", None),
        ("Email", "{person}@x.org", None),
    ],
)
def test_only_meaningful_labels_are_kept(heading, cell, labels):
    assert read(table(f"{heading},Ash,Birch,Cedar", RANKS, f"{cell},")).labels == labels


@pytest.mark.parametrize(
    ("text", "options", "words"),
    [
        ("A,B,C\n1,2,3\n2,x,1\n3,2,1", {}, "line 3, column “B”, not “x”"),
        ("Count,1st,2nd\n2,A,B\n1.5,B,A", {}, "count on line 3"),
        ('1st,2nd\nA,"B\nB,A', {}, "line 2 is never closed"),
        ("1st,2nd\n", {}, "empty"),
        ("2nd,3rd\nA,B\nB,C", {}, "first choice is missing"),
        ("A < B < C\nB < A < C", {}, "Found no rankings"),
        ("Ballot,Contest,Rank,Candidate\n1,Mayor,1,A\n1,Clerk,1,X", {}, "several contests"),
        ('{\n"a": [1, 2]\n}', {}, "JSON"),
        ("Name,City\nAnn,Oslo\nBo,Rome", {}, "Found no rankings"),
        ("A,B\n1,2", {"columns": ["A", "Z"]}, "no column “Z”"),
        ("A,B\n1,2", {"header_row": 9}, "line 9"),
        ("A,B\n1,2", {"layout": "long", "columns": [1, 2]}, "three columns"),
    ],
)
def test_refusals_name_the_cause(text, options, words):
    with pytest.raises(InputError, match=words):
        read(text, **options)


def test_a_failed_table_still_shows_its_sheets_and_columns():
    data = workbook(Empty=[], Trees=[["Tallest", "Owner"], ["Ash", "Ann"], ["Birch", "Bo"]])
    with pytest.raises(ReadError) as refusal:
        read(data)
    outline = refusal.value.outline
    assert (outline.sheets, outline.options.sheet) == (("Empty", "Trees"), "Trees")
    assert outline.columns == ("Tallest", "Owner") and "long" in outline.layouts
    assert votes(data, layout="rank-columns", columns=["tallest"]) == {"Ash": 1, "Birch": 1}


def test_the_sheet_with_an_election_is_found_and_two_are_asked_about():
    first, second = [["A", "B"], [1, 2], [1, 2]], [[], [None, "1st", "2nd"], [None, 7, "NA"]]
    assert votes(workbook(Notes=[["Read me"], ["Made in May"]], Data=first)) == {"A>B": 2}
    with pytest.raises(AmbiguousInput) as asked:
        read(workbook(One=first, Two=second))
    assert list(asked.value.choices) == ["One", "Two"]
    reading = read_with_outline(workbook(One=first, Two=second), sheet=2)
    assert votes(reading.election) == {"7>NA": 1} and reading.outline.options.header_row == 2
    assert reading.outline.description == "Sheet “Two” with a row for each voter and a column for each rank"
    with pytest.raises(InputError, match="“One” and “Two”"):
        read(workbook(One=first, Two=second), sheet="Three")

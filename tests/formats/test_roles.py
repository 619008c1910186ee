"""Every column has a role, told by its cells. These tables are spelt unlike those in `reported/`."""

import random

import pytest

from clones import AmbiguousInput, Election
from clones.formats import read_with_outline
from tests.formats.helpers import answered, read, votes

TREES = ["Ash", "Birch", "Cedar", "Elm"]
CAKES = ["Flan", "Pie", "Tart"]
_RNG = random.Random(0)
FULL = [_RNG.sample(TREES, 4) for _ in range(12)]
PARTIAL = [_RNG.sample(TREES, 1 + n % 4) for n in range(24)]
SWEET = [_RNG.sample(CAKES, 3) for _ in range(12)]


def tallied(ballots):
    return votes(Election({name for one in ballots for name in one}, [(1, one) for one in ballots]))


def table(header, rows):
    return "\n".join(",".join(map(str, row)) for row in [*filter(None, [header]), *rows])


def ranks(ballot, names=TREES, word=str, blank=""):
    return [word(ballot.index(name) + 1) if name in ballot else blank for name in names]


def question(text, **options):
    with pytest.raises(AmbiguousInput) as asked:
        read(text, **options)
    return asked.value


def test_the_outline_gives_each_column_its_role_and_reason():
    rows = [[n + 1, f"P{chr(97 + n)}", 2, *ranks(one), "x"] for n, one in enumerate(FULL)]
    outline = read_with_outline(table(["Nr", "Name", "Count", *TREES, "Site"], rows).encode()).outline
    assert outline.roles == {
        "Nr": ("ignored", "does not fit the rankings in the other columns"),
        "Name": ("label", ""),
        "Count": ("count", ""),
        **dict.fromkeys(TREES, ("votes", "")),
        "Site": ("ignored", "is the same on every row"),
    }
    assert outline.first_rows[0] == tuple(map(str, rows[0])) and len(outline.first_rows) == 5


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("Marked", len),
        ("Weight", len),
        ("first_gap", lambda one: len(one) + 1 if len(one) % 2 else ""),
        ("Checked", lambda one: int("Ash" in one)),
    ],
)
def test_small_numbers_beside_ranks_are_neither_candidates_nor_weights(heading, cell):
    assert votes(table([*TREES, heading], [[*ranks(one), cell(one)] for one in PARTIAL])) == tallied(PARTIAL)


def test_a_column_that_only_ever_ends_ballots_is_asked_about():
    text = table(
        [*TREES, "Stopped"], [[*ranks(one), len(one) + 1 if len(one) < 4 else ""] for one in PARTIAL]
    )
    assert "Does “Stopped” hold votes?" in question(text).question
    assert tallied(PARTIAL) in map(votes, answered(text))


def test_a_count_that_is_also_the_length_of_every_ballot_is_asked_about():
    assert question("Votes,1st,2nd\n2,A,B\n2,B,A").option == "count_column"


@pytest.mark.parametrize(
    "words",
    [
        "Premier choix,Deuxième choix,Troisième choix,Quatrième choix",
        "1° scelta,2° scelta,3° scelta,4° scelta",
        "第1希望,第2希望,第3希望,第4希望",
        "1-й выбор,2-й выбор,3-й выбор,4-й выбор",
    ],
)
def test_ranks_in_words_are_read_in_cells_and_in_headings(words):
    words = words.split(",")
    rows = [ranks(one, word=lambda rank: words[rank - 1], blank="Sans avis") for one in PARTIAL]
    assert votes(table(TREES, rows)) == tallied(PARTIAL)
    assert votes(table(words[::-1], [one[::-1] for one in FULL])) == tallied(FULL)


def test_ranks_in_unknown_words_are_asked_about():
    words = ["Ensimmäinen valinta", "Toinen valinta", "Kolmas valinta", "Neljäs valinta"]
    text = table(TREES, [ranks(one, word=lambda rank: words[rank - 1]) for one in FULL])
    assert question(text).option == "layout"
    assert question(text, layout="candidate-columns").option == "scale"
    assert votes(text, layout="candidate-columns", scale=words) == votes(text, scale=words) == tallied(FULL)


def test_a_word_that_leaves_a_gap_may_be_a_rank_and_is_asked_about():
    text = table(TREES, [ranks(one, word=lambda rank: "Top" if rank == 1 else rank) for one in FULL])
    assert question(text).option == "unranked"


def test_numbered_candidates_are_not_taken_for_ranks():
    assert votes("Gold,Silver\nTeam 2,Team 1\nTeam 1,Team 2\nTeam 2,Team 1") == {
        "Team 2>Team 1": 2,
        "Team 1>Team 2": 1,
    }


@pytest.mark.parametrize("comment", ["Great fun!", "I would like more of them"])
def test_a_comment_without_a_header_is_no_last_choice(comment):
    assert votes(table([], [[*one, comment * (n % 3 == 0)] for n, one in enumerate(FULL)])) == tallied(FULL)


def test_a_column_of_other_names_beside_the_ranks_is_asked_about():
    ballots = [[CAKES[n % 2], *one[:2]] for n, one in enumerate(FULL)]
    text = table(["Upper", "Next", "Then"], ballots)
    assert question(text).outline.roles["Upper"].role == "unsure"
    assert tallied(ballots) in map(votes, answered(text))


def test_a_misspelt_heading_between_ranks_is_still_a_rank():
    assert votes(table(["1st choice", "2nd choise", "3rd choice", "4th choice"], FULL)) == tallied(FULL)


def test_a_last_row_called_total_is_a_candidate_unless_it_sums_up():
    text = "Tree,Judge 1,Judge 2,Judge 3\nAsh,1,2,4\nElm,2,4,1\nFir,4,3,3\nTotal,{}"
    assert read(text.format("3,1,2")).candidates == ("Ash", "Elm", "Fir", "Total")
    assert read(text.format("7,9,8"), higher_is_better=False).candidates == ("Ash", "Elm", "Fir")


def test_standings_lose_their_order_and_points_in_any_language():
    rows = [
        ["1", "Ash", 1, 2, 1, "EX", 41],
        ["2", "Elm", 2, 1, "Wth", 1, 33],
        ["3", "Fir", 3, "WD", 2, 2, 20],
    ]
    election = read(table(["Pl.", "Fahrer", "Nord", "Süd", "Ost", "West", "Punkte"], rows))
    assert election.labels == ("Nord", "Süd", "Ost", "West")
    assert votes(election) == {"Ash>Elm>Fir": 1, "Elm>Ash": 1, "Ash>Fir": 1, "Elm>Fir": 1}


def test_a_leaderboard_loses_its_mean_and_asks_about_its_size():
    rng = random.Random(0)
    scores = [[round(rng.uniform(20, 95), 1) for _ in range(4)] for _ in range(20)]
    rows = [[f"m{n}x", rng.randint(300, 900), round(sum(row) / 4, 2), *row] for n, row in enumerate(scores)]
    asked = question(table(["Model", "Größe", "Mittel", *TREES], rows), higher_is_better=True)
    assert asked.outline.roles["Mittel"] == ("ignored", "is the mean of the votes")
    assert next(iter(asked.choices)) == tuple(TREES)


PAIRS = list(zip(FULL, SWEET, strict=True))


def long(header, voter="{n}"):
    rows = [
        [voter.format(n=n, seat=seat), seat, name, rank]
        for n, pair in enumerate(PAIRS)
        for seat, one in zip(("Tree", "Cake"), pair, strict=True)
        for rank, name in enumerate(one, 1)
    ]
    return table(header.split(","), rows)


@pytest.mark.parametrize(
    "text",
    [
        table([*TREES, *CAKES], [[*ranks(tree), *ranks(cake, CAKES)] for tree, cake in PAIRS]),
        table(["", "Tree", "", "", "", "Cake", "", ""], [["ID", *TREES, *CAKES]])
        + "\n"
        + table([], [[n, *ranks(tree), *ranks(cake, CAKES)] for n, (tree, cake) in enumerate(PAIRS)]),
        table(
            [f"Seat {seat} Rank {n} ({seat}{n})" for seat in (2, 1) for n in range(1, 3 + seat)],
            [a + b for a, b in PAIRS],
        ),
        table([*TREES, "1st", "2nd", "3rd"], [[*ranks(tree), *cake] for tree, cake in PAIRS]),
        table(
            ["Amt", "1st", "2nd", "3rd", "4th"],
            [["T", *one] for one in FULL] + [["C", *one] for one in SWEET],
        ),
        long("ballot,contest,candidate,rank"),
        long("Wähler,Amt,Person,Rang"),
        long("a,b,c,d", voter="{seat}{n}"),
    ],
    ids=range(8),
)
def test_two_contests_are_never_merged_unasked(text):
    asked = question(text)
    assert asked.option == "contest"
    first, second, *_ = asked.choices
    assert (votes(text, contest=first), votes(text, contest=second)) == (tallied(FULL), tallied(SWEET))


def test_a_party_column_is_not_a_contest():
    rows = [
        [n, name, "AB"[name < "C"], rank] for n, one in enumerate(FULL) for rank, name in enumerate(one, 1)
    ]
    assert votes(table(["voter", "candidate", "party", "rank"], rows)) == tallied(FULL)


def test_ratings_beside_a_ranking_need_no_question_but_can_be_chosen():
    header = [*(f"Stars [{name}]" for name in CAKES), *(f"Order [{name}]" for name in TREES)]
    text = table(header, [[5, 5, 4, *ranks(one)] for one in FULL])
    reading = read_with_outline(text.encode())
    assert (votes(reading.election), reading.outline.contests) == (tallied(FULL), ("Stars", "Order"))
    assert votes(text, contest="Stars") == {"Flan=Pie>Tart": 12}


@pytest.mark.parametrize(
    "text",
    [
        "Rank 1,Rank 2\n1st Street,2nd Street\n2nd Street,1st Street\n2nd Street,1st Street",
        "Rank,Judge 1,Judge 2,Judge 3\n1,1st Street,2nd Street,2nd Street\n"
        "2,2nd Street,1st Street,1st Street",
    ],
)
def test_names_that_start_with_an_ordinal_are_names_where_the_ranks_are_stated(text):
    assert votes(text) == {"1st Street>2nd Street": 1, "2nd Street>1st Street": 2}


def test_two_rankings_side_by_side_are_two_contests_whatever_their_headings():
    rows = ["1,,,3,1,2", ",,1,2,3,1", ",1,2,,2,1", "2,1,3,1,,", "3,2,1,,1,2", "2,1,,1,3,2"]
    text = "\n".join(["Ash,Elm,Fir,Red,Tan,Sky", *rows])
    with pytest.raises(AmbiguousInput, match="several contests"):
        read(text)
    assert read(text, contest=2).candidates == ("Red", "Tan", "Sky")


@pytest.mark.parametrize("heading", ["{name}_{rank}", "{rank}_{name}", "Mayor|{rank}|{name}"])
def test_marks_under_bare_numbers_are_told_by_their_cells(heading):
    header = ",".join(heading.format(name=name, rank=rank) for rank in (1, 2) for name in ("Ash", "Elm"))
    assert votes(f"{header}\n1,0,0,1\n0,1,1,0\n0,1,0,0") == {"Ash>Elm": 1, "Elm>Ash": 1, "Elm": 1}


@pytest.mark.parametrize(
    ("text", "ballots"),
    [
        ("Ash,Elm,Fir\n1st,Last choice,\nLast choice,2nd,1st", {"Ash>Elm": 1, "Fir>Elm>Ash": 1}),
        ("Ash,Elm,Checked\n1,2,1\n2,1,1\n1,2,0\n2,1,0", {"Ash>Elm": 2, "Elm>Ash": 2}),
        (
            "Top,Next,Spare\nAsh,Elm,Fir\nAsh,Fir,\nYew,Fir,Elm\nYew,Elm,",
            dict.fromkeys(["Ash>Elm>Fir", "Ash>Fir", "Yew>Fir>Elm", "Yew>Elm"], 1),
        ),
        ("Voter,Ash,Elm\nAnn,2,1\nBo,,1\nCy,,1\nDi,,1\nEd,1,", {"Elm>Ash": 1, "Elm": 3, "Ash": 1}),
        ("A,B\nA\nB\nB,A,C,D\nA,B,D,C", {"A>B": 1, "A": 1, "B": 1, "B>A>C>D": 1, "A>B>D>C": 1}),
        ("Elm,Ash\nElm,Ash\nElm,Ash", {"Elm>Ash": 3}),
        ("Q [Ash],Q [Elm]\n,Rank 1\nRank 1,\nRank 1,Rank 2\nRank 1,", {"Elm": 1, "Ash": 2, "Ash>Elm": 1}),
    ],
)
def test_plain_tables_need_no_question(text, ballots):
    assert votes(text) == ballots

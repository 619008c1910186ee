"""The formats that are read line by line."""

import pytest

from clones import InputError
from clones.formats import read_with_outline
from tests.formats.helpers import read, votes

HEADER = "# ALTERNATIVE NAME 1: Ash\n# ALTERNATIVE NAME 2: Birch\n# ALTERNATIVE NAME 3: Cedar\n"
BALLOTS = "3 1\n3 1 2=3 0\n1 3 0\n0\n"
SAME_ELECTION = {
    "preflib": [
        HEADER + "3: 1,{2,3}\n1: 3",
        "# number voters: 4\n" + HEADER + "\n2 : 1, { 3, 2 }\n1: {3}\n1: 1,{2,3}",
    ],
    "preflib-2013": ["3\n1,Ash \n2,Birch\n3,Cedar\n4,4,2\n3,1,{2,3}\n1,3"],
    "blt": [
        BALLOTS + '"Ash"\n"Birch"\n"Cedar"\n"Trees"',
        BALLOTS + '"Ash" "Birch" "Cedar" "Trees"',
        BALLOTS + '"Ash" # one\n"Birch" # two\n"Cedar" # three',
        "# Trees\n5 1\n-2 -5\n(a) 3 2 1 3 = 4 0\n(b) 1.0 - 4 4 0\n0\nAsh\nElm\nBirch\nCedar\nFir",
        "4 1 /* a\nb */\n[nick a b c d] [withdrawn d]\n3 d a b=c 0 1 c 0 0\n"
        '"Ash" "Birch"\n"Cedar" "Elm" "Trees"',
        "3 1\n3 1\n2=3 0\n1 3 0\n0\nAsh\nBirch\nCedar",
        "3 1\n(a) 1 2=3 0\n(b) 1 2=3 0\n(c) 1 3=2 0\n(d) 3 0\n0\nAsh\nBirch\nCedar",
    ],
    "cvotes": [
        "#/candidates: Ash;Birch;Cedar\na, b || Ash > Elm > Birch = Cedar ^5 * 3 # three\nCedar\n/EMPTY/ * 2",
        "#/Weight Allowed: true\nAsh > Birch = Cedar ^3\nCedar",
        "Ash > Birch = Cedar * 2\nAsh > Cedar = Birch\nCedar",
    ],
    "debian": [
        "Option 1-->: Ash\n/ Option 2->: Birch\n|/ Option 3>: Cedar\nV: 122 a\nV: 133 b\nV: 2AA c\nV: --1 d",
    ],
    "votekit": [
        "VoteKit RankProfile\nCandidates\n(Ash:A),(Birch:B),(Cedar:C)\n=,=\nRanking_1,Ranking_2,&,Weight,&\n"
        "{'A'},\"{'B', 'C'}\",&,3.0,&,Ann\n{},{'C'},&,1.0,&",
    ],
    "abif": [
        "3: Ash/5, Cedar/2, Birch/2\n1: Cedar/1",
        '3: Ash>Birch=Cedar {"ward": 1}\n1: Cedar: {"ward": 2} # last',
        '{"title": "Trees"}\n=A:[Ash]\n3:A>[Birch]=C # a comment\n1:[Cedar]\n=C:[Cedar]',
    ],
    "typed": [
        "3: Ash > Birch = Cedar\n1: Cedar",
        "Trees\n3 x Ash ≻ Birch ~ Cedar  # most\ncedar",
        "3 voters: Ash -> Birch = Cedar\n1 voter: Cedar",
        "3: Ash, {Birch, Cedar}\n1: Cedar",
        "1. Ash > Birch = Cedar (2)\n2. Ash > Cedar = Birch (1)\n3. Cedar (1)",
        "- Ash > Birch = Cedar: 2\n- Ash > Cedar = Birch: 1\n- Cedar: 1",
        "2 Ash > Birch = Cedar\n1 Ash > Cedar = Birch\n1 Cedar",
        '```\n"3: Ash > Birch = Cedar",\n1: Cedar,\n```',
        "Cedar\nAsh>Birch=Cedar\nASH > Birch = Cedar\nAsh > Birch=Cedar",
    ],
}


@pytest.mark.parametrize(
    ("name", "text"), [(name, text) for name in SAME_ELECTION for text in SAME_ELECTION[name]]
)
def test_format_is_told_by_content(name, text):
    reading = read_with_outline(text.encode())
    assert (reading.outline.options.format, votes(reading.election)) == (
        name,
        {"Ash>Birch=Cedar": 3, "Cedar": 1},
    )


@pytest.mark.parametrize(
    "entries",
    [
        '"Ann LEE" "Green"\n"Bo MAY" "Labour (Lab)"',
        '"Ann LEE ""Green"""\n"Bo MAY ""Lab"""',
        '"""Ann LEE"" ""Green"""\n"""Bo MAY"" ""Lab"""',
        '"Green ""Ann LEE"" "\n"Lab ""Bo MAY"""',
        "# ALTERNATIVE NAME 1: Ann LEE (Green)\n# ALTERNATIVE NAME 2: Bo MAY (Lab)",
        "Ann,LEE (Green)\nBo MAY (Lab),",
    ],
)
def test_blt_names_are_clean_and_keep_the_party(entries):
    election = read(f'2 1\n1 1 2 0\n0\n{entries}\n"""Ward 1"""')
    assert (election.candidates, election.about.title) == (("Ann LEE (Green)", "Bo MAY (Lab)"), "Ward 1")


def test_blt_nicknames_stay_in_the_name():
    assert read('2 1\n1 1 0\n0\n"Jo ""Ace"" Lee"\n"Al de la Cruz"').candidates == (
        'Jo "Ace" Lee',
        "Al de la Cruz",
    )


def test_scottish_csv():
    text = '2,1,\n5,2,1,\n1,1,\n"Candidate 1","Ann","Green (Gr)",\n'
    text += '"Candidate 2","Bo","Labour (Lab)",\n""Ward 1"",'
    assert votes(text) == votes(text.replace(",", ";")) == {"Bo (Lab)>Ann (Gr)": 5, "Ann (Gr)": 1}
    assert read(text).about.title == "Ward 1"


def test_declared_candidates_are_never_merged():
    election = read(
        "# ALTERNATIVE NAME 1: Ash\n# ALTERNATIVE NAME 2: ash\n# ALTERNATIVE NAME 3: Ash\n1: 1,2,3"
    )
    assert election.candidates == ("Ash", "ash", "Ash (2)")
    assert election.notes == ("Numbered 1 candidate whose name was taken: “Ash (2)”.",)


def test_a_preflib_file_that_was_cut_short_says_so():
    notes = read("# NUMBER VOTERS: 9\n" + HEADER + "3: 1,2").notes
    assert notes == ("The header says there are 9 voters, but the ballots add up to 3.",)


def test_typed_labels_are_told_from_names_with_a_colon():
    assert read("Ann: A > B\nBo: B > A").labels == ("Ann", "Bo")
    assert votes("Up: One > Up: Two\nUp: Two > Up: One") == {"Up: One>Up: Two": 1, "Up: Two>Up: One": 1}
    assert votes("1: AC/DC > 24/7 Band > Team #1 > C#") == {"AC/DC>24/7 Band>Team #1>C#": 1}
    assert votes("2: Fahrenheit 9/11 > Up") == {"Fahrenheit 9/11>Up": 2}
    assert votes("2: 10 > 20\n1: 20 > 10") == {"10>20": 2, "20>10": 1}
    assert votes("2: 10,11,12\n1:12,11,10") == {"10>11>12": 2, "12>11>10": 1}


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (HEADER + "1: 1,2,1", "line 4 ranks candidate 1 twice"),
        (HEADER + "1: 1,{2,3", "line 4"),
        (HEADER + "1: 1 2", "line 4 needs commas"),
        (HEADER + "one, two", "line 4"),
        ("# DATA TYPE: wmd\n" + HEADER, "holds no ballots"),
        ("# NUMBER ALTERNATIVES: 4\n" + HEADER + "1: 1", "4 candidates, but names 3"),
        ("3\n1,Ash\n2,Birch\n", "three totals"),
        ("2 1\n1 1 2 0\n1 2", "line 3"),
        ("2 1\n1 1 2 0\n", "ends before"),
        ("2 1\n0.5 1 2 0\n0\nA\nB", "count on line 2"),
        ("2 1\n1 1 3 0\n0\nA\nB", "line 2 ranks “3”"),
        ('3 1\n1 1 0\n0\n"A"', "names only 1"),
        ("=A:[Ash]\n2: A, B", "line 2 needs a score"),
        ("1: A > B\n2.5: B > A", "count on line 2"),
        ("1: A > > B", "missing before “>” on line 1"),
        ("#/Candidates: A;B\nA > B > A", "line 2 ranks “A” twice"),
        ("#/Candidates: A;B\nA < B", "on line 2"),
        ("Option 1: A\nOption 2: B\nV: 12 x\nV: 123 y", "each of 2 options on line 4"),
        ("2 1\n[shuffle 2 1]\n1 1 0\n0\nA\nB", "option “shuffle” on line 2"),
        ("ballots:\n- A > B\n- B > A", "“- A” on line 2 seems to be “A” with the marks of another format"),
        ("# only a comment", "empty"),
    ],
)
def test_refusals_name_the_cause_and_the_line(text, words):
    with pytest.raises(InputError, match=words):
        read(text)

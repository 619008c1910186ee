"""What a set is called."""

import pytest

from clones import Election, find_lookalikes, generate
from clones.analysis.lookalikes import words
from clones.analysis.lookalikes.names import name_of, slate_name, slate_of, title_of
from clones.reshape import with_candidate_traits

PARTIES = {
    "Ann Cox": "Labour",
    "Jo Roy": "Labour",
    "Al Low": "Labour",
    "Di Fox": "Greens",
    "Ed Orr": "Greens",
}
NAMES = [*PARTIES, "Flo Day"]
WARD = with_candidate_traits(Election(NAMES, [(1, NAMES)]), party=PARTIES)


@pytest.mark.parametrize(
    ("members", "slate", "name", "title"),
    [
        ([0, 1, 2], "Labour", "Labour's three", "Labour's three: Ann Cox + Jo Roy + Al Low"),
        ([3, 4], "Greens", "Greens' two", "Greens' two: Di Fox + Ed Orr"),
        ([0, 1], "Labour", "Cox + Roy", "Ann Cox + Jo Roy (Labour)"),
        ([0, 3], "", "Cox + Fox", "Ann Cox (Labour) + Di Fox (Greens)"),
        ([5, 3, 4], "", "Greens' two + Day", "Di Fox + Ed Orr (Greens) + Flo Day"),
        (
            [0, 1, 2, 3, 4],
            "",
            "Labour + Greens",
            "Ann Cox + Jo Roy + Al Low (Labour) + Di Fox + Ed Orr (Greens)",
        ),
    ],
)
def test_a_party_is_written_once(members, slate, name, title):
    members = WARD.names(members)
    assert (slate_of(WARD, members), name_of(WARD, members), title_of(WARD, members)) == (slate, name, title)


@pytest.mark.parametrize("size", [1, 2, 3, 12])
def test_one_long_title_is_given_whole_and_the_others_are_counted(size):
    names = [
        f"{letter} very long title of a project that goes on and on for a whole line"
        for letter in "ABCDEFGHIJKL"
    ]
    name = name_of(Election(names, [(1, names)]), names[:size])
    parts = name.split(" + ")
    assert parts == [names[0], *[f"{size - 1} more"] * (size > 1)]


TITLES = [
    "A green square - new trees, benches and a fountain between the school and the church",
    "A meadow by the river: the northern half, from the bridge to the mill",
    "A meadow by the river: the southern half",
    "Bins (large, closed) for every bus stop on the road to the town",
    "Swift boxes",
    "A programme of " + "very " * 30 + "many things",
    "Paths for walkers, riders and cyclists by the lake",
]
BUDGET = Election.from_approvals(TITLES, [(1, TITLES)])


@pytest.mark.parametrize(
    ("members", "name"),
    [
        ([0, 4], "A green square + Swift boxes"),
        ([1, 2], f"{TITLES[2]} + 1 more"),
        ([3], TITLES[3]),
        ([6], TITLES[6]),
        ([1, 3, 4, 5], "Swift boxes + 3 more"),
        ([5], "A programme of" + " very" * 13 + "…"),
    ],
)
def test_a_long_title_goes_by_its_first_clause_only_if_that_tells_it_from_the_others(members, name):
    assert name_of(BUDGET, BUDGET.names(members)) == name


@pytest.mark.parametrize(
    ("party", "name"),
    [
        ("Liberal Democrat", "Liberal Democrats' two"),
        ("Conservative", "Conservatives' two"),
        ("Progressive Democrats", "Progressive Democrats' two"),
        ("Green Party", "Green Party's two"),
        ("Joint List", "Joint List's two"),
    ],
)
def test_a_party_that_is_named_after_its_members_is_in_the_plural(party, name):
    assert slate_name(party, 2) == name


@pytest.mark.parametrize(
    ("sample", "headline"),
    [
        ("council", "Voters see two groups: Harbour's three and Meadow's two"),
        ("parties-in-blocs", "Voters see four groups in two blocs: Fern + Moss and Reef + Tide"),
    ],
)
def test_the_headline_names_the_groups(sample, headline):
    election = generate.samples()[sample].election
    assert words.headline(election, find_lookalikes(election)) == headline


def test_countries_are_not_called_by_their_codes():
    assert (
        name_of(generate.gapminder("Europe"), ["Hungary", "Slovak Republic"]) == "Hungary + Slovak Republic"
    )


def test_of_many_groups_the_headline_names_those_that_lead():
    election = generate.planted("independent", 10, 200, size=2, noise=0.1).election
    found = find_lookalikes(election)
    headline = words.headline(election, found)
    assert headline.startswith(f"Voters see five groups, such as {' + '.join(found.families[0].members)}, ")


def test_a_real_partys_long_name_is_not_cut():
    party = "Scottish Conservative and Unionist"
    names = [f"Ann Lee ({party})", f"Bob Kay ({party})", "Ian Cox (Green)"]
    assert name_of(Election(names, [(1, names)]), names[:2]) == "Scottish Conservative and Unionists' two"

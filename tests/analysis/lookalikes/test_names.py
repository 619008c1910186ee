"""What a set is called."""

import pytest

from clones import Election, find_lookalikes, generate
from clones.analysis.lookalikes import words
from clones.analysis.lookalikes.names import name_of, slate_of, title_of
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
def test_long_names_are_cut_and_everyone_is_named_or_counted(size):
    names = [
        f"{letter} very long title of a project that goes on and on for a whole line"
        for letter in "ABCDEFGHIJKL"
    ]
    name = name_of(Election(names, [(1, names)]), names[:size])
    parts = name.split(" + ")
    assert len(name) <= 67 and sum(int(p.split()[0]) if p.endswith(" more") else 1 for p in parts) == size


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
    assert headline.startswith(f"Voters see five groups, led by {' + '.join(found.families[0].members)}, ")

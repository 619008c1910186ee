"""The projects on the ground."""

import pytest

from clones import InputError, find_lookalikes, generate
from clones.analysis.ground import answer
from clones.figures import ground_map
from clones.reshape import with_candidate_traits
from clones.sharing import records

FILMS = generate.samples()["film-club"].election
GROUPS = [group.members for group in find_lookalikes(FILMS).outermost]


def placed(**more):
    """At 60° north, the pairs lie in a column, each a hundredth of a degree wide."""
    places = {
        name: (60 + row / 20, 10 + at / 100)
        for row, pair in enumerate(GROUPS)
        for at, name in enumerate(pair)
    }
    places |= more
    latitude, longitude = ({name: place[at] for name, place in places.items()} for at in (0, 1))
    return with_candidate_traits(FILMS, latitude=latitude, longitude=longitude)


def test_distances_are_in_kilometres():
    election = placed()
    assert [each.km for each in answer.spreads(election)] == pytest.approx([0.555] * 3, abs=0.005)
    assert answer.headline(election).endswith(
        f"lie 560 m apart; any two {FILMS.about.candidate.many}, 5.6 km"
    )
    assert "no usable place for 2" in answer.lead(election)
    assert [row["group"] for row in records.place_rows(election)].count(1) == 2


def test_a_place_on_another_continent_is_left_off_the_map():
    stray = GROUPS[0][0]
    election = placed(**{stray: (10, 60)})
    assert stray not in answer.places_of(election) and len(answer.spreads(election)) == 2


def test_each_placed_candidate_is_drawn_once_at_its_place():
    election = placed()
    dots = [
        point
        for trace in ground_map(election).data
        if trace.mode == "markers"
        for point in zip(trace.x, trace.y, strict=True)
    ]
    assert sorted(dots) == sorted(answer.places_of(election).values())


def test_without_places_there_is_no_map():
    with pytest.raises(InputError, match="latitude"):
        ground_map(FILMS)

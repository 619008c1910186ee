"""The candidates' places in kilometres, and how far apart the members of each group are."""

from itertools import combinations
from statistics import median
from typing import NamedTuple

import numpy as np

from clones.analysis.lookalikes.names import name_of
from clones.election import Election
from clones.lookalikes import find_lookalikes

_KM_A_DEGREE = 111.2
_FEWEST = 3
_STRAY = 12  # Times the median distance from the middle. A place further out is most likely a typing error.
_MOST_MEASURED = 500  # The median distance among so many evenly chosen candidates is that of all.

Places = dict[str, tuple[float, float]]


class Spread(NamedTuple):
    members: tuple[str, ...]
    placed: int
    """How many of the members have a place."""
    km: float
    """The median distance between two of those."""


def places_of(election: Election) -> Places:
    """Kilometres east and north of the middle. Over a city, treating the Earth as flat is exact enough."""
    traits = election.candidate_traits
    rows = zip(election.candidates, traits.get("longitude", ()), traits.get("latitude", ()), strict=False)
    known = {name: (x, y) for name, x, y in rows if isinstance(x, int | float) and isinstance(y, int | float)}
    if len(set(known.values())) < _FEWEST:
        return {}
    degrees = np.array(list(known.values()), float)
    middle = np.median(degrees, axis=0)
    km = (degrees - middle) * _KM_A_DEGREE * [np.cos(np.radians(middle[1])), 1]
    away = np.linalg.norm(km, axis=1)
    is_near = away <= _STRAY * np.median(away[away > 0])
    return {
        name: (x, y) for name, (x, y), is_kept in zip(known, km.tolist(), is_near, strict=True) if is_kept
    }


def _typical_km(points: list[tuple[float, float]]) -> float:
    chosen = points[:: -(-len(points) // _MOST_MEASURED)]
    return median(float(np.hypot(a[0] - b[0], a[1] - b[1])) for a, b in combinations(chosen, 2))


def spreads(election: Election) -> list[Spread]:
    """Of each outermost group that has two members with a place."""
    places, found = places_of(election), []
    for group in find_lookalikes(election).outermost:
        if len(points := [places[name] for name in group.members if name in places]) > 1:
            found.append(Spread(group.members, len(points), _typical_km(points)))
    return found


def distance(km: float) -> str:
    return f"{round(km * 1000, -1):.0f} m" if km < 0.995 else f"{km:,.1f} km"


def headline(election: Election) -> str:
    many, found = election.about.candidate.many, spreads(election)
    if not found:
        return f"No look-alike group has two {many} with a place on the map"
    within, anywhere = median(each.km for each in found), _typical_km(list(places_of(election).values()))
    who = (
        f"{name_of(election, found[0].members)} lie"
        if len(found) == 1
        else f"Look-alike {many} typically lie"
    )
    return f"{who} {distance(within)} apart; any two {many}, {distance(anywhere)}"


def lead(election: Election) -> str:
    about, missing = election.about, election.num_candidates - len(places_of(election))
    said = f"Where {about.voter.many} choose what is near their home, unrelated neighbours can look alike."
    if len(found := spreads(election)) > 1:
        said = f"The distances are medians, the first over the {len(found)} outermost groups. {said}"
    return f"{said} The file gives no usable place for {about.candidate.count(missing)}." if missing else said

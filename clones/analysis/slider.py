"""The slider over the parameter that makes a kind strict or loose."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from clones.analysis.sentences import HELP, LABELS
from clones.election import Election
from clones.kinds import SHARE_STEPS, Kind, Overlap
from clones.lookalikes import find_lookalikes
from clones.structure import Clone, find_clones, measure
from clones.structure.approvals import overlap

MOST_STOPS = 25
_LARGEST_B = 12
_SETS_A_CANDIDATE = 4  # A partition seldom needs a set that is further down the list.
_SECONDS = 1


@dataclass(frozen=True)
class Slider:
    label: str
    stops: tuple[float, ...]
    least: float
    most: float
    """Any value from `least` to `most` can be typed."""
    unit: str = ""
    help: str = ""

    def checked(self, value: object) -> float | None:
        """A value from a browser, or None if it is no setting."""
        if (
            isinstance(value, bool)
            or not isinstance(value, int | float)
            or not self.least <= value <= self.most
        ):
            return None
        return type(self.least)(value)

    def plain(self) -> dict[str, Any]:
        return vars(self) | {"scale": 100 if isinstance(self.least, float) else 1}


def ranges_of(election: Election) -> dict[str, tuple[Any, Any]]:
    """The least and the most of each parameter that this election's kinds take."""
    m = election.num_candidates
    own = {"q": (0, max(0, m - 2))} if election.ballot_type.has_places else {"share": (0.0, 1.0)}
    return {**own, "w": (1, election.num_voters), "b": (min(2, m), m)}


def sliding_parameter(kind: Kind) -> str:
    return next(name for name in LABELS if kind.takes(name))


def slider_for(election: Election, kind: Kind) -> Slider:
    """Its stops are `kind`'s own value, and the most telling of those at which a set becomes a clone."""
    name, n = sliding_parameter(kind), election.num_voters
    limits = ranges_of(election)[name]
    loosest = kind.changed(**{name: limits[name in "qb"]})
    stops = election.derived(f"stops {loosest}", lambda: _stops(election, loosest, name))
    units = {"share": "%", "w": f"of {n:,}"}
    return Slider(
        LABELS[name], tuple(sorted({*stops, kind.settings[name]})), *limits, units.get(name, ""), HELP[name]
    )


def _stops(election: Election, loosest: Kind, name: str) -> list[float]:
    m, n = election.num_candidates, election.num_voters
    if name == "b":
        return list(range(min(2, m), min(m - 1, _LARGEST_B) + 1))
    if (name == "w" and n <= MOST_STOPS) or (name == "q" and m <= MOST_STOPS):
        return list(range(1, n + 1) if name == "w" else range(max(1, m - 1)))

    def needed(clone: Clone) -> float:
        if name == "share":
            return Overlap.met_by(overlap(election, election.indices(clone.members)), 2).share
        return clone.support if name == "w" else clone.intruders

    best = sorted(map(needed, find_clones(election, loosest, _SETS_A_CANDIDATE * m, _SECONDS).clones))
    families = (family.members for family in find_lookalikes(election).groups)
    alike = [needed(measure(election, loosest, members)) for members in families if len(members) <= loosest.b]
    if loosest.shares_voters and best:
        best = (
            np.geomspace(1, best[-1], MOST_STOPS).round().astype(int).tolist()
        )  # Groups lose voters jointly.
    # The strictest stop finds nothing, so that the slider shows where the clones end.
    ends: list[float] = [0]
    if name != "q":
        beyond = SHARE_STEPS if name == "share" else [max(best, default=0) + 1]
        ends = [min(next((v for v in beyond if v > max(best, default=0)), 1.0), n)]
    alike = _thinned(alike, MOST_STOPS // 3)
    return [*ends, *alike, *_thinned(best, MOST_STOPS - len(alike) - 1)]


def _thinned(values: Iterable[float], most: int) -> list[float]:
    """Those nearest to evenly spaced values, or evenly spaced ones among them."""
    distinct: Sequence[float] = sorted(set(values))
    if len(distinct) <= most:
        return list(distinct)
    by_value = np.searchsorted(distinct, np.linspace(distinct[0], distinct[-1], most // 2))
    by_rank = np.linspace(0, len(distinct) - 1, most - most // 2).round().astype(int)
    return [distinct[at] for at in np.union1d(by_value, by_rank).tolist()]

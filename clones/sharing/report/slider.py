"""The settings that a report's slider offers."""

from collections.abc import Sequence
from dataclasses import dataclass

from clones.analysis.sentences import LABELS, value_of
from clones.election import Election
from clones.kinds import Kind
from clones.structure import find_clones
from clones.words import percent

MOST_STOPS = 25
_LARGEST_B = 12
_SHARES = (0.01, 0.02, 0.03, 0.04, *(percent / 100 for percent in range(5, 101, 5)))
_ROUND_STEPS = [digit * 10**power for power in range(16) for digit in (1, 2, 3, 5)]
_SECONDS = 1


@dataclass(frozen=True)
class Slider:
    label: str
    stops: dict[Kind, str]
    """Each setting, from left to right, with its value in words."""


def slider_for(election: Election, kind: Kind) -> Slider:
    """Over the parameter that makes `kind` strict or loose. `kind` itself is among the stops."""
    m, n = election.num_candidates, election.num_voters
    values: Sequence[float]
    if kind.takes("share"):
        name, values = "share", _SHARES
    elif kind.takes("w"):
        name, values = "w", _spread(*_telling_supports(election, kind))
    elif kind.takes("q"):
        name, values = "q", _spread(0, min(m - 2, max(MOST_STOPS - 1, 2 * kind.settings["q"])))
    else:
        name, values = "b", _spread(min(2, m), min(m - 1, _LARGEST_B))
    stops = {
        kind.changed(**{name: value}): value_of(name, value) + f" ({percent(value / n)})" * (name == "w")
        for value in sorted({*values, kind.settings[name]})
    }
    return Slider(LABELS[name], stops)


def _telling_supports(election: Election, kind: Kind) -> tuple[int, int]:
    """Among many voters, a slider from 1 to all of them would change nothing for most of its way."""
    n = election.num_voters
    best = find_clones(election, kind.changed(w=1), 3 * election.num_candidates, _SECONDS).clones
    if n <= MOST_STOPS or not best:
        return 1, n
    # On approvals, nearly everyone agrees on nearly every set.
    return best[-1].support if election.is_approval else 1, min(n, best[0].support + 1)


def _spread(least: int, most: int) -> list[int]:
    """Whole numbers: both ends, and round ones evenly between them."""
    step = next(step for step in _ROUND_STEPS if (most - least) / step <= MOST_STOPS - 1)
    return [least, *range(least - least % step + step, most, step), most] if least <= most else []

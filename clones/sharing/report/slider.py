"""The settings that a report's slider offers."""

from dataclasses import dataclass

import numpy as np

from clones.election import Election
from clones.kinds import Kind
from clones.structure import find_clones
from clones.words import percent

MOST_STOPS = 25
_LARGEST_B = 12
_SECONDS = 1


@dataclass(frozen=True)
class Slider:
    label: str
    stops: dict[Kind, str]
    """Each setting, from left to right, with its value in words."""


def slider_for(election: Election, kind: Kind) -> Slider:
    """Over the parameter that makes `kind` strict or loose. `kind` itself is among the stops."""
    m, n = election.num_candidates, election.num_voters
    if kind.takes("w"):
        name, label, values = "w", "Voters who must agree (w)", _spread(1, _past_best_support(election, kind))
    elif kind.takes("q"):
        loosest = min(m - 2, max(MOST_STOPS - 1, 2 * kind.settings["q"]))
        name, label, values = "q", "Intruders allowed (q)", _spread(0, loosest)
    else:
        name, label, values = "b", "Largest clone (b)", _spread(min(2, m), min(m - 1, _LARGEST_B))
    return Slider(
        label,
        {
            kind.changed(**{name: value}): f"{value:,}" + f" ({percent(value / n)})" * (name == "w")
            for value in sorted({*values, kind.settings[name]})
        },
    )


def _past_best_support(election: Election, kind: Kind) -> int:
    """Among many voters, a slider that went on to all of them would show nothing for most of its way."""
    if election.num_voters <= MOST_STOPS:
        return election.num_voters
    best = find_clones(election, kind.changed(w=1), limit=1, time_limit=_SECONDS).clones
    return min(election.num_voters, best[0].support + 1) if best else election.num_voters


def _spread(least: int, most: int) -> list[int]:
    """Whole numbers, evenly spaced. Long ones are rounded, but for the last, which is exact."""
    if most - least < MOST_STOPS:
        return list(range(least, most + 1))
    evenly = np.linspace(least - 1, most, MOST_STOPS + 1)[1:-1] if least else np.linspace(0, most, MOST_STOPS)
    return [*(min(most, round(float(f"{value:.3g}"))) for value in evenly), most]

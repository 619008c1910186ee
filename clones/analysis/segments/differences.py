"""A segment that keeps a set together more, or less, than the other voters, for no duller reason.

Cohesion rises with the members' popularity and with the length of the ballots. So voters are compared only
with those whose ballots are as long and have their best member in the same place. The gap must then also
remain when each side is set against its own reshuffles.
"""

import math
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from clones.analysis.segments.ballots import BallotFigures, ballot_figures
from clones.analysis.segments.division import Division, division_of
from clones.analysis.segments.luck import log_chance_of_sum, risk_per_claim
from clones.election import Array, Election
from clones.lookalikes import baseline_of
from clones.lookalikes.cohesion import FEWEST_VOTERS, Cohesion
from clones.lookalikes.sample import ballot_lengths
from clones.reshape import only_voters

_LEAST_GAP = 0.05  # Among thousands of voters, gaps that matter to nobody pass any test against luck.
_MOST_BASELINES = 4
_LEAST_ODDS = 1e-4  # A share is held this far from 0 and 1, where its odds have no bounds.


class Difference(NamedTuple):
    """A segment's cohesion beside that of all other voters, each with what its own reshuffles give."""

    value: str
    cohesion: float
    expected: float
    others_cohesion: float
    others_expected: float


class _Gap(NamedTuple):
    log_chance: float
    segment: int
    size: float
    standard_error: float


class Sides:
    """Cohesion in one segment and outside it, each beside its own reshuffles. Groups share those."""

    def __init__(self, election: Election, trait: str) -> None:
        self.election, self.trait = election, trait
        self._baseline = lru_cache(_MOST_BASELINES)(
            lambda values: baseline_of(only_voters(election, trait, values))
        )

    def inside(self, value: str, members: Iterable[str]) -> Cohesion:
        return self._baseline((value,)).cohesion(self.election.indices(members))

    def outside(self, value: str, members: Iterable[str]) -> Cohesion:
        others = tuple(other for other in self.election.voter_traits[self.trait] if other != value)
        return self._baseline(others).cohesion(self.election.indices(members))


def clearest_difference(sides: Sides, members: Sequence[str]) -> Difference | None:
    """That of the segment least likely to differ by luck, unless popularity explains it."""
    election, division = sides.election, division_of(sides.election, sides.trait)
    bar = math.log(risk_per_claim(election) / len(division.values))
    gaps = _gaps_among_like_ballots(election, division, ballot_figures(election, election.indices(members)))
    gaps = [gap for gap in gaps if gap.log_chance < bar and abs(gap.size) >= _LEAST_GAP]
    if not gaps:
        return None
    # Two segments have one gap between them, which is told from the side that has more cohesion.
    gap = max(gaps, key=lambda gap: gap.size) if len(division.values) == 2 else min(gaps)
    value = division.values[gap.segment]
    own, others = sides.inside(value, members), sides.outside(value, members)
    if min(own.voters, others.voters) < FEWEST_VOTERS or not _outlasts_popularity(gap, own, others):
        return None
    return Difference(value, own.real, own.expected, others.real, others.expected)


def _outlasts_popularity(gap: _Gap, own: Cohesion, others: Cohesion) -> bool:
    """Is there still a gap once the others' odds of a join are scaled to this segment's reshuffles?"""
    odds = _odds(others.real) * _odds(own.expected) / _odds(others.expected)
    scaled = odds / (1 + odds)
    # Scaling also magnifies the luck in the others' joins, which may be few.
    error = math.hypot(gap.standard_error, scaled * (1 - scaled) / math.sqrt(others.voters))
    remaining, least = (own.real - others.real, own.real - scaled), max(_LEAST_GAP, 2 * error)
    return all(math.copysign(1, gap.size) * each >= least for each in remaining)


def _gaps_among_like_ballots(election: Election, division: Division, figures: BallotFigures) -> list[_Gap]:
    """For each segment, its cohesion less the others', pooled over the strata as by Mantel and Haenszel."""
    kinds = ballot_lengths(election) * election.num_candidates + figures.best_place
    counted = np.flatnonzero(figures.possible[division.ballots])
    if not len(counted):
        return []
    ballots, weights = division.ballots[counted], division.counts[counted].astype(float)
    strata = np.unique(kinds[ballots], return_inverse=True)[1]
    made, possible = figures.made[ballots], figures.possible[ballots]
    shape = int(strata.max()) + 1, len(division.values)
    cells = np.ravel_multi_index((strata, division.segments[counted]), shape)

    def table(amounts: Array | int) -> Array:
        return np.bincount(cells, weights * amounts, math.prod(shape)).reshape(shape)

    voters, chances = table(1), table(possible)
    all_voters, all_chances = voters.sum(axis=1, keepdims=True), chances.sum(axis=1, keepdims=True)
    surplus = made - possible * (table(made).sum(axis=1) / all_chances[:, 0])[strata]
    spread = table(surplus**2).sum(axis=1, keepdims=True) / np.maximum(all_voters - 1, 1)
    variances = (spread * voters * (1 - voters / all_voters)).sum(axis=0)
    scales, largest = (chances * (1 - chances / all_chances)).sum(axis=0), float(np.abs(surplus).max())
    sums = zip(table(surplus).sum(axis=0).tolist(), variances.tolist(), scales.tolist(), strict=True)
    return [
        _Gap(log_chance_of_sum(total, variance, largest), segment, total / scale, math.sqrt(variance) / scale)
        for segment, (total, variance, scale) in enumerate(sums)
        if variance > 0
    ]


def _odds(share: float) -> float:
    held = min(max(share, _LEAST_ODDS), 1 - _LEAST_ODDS)
    return held / (1 - held)

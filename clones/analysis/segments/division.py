"""The voters as one trait divides them, and the segment in which some of them are concentrated."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from clones.analysis.segments.luck import log_chance_of_at_least
from clones.election import Array, Election

_LEAST_RATIO = 1.2  # Among thousands of voters, leanings that matter to nobody pass any test against luck.


class Division(NamedTuple):
    """Record `r` stands for `counts[r]` voters of segment `segments[r]`, who cast ballot `ballots[r]`."""

    values: tuple[str, ...]
    sizes: list[int]
    ballots: Array
    segments: Array
    counts: Array

    def totals(self, amounts: Array) -> list[float]:
        """For each segment, the sum over its voters of an amount that is given for each ballot."""
        weights = amounts[self.ballots].astype(float) * self.counts
        return list(np.bincount(self.segments, weights, len(self.values)).tolist())

    def voters_of(self, ballots: Array) -> list[int]:
        """For each segment, its voters who cast one of the ballots that these booleans mark."""
        return list(map(round, self.totals(ballots)))


class Concentration(NamedTuple):
    """A segment that has more than its share of some chosen voters, such as a group's backers."""

    value: str
    chosen: int
    all_chosen: int
    voters: int
    all_voters: int
    num_like_it: int = 0
    """How many other segments have more than their share too, beyond luck."""

    @property
    def is_most(self) -> bool:
        """Has it over half of the chosen, and twice its share of the voters?"""
        has_twice = self.chosen * self.all_voters >= 2 * self.voters * self.all_chosen
        return 2 * self.chosen > self.all_chosen and has_twice

    @property
    def rate(self) -> float:
        return self.chosen / self.voters

    @property
    def others_rate(self) -> float:
        return (self.all_chosen - self.chosen) / (self.all_voters - self.voters)

    @property
    def surplus(self) -> float:
        """Its share of the chosen, less its share of the voters."""
        return self.chosen / self.all_chosen - self.voters / self.all_voters


def division_of(election: Election, trait: str) -> Division:
    records = election.records_with(trait)
    values, codes = records.traits[trait]
    sizes = list(election.voter_traits[trait].values())
    return Division(values, sizes, records.ballots, codes, records.counts)


def concentration(
    division: Division, chosen: Sequence[int], risk: float, fewest: int
) -> Concentration | None:
    """The segment least likely to have so many of the `chosen` by luck, of those with `fewest` or more.

    One that has most of them comes first. A shuffled trait would give an answer with a chance below `risk`.
    """
    all_chosen, all_voters, bar = sum(chosen), sum(division.sizes), math.log(risk / len(division.values))
    found = []
    for value, own, voters in zip(division.values, chosen, division.sizes, strict=True):
        each = Concentration(value, own, all_chosen, voters, all_voters)
        if own >= fewest and each.rate >= _LEAST_RATIO * each.others_rate:
            log_chance = log_chance_of_at_least(own, voters, all_chosen, all_voters)
            if log_chance < bar:
                found.append((not each.is_most, log_chance, each))
    return min(found)[-1]._replace(num_like_it=len(found) - 1) if found else None

"""The fair baseline: what an election would show if every candidate kept its standing and nothing else."""

import math
from abc import ABC, abstractmethod
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import ClassVar, NamedTuple, Self

import numpy as np

from clones.election import About, Array, Election
from clones.kinds import Kind, together
from clones.lookalikes.cohesion import Cohesion
from clones.lookalikes.luck import ONE_IN, usual_range
from clones.lookalikes.sample import Skeleton, capacity, take_sample
from clones.lookalikes.scores import Scan

LEAST_EXCESS = 0.04
"""Of the voters who rank a member. Among thousands, differences that matter to nobody pass any test."""

_FEWEST_PROFILES, _MOST_PROFILES = 40, 200
_MOST_CELLS_FILLED = 1_100_000
_MOST_POOLED_CELLS = 600_000
_MOST_REMEMBERED = 20_000


@dataclass(frozen=True, slots=True)
class Comparison:
    """A set's support beside what its members' standing would give. All figures are in voters."""

    members: tuple[str, ...]
    support: int
    expected: float
    """The mean support over reshuffles."""
    spread: tuple[float, float]
    """The least and the most support in the reshuffles, the most extreme twentieth aside."""
    rankers: int
    """The voters who rank, or approve, at least one member."""
    rankers_support: int
    """Those of them who accept the set."""
    excess: float
    """The support beyond the expected, less any that comes from leaving all the members unranked."""
    is_striking: bool
    """From a `Baseline`: is the support beyond luck? In a `GroupCheck`: are the members alike?"""
    is_left_over: bool = False
    """Is it together so often only because look-alike groups stick together?"""
    likeness: float = 0.0
    """How far its members' scores correlate beyond popularity: about 0 for nothing, and 1 for copies."""

    @property
    def ratio(self) -> float:
        """Support as a multiple of the expected: infinite for a set that no reshuffle supports."""
        return self.support / self.expected if self.expected else math.inf if self.support else 1.0


class Counts(NamedTuple):
    """The first two are of the sample, by `[profile, set]`. The others are of all voters, by set."""

    sampled: Array
    sampled_rankers: Array
    support: Array
    rankers: Array
    rankers_support: Array
    clears_bar: Array


class Baseline(ABC):
    """An election's sample of voters, and its reshuffles. `profiles[0]` is the real one.

    Rankings, ratings with unknown blanks, and approvals each have a subclass, and `baseline_of` chooses.
    """

    compares_subclusters: ClassVar[bool]
    """Are candidates who are alike equally alike to any third, whatever their popularity?"""
    skips_blanks: ClassVar[bool] = False
    """Is a candidate whom a ballot leaves out unknown to that voter, rather than last?"""

    def __init__(self, election: Election, seed: int, skeleton: Skeleton, profiles: Array) -> None:
        self.election, self.seed, self.skeleton, self.profiles = election, seed, skeleton, profiles
        self._compared: dict[tuple[tuple[int, ...], Hashable], Comparison] = {}
        self._as_elections: dict[int, Election] = {}

    @classmethod
    def drawn(cls, election: Election, seed: int, num_reshuffles: int | None = None) -> Self:
        skeleton, profile = take_sample(election)
        count = num_reshuffles or _affordable(election, len(profile)) - 1
        others = cls._reshuffles(skeleton, profile, count, np.random.default_rng(seed))
        return cls(election, seed, skeleton, np.vstack([profile, others]))

    def with_control(self) -> tuple[Self, Self]:
        """This baseline less its last reshuffle, and that of an election made of that reshuffle.

        Reshuffles of a reshuffle are reshuffles of the original, so the two can share theirs.
        """
        election, skeleton, shared = self.election, self.skeleton, self.profiles[1:-1]
        ranks = skeleton.ranks(self.profiles[-1:])
        control = election.with_ballots(election.candidates, ranks, about=self._about_reshuffles)
        return (
            type(self)(election, self.seed, skeleton, self.profiles[:-1]),
            type(self)(control, self.seed, skeleton, np.vstack([self.profiles[-1], shared])),
        )

    @staticmethod
    @abstractmethod
    def _reshuffles(skeleton: Skeleton, profile: Array, count: int, rng: np.random.Generator) -> Array: ...

    @abstractmethod
    def _scan(self) -> Scan: ...

    @abstractmethod
    def scores(self, first: Array, last: Array) -> Array:
        """What each voter gives each candidate, from the tables of `Skeleton`. More is better."""

    @abstractmethod
    def _rule(self, kind: Kind, size: int) -> Hashable:
        """All that a set's support depends on."""

    @abstractmethod
    def _counts(self, kind: Kind, sets: Array) -> Counts: ...

    @abstractmethod
    def cohesion(self, members: Sequence[int]) -> Cohesion:
        """Of two or more candidates."""

    @abstractmethod
    def test_pair(self) -> tuple[float, float]:
        """Among the sampled voters: the support of an ordinary pair if it were fairly alike, and if not."""

    @property
    def num_reshuffles(self) -> int:
        return len(self.profiles) - 1

    @property
    def scale(self) -> float:
        """How many voters each sampled one stands for."""
        return self.election.num_voters / self.skeleton.num_voters

    @property
    def _about_reshuffles(self) -> About:
        """Unless blanks are skipped, a reshuffle leaves a tie for last unranked, and it must stay last."""
        return replace(self.election.about, blanks="unknown" if self.skips_blanks else "last")

    @cached_property
    def scan(self) -> Scan:
        return self._scan()

    def disjoint_striking_sets(self) -> dict[tuple[int, ...], float]:
        """Disjoint striking sets, best first, with their excess as a share of those who rank a member."""
        chosen, taken = [], set[int]()
        for members in self.scan.sets:
            if taken.isdisjoint(members):
                chosen.append(members)
                taken.update(members)
        compared = self.compare(together(self.election, 2), map(self.election.names, chosen))
        return {
            members: found.excess / found.rankers
            for members, found in zip(chosen, compared, strict=True)
            if found.is_striking
        }

    def compare(self, kind: Kind, sets: Iterable[Iterable[str]]) -> list[Comparison]:
        """Answers are remembered, since a moved slider asks about mostly the same sets."""
        election = self.election
        columns = (tuple(sorted(set(election.indices(members)))) for members in sets)
        keys = [(members, self._rule(kind, len(members))) for members in columns]
        known = self._compared = self._compared if len(self._compared) < _MOST_REMEMBERED else {}
        batches: dict[tuple[int, Hashable], list[tuple[int, ...]]] = {}
        for members, rule in dict.fromkeys(keys):
            if (members, rule) not in known:
                batches.setdefault((len(members), rule), []).append(members)
        for (_, rule), batch in batches.items():
            compared = self._compare_columns(kind, np.array(batch))
            known.update(((members, rule), each) for members, each in zip(batch, compared, strict=True))
        return [known[key] for key in keys]

    def _compare_columns(self, kind: Kind, sets: Array) -> list[Comparison]:
        """For sets of one size, as rows of candidates."""
        election = self.election
        counts, rankers_counts, support, rankers, rankers_support, clears_bar = self._counts(kind, sets)
        mean = counts[1:].mean(axis=0)
        excess = np.minimum(
            support - mean * self.scale, rankers_support - rankers_counts[1:].mean(axis=0) * self.scale
        )
        is_striking = clears_bar & (excess > LEAST_EXCESS * rankers)
        spread = np.column_stack(usual_range(counts[1:])) * self.scale
        columns = support, mean * self.scale, spread, rankers, rankers_support, excess, is_striking
        return [
            Comparison(election.names(members), voters, expected, (ends[0], ends[1]), *rest)
            for members, voters, expected, ends, *rest in zip(
                *(column.tolist() for column in (sets, *columns)), strict=True
            )
        ]

    def reshuffle(self, number: int = 0) -> Election:
        """One reshuffle, as an election of as many voters as the real one."""
        if number not in self._as_elections:
            self._as_elections[number] = self._as_election(number)
        return self._as_elections[number]

    def _as_election(self, number: int) -> Election:
        election, n, m = self.election, self.skeleton.num_voters, self.election.num_candidates
        # One reshuffle of a sample would show more accidents, and fewer odd voters, than one of all voters.
        pooled = max(1, min(math.ceil(self.scale), _MOST_POOLED_CELLS // (n * m), _FEWEST_PROFILES // 5))
        profiles = self.profiles[1 + (number * pooled + np.arange(pooled)) % self.num_reshuffles]
        each, left_over = divmod(election.num_voters, pooled * n)
        counts = each + np.diff(np.arange(pooled * n + 1) * left_over // (pooled * n))
        about = replace(self._about_reshuffles, title=f"{election.about.title} (reshuffled)".strip())
        return election.with_ballots(
            election.candidates, self.skeleton.ranks(profiles), counts.tolist(), about=about
        )


def _affordable(election: Election, num_cells: int) -> int:
    """With fewer voters than a sample could take, the time goes on more reshuffles, for steadier figures."""
    cells = min(_FEWEST_PROFILES * math.prod(capacity(election)), _MOST_CELLS_FILLED)
    return min(_MOST_PROFILES, max(_FEWEST_PROFILES, int(cells / max(1, num_cells) / ONE_IN) * ONE_IN))

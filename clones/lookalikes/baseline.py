"""What an election would show if only the candidates' popularity mattered.

The real ballots are compared with reshuffles: random ballots in which every candidate keeps their number of
first places, second places and so on. One full set of ballots, real or reshuffled, is a *profile*.
"""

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
from clones.results import DisplayableRecord

LEAST_EXCESS = 0.04
"""Support must exceed the expected by this share of the voters who rank a member.

Without this margin, a difference that matters to nobody would be significant among thousands of voters.
"""

_FEWEST_PROFILES, _MOST_PROFILES = 40, 200
_MOST_CELLS_FILLED = 1_100_000
_MOST_POOLED_CELLS = 600_000
_MOST_REMEMBERED = 20_000


@dataclass(frozen=True, slots=True)
class Comparison(DisplayableRecord):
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
    """The numbers of voters behind the comparison of some sets.

    `sampled` is each set's support among the sampled voters, and `sampled_rankers` counts only supporters who
    rank a member. Both are indexed by `[profile, set]`. The other fields have one value for each set, from
    the real ballots. `clears_bar` says whether the support is beyond luck.
    """

    sampled: Array
    sampled_rankers: Array
    support: Array
    rankers: Array
    rankers_support: Array
    clears_bar: Array


class Baseline(ABC):
    """A sample of an election's voters, with reshuffles of their ballots.

    `profiles[0]` holds the real ballots, and each later row holds one reshuffle. A row lists the candidates
    on all the sampled ballots, end to end, and `skeleton` says where each ballot starts and what it ties.

    Rankings, ratings with unknown blanks, and approvals each have a subclass. `baseline_of` chooses one.
    """

    compares_subclusters: ClassVar[bool]
    """True if two alike candidates are equally close to any outsider, whatever their own popularity.

    Only then can `rule.py` compare an outsider's closeness to one part of a set with that to the other.
    """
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
        """Return this baseline without its last reshuffle, and a control that treats that reshuffle as real.

        The control is an election with nothing to find. Reshuffles of a reshuffle are also reshuffles of the
        original, so the two baselines share the remaining ones.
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
        """Return each voter's score for each candidate, where higher is better.

        `first` and `last` are the tables of places that `Skeleton.tables` yields.
        """

    @abstractmethod
    def _rule(self, kind: Kind, size: int) -> Hashable:
        """Return a key for caching: kinds with equal keys give any set of this size the same support."""

    @abstractmethod
    def _counts(self, kind: Kind, sets: Array) -> Counts: ...

    @abstractmethod
    def cohesion(self, members: Sequence[int]) -> Cohesion:
        """Measure how far the voters keep two or more candidates together."""

    @abstractmethod
    def test_pair(self) -> tuple[float, float]:
        """Return the support that an imagined ordinary pair would have if it were fairly alike, and if not.

        Both count sampled voters. If the two cannot be told apart, there are too few voters to find groups.
        """

    @property
    def num_reshuffles(self) -> int:
        return len(self.profiles) - 1

    @property
    def scale(self) -> float:
        """How many voters each sampled one stands for."""
        return self.election.num_voters / self.skeleton.num_voters

    @property
    def _about_reshuffles(self) -> About:
        """The description that a reshuffled election gets.

        A reshuffle writes a tie for last place as unranked. So its blanks must mean "last", unless the real
        election's blanks are skipped as unknown.
        """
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
        """Compare each set's support with its support in the reshuffles.

        Answers are remembered, since moving a slider asks about mostly the same sets again.
        """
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
        """Compare sets of one size. Each row of `sets` holds the indices of one set's members."""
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
        # If we scaled up one reshuffle of a sample, its accidents would be scaled up too, and rare ballots
        # would be missing. So several reshuffles are pooled.
        pooled = max(1, min(math.ceil(self.scale), _MOST_POOLED_CELLS // (n * m), _FEWEST_PROFILES // 5))
        profiles = self.profiles[1 + (number * pooled + np.arange(pooled)) % self.num_reshuffles]
        each, left_over = divmod(election.num_voters, pooled * n)
        counts = each + np.diff(np.arange(pooled * n + 1) * left_over // (pooled * n))
        about = replace(self._about_reshuffles, title=f"{election.about.title} (reshuffled)".strip())
        return election.with_ballots(
            election.candidates, self.skeleton.ranks(profiles), counts.tolist(), about=about
        )


def _affordable(election: Election, num_cells: int) -> int:
    """Return how many profiles to use. A small election is cheap, so it gets more, for steadier figures."""
    cells = min(_FEWEST_PROFILES * math.prod(capacity(election)), _MOST_CELLS_FILLED)
    return min(_MOST_PROFILES, max(_FEWEST_PROFILES, int(cells / max(1, num_cells) / ONE_IN) * ONE_IN))

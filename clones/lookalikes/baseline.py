"""The fair baseline: what an election would show if every candidate kept its standing and nothing else."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from clones.election import Array, Election, row_chunks
from clones.errors import InputError, whole_number
from clones.kinds import Kind, check_arguments
from clones.lookalikes.reshuffle import reshuffles
from clones.lookalikes.sample import Shapes, ballot_lengths, capacity, take_sample
from clones.lookalikes.scores import ONE_IN, Scan, scan, score
from clones.structure.spans import count_voters, extents

LARGEST = 4
LEAST_EXCESS = 0.04
"""Of the voters who rank a member. Among thousands, differences that matter to nobody pass any test."""

_FEWEST_DEALS, _MOST_DEALS = 40, 200
_MOST_CELLS_DEALT = 1_100_000
_MOST_TWIN_CELLS = 600_000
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
    """The voters who rank at least one member."""
    rankers_support: int
    """Those of them who accept the set."""
    excess: float
    """The support beyond the expected, less any that comes from leaving all the members unranked."""
    is_striking: bool
    """Is the support clearly more than expected, allowing for all the sets that one could have tried?"""
    is_left_over: bool = False
    """True for a set that would be striking, but for the room that stronger look-alikes take up."""

    @property
    def ratio(self) -> float:
        """Support as a multiple of the expected: infinite for a set that no reshuffle supports."""
        return self.support / self.expected if self.expected else math.inf if self.support else 1.0


class Baseline:
    """An election's sample of voters, and its reshuffles. `deals[0]` is the real one."""

    def __init__(self, election: Election, seed: int, num_reshuffles: int | None = None) -> None:
        self.election, self.seed = election, seed
        self.shapes, deal = take_sample(election)
        count = num_reshuffles or _affordable(election, len(deal)) - 1
        self.deals = np.vstack([deal, reshuffles(self.shapes, deal, count, np.random.default_rng(seed))])
        self._scans: dict[int, Scan] = {}
        self._compared: dict[tuple[tuple[int, ...], int], Comparison] = {}
        self._twins: dict[int, Election] = {}

    @property
    def num_reshuffles(self) -> int:
        return len(self.deals) - 1

    @property
    def scale(self) -> float:
        """How many voters each sampled one stands for."""
        return self.election.num_voters / self.shapes.num_voters

    def scan(self, largest: int = LARGEST) -> Scan:
        if largest not in self._scans:
            self._scans[largest] = scan(self.shapes, self.deals, largest)
        return self._scans[largest]

    def compare(self, kind: Kind, sets: Iterable[Iterable[str]]) -> list[Comparison]:
        """Answers are remembered, since a moved slider asks about mostly the same sets."""
        election = self.election
        columns = (tuple(sorted(set(election.indices(members)))) for members in sets)
        keys = [(members, kind.allowed_span(election, len(members))) for members in columns]
        known = self._compared = self._compared if len(self._compared) < _MOST_REMEMBERED else {}
        batches: dict[tuple[int, int], list[tuple[int, ...]]] = {}
        for members, span in dict.fromkeys(keys):
            if (members, span) not in known:
                batches.setdefault((len(members), span), []).append(members)
        for (_, span), batch in batches.items():
            compared = self.compare_columns(np.array(batch), span, self.scan().bar)
            known.update(((members, span), each) for members, each in zip(batch, compared, strict=True))
        return [known[key] for key in keys]

    def compare_columns(self, sets: Array, span: int, bar: float) -> list[Comparison]:
        """For sets of one size, as rows of candidates, that a voter accepts within `span` places."""
        election, span = self.election, span if sets.shape[1] > 1 else self.election.num_candidates
        counts, rankers_counts = _supports(self.shapes, self.deals, sets, span)
        support, rankers, rankers_support = _in_all_voters(election, sets, span)
        mean = counts[1:].mean(axis=0)
        excess = np.minimum(
            support - mean * self.scale, rankers_support - rankers_counts[1:].mean(axis=0) * self.scale
        )
        is_striking = (score(counts[0], mean, self.shapes.num_voters) > bar) & (
            excess > LEAST_EXCESS * rankers
        )
        extreme = self.num_reshuffles // (2 * ONE_IN)
        spread = np.sort(counts[1:], axis=0)[[extreme, -1 - extreme]].T * self.scale
        columns = support, mean * self.scale, spread, rankers, rankers_support, excess, is_striking
        return [
            Comparison(election.names(members), voters, expected, (ends[0], ends[1]), *rest)
            for members, voters, expected, ends, *rest in zip(
                *(column.tolist() for column in (sets, *columns)), strict=True
            )
        ]

    def expected_by_intruders(self, members: Sequence[int]) -> Array:
        """The mean number of voters with at most 0, 1, 2, ... intruders among `members`."""
        voters = np.zeros(self.election.num_candidates + 1)
        for _, first, last in self.shapes.tables(self.deals[1:], np.array(members)):
            voters += np.bincount((last.max(axis=0) - first.min(axis=0) + 1).ravel(), minlength=len(voters))
        expected: Array = voters.cumsum()[len(members) :] * self.scale / self.num_reshuffles
        return expected

    def twin(self, number: int = 0) -> Election:
        """One reshuffle, as an election of as many voters as the real one."""
        if number not in self._twins:
            self._twins[number] = self._twin(number)
        return self._twins[number]

    def _twin(self, number: int) -> Election:
        election, n, m = self.election, self.shapes.num_voters, self.election.num_candidates
        # One reshuffle of a sample would show more accidents, and fewer odd voters, than one of all voters.
        pooled = max(1, min(math.ceil(self.scale), _MOST_TWIN_CELLS // (n * m), _FEWEST_DEALS // 5))
        deals = self.deals[1 + (number * pooled + np.arange(pooled)) % self.num_reshuffles]
        each, left_over = divmod(election.num_voters, pooled * n)
        counts = each + np.diff(np.arange(pooled * n + 1) * left_over // (pooled * n))
        about = replace(election.about, title=f"{election.about.title} (reshuffled)".strip())
        return Election.from_ranks(
            election.candidates, self.shapes.ranks(deals), counts.tolist(), about=about
        )


def _affordable(election: Election, num_cells: int) -> int:
    """With fewer voters than a sample could take, the time goes on more deals, which steady the figures."""
    cells = min(_FEWEST_DEALS * math.prod(capacity(election)), _MOST_CELLS_DEALT)
    return min(_MOST_DEALS, max(_FEWEST_DEALS, int(cells / max(1, num_cells) / ONE_IN) * ONE_IN))


def baseline_of(election: Election, seed: int = 0) -> Baseline:
    """Only that of seed 0 is remembered, so that a loop over seeds needs no more memory."""
    if whole_number(seed, "The seed", 0):
        return Baseline(election, seed)
    return election.derived("baseline", lambda: Baseline(election, 0))


def expected_support(election: Election, kind: Kind, members: Iterable[str]) -> float:
    """The mean support of a set over reshuffles, which keep only each candidate's count of each place.

    Here A and B are always first and second, so no reshuffle can part them:

    >>> from clones import Perfect
    >>> expected_support(Election("ABCD", [(5, "ABCD"), (4, "BADC")]), Perfect(b=2), ["A", "B"])
    9.0
    """
    check_arguments(election, kind)
    if not (names := [members] if isinstance(members, str) else list(members)):
        raise InputError("Name at least one candidate.")
    election.indices(names)
    return baseline_of(election).compare(kind, [names])[0].expected


def _supports(shapes: Shapes, deals: Array, sets: Array, span: int) -> Array:
    """`[deal, set]` twice: who keeps the set within `span` places, and who of them ranks a member."""
    candidates, rows = np.unique(sets, return_inverse=True)
    counts = np.empty((2, len(deals), len(sets)), np.int64)
    for chunk, first, last in shapes.tables(deals, candidates):
        lengths = shapes.lengths.astype(first.dtype)
        for some in row_chunks(len(sets), first[0].size):
            top, bottom = extents(first, last, rows[some])
            accepts, ranks = np.packbits(bottom - top < span, axis=2), np.packbits(top < lengths, axis=2)
            for total, chosen in zip(counts, (accepts, accepts & ranks), strict=True):
                total[chunk, some] = np.bitwise_count(chosen).sum(axis=2, dtype=np.int64).T
    return counts


def _in_all_voters(election: Election, sets: Array, span: int) -> Array:
    """For each set: its support, the voters who rank a member, and those of them who accept it."""
    totals = np.empty((3, len(sets)), np.int64)
    lengths = ballot_lengths(election).astype(np.int16)
    for some in row_chunks(len(sets), election.num_ballots):
        top, bottom = extents(election.first.T, election.last.T, sets[some])
        accepts, ranks = bottom - top < span, top < lengths
        totals[:, some] = [count_voters(election, chosen) for chosen in (accepts, ranks, accepts & ranks)]
    return totals

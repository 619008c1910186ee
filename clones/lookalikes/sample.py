"""The sample of voters whose ballots are reshuffled.

Their ballots lie end to end in one array. Each entry is a *cell*: one filled place on one ballot. A
`Skeleton` says which voter and place each cell belongs to, and a *profile* gives the candidate in each cell.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from clones.election import APPROVALS, RANKINGS, Array, Election, row_chunks
from clones.structure.spans import consensus_order

_LEAST_VOTERS = 2_000
_VOTERS_PER_PAIR = 32  # With more candidates each pair is rarer, and takes more voters to see.
_MOST_CELLS = 48_000
_MOST_TABLE_CELLS = 8_000_000  # This limits the sampled voters times the candidates.
# Approvals get a sample this many times larger, since most candidates are rarely approved and approvals are
# cheaper to reshuffle.
_MORE = {RANKINGS: 1, APPROVALS: 2.5}
# This limits the sampled voters times the square of the number of candidates.
_MOST_PAIR_BITS = {RANKINGS: 10**18, APPROVALS: 400_000_000}
_FEW_VOTERS = 30  # So many are kept however long their ballots are.


@dataclass(frozen=True, eq=False)
class Skeleton:
    """What a reshuffle keeps of the ballots: their lengths and their ties."""

    num_candidates: int
    lengths: Array
    first: Array
    """With `last`, the places that each cell's tier occupies."""
    last: Array

    @property
    def num_voters(self) -> int:
        return len(self.lengths)

    @cached_property
    def starts(self) -> Array:
        """Each voter's first cell."""
        starts: Array = np.cumsum(self.lengths) - self.lengths
        return starts

    @cached_property
    def voters(self) -> Array:
        """Each cell's voter."""
        return np.repeat(np.arange(self.num_voters), self.lengths)

    @cached_property
    def places(self) -> Array:
        places: Array = np.arange(len(self.first)) - self.starts[self.voters]
        return places

    def repeated(self, times: int) -> "Skeleton":
        return Skeleton(
            self.num_candidates, *(np.tile(a, times) for a in (self.lengths, self.first, self.last))
        )

    def ranks(self, profiles: Array) -> Array:
        """The voters of all these profiles, as the table that `Election.from_ranks` takes."""
        ranks = np.zeros((len(profiles), self.num_voters, self.num_candidates), np.int16)
        ranks[np.arange(len(profiles))[:, None], self.voters, profiles] = self.first + 1
        ranks[:, self.lengths == 0] = 1
        return ranks.reshape(-1, self.num_candidates)

    def tables(self, profiles: Array, candidates: Array) -> Iterator[tuple[slice, Array, Array]]:
        """Yield the first and last place of each candidate's tier, for a few profiles at a time.

        Each item holds the slice of `profiles` that it covers, and two tables that are indexed by `[position
        in candidates, profile, voter]`.
        """
        m, n = self.num_candidates, self.num_voters
        row_of = np.full(m, len(candidates))  # A spare row takes everyone else.
        row_of[candidates] = np.arange(len(candidates))
        tied = np.flatnonzero(self.first != self.last)
        place_type = np.int8 if m < 127 else np.int16
        for chunk in row_chunks(len(profiles), n * (len(candidates) + 1), cells=1 << 20):
            first, last = np.empty((2, len(candidates) + 1, chunk.stop - chunk.start, n), place_type)
            cells = (row_of * first[0].size).take(profiles[chunk], mode="wrap")
            cells += np.arange(0, first[0].size, n)[:, None]
            cells += self.voters
            first[:] = self.lengths
            first.reshape(-1)[cells] = self.first.astype(place_type)
            # Without ties a tier ends where it starts, unless it is that of the unranked.
            np.maximum(first, (first == self.lengths.astype(place_type)) * place_type(m - 1), out=last)
            last.reshape(-1)[cells[:, tied]] = self.last[tied]
            yield chunk, first[:-1], last[:-1]


def ballot_lengths(election: Election) -> Array:
    """Return the number of cells on each ballot.

    A tie for last normally counts as unranked. Where blanks are unknown, the lowest rating differs from a
    blank, so every rated candidate counts.
    """
    if election.has_unknowns:
        return election.derived("ballot lengths", lambda: election.num_ranked.astype(np.intp))
    return election.derived("ballot lengths", lambda: election.ballot_type.lengths(election))


def times_named(election: Election) -> Array:
    """For each candidate, the voters who rank, rate or approve it."""
    lengths, named = ballot_lengths(election), np.zeros(election.num_candidates, np.int64)
    for rows in row_chunks(*election.first.shape):
        named += election.counts[rows] @ (election.first[rows] < lengths[rows, None])
    return named


def capacity(election: Election) -> tuple[int, float]:
    """The most voters to reshuffle, and the mean length of their ballots."""
    m, voters = election.num_candidates, election.counts.astype(float)
    mean_length = max(1.0, float(voters @ ballot_lengths(election)) / election.num_voters)
    more = _MORE[election.ballot_type]
    wanted = max(_LEAST_VOTERS, int(more * _VOTERS_PER_PAIR * m * (m - 1) / 2))
    affordable = min(int(more * _MOST_CELLS / mean_length), _MOST_TABLE_CELLS // m)
    affordable = min(affordable, max(_LEAST_VOTERS // 2, _MOST_PAIR_BITS[election.ballot_type] // m**2))
    return min(wanted, max(_FEW_VOTERS, affordable)), mean_length


def take_sample(election: Election) -> tuple[Skeleton, Array]:
    """Sample evenly spaced voters, or take all. Return their skeleton and the candidate in each cell."""
    m, n, lengths = election.num_candidates, election.num_voters, ballot_lengths(election)
    size = min(n, capacity(election)[0])
    ballots = _in_fixed_order(election, lengths)
    spaced = (np.arange(size) + 0.5) * (n / size)
    rows = ballots[np.searchsorted(np.cumsum(election.counts[ballots]), spaced, side="right")]
    by_standing = consensus_order(election)
    places = election.first[rows].take(by_standing, axis=1)
    cells = np.flatnonzero(places < lengths[rows, None].astype(places.dtype))
    cells = cells[np.argsort(cells // m * m + places.take(cells), kind="stable")]
    profile, cell_rows = by_standing[cells % m].astype(np.int16), np.repeat(rows, lengths[rows])
    return Skeleton(
        m, lengths[rows], election.first[cell_rows, profile], election.last[cell_rows, profile]
    ), profile


def _in_fixed_order(election: Election, lengths: Array) -> Array:
    """The ballots by favourite and length, in an order that does not depend on how a file listed them."""
    by_standing = consensus_order(election)
    keys = np.random.PCG64(0).random_raw(election.num_candidates)
    fingerprints = np.empty(election.num_ballots, np.uint64)
    favourites = np.empty(election.num_ballots, np.intp)
    for rows in row_chunks(*election.first.shape):
        places = election.first[rows][:, by_standing]
        fingerprints[rows], favourites[rows] = places.astype(np.uint64) @ keys, places.argmin(axis=1)
    return np.lexsort((fingerprints, lengths, favourites))

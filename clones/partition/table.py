"""Clones held in arrays, as the columns of a set-partitioning problem."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from clones.election import Array, row_chunks
from clones.partition.search import Search
from clones.structure.batch import Batch
from clones.structure.bitsets import mask_of, row_masks

_MOST_CELLS = 6_000_000
NOBODY = -1


@dataclass(frozen=True)
class CloneTable:
    members: Array
    """A row for each clone, filled up with `NOBODY`, which indexes a spare last entry of any array."""
    sizes: Array
    support: Array

    @classmethod
    def of(cls, batches: Iterable[Batch]) -> "CloneTable":
        batches = list(batches)
        lengths = [len(batch.members) for batch in batches]
        members = np.full((sum(lengths), max((batch.size for batch in batches), default=1)), NOBODY, np.int16)
        start = 0
        for batch, length in zip(batches, lengths, strict=True):
            members[start : start + length, : batch.size] = batch.members
            start += length
        sizes = np.repeat(np.array([batch.size for batch in batches], np.int16), lengths)
        return cls(members, sizes, np.concatenate([np.zeros(0, np.int64), *(b.support for b in batches)]))

    def __len__(self) -> int:
        return len(self.sizes)

    def take(self, rows: Array) -> "CloneTable":
        sizes = self.sizes[rows]
        return CloneTable(self.members[rows, : sizes.max(initial=1)], sizes, self.support[rows])

    def clone(self, row: int) -> list[int]:
        members: list[int] = self.members[row, : self.sizes[row]].tolist()
        return members

    @cached_property
    def clones(self) -> list[list[int]]:
        flat = self.members[self.members != NOBODY].tolist()
        return [flat[start:end] for start, end in pairwise([0, *np.cumsum(self.sizes).tolist()])]

    def mask(self, row: int) -> int:
        return mask_of(self.clone(row))

    def totals(self, values: Array) -> Array:
        """For each clone, the sum of its members' values."""
        padded = np.append(values, values.dtype.type(0))
        totals: Array = padded[self.members[:, 0]]
        for column in self.members.T[1:]:
            totals += padded[column]
        return totals

    def greatest(self, values: Array, num_candidates: int) -> Array:
        """For each candidate, the greatest value of a clone that holds it, or 0."""
        greatest = np.zeros(num_candidates + 1, values.dtype)
        np.maximum.at(greatest, self.members.ravel(), np.repeat(values, self.members.shape[1]))
        return greatest[:-1]

    def with_singles(self, num_candidates: int) -> "CloneTable":
        singles = np.full((num_candidates, self.members.shape[1]), NOBODY, np.int16)
        singles[:, 0] = np.arange(num_candidates)
        return CloneTable(
            np.concatenate((singles, self.members)),
            np.concatenate((np.ones(num_candidates, np.int16), self.sizes)),
            np.concatenate((np.zeros(num_candidates, np.int64), self.support)),
        )

    def holders(self, num_candidates: int) -> list[int]:
        """For each candidate, the rows that hold it, as a mask."""
        masks = [0] * num_candidates
        for rows in row_chunks(len(self), num_candidates, cells=1 << 24):
            holds = np.zeros((num_candidates + 1, rows.stop - rows.start), bool)
            holds[self.members[rows], np.arange(holds.shape[1])[:, None]] = True
            masks = [
                mask | more << rows.start for mask, more in zip(masks, row_masks(holds[:-1]), strict=True)
            ]
        return masks

    def recognition(self, search: Search) -> Array:
        """Booleans `[clone, ballot]`: does the ballot accept the clone?"""
        election = search.election
        allowed = np.array([0, election.num_candidates, *search.listing.spans.values()])[self.sizes]
        accepts = np.empty((len(self), election.num_ballots), bool)
        filled = self.filled
        for rows in row_chunks(len(self), election.num_ballots * self.members.shape[1], cells=1 << 20):
            search.check()
            accepts[rows] = search.listing.judge.accepting(filled[rows], allowed[rows, None])
        return accepts

    @property
    def filled(self) -> Array:
        """The members, with each row's first repeated in place of `NOBODY`."""
        return np.where(self.members == NOBODY, self.members[:, :1], self.members)

    def components(self, num_candidates: int) -> Array:
        """For each candidate, the lowest candidate whom a chain of clones links it to."""
        labels = np.arange(num_candidates, dtype=np.int16)
        filled = self.filled
        while len(filled):
            least = filled.min(axis=1)
            np.minimum.at(labels, filled.ravel(), np.repeat(least, filled.shape[1]))
            while not np.array_equal(labels, jumped := labels[labels]):
                labels = jumped
            filled = labels[filled]
            filled = filled[(filled != filled[:, :1]).any(axis=1)]
        return labels


def collect(
    search: Search, batches: Iterable[Batch], most: int, most_cells: int = _MOST_CELLS
) -> tuple[CloneTable, bool]:
    """A table of the clones, and whether that is all of them: it stops past `most`, or when too wide."""
    kept, count, width = [], 0, 1
    for batch in batches:
        search.check()
        width = max(width, batch.size)
        room = min(most, most_cells // width) - count
        if room > 0:
            kept.append(batch.take(slice(room)))
        if len(batch.members) > room:
            return CloneTable.of(kept), False
        count += len(batch.members)
    return CloneTable.of(kept), True

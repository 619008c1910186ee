"""Listing the clones of any kind, with the search that suits it."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from clones.deadline import Deadline
from clones.election import Election
from clones.kinds import Kind
from clones.structure.batch import Batch
from clones.structure.cliques import Cliques
from clones.structure.judges import judge_of
from clones.structure.search_tree import SearchTree
from clones.structure.spans import worst_intruders
from clones.structure.windows import Windows

_LARGEST_GROWN = 8  # Larger clones with few intruders are found sooner by dropping than by adding.


class Listing:
    """The clones of one kind in one election. `spans[size]` is the span that a voter accepts."""

    def __init__(self, election: Election, kind: Kind, deadline: Deadline) -> None:
        self.election = election
        self.needed = kind.voters_needed(election)
        self.judge = judge_of(election, kind)
        self.spans = {size: self.judge.span(size) for size in range(2, kind.largest(election) + 1)}
        self._deadline = deadline

    @property
    def by_windows(self) -> bool:
        """Are all the clones runs of some ballot's ranking?"""
        return self.election.ballot_type.has_places and all(span <= size for size, span in self.spans.items())

    @property
    def unanimous(self) -> bool:
        return self.needed == self.election.num_voters

    @cached_property
    def cliques(self) -> Cliques:
        return Cliques(self.judge, self.needed, self._deadline)

    @cached_property
    def _windows(self) -> Windows:
        return Windows(self.election, self._deadline)

    def require(self, voters: int) -> None:
        """From now on, clones with fewer voters may be skipped."""
        self.needed = voters
        if "cliques" in vars(self):
            self.cliques.needed = voters

    def batches(self, most_intruders: int | None = None) -> Iterator[Batch]:
        """Every clone of two or more candidates, smallest first.

        With `most_intruders`, only those that have no more on any ballot, accepting or not.
        """
        by_windows = self.by_windows
        for size, span in self.spans.items():
            if self.needed > self.election.num_voters:
                return
            widest = None if most_intruders is None else size + most_intruders
            if by_windows:
                yield from self._recognized(size, most_intruders)
            elif not self.election.ballot_type.has_places or not self.cliques.unanimous:
                yield from self.cliques.of_size(size, span, widest=widest)
            else:
                yield from self._accepted_by_all(size, min(span, widest or span))

    def _recognized(self, size: int, most_intruders: int | None) -> Iterator[Batch]:
        for batch in self._windows.recognized(size, self.needed):
            if most_intruders is not None:
                batch = batch.take(worst_intruders(self.election, batch.members) <= most_intruders)
            yield batch

    def _accepted_by_all(self, size: int, span: int) -> Iterator[Batch]:
        if size <= max(_LARGEST_GROWN, span - size):
            yield from self.cliques.of_size(size, span)
        elif self.cliques.core(size, span).any():
            for members in SearchTree(self.election, size, span, self._deadline).clones():
                yield Batch(members, np.full(len(members), self.election.num_voters))

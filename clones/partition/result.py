"""The answer of a partition search."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from clones.partition.check import accepting_all, fault
from clones.partition.search import Search
from clones.results import DisplayableRecord, naming
from clones.structure.bitsets import bits
from clones.structure.clone import Clone, measure_indices
from clones.words import counted


@dataclass(frozen=True)
class Partition(DisplayableRecord):
    """A division of all candidates into clones, as `find_partition` returns it.

    Attributes
    ----------
    groups : tuple of Clone
        Every candidate is in one. Best supported first, with single candidates last.
    lower_bound : int
        No partition has fewer groups than this.
    method : str
        The one of `METHODS` that was asked for.
    t : int or None
        The bound that `fits` answers for.
    voters : tuple of int or None
        For a subelection: the ballots that recognize every group, as indices into `Election.ballots`.
    num_voters : int or None
        For a subelection: how many voters cast those ballots.
    optimal : bool
        Whether it is proved that no partition has fewer groups.
    fits : bool or None
        Whether `t` groups suffice. It is None while that is undecided, or without a `t`.

    Examples
    --------
    >>> from clones import Election, Perfect, find_partition
    >>> e = Election("ABCD", [(2, "ABCD"), (1, "DCAB")])
    >>> find_partition(e, Perfect(b=2))
    <Partition: 2 parts, proved fewest: A + B and C + D>
    """

    groups: tuple[Clone, ...]
    lower_bound: int
    method: str
    t: int | None = None
    voters: tuple[int, ...] | None = None
    num_voters: int | None = None

    @property
    def optimal(self) -> bool:
        """Is it proved that no partition has fewer groups?"""
        return self.lower_bound >= len(self.groups)

    @property
    def fits(self) -> bool | None:
        """Do `t` groups suffice? None while that is undecided, or without a `t`."""
        if self.t is None or self.lower_bound <= self.t < len(self.groups):
            return None
        return len(self.groups) <= self.t

    def _parts(self) -> Iterator[Clone]:
        return iter(self.groups)

    def __repr__(self) -> str:
        proof = "proved fewest" if self.optimal else f"not proved fewest (at least {self.lower_bound:,})"
        return f"<Partition: {counted(len(self.groups), 'part')}, {proof}{naming(self.groups)}>"


def checked_partition(search: Search, method: str, t: int | None) -> Partition:
    election, kind = search.election, search.kind
    groups = sorted(list(bits(group)) for group in search.groups)
    problem = fault(election, kind, groups) or (search.lower > len(groups) and "it beats its own lower bound")
    if problem:
        raise RuntimeError(f"The method {method!r} made an invalid partition, which is a bug: {problem}.")
    clones = [measure_indices(election, kind, group) for group in groups]
    clones.sort(key=lambda clone: (len(clone.members) == 1, -clone.support, clone.intruders))
    voters = num_voters = None
    if kind.shares_voters:
        agree = accepting_all(election, kind, groups)
        voters, num_voters = tuple(np.flatnonzero(agree).tolist()), int(election.counts @ agree)
    return Partition(tuple(clones), search.lower, method, t, voters, num_voters)

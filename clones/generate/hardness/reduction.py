"""A puzzle turned into an election, with the way there and the way back."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

from clones.election import About, CandidateSet, Election, members_of_each
from clones.errors import InputError
from clones.kinds import Kind
from clones.partition import find_partition
from clones.partition.check import fault
from clones.structure import find_approximate_clone

Groups = Sequence[Sequence[str]]
Solution = tuple[Any, ...]

_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


@dataclass(frozen=True)
class Reduction:
    """The puzzle has a solution exactly when `election` has a partition into `t` clones of this `kind`.

    Where `t` is None, the question is instead whether it has one clone of exactly `kind.b` candidates.
    """

    election: Election
    kind: Kind
    t: int | None
    _forward: Callable[[Solution], Groups] = field(repr=False, compare=False)
    _back: Callable[[Groups], Iterable[Any]] = field(repr=False, compare=False)
    method: str = "auto"
    """The method of `find_partition` that suits this election."""

    def groups_for(self, solution: Iterable[Any]) -> tuple[tuple[str, ...], ...]:
        """The clones that a solution of the puzzle stands for. They are checked, and nothing is searched."""
        groups = tuple(map(tuple, self._forward(tuple(solution))))
        if problem := self._fault(groups):
            raise InputError(f"That does not solve the puzzle: in the election, {problem}.")
        return groups

    def solution_from(self, groups: Iterable[CandidateSet]) -> Solution:
        """The solution of the puzzle that these clones stand for, such as a partition's `groups`."""
        named = members_of_each(self.election, groups)
        if problem := self._fault(named):
            raise InputError(f"These parts do not answer the election's question: {problem}.")
        return tuple(self._back(named))

    def solve(self, time_limit: float | None = 60) -> Solution | None:
        """Solve the puzzle by searching the election. None means that it has no solution.

        Raises `TimeoutError` when the time limit passes first.
        """
        if self.t is None:
            clone = find_approximate_clone(self.election, self.kind.settings["q"], self.kind.b, time_limit)
            return None if clone is None else self.solution_from([clone])
        partition = find_partition(self.election, self.kind, self.t, self.method, time_limit)
        if partition.fits is None:
            raise TimeoutError(f"The search for {self.t:,} parts was undecided after {time_limit:g} s.")
        return self.solution_from(partition.groups) if partition.fits else None

    def _fault(self, groups: Groups) -> str | None:
        election = self.election
        indices = [election.indices(group) for group in groups]
        if self.t is None:
            size = self.kind.largest(election)
            if [len(set(group)) for group in groups] != [size]:
                return f"there must be one clone, of exactly {size} candidates"
            indices += [[c] for c in range(election.num_candidates) if c not in indices[0]]
        elif len(groups) > self.t:
            return f"there are {len(groups):,} parts, and {self.t:,} are allowed"
        return fault(election, self.kind, indices)


def indexed(letter: str, *numbers: int) -> str:
    """The name of a candidate that a construction adds. Subscripts keep it apart from the puzzle's names."""
    return letter + ".".join(map(str, numbers)).translate(_SUBSCRIPTS)


def series(letter: str, length: int, *numbers: int) -> list[str]:
    return [indexed(letter, *numbers, number) for number in range(1, length + 1)]


def without(names: Iterable[str], unwanted: Iterable[str]) -> list[str]:
    dropped = set(unwanted)
    return [name for name in names if name not in dropped]


def rotated(names: Sequence[str], steps: int) -> list[str]:
    start = steps % len(names)
    return [*names[start:], *names[:start]]


def election_of(
    title: str,
    candidates: Sequence[str],
    votes: Sequence[tuple[str, Sequence[str]]],
    counts: Sequence[int] = (),
) -> Election:
    """From each vote's label and its start. The rest of the candidates follow, in their own order."""
    return Election(
        candidates,
        [
            (count, [*start, *without(candidates, start)])
            for count, (_, start) in zip(counts or [1] * len(votes), votes, strict=True)
        ],
        labels=[label for label, _ in votes],
        about=About(title, "Built from a puzzle by a hardness reduction.", origin="synthetic"),
    )

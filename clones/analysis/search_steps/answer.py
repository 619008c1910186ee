"""The bounded search tree's work, step by step and in words. The steps are recorded from the real search."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from clones.deadline import NEVER
from clones.election import Election
from clones.structure.bitsets import bits
from clones.structure.search_tree import Branch, SearchTree
from clones.words import listed


@dataclass(frozen=True)
class Step:
    """One node of the tree. Candidates are names, in the order of the first ballot."""

    depth: int
    choice: str
    kept: tuple[str, ...]
    optional: tuple[str, ...]
    dropped: tuple[str, ...]
    """Ruled out by this step's choice."""
    outcome: Literal["split", "found", "dead end"]
    culprit: str | None
    story: str
    evidence: tuple[str, ...]
    """The clone that was found, or a pair that is too far apart, or nothing."""


def search_steps(election: Election, q: int, size: int) -> list[Step]:
    """Every node that the search for all approximate clones of exactly `size` visits, in its order."""
    tree = _Recorder(election, size, size + q)
    return [step for top in range(election.num_candidates - size + 1) for step in tree.from_top(top)]


class _Recorder(SearchTree):
    def __init__(self, election: Election, size: int, span: int) -> None:
        super().__init__(election, size, span, NEVER)
        self._ballot = election.names(self.order)
        self._culprits: dict[Branch, int] = {}

    def split(self, branch: Branch, culprit: int) -> tuple[Branch, Branch]:
        self._culprits[branch] = culprit
        return super().split(branch, culprit)

    def _names(self, mask: int) -> tuple[str, ...]:
        return tuple(self._ballot[place] for place in bits(mask))

    def from_top(self, top: int) -> Iterator[Step]:
        name, window = self._ballot[top], self._ballot[top + 1 : top + self._span]
        story = f"Suppose that {name} is the clone's highest member on the first ballot. "
        story += f"The rest are then among the {len(window)} after it."
        return self._walk(self.root(top), 0, f"start at {name}", story, name, window)

    def _walk(
        self, branch: Branch, depth: int, choice: str, story: str, joined: str | None, before: tuple[str, ...]
    ) -> Iterator[Step]:
        """`joined` has just been kept, and `before` were optional until this step."""
        kept, optional = self._names(branch.kept), self._names(branch.optional)
        dropped = tuple(name for name in before if name not in kept + optional)
        evidence: tuple[str, ...] = ()
        if joined and dropped:
            verb = "is" if len(dropped) == 1 else "are each"
            story += f" {listed(dropped)} {verb} too far from {joined} on some ballot, and must go."
            evidence = joined, dropped[0]
        leaves = list(self.leaves(branch))  # Runs the search, which records its splits.
        if (culprit := self._culprits.get(branch)) is not None:
            name, rivals = self._ballot[culprit], self._names(self.conflicts[culprit] & branch.optional)
            story += (
                f" {name} cannot be with {listed(rivals)}, so try it both ways: without {name}, and with."
            )
            yield Step(depth, choice, kept, optional, dropped, "split", name, story, (name, rivals[0]))
            out, within = self.split(branch, culprit)
            yield from self._walk(out, depth + 1, f"drop {name}", f"Drop {name}.", None, optional)
            yield from self._walk(
                within, depth + 1, f"keep {name}", f"Go back, and keep {name}.", name, optional
            )
        elif leaves:
            pool = self._names(leaves[0].kept) + self._names(leaves[0].optional)
            which = listed(pool[: self.size])
            if len(pool) > self.size:
                which += ", for one"
            story += f" Here are {self.size} that no ballot spreads too far: {which}."
            yield Step(depth, choice, kept, optional, dropped, "found", None, story, pool[: self.size])
        else:
            story += f" That leaves only {branch.num_left} of the {self.size} needed: a dead end."
            yield Step(depth, choice, kept, optional, dropped, "dead end", None, story, evidence)

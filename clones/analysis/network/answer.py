"""Clones that overlap, as imperfect ones do, gathered into families."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from clones.election import Election
from clones.structure import Clone

MOST_POINTS = 120


@dataclass(frozen=True)
class CloneFamily:
    """Candidates who are linked by a path of clones. The family itself need not be a clone."""

    members: tuple[str, ...]
    clones: tuple[Clone, ...]


def families(election: Election, clones: Iterable[Clone]) -> list[CloneFamily]:
    """In the order of each family's first clone.

    >>> from clones import Perfect, find_clones
    >>> e = Election("ABCDE", [(1, "ABCDE"), (1, "CBAED")])
    >>> [family.members for family in families(e, find_clones(e, Perfect(b=2)).clones)]
    [('A', 'B', 'C'), ('D', 'E')]
    """
    from networkx.utils import UnionFind

    clones, linked = list(clones), UnionFind()
    for clone in clones:
        linked.union(*clone.members)
    gathered: dict[str, list[Clone]] = {}
    for clone in clones:
        gathered.setdefault(linked[clone.members[0]], []).append(clone)
    return [
        CloneFamily(election.names(sorted(election.indices({n for c in own for n in c.members}))), tuple(own))
        for own in gathered.values()
    ]


def drawable(election: Election, clones: Sequence[Clone]) -> list[Clone]:
    """The first clones that fit in one picture, less the set of all candidates, which links nothing new."""
    kept: list[Clone] = []
    points: set[object] = set()
    for clone in clones:
        size = len(clone.members)
        if size == election.num_candidates > 2 or size >= MOST_POINTS:
            continue
        points.update(clone.members)
        if size > 2:  # It gets a diamond of its own.
            points.add(clone)
        if len(points) > MOST_POINTS or len(kept) == MOST_POINTS:
            break
        kept.append(clone)
    return kept

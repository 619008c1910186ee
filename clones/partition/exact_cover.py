"""The paper's dynamic program for weighted exact cover by intervals that may have holes near their ends."""

from collections.abc import Callable, Iterable

from clones.deadline import Deadline
from clones.structure.bitsets import lowest

Piece = tuple[int, ...]
"""A set to cover with, as the disjoint groups that it stands for. Its weight is their number."""


def cheapest_cover(size: int, starting_at: Callable[[int], Iterable[Piece]], deadline: Deadline) -> list[int]:
    """The groups of a lightest exact cover of `range(size)`, from the pieces that begin at each element.

    The first uncovered element is always covered next, so a state is a prefix plus the holes of the
    pieces at its edge. For intervals that is O(size) states and O(size**2) time; holes within q places
    of the ends multiply both by 2**O(q), and by `size` for the length of the piece that has them.
    """
    best: dict[int, tuple[int, int, Piece]] = {0: (0, 0, ())}
    waiting: list[list[int]] = [[0], *([] for _ in range(size))]
    for element in range(size):
        if not waiting[element]:
            continue
        pieces = [(sum(piece), piece) for piece in starting_at(element)]
        for covered in waiting[element]:
            deadline.check()
            weight = best[covered][0]
            for elements, piece in pieces:
                if covered & elements:
                    continue
                after = covered | elements
                known = best.get(after)
                if known is None:
                    waiting[lowest(~after)].append(after)
                if known is None or weight + len(piece) < known[0]:
                    best[after] = weight + len(piece), covered, piece
    groups: list[int] = []
    covered = (1 << size) - 1
    while covered:
        _, covered, piece = best[covered]
        groups += piece
    return groups

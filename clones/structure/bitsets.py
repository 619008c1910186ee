"""Sets of small numbers as Python integers, which intersect and count at machine speed."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any, TypeVar

import numpy as np

from clones.election import Array

Node = TypeVar("Node")


def mask_of(numbers: Iterable[int]) -> int:
    mask = 0
    for number in numbers:
        mask |= 1 << number
    return mask


def lowest(mask: int) -> int:
    return (mask & -mask).bit_length() - 1


def bits(mask: int) -> Iterator[int]:
    """The members of `mask`, ascending."""
    while mask:
        low = mask & -mask
        yield low.bit_length() - 1
        mask ^= low


def row_masks(table: Array) -> list[int]:
    """One mask for each row of a table of booleans."""
    packed = np.packbits(table, axis=1, bitorder="little")
    data, width = packed.tobytes(), packed.shape[1]
    return [int.from_bytes(data[row * width : (row + 1) * width], "little") for row in range(len(table))]


def packed(table: Array) -> Array:
    """Booleans as 64-bit words along the last axis."""
    length = table.shape[-1]
    octets = np.zeros((*table.shape[:-1], -(-length // 64) * 8), np.uint8)
    octets[..., : -(-length // 8)] = np.packbits(table, axis=-1)
    return octets.view(np.uint64)


def depth_first(root: Any, children: Callable[[Node], Iterable[Node]]) -> Iterator[Node]:
    """Every node of a tree, parents first. Trees here can be deeper than Python lets calls nest."""
    stack = [iter([root])]
    while stack:
        for node in stack[-1]:
            yield node
            stack.append(iter(children(node)))
            break
        else:
            stack.pop()

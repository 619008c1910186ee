"""What the generators share."""

import numbers
from collections.abc import Sequence

import numpy as np

from clones.election import About, Array, Election, check_size
from clones.errors import InputError, whole_number
from clones.words import letters


def check_dimensions(num_candidates: int, num_voters: int, seed: int) -> None:
    whole_number(num_candidates, "The number of candidates", 2)
    whole_number(num_voters, "The number of voters", 1)
    whole_number(seed, "The seed", 0, 2**32 - 1)
    check_size(num_candidates, num_voters)


def check_share(value: float, name: str) -> None:
    if not (isinstance(value, numbers.Real) and 0 <= value <= 1):
        raise InputError(f"{name} must be between 0 and 1, not {value!r}.")


def from_orders(
    orders: Array | Sequence[Sequence[int]], title: str, names: Sequence[str] | None = None
) -> Election:
    """An election from each voter's candidates, best first."""
    ranks = np.argsort(np.asarray(orders), axis=1) + 1
    about = About(title=title, credit="Generated at random.", origin="synthetic")
    return Election.from_ranks(names or map(letters, range(ranks.shape[1])), ranks, about=about)

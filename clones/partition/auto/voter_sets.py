"""Sets of ballots as bit masks, weighed by the voters who cast them."""

from collections.abc import Callable

import numpy as np

from clones.election import Array
from clones.partition.auto import costs
from clones.structure.bitsets import row_masks


def weigher(counts: Array) -> Callable[[int], int]:
    """A function from a mask of ballots to their number of voters."""
    if counts.max() == 1:
        return int.bit_count
    digits = list(enumerate(row_masks(counts >> np.arange(int(counts.max()).bit_length())[:, None] & 1)))
    return lambda ballots: sum([(ballots & digit).bit_count() << power for power, digit in digits])


def weighing_cost(counts: Array) -> float:
    """What it takes to intersect two masks and weigh the result, in the microseconds of `costs.py`."""
    cost = costs.MASK_OPERATION + len(counts) * costs.PER_BALLOT_IN_MASK
    return cost + costs.WEIGHTS if counts.max() > 1 else cost

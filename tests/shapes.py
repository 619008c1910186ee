"""Elections of a known shape. Each is made once, so its look-alikes are found once."""

from functools import cache
from itertools import product

import numpy as np

from benchmarks import made_up
from clones import Election, generate

_WHAT = "Planting trees", "New playground", "Cycle path", "Better lighting", "Library books", "Outdoor gym"
_HOW = "for the residents of", "beside the school in", "along the river in", "at the market of", "all over"
_WHERE = "Northgate", "Old Town", "Mill Fields", "St Anne's", "Riverside"
LONG_NAMES = [" ".join(words) for words in product(_WHAT, _HOW, _WHERE)]
_BLOCS = {
    8: [[2, 2], [3], [1]],
    35: [[3, 4], [2, 2, 3], [5], [4], [3, 3], *[[1]] * 6],
    150: [*[[3, 4], [2, 2, 3], [5], [2], [3]] * 4, *[[1]] * 54],
}
SIZES = tuple(_BLOCS)


def _named(election):
    """With names as long as a city's projects have."""
    names = np.random.default_rng(0).permutation(LONG_NAMES)[: election.num_candidates].tolist()
    return Election.from_ranks(names, election.ranks, election.counts, approval=election.is_approval)


single_peaked, impartial = cache(generate.single_peaked), cache(generate.impartial)


@cache
def in_blocs(num_candidates, ballots="whole"):
    rng = np.random.default_rng(num_candidates)
    return _named(made_up.cast(made_up.slates(_BLOCS[num_candidates], 800, rng)[0], ballots, rng))


@cache
def on_a_line(num_candidates):
    return _named(made_up.from_orders(made_up.spectrum(num_candidates, 500, np.random.default_rng(0))))

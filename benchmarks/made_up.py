"""Elections whose shape is known: slates, blocs, lines, and popularity alone. Candidates are numbered."""

from collections.abc import Callable, Sequence
from itertools import accumulate, pairwise

import numpy as np

import clones
from clones import generate
from clones.election import About, Array

Orders = Callable[[int, int, np.random.Generator], Array]
"""Given the numbers of candidates and voters: each voter's candidates, best first."""
Groups = set[frozenset[str]]

SEED = 2_001
"""Of the benchmarks. The constants of the search were chosen on seed 100."""
BALLOTS = "whole", "short", "approval"
_DONKEYS = 0.08


def _mallows(m: int, n: int, rng: np.random.Generator) -> Array:
    election = generate.mallows(m, n, int(rng.integers(2**32)), dispersion=rng.uniform(0.2, 0.8))
    return rng.permutation(np.repeat(election.order, election.counts, axis=0))


NOTHING_TO_FIND: dict[str, Orders] = {
    "impartial": lambda m, n, rng: rng.random((n, m)).argsort(),
    "Mallows": _mallows,
    "Plackett-Luce": lambda m, n, rng: (-rng.normal(size=m) - rng.gumbel(size=(n, m))).argsort(),
    "noisy scores": lambda m, n, rng: (rng.normal(size=m) + rng.normal(size=(n, m))).argsort(),
}


def from_orders(orders: Array, lengths: Array | None = None) -> clones.Election:
    ranks = orders.argsort() + 1
    if lengths is not None:
        ranks[ranks > lengths[:, None]] = 0
    return clones.Election.from_ranks(map(str, range(ranks.shape[1])), ranks)


def cast(orders: Array, ballots: str, rng: np.random.Generator) -> clones.Election:
    """`ballots` is "whole", "short" (two places to half of them) or "approval" (as many ticks)."""
    n, m = orders.shape
    if ballots == "whole":
        return from_orders(orders)
    election = from_orders(orders, rng.integers(2, max(3, m // 2) + 1, (n,)))
    return clones.reshape.as_approval(election) if ballots == "approval" else election


def slates(
    blocs: Sequence[Sequence[int]], n: int, rng: np.random.Generator, noise: float = 0.6
) -> tuple[Array, Groups]:
    """Each bloc lists its parties' sizes, and a party of one is an independent.

    A voter's liking adds up a candidate's popularity, tastes for its bloc and its party, and `noise`.
    """
    columns, known, start = [], Groups(), 0
    for bloc in blocs:
        shared = rng.normal(size=(n, 1)) * (len(bloc) > 1)
        edges = list(accumulate(bloc, initial=start))
        for size in bloc:
            taste = (shared + rng.normal(size=(n, 1))) / np.sqrt(1 + (len(bloc) > 1))
            columns.append(taste + rng.normal(0, 0.3, size) + rng.normal(0, noise, (n, size)))
        spans = [*pairwise(edges), (start, edges[-1])]
        known |= {frozenset(map(str, range(*span))) for span in spans if span[1] - span[0] > 1}
        start = edges[-1]
    return (-np.hstack(columns)).argsort(), known


def spectrum(m: int, n: int, rng: np.random.Generator, noise: float = 0.1) -> Array:
    """Evenly spaced candidates, whom each voter ranks by distance and `noise`."""
    distances = np.abs(rng.random((n, 1)) - (np.arange(m) + 0.5) / m)
    return (distances + rng.normal(0, noise, (n, m))).argsort()


def donkeys(m: int, n: int, rng: np.random.Generator) -> Array:
    """Popularity alone, except that 8% of the voters number the paper from top to bottom."""
    orders = (rng.normal(0, 0.5, m) + rng.normal(size=(n, m))).argsort()
    orders[: round(_DONKEYS * n)] = np.arange(m)
    return orders


def one_camp(m: int, n: int, rng: np.random.Generator) -> Array:
    """Random rankings, except that half of the voters favour the candidates 0 and 1."""
    disliking = rng.normal(size=(n, m))
    disliking[: n // 2, :2] -= 4
    return disliking.argsort()


def with_trio(
    m: int, n: int, together: int, rng: np.random.Generator, is_ordered: bool = False
) -> clones.Election:
    """Random rankings, in `together` of which the candidates 0, 1 and 2 are moved to the place of 0.

    With `is_ordered` they keep that order there.
    """
    places = rng.random((n, m))
    within = np.arange(3) if is_ordered else rng.random((together, 3))
    places[:together, :3] = places[:together, :1] + 1e-9 * within
    return from_orders(places.argsort())


def rated(
    sizes: Sequence[int], n: int, blank: float, rng: np.random.Generator, noise: float = 0.6
) -> tuple[clones.Election, Groups]:
    """Ratings from one to five of slates with these `sizes`, with about the share `blank` of the cells empty.

    Some voters are more generous than others, some rate more than others, and some items are less known.
    """
    m, edges = sum(sizes), list(accumulate(sizes, initial=0))
    liking = np.repeat(rng.normal(size=(n, len(sizes))), sizes, axis=1) + rng.normal(0, noise, (n, m))
    liking += rng.normal(0, 0.6, m) + rng.normal(0, 0.5, (n, 1))
    stars = np.clip(np.rint(3.3 + liking), 1, 5).astype(int)
    obscurity = rng.normal(0, 0.5, m) + rng.normal(0, 0.5, (n, 1)) + rng.normal(size=(n, m))
    ranks = np.where(obscurity > np.quantile(obscurity, 1 - blank), 0, 6 - stars)
    election = clones.Election.from_ranks(map(str, range(m)), ranks, about=About(blanks="unknown"))
    return election, {frozenset(map(str, range(*span))) for span in pairwise(edges) if span[1] - span[0] > 1}


def long_tail(
    m: int, n: int, eccentrics: int, rng: np.random.Generator, pair: Sequence[int] = ()
) -> clones.Election:
    """Lists of ten, by popularity alone, and `eccentrics` who each list seven that nobody else does.

    Whoever likes one of `pair` tends to like the other.
    """
    liking = np.full((n, m + 7 * eccentrics), -np.inf)
    liking[:, :m] = -np.log(np.arange(1, m + 1)) + rng.gumbel(size=(n, m))
    if pair:
        liking[:, pair[1]] = liking[:, pair[0]] + rng.normal(0, 1, n)
    for voter in range(eccentrics):
        liking[voter, m + 7 * voter : m + 7 * voter + 7] = 100 + rng.random(7)
    return from_orders((-liking).argsort(), np.full(n, 10))

"""How finding clones grows with the voters, and how the FPT methods grow with the candidates."""

import math
import tracemalloc
from collections.abc import Callable, Iterator
from functools import partial

import numpy as np

import clones
from benchmarks.common import print_table, timed

Work = Callable[[clones.Election], object]


def noisy_copies(num_candidates: int, num_voters: int, noise: float) -> clones.Election:
    """Voters who each misjudge one common ranking by up to `noise` places."""
    scores = np.arange(num_candidates) + np.random.default_rng(0).uniform(
        0, noise, (num_voters, num_candidates)
    )
    return clones.Election.from_ranks(
        map(str, range(num_candidates)), scores.argsort(axis=1).argsort(axis=1) + 1
    )


def best_time(work: Work, election: clones.Election) -> float:
    return min(timed(work, election)[1] for _ in range(5))


def peak_megabytes(work: Work, election: clones.Election) -> float:
    tracemalloc.start()
    timed(work, election)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return (peak + election.first.nbytes + election.last.nbytes) / 1e6


def voters() -> None:
    kinds: list[Callable[[int], clones.Kind]] = [
        lambda n: clones.Perfect(b=5),
        lambda n: clones.Approximate(q=14, b=5),
        lambda n: clones.Independent(w=n // 20, b=5),
        lambda n: clones.Hybrid(q=2, w=n // 2, b=5),
    ]
    elections = [noisy_copies(30, num_voters, noise=10) for num_voters in (10_000, 100_000)]

    def rows() -> Iterator[list[object]]:
        for kind_for in kinds:
            runs = [(partial(clones.find_clones, kind=kind_for(e.num_voters)), e) for e in elections]
            small, large = (best_time(*run) for run in runs)
            less, more = (peak_megabytes(*run) for run in runs)
            times = f"{small * 1000:.0f} to {large * 1000:.0f}", f"{large / small:.1f}"
            yield [kind_for(100).name, *times, f"{less:.0f} to {more:.0f}", f"{more / less:.1f}"]

    sizes = " to ".join(f"{election.num_ballots:,}" for election in elections)
    print_table(
        f"Finding clones, from {sizes} different ballots", ["kind", "ms", "ratio", "MB", "ratio"], rows()
    )


def candidates() -> None:
    sizes = [50, 100, 200, 400, 800]
    works: dict[str, Work] = {
        "search tree, q = 3, size 10": lambda e: clones.approximate_clone_pools(e, q=3, size=10),
        "search tree, q = 3, size m / 2": lambda e: clones.approximate_clone_pools(
            e, q=3, size=e.num_candidates // 2
        ),
        "segments, q = 2, b = 6": lambda e: clones.find_partition(
            e, clones.Approximate(2, 6), None, "segments", None
        ),
        "guess-voters, n = 5, w = 3": lambda e: clones.find_partition(
            e, clones.Subelection(3, 6), None, "guess-voters", None
        ),
    }

    def rows() -> Iterator[list[object]]:
        for name, work in works.items():
            times = [best_time(work, noisy_copies(m, 5, noise=4)) for m in sizes]
            yield [
                name,
                *(f"{seconds * 1000:.1f}" for seconds in times),
                f"{math.log2(times[-1] / times[-3]) / 2:.1f}",
            ]

    print_table(
        "FPT methods as the candidates double, in ms",
        ["method", *(f"m = {m}" for m in sizes), "exponent"],
        rows(),
    )

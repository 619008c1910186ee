"""Does reading grow linearly, and is an oversized file refused cheaply? Run: python benchmarks/reading.py

Each format is read at two sizes, and the ratios of time and memory are compared with that of the sizes.
With CLONES_CORPUS set, the Minneapolis cast vote records are timed against a bare pass of `csv`.
"""

import csv
import os
import sys
import time
import tracemalloc
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

import numpy as np

import clones
from clones.formats import to_csv, to_preflib, to_typed

NAMES = [f"Tree {letter}" for letter in "ABCDEFGHIJ"]
SMALL, GROWTH = 1_000, 8
WORST_RATIO = 2 * GROWTH


def rank_columns(election: clones.Election) -> str:
    header = ",".join(["Count", *(f"Rank {rank + 1}" for rank in range(len(NAMES)))])
    rows = (",".join([str(count), *(tier[0] for tier in tiers)]) for count, tiers in election.ballots)
    return "\n".join([header, *rows])


def candidate_columns(election: clones.Election) -> str:
    return "\n".join(",".join(map(str, row)) for row in [NAMES, *election.ranks.tolist()])


def long(election: clones.Election) -> str:
    cells = np.ndenumerate(election.ranks)
    return "\n".join(["voter,candidate,rank", *(f"{row},{NAMES[at]},{rank}" for (row, at), rank in cells)])


def blt(election: clones.Election) -> str:
    rows = (f"1 {' '.join(map(str, order))} 0" for order in (election.order + 1).tolist())
    return "\n".join([f"{len(NAMES)} 1", *rows, "0", *NAMES])


WRITERS: list[Callable[[clones.Election], str]] = [
    to_preflib,
    blt,
    to_typed,
    to_csv,
    rank_columns,
    candidate_columns,
    long,
]


def random_election(voters: int) -> clones.Election:
    return clones.Election.from_ranks(
        NAMES, np.random.default_rng(0).random((voters, len(NAMES))).argsort() + 1
    )


def cost(data: bytes) -> tuple[float, int]:
    """Processor seconds and peak bytes to read or refuse a file. Tracing is slow, so it gets its own run."""
    start = time.process_time()
    with suppress(clones.InputError):
        clones.read(data)
    seconds = time.process_time() - start
    tracemalloc.start()
    with suppress(clones.InputError):
        clones.read(data)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return seconds, peak


def grows_linearly() -> bool:
    elections = random_election(SMALL), random_election(SMALL * GROWTH)
    print(f"{SMALL * GROWTH:,} ballots of {len(NAMES)} candidates, against {GROWTH} times fewer:")
    worst = 0.0
    for writer in WRITERS:
        files = [writer(election).encode() for election in elections]
        assert clones.read(files[0]).num_ballots == elections[0].num_ballots
        (small_time, small_peak), (seconds, peak) = map(cost, files)
        worst = max(worst, seconds / small_time, peak / small_peak)
        print(
            f"  {writer.__name__.removeprefix('to_'):18}{seconds:5.2f} s ({seconds / small_time:4.1f} times)"
            f"{peak / 1e6:5.0f} MB ({peak / small_peak:4.1f} times)"
        )
    return worst <= WORST_RATIO


def show_refusal() -> None:
    ballots = "".join(f"1: {first},{first + 1}\n" for first in range(1, 9_000))
    seconds, peak = cost(f"# NUMBER ALTERNATIVES: 10000\n{ballots}".encode())
    print(f"Refusing 90 million cells: {seconds:.2f} s, {peak / 1e6:.0f} MB")


def show_minneapolis(corpus: Path) -> None:
    data = (corpus / "cast-vote-records" / "minneapolis_2013_mayor.csv").read_bytes()
    start = time.process_time()
    rows = len(list(csv.reader(data.decode().splitlines())))
    bare = time.process_time() - start
    seconds, peak = cost(data)
    print(
        f"Minneapolis, {rows:,} rows: {seconds:.2f} s ({seconds / bare:.1f} times csv), {peak / 1e6:.0f} MB"
    )


if __name__ == "__main__":
    linear = grows_linearly()
    show_refusal()
    if folder := os.environ.get("CLONES_CORPUS"):
        show_minneapolis(Path(folder))
    sys.exit(0 if linear else f"Reading grew more than {WORST_RATIO} times.")

"""How fast and frugal is reading, and is a vast file refused cheaply? Run: python benchmarks/reading.py

Each reading has a process of its own, since memory is measured as the peak that the system saw. With
CLONES_CORPUS set, Minneapolis and the sample of Pabulib are read too. `--quick` leaves out the large files.
"""

import os
import re
import sys
import tarfile
import tempfile
import threading
import time
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path
from typing import NamedTuple

import numpy as np
import psutil

import clones
from clones.formats import to_csv, to_preflib, to_typed

NAMES = [f"Tree {letter}" for letter in "ABCDEFGHIJ"]
SMALL, GROWTH = 4_000, 8
MOST_TIMES_PANDAS, MOST_TIMES_THE_FILE = 10, 4
MOST_SECONDS_TO_REFUSE, MOST_MB_TO_REFUSE = 3, 500

Rows = Iterable[list[str]]


class Cost(NamedTuple):
    seconds: float
    megabytes: float
    """The peak of resident memory, beyond what the imports took."""
    pandas_seconds: float
    refusal: str


def _measure(path: Path, against_pandas: bool) -> Cost:
    import pandas
    import pyarrow.csv  # noqa: F401

    process, done, refusal = psutil.Process(), threading.Event(), ""
    seen = [process.memory_info().rss]

    def watch() -> None:
        while not done.wait(0.01):
            seen.append(process.memory_info().rss)

    def timed(work: Callable[[], object]) -> float:
        """The clock's time, or the processor's if that is less, as it is when other programs are busy."""
        start, used = time.perf_counter(), time.process_time()
        work()
        return min(time.perf_counter() - start, time.process_time() - used)

    def read() -> None:
        nonlocal refusal
        try:
            clones.read(path)
        except clones.InputError as error:
            refusal = str(error)

    threading.Thread(target=watch).start()
    seconds = timed(read)
    done.set()
    bare = min(timed(lambda: pandas.read_csv(path)) for _ in range(2)) if against_pandas else 0.0
    return Cost(seconds, (max(seen) - seen[0]) / 1e6, bare, refusal)


def cost(lines: Iterable[str], against_pandas: bool = False) -> tuple[Cost, float]:
    """What reading a file of these lines costs, and its size in MB."""
    with tempfile.TemporaryDirectory() as folder, ProcessPoolExecutor(1, get_context("spawn")) as apart:
        path = Path(folder) / "election"
        with path.open("w", encoding="utf-8", newline="") as file:
            file.writelines(f"{line}\n" for line in lines)
        return apart.submit(_measure, path, against_pandas).result(), path.stat().st_size / 1e6


def orders(voters: int, names: list[str], ranks: int) -> Iterator[list[str]]:
    """Random ballots. Among many names, each is a run that starts anywhere and takes any step."""
    rng, table = np.random.default_rng(0), np.array(names, object)
    for start in range(0, voters, 50_000):
        size = min(50_000, voters - start)
        if len(names) <= 100:
            yield from table[rng.random((size, len(names))).argsort()[:, :ranks]].tolist()
        else:
            steps = rng.integers(1, len(names) // ranks, (size, ranks))
            yield from table[
                (steps.cumsum(axis=1) + rng.integers(len(names), size=(size, 1))) % len(names)
            ].tolist()


def rank_columns(rows: Rows, ranks: int, ids: bool = False) -> Iterator[str]:
    header = ",".join(f"Rank {rank + 1}" for rank in range(ranks))
    yield f"Ballot ID,{header}" if ids else header
    for number, row in enumerate(map(",".join, rows), 1):
        yield f"{number},{row}" if ids else row


def candidate_columns(rows: Rows, names: list[str]) -> Iterator[str]:
    yield ",".join(names)
    for row in rows:
        places = {name: str(place) for place, name in enumerate(row, 1)}
        yield ",".join([places.get(name, "") for name in names])


def long(rows: Rows) -> Iterator[str]:
    yield "voter,candidate,rank"
    yield from (f"{n},{name},{rank}" for n, row in enumerate(rows) for rank, name in enumerate(row, 1))


def blt(rows: Rows, names: list[str]) -> Iterator[str]:
    numbers = {name: str(number) for number, name in enumerate(names, 1)}
    yield f"{len(names)} 1"
    yield from (f"1 {' '.join(map(numbers.__getitem__, row))} 0" for row in rows)
    yield from ["0", *names]


def grows_linearly() -> bool:
    def exported(write: Callable[[clones.Election], str]) -> Callable[[Rows], list[str]]:
        return lambda rows: write(clones.Election(NAMES, [(1, row) for row in rows])).splitlines()

    writers: dict[str, Callable[[Rows], Iterable[str]]] = {
        "PrefLib": exported(to_preflib),
        "typed lines": exported(to_typed),
        "our CSV": exported(to_csv),
        "BLT": lambda rows: blt(rows, NAMES),
        "rank columns": lambda rows: rank_columns(rows, len(NAMES)),
        "candidate columns": lambda rows: candidate_columns(rows, NAMES),
        "long": long,
    }
    print(f"{SMALL * GROWTH:,} ballots of {len(NAMES)} candidates, against {GROWTH} times fewer:")
    worst = 0.0
    for name, write in writers.items():
        small, large = (cost(write(orders(n, NAMES, len(NAMES))))[0] for n in (SMALL, SMALL * GROWTH))
        assert not large.refusal, large.refusal
        worst = max(worst, large.seconds / small.seconds)
        print(f"  {name:20}{large.seconds:5.2f} s ({large.seconds / small.seconds:4.1f} times)", flush=True)
    return worst <= 2 * GROWTH


def keeps_up_with_pandas() -> bool:
    print("Rows of ranked names, of 10 candidates:")
    is_met = True
    for voters in (500_000, 1_000_000):
        for ranks, ids in ((5, False), (5, True), (10, False), (10, True)):
            found, size = cost(rank_columns(orders(voters, NAMES, ranks), ranks, ids), against_pandas=True)
            assert not found.refusal, found.refusal
            slower, larger = found.seconds / found.pandas_seconds, found.megabytes / size
            is_met &= slower <= MOST_TIMES_PANDAS and (voters < 10**6 or larger <= MOST_TIMES_THE_FILE)
            print(
                f"  {voters:9,} rows, {ranks:2} ranks{', ids' if ids else '':5} {size:3.0f} MB: "
                f"{found.seconds:.2f} s ({slower:.1f} times pandas), "
                f"{found.megabytes:3.0f} MB ({larger:.1f} times the file)",
                flush=True,
            )
    return is_met


def refuses_cheaply() -> bool:
    few, many = ([f"n{number}" for number in range(size)] for size in (100, 5_000))
    files: dict[str, Iterable[str]] = {
        "rank columns, 100 candidates": rank_columns(orders(2_400_000, few, 10), 10),
        "rank columns, 5,000 candidates": rank_columns(orders(5_500_000, many, 3), 3),
        "candidate columns": candidate_columns(orders(800_000, few, 10), few),
        "long": long(orders(2_000_000, many, 3)),
        "one column": ["Ranking,Class", *(f"{';'.join(row)},a" for row in orders(2_000_000, few, 10))],
        "typed lines": (" > ".join(row) for row in orders(1_600_000, few, 10)),
        "BLT": blt(orders(2_800_000, few, 10), few),
    }
    print("Refusing a file for too many ballots times candidates:")
    is_met = True
    for name, lines in files.items():
        found, size = cost(lines)
        assert "cells of ballots times candidates" in found.refusal, found.refusal
        is_met &= found.seconds <= MOST_SECONDS_TO_REFUSE and found.megabytes <= MOST_MB_TO_REFUSE
        print(f"  {name:32}{size:3.0f} MB: {found.seconds:.1f} s, {found.megabytes:.0f} MB", flush=True)
    return is_met


def show_minneapolis(corpus: Path) -> None:
    text = (corpus / "cast-vote-records" / "minneapolis_2013_mayor.csv").read_text(encoding="utf-8")
    found, _ = cost(text.splitlines(), against_pandas=True)
    print(f"Minneapolis: {found.seconds:.2f} s ({found.seconds / found.pandas_seconds:.1f} times pandas)")


def reads_every_budget(corpus: Path) -> bool:
    """Do the budgets have the numbers of voters and projects that their headers state?"""
    with tarfile.open(corpus / "pabulib-sample.tar.xz") as archive:
        files = {one.name: file.read() for one in archive if (file := archive.extractfile(one))}
    seconds, agree = {}, 0
    for name, data in files.items():
        start = time.process_time()
        election = clones.read(data)
        seconds[name] = time.process_time() - start
        stated = dict(re.findall(r"^num_(votes|projects);(\d+)", data.decode(), re.M))
        if stated == {"votes": str(election.num_voters), "projects": str(election.num_candidates)}:
            agree += 1
        else:
            print(f"  {name}: {' '.join(election.notes)}")
    slowest = max(seconds, key=seconds.__getitem__)
    print(
        f"Pabulib: {agree} of {len(files)} budgets have their own counts. "
        f"All took {sum(seconds.values()):.1f} s, "
        f"and {slowest} ({len(files[slowest]) / 1e6:.2f} MB) the longest, {seconds[slowest]:.2f} s."
    )
    return agree == len(files)


if __name__ == "__main__":
    parts = [grows_linearly]
    if "--quick" not in sys.argv:
        parts += [keeps_up_with_pandas, refuses_cheaply]
    missed = [part.__name__ for part in parts if not part()]
    if folder := os.environ.get("CLONES_CORPUS"):
        show_minneapolis(Path(folder))
        if not reads_every_budget(Path(folder)):
            missed.append(reads_every_budget.__name__)
    sys.exit(f"Missed the target of {', '.join(missed)}." if missed else 0)

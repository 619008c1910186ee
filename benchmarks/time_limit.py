"""Does every method stop in time, at the extreme settings, on the largest election?"""

from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from itertools import product
from pathlib import Path

import clones
from benchmarks.common import describe, print_table, read, timed
from clones.partition import check_method


def extreme_kinds(election: clones.Election) -> Iterator[clones.Kind]:
    m, n = election.num_candidates, election.num_voters
    for b in (2, 8, m // 3, m - 1):
        yield clones.Perfect(b)
        for q, reading in product((2, m // 10, m // 2, m - 2), ("intruders", "window")):
            yield clones.Approximate(q, b, reading)
        for w in (1, 2, n // 4):
            yield from (clones.Independent(w, b), clones.Subelection(w, b))
        for q, w in product((2, m // 10, m - 2), (2, n // 2)):
            yield clones.Hybrid(q, w, b)


def run(path: Path, seconds: float = 2) -> None:
    election = read(path)

    def rows() -> Iterator[list[object]]:
        for method in clones.METHODS:
            runs = []
            for kind in extreme_kinds(election):
                with suppress(clones.InputError):
                    check_method(election, kind, method)
                    search = partial(clones.find_partition, kind=kind, method=method, time_limit=seconds)
                    runs.append((timed(search, election)[1], describe(kind)))
            yield [method, len(runs), f"{max(runs)[0]:.2f}", max(runs)[1]]

    header = ["method", "settings", "longest, s", "at"]
    print_table(f"A time limit of {seconds:g} s on {path.name}", header, rows())

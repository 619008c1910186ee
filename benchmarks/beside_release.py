"""The time of look-alikes beside another checkout's: on real elections, and while the other cores are busy.

python -m benchmarks.beside_release CORPUS CHECKOUT

The folder `traits` must lie beside CORPUS.
"""

import argparse
import json
import os
import subprocess
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from itertools import islice, product
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from typing import Any

import clones
from benchmarks import real
from benchmarks.common import print_table
from clones.work import CORES

_ROUNDS = 5
_FILES = {
    "Meath": "preflib/00001-00000003.soi",
    "Minneapolis": "cast-vote-records/minneapolis_2013_mayor.csv",
    "Wieliczka": "approval/Poland_Wieliczka_2023_Green_Budget.pb",
    "Kraków 2019": "../traits/Poland_Krakow_2019.pb",
}
_THREAD_VARIABLES = ("OPENBLAS_NUM_THREADS", "GOTO_NUM_THREADS", "OMP_NUM_THREADS")

# These run under either checkout, so they use released names only. The first search pays for the imports.
_PROCESSOR_TIMER = """
import json, sys, time
import clones, clones.generate

def seconds(search, election):
    start = time.process_time()
    search(election)
    return time.process_time() - start

elections = [clones.generate.impartial(5, 20), *map(clones.read, sys.argv[1:])]
last = elections[-1]
elections.append(clones.Election.from_ranks(last.candidates, last.chosen, last.counts, approval=True))
print(json.dumps([[seconds(clones.find_lookalikes, e), seconds(clones.find_axis, e)] for e in elections]))
"""
_WALL_CLOCK_TIMER = """
import time
import clones, clones.generate

clones.find_lookalikes(clones.generate.impartial(5, 20))
election = clones.generate.impartial(169, 123)
start = time.perf_counter()
clones.find_lookalikes(election)
print(time.perf_counter() - start)
"""
# It also stops by itself, in case the benchmark is killed.
_SPINNER = """
import time

end = time.monotonic() + 300
while time.monotonic() < end:
    pass
"""


def _timed(timer: str, checkout: Path, files: list[Path], *, one_thread: bool) -> Any:
    environment = {name: value for name, value in os.environ.items() if name not in _THREAD_VARIABLES}
    environment["PYTHONPATH"] = str(checkout)
    if one_thread:
        environment["OPENBLAS_NUM_THREADS"] = "1"
    command: list[str | Path] = [sys.executable, "-c", timer, *files]
    ran = subprocess.run(command, cwd=checkout, env=environment, stdout=subprocess.PIPE, check=True)
    return json.loads(ran.stdout)


@contextmanager
def _other_cores_busy() -> Iterator[None]:
    with ExitStack() as spinners:
        for _ in range(CORES - 1):
            spinner = spinners.enter_context(subprocess.Popen([sys.executable, "-c", _SPINNER]))
            spinners.callback(spinner.kill)
        yield


def real_elections(corpus: Path, checkouts: list[Path]) -> None:
    with TemporaryDirectory() as folder:
        wards = []
        for number, (ward, _) in enumerate(islice(real.wards(corpus), 1, None, 48)):
            wards.append(Path(folder, f"{number}.toi"))
            clones.write(ward, wards[-1])
        files = [*wards, *(corpus / file for file in _FILES.values())]
        rounds = [
            [_timed(_PROCESSOR_TIMER, checkout, files, one_thread=True) for checkout in checkouts]
            for _ in range(_ROUNDS)
        ]

    def row(name: str, elections: range) -> list[object]:
        other, this, axis = (
            median(min(each[checkout][at][search] for each in rounds) for at in elections)
            for checkout, search in ((0, 0), (1, 0), (1, 1))
        )
        return [name, *(f"{figure:.2f}" for figure in (other, this, this / other, axis))]

    names = [*_FILES, f"{[*_FILES][-1]}, as approvals"]
    print_table(
        f"Processor seconds of find_lookalikes on one thread, the best of {_ROUNDS} alternating runs",
        ["election", "the other checkout", "this one", "ratio", "find_axis adds"],
        [
            row(f"the median of {len(wards)} wards", range(1, len(wards) + 1)),
            *(row(name, range(at, at + 1)) for at, name in enumerate(names, len(wards) + 1)),
            row("a first, tiny search, with its imports", range(1)),
        ],
    )


def busy_cores(checkouts: list[Path]) -> None:
    seconds: dict[tuple[Path, bool], list[float]] = {}
    for _, checkout, one_thread in product(range(_ROUNDS), checkouts, (False, True)):
        with _other_cores_busy():
            taken = _timed(_WALL_CLOCK_TIMER, checkout, [], one_thread=one_thread)
        seconds.setdefault((checkout, one_thread), []).append(taken)

    def row(name: str, checkout: Path) -> list[object]:
        default, single = (median(seconds[checkout, one_thread]) for one_thread in (False, True))
        return [name, *(f"{figure:.2f}" for figure in (default, single, default / single))]

    print_table(
        f"Wall-clock seconds on 123 ballots and 169 candidates, with {CORES - 1} of {CORES} cores kept busy, "
        f"the median of {_ROUNDS} alternating runs",
        ["checkout", "default threads", "OPENBLAS_NUM_THREADS=1", "ratio"],
        list(map(row, ("the other", "this one"), checkouts)),
    )


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.beside_release")
    parser.add_argument("corpus", type=Path, help="the folder of real elections")
    parser.add_argument("checkout", type=Path, help="the code to compare with")
    args = parser.parse_args()
    checkouts = [args.checkout.resolve(), Path(__file__).resolve().parent.parent]
    real_elections(args.corpus.resolve(), checkouts)
    busy_cores(checkouts)


if __name__ == "__main__":
    main()

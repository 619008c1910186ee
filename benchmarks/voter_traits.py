"""What keeping three traits adds to reading a million ballots, beside a checkout that does not keep them.

python -m benchmarks.voter_traits CHECKOUT
"""

import argparse
import json
import os
import subprocess
import sys
from collections.abc import Callable, Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

from benchmarks.common import print_table
from benchmarks.reading import NAMES, orders

_VOTERS = 1_000_000
# This runs under either checkout. The memory is the process's peak, less what the imports had taken.
_READER = """
import json, re, sys, time
import clones, pyarrow.compute, pyarrow.csv

def kilobytes(what):
    return int(re.search(what + r":\\s*(\\d+)", open("/proc/self/status").read())[1])

before, start = kilobytes("VmRSS"), time.process_time()
election = clones.read(sys.argv[1])
seconds, megabytes = time.process_time() - start, (kilobytes("VmHWM") - before) / 1000
print(json.dumps([seconds, megabytes, len(getattr(election, "voter_traits", ()))]))
"""


def _rows(ranks: int, separator: str) -> Iterator[str]:
    rng = np.random.default_rng(1)
    districts, ages, sexes = (rng.integers(*ends, _VOTERS).tolist() for ends in ((1, 41), (18, 90), (0, 2)))
    for order, district, age, sex in zip(orders(_VOTERS, NAMES, ranks), districts, ages, sexes, strict=True):
        yield separator.join([",".join(order), f"District {district}", str(age), "FM"[sex]])


def _table(ranks: int) -> Iterator[str]:
    yield ",".join([*(f"Rank {rank + 1}" for rank in range(ranks)), "district", "age", "sex"])
    yield from _rows(ranks, ",")


def _budget(ranks: int) -> Iterator[str]:
    yield from ("META", "key;value", "vote_type;ordinal", "PROJECTS", "project_id", *NAMES)
    yield from ("VOTES", "voter_id;vote;district;age;sex")
    yield from (f"{number};{row}" for number, row in enumerate(_rows(ranks, ";")))


_FILES: dict[str, tuple[Callable[[int], Iterator[str]], int]] = {
    "CSV, 3 of 10 ranked": (_table, 3),
    "CSV, all 10 ranked": (_table, 10),
    "Pabulib, 5 of 10 ranked": (_budget, 5),
}


def _cost(checkout: Path, path: Path) -> list[float]:
    environment = os.environ | {"PYTHONPATH": str(checkout), "OPENBLAS_NUM_THREADS": "1"}
    command: list[str | Path] = [sys.executable, "-c", _READER, path]
    ran = subprocess.run(command, cwd=checkout, env=environment, stdout=subprocess.PIPE, check=True)
    cost: list[float] = json.loads(ran.stdout)
    return cost


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.voter_traits")
    parser.add_argument("checkout", type=Path, help="the code to compare with")
    parser.add_argument("--rounds", type=int, default=3)
    args = parser.parse_args()
    checkouts = [args.checkout.resolve(), Path(__file__).resolve().parent.parent]
    rows = []
    with TemporaryDirectory() as folder:
        path = Path(folder, "election")
        for name, (lines, ranks) in _FILES.items():
            path.write_text("\n".join(lines(ranks)), encoding="utf-8")
            other, this = np.min(
                [[_cost(one, path) for one in checkouts] for _ in range(args.rounds)], axis=0
            )
            figures = (f"{one:.2f}" for at in (0, 1) for one in (other[at], this[at], this[at] / other[at]))
            rows.append([name, int(this[2]), *figures])
    print_table(
        f"Reading {_VOTERS:,} ballots: processor seconds and MB, the least of {args.rounds} alternating runs",
        ["file", "traits kept", "other s", "this s", "ratio", "other MB", "this MB", "ratio"],
        rows,
    )


if __name__ == "__main__":
    main()

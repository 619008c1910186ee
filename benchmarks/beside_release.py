"""The processor time of look-alikes beside another checkout's.

python -m benchmarks.beside_release CORPUS CHECKOUT
"""

import argparse
import json
import os
import subprocess
import sys
from itertools import islice
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

import clones
from benchmarks import real
from benchmarks.common import print_table

_ROUNDS = 2
_FILES = {
    "Meath": "preflib/00001-00000003.soi",
    "Minneapolis": "cast-vote-records/minneapolis_2013_mayor.csv",
    "Wieliczka": "approval/Poland_Wieliczka_2023_Green_Budget.pb",
}
# It runs under either checkout, so it uses released names only. The first search pays for the imports.
_TIMER = """
import json, sys, time
import clones, clones.generate

def seconds(name, election):
    start = time.process_time()
    getattr(clones, name, id)(election)
    return time.process_time() - start

elections = [clones.generate.impartial(5, 20), *map(clones.read, sys.argv[1:])]
print(json.dumps([[seconds(name, e) for name in ("find_lookalikes", "find_axis")] for e in elections]))
"""


def _seconds(checkout: Path, files: list[Path]) -> list[list[float]]:
    ran = subprocess.run(
        [sys.executable, "-c", _TIMER, *files],
        cwd=checkout,
        env=os.environ | {"PYTHONPATH": str(checkout), "OPENBLAS_NUM_THREADS": "1"},
        stdout=subprocess.PIPE,
        check=True,
    )
    seconds: list[list[float]] = json.loads(ran.stdout)
    return seconds


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.beside_release")
    parser.add_argument("corpus", type=Path, help="the folder of real elections")
    parser.add_argument("checkout", type=Path, help="the code to compare with")
    args = parser.parse_args()
    checkouts = args.checkout.resolve(), Path(__file__).resolve().parent.parent
    with TemporaryDirectory() as folder:
        files = [args.corpus.resolve() / file for file in _FILES.values()]
        for number, (ward, _) in enumerate(islice(real.wards(args.corpus), 1, None, 48)):
            files.append(Path(folder, f"{number}.toi"))
            clones.write(ward, files[-1])
        rounds = [[_seconds(checkout, files) for checkout in checkouts] for _ in range(_ROUNDS)]

    def row(name: str, chosen: range) -> list[object]:
        def typical(checkout: int, call: int) -> float:
            return median(min(each[checkout][at][call] for each in rounds) for at in chosen)

        return [name, *(f"{typical(*which):.2f}" for which in ((0, 0), (1, 0), (1, 1)))]

    wards = range(len(_FILES) + 1, len(files) + 1)
    print_table(
        f"Processor seconds, the best of {_ROUNDS} alternating runs",
        ["election", "the other checkout", "find_lookalikes", "find_axis adds"],
        [
            row(f"the median of {len(wards)} wards", wards),
            *(row(name, range(at, at + 1)) for at, name in enumerate(_FILES, 1)),
            row("a first, tiny search, with its imports", range(1)),
        ],
    )


if __name__ == "__main__":
    main()

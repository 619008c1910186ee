"""The time of `make test` beside another checkout's.

python -m benchmarks.suite CHECKOUT
"""

import argparse
import os
import shlex
import subprocess
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple
from xml.etree import ElementTree

from benchmarks.common import print_table

_PYTEST = "$(BIN)/pytest"
# The first two would add tests, and the Makefile drops the third.
_UNSET = "CLONES_THOROUGH", "CLONES_CORPUS", "PYTHONDONTWRITEBYTECODE"


class Run(NamedTuple):
    tests: int
    failed: int
    wall: float
    processor: float


def _options(checkout: Path) -> list[str]:
    """What the checkout's Makefile passes to pytest."""
    makefile = checkout / "Makefile"
    lines = makefile.read_text(encoding="utf-8").splitlines() if makefile.is_file() else []
    for line in lines:
        if _PYTEST in line:
            return shlex.split(line.partition(_PYTEST)[2])
    sys.exit(f"{checkout} has no Makefile that runs pytest.")


def _processor_seconds() -> float:
    """Of all descendants that their parents have waited for. Windows does not count them."""
    times = os.times()
    return times.children_user + times.children_system


def _run(checkout: Path) -> Run:
    environment = {name: value for name, value in os.environ.items() if name not in _UNSET}
    with TemporaryDirectory() as folder:
        results = Path(folder, "results.xml")
        wall, processor = time.perf_counter(), _processor_seconds()
        ran = subprocess.run(
            [sys.executable, "-m", "pytest", *_options(checkout), "--quiet", f"--junitxml={results}"],
            cwd=checkout,
            env=environment | {"PYTHONPATH": str(checkout)},
            stdout=sys.stderr,
        )
        wall, processor = time.perf_counter() - wall, _processor_seconds() - processor
        if ran.returncode not in (0, 1) or not results.exists():  # With 1, all tests ran and some failed.
            sys.exit(f"The tests of {checkout} did not run to the end.")
        counts = ElementTree.parse(results).getroot()[0].attrib
    tests, skipped, failures, errors = (
        int(counts[key]) for key in ("tests", "skipped", "failures", "errors")
    )
    return Run(tests - skipped, failures + errors, wall, processor)


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.suite")
    parser.add_argument("checkout", type=Path, help="the code to compare with")
    other = _run(parser.parse_args().checkout.resolve())
    own = _run(Path(__file__).resolve().parent.parent)
    rows = [
        ("tests run", other.tests, own.tests),
        ("wall seconds", other.wall, own.wall),
        ("processor seconds", other.processor, own.processor),
    ]
    print_table(
        f"make test on {os.cpu_count()} cores, one run after the other",
        ["", "the other checkout", "this one", "ratio"],
        [
            [name, f"{theirs:,.0f}", f"{ours:,.0f}", f"{ours / theirs:.2f}" if theirs else ""]
            for name, theirs, ours in rows
        ],
    )
    if other.failed or own.failed:
        sys.exit(f"Failed tests: {other.failed} in the other checkout, and {own.failed} in this one.")


if __name__ == "__main__":
    main()

"""Run the benchmarks of the algorithms: python -m benchmarks FOLDER --answers answers.json"""

import argparse
import importlib
from collections.abc import Callable
from pathlib import Path

from benchmarks import known_answers, scaling, textbook, tideman, time_limit
from benchmarks.common import known_cases


def main() -> None:
    parts: dict[str, Callable[[], None]] = {
        "answers": lambda: known_answers.run(known_cases(args.folder, args.answers)),
        "textbook": lambda: textbook.run(known_cases(args.folder, args.answers)),
        "voters": scaling.voters,
        "candidates": scaling.candidates,
        "tideman": lambda: tideman.run(args.folder),
        "time-limit": lambda: time_limit.run(args.folder / "00041-00000001.soc"),
    }
    parser = argparse.ArgumentParser(prog="python -m benchmarks")
    parser.add_argument("folder", type=Path, help="a folder of PrefLib files")
    parser.add_argument("--answers", type=Path, help="known answers (default: answers.json two folders up)")
    parser.add_argument(
        "--parts", nargs="+", choices=parts, default=list(parts)[:4], help="default: the first four"
    )
    args = parser.parse_args()
    args.answers = args.answers or args.folder.resolve().parent.parent / "answers.json"
    # Imports are paid once a process, so they are kept out of whichever case comes first.
    for module in (
        "ortools.sat.python.cp_model",
        "ortools.linear_solver.pywraplp",
        "networkx",
        "numpy.random",
    ):
        importlib.import_module(module)
    for part in args.parts:
        parts[part]()


main()

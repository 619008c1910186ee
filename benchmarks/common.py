"""What the benchmarks share: known answers, cold timing and tables."""

import argparse
import copy
import json
import time
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import TypeVar

import clones
from clones.kinds import make_kind

T = TypeVar("T")

read = cache(clones.read)


@dataclass(frozen=True)
class Case:
    file: str
    election: clones.Election
    kind: clones.Kind
    fewest: int
    proofs: int

    def __str__(self) -> str:
        return f"{self.file} {describe(self.kind)}"


def describe(kind: clones.Kind) -> str:
    settings = (f"{key}={value}" for key, value in kind.stated.items())
    return " ".join([kind.name, *settings])


def known_cases(folder: Path, answers: Path) -> list[Case]:
    return [
        Case(
            row["file"],
            read(folder / row["file"]),
            make_kind(row["kind"], **row),
            row["fewest"],
            row["proofs"],
        )
        for row in json.loads(answers.read_bytes())
    ]


def timed(work: Callable[[clones.Election], T], election: clones.Election) -> tuple[T, float]:
    """Run on a copy of the election, which has nothing cached from earlier runs."""
    fresh = copy.copy(election)
    start = time.perf_counter()
    result = work(fresh)
    return result, time.perf_counter() - start


def print_table(title: str, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """A Markdown table, printed row by row since rows can take minutes."""
    print(f"\n## {title}\n\n| {' | '.join(header)} |\n|{'---|' * len(header)}")
    for row in rows:
        print(f"| {' | '.join(map(str, row))} |", flush=True)


def out_of(count: int, total: int) -> str:
    return f"{count} of {total} ({count / max(1, total):.1%})"


def run_parts(module: str, parts: Mapping[str, Callable[[Path], None]]) -> None:
    """The command line of a benchmark whose parts are each given the folder of real elections."""
    parser = argparse.ArgumentParser(prog=f"python -m benchmarks.{module}")
    parser.add_argument("corpus", type=Path, help="the folder of real elections")
    parser.add_argument("--parts", nargs="+", choices=parts, default=list(parts))
    args = parser.parse_args()
    for part in args.parts:
        parts[part](args.corpus)

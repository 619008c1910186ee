"""The work behind the trade-offs and Spoilers: python -m benchmarks.trade_offs [FILE ...]"""

import sys
import time
from collections.abc import Iterator

import clones
from benchmarks.common import describe, print_table
from clones import generate
from clones.analysis.settings.suggest import starting_kind
from clones.analysis.spoilers import RULES, winners
from clones.analysis.trade_offs.answer import explore


def rows(files: list[str]) -> Iterator[list[object]]:
    cases = [(name, sample.election, sample.kind) for name, sample in generate.samples().items()]
    cases += [(file, e := clones.read(file), starting_kind(e, "independent")) for file in files]
    # Imports are paid for once, so they stay out of the timings.
    explore(*cases[0][1:])
    winners(cases[0][1], RULES[0])
    for name, election, kind in cases:
        start = time.process_time()
        points = explore(election, kind, time_limit=60).points
        explored = time.process_time()
        rules = RULES if election.ballot_type.has_places else ()
        decided = sum(bool(winners(election, rule)) for rule in rules)
        counted = time.process_time()
        yield [
            name,
            describe(kind),
            len(points),
            sum(p.searched for p in points),
            sum(p.optimal for p in points),
            f"{explored - start:.2f}",
            decided,
            f"{counted - explored:.2f}",
        ]


if __name__ == "__main__":
    header = ["election", "kind", "settings", "searched", "proved", "CPU s", "rules decided", "CPU s"]
    print_table("Trade-offs and winners", header, rows(sys.argv[1:]))

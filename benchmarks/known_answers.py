"""How soon `auto` proves each known answer, and what it makes of those that come with no proof."""

from functools import partial

import clones
from benchmarks.common import Case, print_table, timed


def run(cases: list[Case]) -> None:
    results = [
        (case, *timed(partial(clones.find_partition, kind=case.kind), case.election)) for case in cases
    ]
    proved = sorted((result for result in results if result[0].proofs), key=lambda result: -result[2])
    shown = proved[:5] + [result for result in results if not result[0].proofs]
    print_table(
        "Known answers: the five slowest, then those that come with no proof",
        ["case", "known", "found", "lower bound", "s"],
        ([case, case.fewest, len(p.groups), p.lower_bound, f"{seconds:.2f}"] for case, p, seconds in shown),
    )
    matched = sum(p.optimal and len(p.groups) == case.fewest for case, p, _ in proved)
    quick = sum(seconds <= 0.1 for _, _, seconds in proved)
    print(f"\nOf {len(proved)} proved answers, {matched} were proved again, {quick} of them within 0.1 s.")
    print(f"The median took {proved[len(proved) // 2][2] * 1000:.1f} ms.")

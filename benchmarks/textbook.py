"""`auto` against the textbook CP-SAT model of the smallest partition."""

from collections.abc import Iterator
from functools import partial
from statistics import geometric_mean
from typing import Any

import clones
from benchmarks.common import Case, print_table, timed
from clones.partition.solver import cp_sat


def textbook(election: clones.Election, kind: clones.Kind, seconds: float) -> int | None:
    """The fewest groups, or None if not proved in time.

    Candidates are assigned to groups led by their lowest member, and each group has a top and a bottom
    position on each ballot.
    """
    m, counts = election.num_candidates, election.counts.tolist()
    first, last = election.first.tolist(), election.last.tolist()
    needed = kind.voters_needed(election)
    model = cp_sat.new_model()
    joins = [{c: model.new_bool_var("") for c in range(leader, m)} for leader in range(m)]
    for c in range(m):
        model.add_exactly_one(group[c] for group in joins[: c + 1])

    def enough_voters() -> list[Any]:
        accepts = [model.new_bool_var("") for _ in counts]
        model.add(sum(count * accept for count, accept in zip(counts, accepts, strict=True)) >= needed)
        return accepts

    shared = None if kind.takes("w") and not kind.shares_voters else enough_voters()
    for leader, group in enumerate(joins):
        size = model.new_int_var(0, kind.largest(election), "")
        model.add(size == sum(group.values()))
        several = model.new_bool_var("")
        model.add(size <= 1).only_enforce_if(~several)
        for joined in group.values():
            model.add_implication(joined, group[leader])
        is_window = kind.limits_span
        span = kind.allowed_span(election, 2) if is_window else size + kind.allowed_intruders(2)
        for ballot, accepts in enumerate(shared or enough_voters()):
            top, bottom = model.new_int_var(0, m - 1, ""), model.new_int_var(0, m - 1, "")
            for c, joined in group.items():
                model.add(top <= first[ballot][c]).only_enforce_if(joined)
                model.add(bottom >= last[ballot][c]).only_enforce_if(joined)
            model.add(bottom - top + 1 <= span).only_enforce_if(accepts, several)
    model.minimize(sum(group[leader] for leader, group in enumerate(joins)))
    solver = cp_sat.new_solver(seconds)
    return round(solver.objective_value) if solver.status_name(solver.solve(model)) == "OPTIMAL" else None


def run(cases: list[Case], seconds: float = 10) -> None:
    ratios: dict[bool, list[float]] = {True: [], False: []}

    def rows() -> Iterator[list[object]]:
        for case in cases:
            if case.kind.b == 5 and 10 <= case.election.num_candidates <= 60 >= case.election.num_ballots:
                ours, our_time = timed(partial(clones.find_partition, kind=case.kind), case.election)
                theirs, their_time = timed(partial(textbook, kind=case.kind, seconds=seconds), case.election)
                if theirs not in (None, len(ours.groups)) or not ours.optimal:
                    raise SystemExit(
                        f"{case}: auto found {len(ours.groups)} groups and the textbook {theirs}"
                    )
                ratios[theirs is not None].append(their_time / our_time)
                mark = "" if theirs else " (stopped)"
                yield [
                    case,
                    f"{our_time * 1000:.1f}",
                    f"{their_time:.2f}{mark}",
                    f"{their_time / our_time:,.0f}",
                ]

    print_table(
        "Smallest partition against the textbook model", ["case", "auto, ms", "textbook, s", "ratio"], rows()
    )
    everything = ratios[True] + ratios[False]
    print(f"\nGeometric mean of {len(everything)} ratios: {geometric_mean(everything):,.0f}.")
    finished = ratios[True]
    print(f"Of the {len(finished)} that the textbook finished: {geometric_mean(finished):,.0f}.")

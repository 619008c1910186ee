"""Look-alikes and partitions of approval ballots: python -m benchmarks.approvals CORPUS"""

import copy
import tracemalloc
from collections import Counter
from collections.abc import Callable
from itertools import islice
from pathlib import Path

import numpy as np

import clones
from benchmarks.common import describe, out_of, print_table, read, run_parts, timed
from benchmarks.made_up import SEED
from benchmarks.real import budgets
from clones import generate
from clones.analysis.settings.suggest import starting_kind
from clones.election import Array
from clones.lookalikes import curveball
from clones.lookalikes.sample import Skeleton

_BUDGETS = {
    "Wieliczka": "approval/Poland_Wieliczka_2023_Green_Budget.pb",
    "Praga-Północ": "approval/Poland_Warszawa_2020_Praga-Polnoc.pb",
}
_NOISE = 0.3


def reshuffled(election: clones.Election, rng: np.random.Generator) -> Array:
    """Booleans `[voter, project]`, for all voters, from the tenth reshuffle of a chain."""
    table = np.repeat(election.chosen, election.counts, axis=0)
    voters, cells = np.nonzero(table)
    skeleton = Skeleton(election.num_candidates, table.sum(axis=1), cells, cells)
    table[:] = False
    table[voters, curveball.reshuffles(skeleton, cells, 10, rng)[-1]] = True
    return table


def groups_of(table: Array) -> list[set[str]]:
    election = clones.Election.from_ranks(map(str, range(table.shape[1])), table, approval=True)
    return [set(group.members) for group in clones.find_lookalikes(election).groups]


def copies(corpus: Path) -> None:
    rng, tally = np.random.default_rng(SEED), Counter[str]()
    for election in islice(budgets(corpus), 1, None, 4):
        table = reshuffled(election, rng)
        n, m = table.shape
        original = int(np.argsort(table.sum(axis=0))[m // 2])
        chosen = table[:, original]
        noisy = np.where(rng.random(n) < _NOISE, rng.permutation(chosen), chosen)
        found = groups_of(np.column_stack((table, noisy)))
        pair = {str(original), str(m)}
        tally.update(
            budgets=1,
            exactly=pair in found,
            inside=any(map(pair.issubset, found)),
            false=bool(groups_of(table)),
        )
    total = tally.pop("budgets")
    print_table(
        f"Every fourth budget reshuffled, and a copy of the middle project on which {_NOISE:.0%} of the"
        " voters decide afresh",
        ["budgets", "copy found as a pair", "or inside a group", "any finding without the copy"],
        [[total, *(out_of(tally[key], total) for key in ("exactly", "inside", "false"))]],
    )


def speed(corpus: Path) -> None:
    def row(name: str) -> list[object]:
        election = read(corpus / _BUDGETS[name])
        looking = min(timed(clones.find_lookalikes, election)[1] for _ in range(3))
        clones.find_lookalikes(election)
        kind, choosing = timed(lambda _: starting_kind(election, "overlap"), election)
        partition, seconds = timed(lambda e: clones.find_partition(e, kind), election)
        return [
            name,
            f"{looking:.2f}",
            describe(kind),
            f"{choosing:.2f}",
            f"{seconds:.2f}",
            partition.optimal,
        ]

    header = ["budget", "look-alikes, s", "starting setting", "choosing it, s", "its partition, s", "proved"]
    print_table("Real budgets", header, map(row, _BUDGETS))


def scaling() -> None:
    works: dict[str, Callable[[clones.Election], object]] = {
        "find_lookalikes": clones.find_lookalikes,
        "find_clones": lambda e: clones.find_clones(e, clones.Overlap(0.3, 4)),
        "find_partition": lambda e: clones.find_partition(e, clones.Overlap(0.3, 4)),
    }
    elections = [generate.planted_approvals(60, n).election for n in (1_000, 10_000, 100_000)]

    def costs(work: Callable[[clones.Election], object], election: clones.Election) -> tuple[float, float]:
        seconds = min(timed(work, election)[1] for _ in range(3))
        tracemalloc.start()
        work(copy.copy(election))
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return seconds, peak

    def row(name: str) -> list[object]:
        table = np.array([costs(works[name], election) for election in elections])
        return [
            name,
            *(", ".join(f"{ratio:.1f}" for ratio in column) for column in (table[1:] / table[:-1]).T),
        ]

    title = "Ten times the voters, among 60 candidates: from 1,000 to 10,000, and on to 100,000"
    print_table(title, ["call", "times the time", "times the memory"], map(row, works))


if __name__ == "__main__":
    run_parts("approvals", {"copies": copies, "speed": speed, "scaling": lambda _: scaling()})

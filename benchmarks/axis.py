"""How near `find_axis` comes to known lines: python -m benchmarks.axis CORPUS"""

from collections.abc import Sequence
from itertools import combinations, product
from pathlib import Path
from statistics import fmean

import numpy as np

import clones
from benchmarks import real
from benchmarks.common import out_of, print_table, run_parts
from benchmarks.made_up import BALLOTS, SEED, cast, spectrum


def pairs_out_of_order(order: Sequence[str]) -> int:
    """The names are places on the true line, which may be read either way."""
    is_reversed = [a > b for a, b in combinations(map(int, order), 2)]
    return min(sum(is_reversed), len(is_reversed) - sum(is_reversed))


def even_lines() -> None:
    rng = np.random.default_rng(SEED)

    def row(ballots: str, noise: float) -> list[object]:
        axes = []
        for m, n in product((5, 8, 12, 20), (300, 2_000)):
            election = cast(spectrum(m, n, rng, noise), ballots, rng)
            hidden = rng.permutation(m)
            names, ranks = election.names(hidden), election.ranks[:, hidden]
            shuffled = clones.Election.from_ranks(
                names, ranks, election.counts, approval=election.is_approval
            )
            axes.append(clones.find_axis(shuffled))
        wrong = [pairs_out_of_order(axis.order) for axis in axes]
        flat = sum(axis.dimensions == 1 for axis in axes)
        return [ballots, noise, out_of(wrong.count(0), len(axes)), max(wrong), flat]

    print_table(
        "Even lines of 5, 8, 12 and 20 candidates, among 300 and 2,000 voters",
        ["ballots", "noise", "exact order", "most pairs out of order", "with one dimension"],
        (row(*each) for each in product(BALLOTS, (0.03, 0.1, 0.3))),
    )


def court(corpus: Path) -> None:
    terms = real.terms(corpus, np.random.default_rng(SEED))
    wrong = [pairs_out_of_order(clones.find_axis(term).order) for term in terms]
    header = ["terms", "pairs out of Martin-Quinn order, a term"]
    print_table("The Supreme Court", header, [[len(wrong), f"{fmean(wrong):.2f}"]])


if __name__ == "__main__":
    run_parts("axis", {"lines": lambda _: even_lines(), "court": court})

"""Whether look-alike groups are whole, and whether they repeat: python -m benchmarks.groups CORPUS"""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from functools import partial
from itertools import permutations, product
from pathlib import Path

import numpy as np

import clones
from benchmarks import made_up, real
from benchmarks.common import out_of, print_table, run_parts
from benchmarks.made_up import BALLOTS, SEED, Groups, cast
from clones.election import Array

FIELDS = (
    [[2], [3], [1], [1]],
    [[7], [7]],
    [[4], [5], [1], [1], [1]],
    [[8], [2], [1], [1]],
    [[6], [3], [2], [1]],
    [[2, 3], [3, 2], [1]],
    [[3, 3], [4], [1], [1]],
    [[2, 2, 2], [2, 2]],
    [[5], [1], [1], [1], [1]],
    [[2], [1], [1], [1]],
)
RATED_FIELDS = [3, 3, 1, 1, 1, 1], [2, 4, 1, 1], [5, 3, 2, 1, 1, 1, 1, 1, 1], [3, 3, 3, 3], [4, 4, 1, 1, 1, 1]
VOTERS = 300, 2_000
LINES = 5, 8, 12, 20
_BUDGETS_HALVED = 20


def families(election: clones.Election) -> Groups:
    return {frozenset(family.members) for family in clones.find_lookalikes(election).families}


def planted_slates() -> None:
    def row(ballots: str, noise: float) -> list[object]:
        rng, tally = np.random.default_rng([SEED, BALLOTS.index(ballots), int(100 * noise)]), Counter[str]()
        for blocs, n in product(FIELDS, VOTERS):
            orders, known = made_up.slates(blocs, n, rng, noise)
            found = families(cast(orders, ballots, rng))
            tally.update(known=len(known), found=len(known & found), others=len(found - known))
        return [ballots, noise, out_of(tally["found"], tally["known"]), tally["others"]]

    print_table(
        "Planted slates of 2 to 8, and parties in blocs, among 300 and 2,000 voters",
        ["ballots", "noise", "found exactly", "other groups"],
        (row(*each) for each in product(BALLOTS, (0.35, 0.7))),
    )


def _single_peaked(m: int, n: int, rng: np.random.Generator) -> Array:
    election = clones.generate.single_peaked(m, n, int(rng.integers(2**32)))
    return np.repeat(election.order, election.counts, axis=0)


NO_GROUPS: dict[str, made_up.Orders] = {
    **{f"line, noise {noise}": partial(made_up.spectrum, noise=noise) for noise in (0.03, 0.1, 0.3)},
    "single-peaked": _single_peaked,
    "8% number the paper": made_up.donkeys,
}


def lines() -> None:
    def rows() -> Iterator[list[object]]:
        rng = np.random.default_rng(SEED)
        for ballots, (name, orders) in product(BALLOTS, NO_GROUPS.items()):
            claims = [
                sum(bool(families(cast(orders(m, n, rng), ballots, rng))) for n in VOTERS) for m in LINES
            ]
            yield [ballots, name, *claims, out_of(sum(claims), len(LINES) * len(VOTERS))]

    title = "Elections with a group though none stands apart, of two each (300 and 2,000 voters)"
    print_table(title, ["ballots", "model", *(f"{m} candidates" for m in LINES), "all"], rows())


def ratings() -> None:
    def row(n: int, blank: float) -> list[object]:
        rng, tally = np.random.default_rng([SEED, n, int(100 * blank)]), Counter[str]()
        for sizes in RATED_FIELDS * 2:
            election, known = made_up.rated(sizes, n, blank, rng)
            found, as_last = families(election), families(clones.reshape.with_blanks(election, "last"))
            nothing = families(made_up.rated([1] * sum(sizes), n, blank, rng)[0])
            tally.update(known=len(known), found=len(known & found), others=len(found - known))
            tally.update(as_last=len(known & as_last), false=bool(nothing), elections=1)
        counts = (out_of(tally[key], tally["known"]) for key in ("found", "as_last"))
        return [n, f"{blank:.0%}", *counts, tally["others"], out_of(tally["false"], tally["elections"])]

    print_table(
        "Planted slates of 2 to 5 in ratings from one to five, and as many elections with none",
        ["voters", "blank", "found exactly", "if blanks come last", "other groups", "any group, with none"],
        (row(*each) for each in product((100, *VOTERS), (0.2, 0.35, 0.5))),
    )


def long_tails(repeats: int = 10) -> None:
    def row(m: int, n: int) -> list[object]:
        rng, tally = np.random.default_rng([SEED, m, n]), Counter[str]()
        for election in (made_up.long_tail(m, n, 3, rng) for _ in range(repeats)):
            for members in families(election):
                voters = election.counts @ (election.chosen[:, election.indices(members)].sum(axis=1) > 1)
                tally.update(groups=1, few=int(voters < 5))
        return [m, n, tally["groups"], tally["few"]]

    title = f"Lists of ten from a long tail, with three eccentric voters, in {repeats} elections each"
    header = ["candidates", "voters", "groups", "on fewer than five voters"]
    print_table(title, header, (row(*each) for each in product((60, 200), (40, 120))))


def _halves(election: clones.Election, rng: np.random.Generator) -> list[clones.Election]:
    some = rng.multivariate_hypergeometric(election.counts, election.num_voters // 2)
    return [
        clones.Election.from_ranks(election.candidates, election.ranks, counts, approval=True)
        for counts in (some, election.counts - some)
    ]


def halves(corpus: Path) -> None:
    rng, cases = np.random.default_rng(SEED), defaultdict[str, list[list[clones.Election]]](list)
    large = (e for e in real.budgets(corpus) if e.num_voters >= 600 and e.num_candidates >= 10)
    for number, election in enumerate(large):
        if len(chosen := cases[f"halves of budgets {real.share_of(number)}"]) < _BUDGETS_HALVED:
            chosen.append(_halves(election, rng))
    cases["French stations"] = [real.stations(corpus)]

    def row(name: str) -> list[object]:
        tally = Counter[str]()
        for parts in cases[name]:
            for own, others in permutations(map(families, parts), 2):
                tally.update(
                    groups=len(own),
                    same=len(own & others),
                    crossed=sum(any(a & b and a - b and b - a for b in others) for a in own),
                )
        counts = (out_of(tally[key], tally["groups"]) for key in ("crossed", "same"))
        return [name, sum(map(len, cases[name])), *counts]

    header = ["voters", "elections", "groups partly overlapped", "groups found again exactly"]
    print_table("Groups beside those that other voters give", header, map(row, cases))


if __name__ == "__main__":
    parts: dict[str, Callable[[Path], None]] = {
        "slates": lambda _: planted_slates(),
        "lines": lambda _: lines(),
        "ratings": lambda _: ratings(),
        "tails": lambda _: long_tails(),
        "halves": halves,
    }
    run_parts("groups", parts)

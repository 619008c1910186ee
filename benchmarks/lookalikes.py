"""What look-alikes find, what they claim where there is nothing, and how long they take.

python -m benchmarks.lookalikes CORPUS
"""

from collections import Counter
from collections.abc import Callable, Iterator
from itertools import islice, product
from pathlib import Path

import numpy as np

import clones
from benchmarks import real
from benchmarks.common import out_of, print_table, run_parts, timed
from benchmarks.made_up import NOTHING_TO_FIND, SEED, from_orders, with_trio
from clones.analysis.settings.suggest import starting_kind
from clones.analysis.trade_offs import explore
from clones.analysis.trade_offs.advice import advise
from clones.lookalikes import compare
from clones.lookalikes.sample import take_sample

_VOTERS, _CANDIDATES = (12, 30, 300, 3_000), (5, 8, 12, 20)
_EVERY = 2  # One ward in so many is searched, which keeps a run to minutes.
_PARTITIONED = 8  # One ward in so many, since choosing a setting takes longer than the search.


def slates(corpus: Path) -> None:
    tallies = {share: Counter[str]() for share in real.SHARES}
    for number, (election, known) in islice(enumerate(real.wards(corpus)), 0, None, _EVERY):
        groups = {frozenset(group.members) for group in clones.find_lookalikes(election).groups}
        tally = tallies[real.share_of(number)]
        tally.update(wards=1, slates=len(known), found=len(known & groups), others=len(groups - known))
        if number % _PARTITIONED == 0:
            partition = clones.find_partition(election, starting_kind(election, "independent"))
            kept = known & {frozenset(group.members) for group in partition.groups}
            tally.update(tried=len(known), kept=len(kept))
    rows = (
        [share, t["wards"], out_of(t["found"], t["slates"]), t["others"], out_of(t["kept"], t["tried"])]
        for share, t in tallies.items()
    )
    header = ["share", "wards", "found exactly", "other groups", "in the starting partition"]
    print_table("Party slates in Scottish wards", header, rows)


def false_findings(repeats: int = 1) -> None:
    def rows() -> Iterator[list[object]]:
        for model, orders in NOTHING_TO_FIND.items():
            rng, claims = np.random.default_rng(SEED), Counter[tuple[int, bool]]()
            directed = alike = 0
            for n, m, is_cut, _ in product(_VOTERS, _CANDIDATES, (False, True), range(repeats)):
                election = from_orders(orders(m, n, rng), rng.integers(1, m + 1, n) if is_cut else None)
                claims[n, is_cut] += bool(clones.find_lookalikes(election).groups)
                alike += bool((found := clones.find_lookalikes(election)).groups or found.neighbours)
                directed += clones.find_axis(election).dimensions > 0
            total = len(claims) * len(_CANDIDATES) * repeats
            by_size = (f"{claims[n, False]} + {claims[n, True]}" for n in _VOTERS)
            yield [model, *by_size, out_of(claims.total(), total), alike, directed]

    title = f"Elections with a finding: whole + cut short, of {len(_CANDIDATES) * repeats} each, by voters"
    print_table(title, ["model", *map(str, _VOTERS), "all", "or anyone alike", "with a direction"], rows())


def false_findings_in_classes(repeats: int = 5) -> None:
    """Luck matters most among few voters, of whom `false_findings` tries too few elections to give a rate."""

    def row(n: int) -> list[object]:
        rng = np.random.default_rng([SEED, n])
        cases = product(NOTHING_TO_FIND.values(), (6, 8, 10, 12), range(repeats))
        found = [
            bool(clones.find_lookalikes(from_orders(orders(m, n, rng))).groups) for orders, m, _ in cases
        ]
        return [n, out_of(sum(found), len(found))]

    print_table("Small classes with nothing to find", ["voters", "with a group"], map(row, (15, 20, 30)))


def false_claims_on_pages(repeats: int = 50) -> None:
    def row(model: str, n: int) -> list[object]:
        rng, claims = np.random.default_rng(2), np.zeros(3, int)
        for _ in range(repeats):
            election = from_orders(NOTHING_TO_FIND[model](12, n, rng))
            for column, name in enumerate(("independent", "hybrid")):
                listed = clones.find_clones(election, kind := starting_kind(election, name)).clones
                claims[column] += any(
                    c.is_striking for c in compare(election, kind, (c.members for c in listed))
                )
            curve = explore(election, starting_kind(election, "independent"), time_limit=None).curve
            claims[2] += advise(election, curve, None).point is not None
        return [model, n, *claims]

    header = [
        "model",
        "voters",
        "a striking independent clone",
        "a striking hybrid one",
        "a recommended setting",
    ]
    rows = (row(model, n) for model in ("impartial", "Mallows") for n in (10, 20))
    print_table(f"Claims on the other pages, in {repeats} elections of 12 candidates each", header, rows)


def planted_trios(repeats: int = 30) -> None:
    def row(m: int) -> list[object]:
        rng = np.random.default_rng([SEED, m])
        results = [clones.find_lookalikes(with_trio(m, 30, 18, rng)).groups for _ in range(repeats)]
        found = [("0", "1", "2") in [group.members for group in groups] for groups in results]
        return [m, sum(found), sum(len(groups) > hit for groups, hit in zip(results, found, strict=True))]

    title = f"A trio that 18 of 30 voters keep together, in {repeats} elections each"
    print_table(title, ["candidates", "found exactly", "with another group"], map(row, (6, 8, 12, 20, 40)))


def scaling() -> None:
    def best(work: Callable[[clones.Election], object], election: clones.Election) -> float:
        return min(timed(work, election)[1] for _ in range(3))

    def growth() -> Iterator[list[object]]:
        for m in (10, 35):
            rng, before = np.random.default_rng(0), None
            for n in (200, 2_000, 20_000, 200_000):
                election = from_orders(NOTHING_TO_FIND["noisy scores"](m, n, rng), rng.integers(1, 8, n))
                total, counting = best(clones.find_lookalikes, election), best(take_sample, election)
                rest = total - counting
                yield [m, n, f"{total:.2f}", f"{counting:.2f}", f"{rest / before:.1f}" if before else ""]
                before = rest

    header = [
        "candidates",
        "voters",
        "seconds",
        "of which counting",
        "the rest, against a tenth of the voters",
    ]
    print_table("Ten times the voters", header, growth())


if __name__ == "__main__":
    parts: dict[str, Callable[[Path], None]] = {
        "slates": slates,
        "nothing": lambda _: false_findings(),
        "classes": lambda _: false_findings_in_classes(),
        "pages": lambda _: false_claims_on_pages(),
        "trios": lambda _: planted_trios(),
        "scaling": lambda _: scaling(),
    }
    run_parts("lookalikes", parts)

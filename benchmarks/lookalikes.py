"""What look-alikes find, what they claim where there is nothing, and how long they take.

python -m benchmarks.lookalikes CORPUS
"""

import argparse
import csv
import io
import re
import tarfile
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from itertools import product
from pathlib import Path
from statistics import median

import numpy as np

import clones
from benchmarks.common import print_table, read, timed
from clones import generate
from clones.analysis.settings.suggest import starting_kind
from clones.analysis.trade_offs import explore
from clones.analysis.trade_offs.advice import advise
from clones.election import Array
from clones.lookalikes import compare
from clones.lookalikes.sample import take_sample

Orders = Callable[[int, int, np.random.Generator], Array]
"""Given the numbers of candidates and voters: each voter's candidates, best first."""

_VOTERS, _CANDIDATES = (12, 30, 100, 300, 1_000, 3_000), (5, 8, 12, 20)
_LARGE_FILES = {
    "Minneapolis": "cast-vote-records/minneapolis_2013_mayor.csv",
    "Meath": "preflib/00001-00000003.soi",
}


def _mallows(m: int, n: int, rng: np.random.Generator) -> Array:
    election = generate.mallows(m, n, int(rng.integers(2**32)), dispersion=rng.uniform(0.2, 0.8))
    return rng.permutation(np.repeat(election.order, election.counts, axis=0))


NOTHING_TO_FIND: dict[str, Orders] = {
    "impartial": lambda m, n, rng: rng.random((n, m)).argsort(),
    "Mallows": _mallows,
    "Plackett-Luce": lambda m, n, rng: (-rng.normal(size=m) - rng.gumbel(size=(n, m))).argsort(),
    "noisy scores": lambda m, n, rng: (rng.normal(size=m) + rng.normal(size=(n, m))).argsort(),
}


def from_orders(orders: Array, lengths: Array | None = None) -> clones.Election:
    ranks = orders.argsort() + 1
    if lengths is not None:
        ranks[ranks > lengths[:, None]] = 0
    return clones.Election.from_ranks(map(str, range(ranks.shape[1])), ranks)


def wards(corpus: Path) -> Iterator[tuple[clones.Election, set[frozenset[str]]]]:
    """Each ward of five or more candidates, with numbers for names, and its party slates."""
    with tarfile.open(corpus / "scotland-half.tar.xz") as archive:
        for member in archive:
            if member.name.endswith(".csv") and (file := archive.extractfile(member)):
                named = clones.read(data := file.read())
                rows = csv.reader(io.StringIO(data.decode(errors="replace")))
                parties = [row[2] for row in rows if row and re.fullmatch(r"Candidate \d+", row[0])]
                slates = defaultdict(set)
                for number, party in enumerate(parties):
                    if party.strip() and not party.startswith("Independent ("):
                        slates[party].add(str(number))
                if len(parties) >= 5:
                    names = map(str, range(len(parties)))
                    election = clones.Election.from_ranks(names, named.ranks, named.counts)
                    yield election, {frozenset(slate) for slate in slates.values() if len(slate) > 1}


def slates(corpus: Path) -> None:
    tally, seconds = Counter[str](), []
    for election, known in wards(corpus):
        found, spent = timed(clones.find_lookalikes, election)
        groups = {frozenset(group.members) for group in found.groups}
        partition = clones.find_partition(election, starting_kind(election, "independent"))
        seconds.append(spent)
        tally.update(
            wards=1, slates=len(known), found=len(known & groups), others=len(groups - known),
            partitioned=len(known & {frozenset(group.members) for group in partition.groups}),
        )  # fmt: skip
    row = [
        tally["wards"], tally["slates"], f"{tally['found']} ({tally['found'] / tally['slates']:.1%})",
        tally["others"], tally["partitioned"], f"{median(seconds):.2f}", f"{max(seconds):.2f}",
    ]  # fmt: skip
    header = ["wards", "slates", "found exactly", "other groups", "in the starting partition", "median s"]
    print_table("Party slates in Scottish wards", [*header, "worst s"], [row])


def false_findings(repeats: int = 2) -> None:
    def rows() -> Iterator[list[object]]:
        for model, orders in NOTHING_TO_FIND.items():
            rng, claims = np.random.default_rng(1), Counter[tuple[int, bool]]()
            for n, m, is_cut, _ in product(_VOTERS, _CANDIDATES, (False, True), range(repeats)):
                election = from_orders(orders(m, n, rng), rng.integers(1, m + 1, n) if is_cut else None)
                claims[n, is_cut] += bool(clones.find_lookalikes(election).groups)
            total = len(claims) * len(_CANDIDATES) * repeats
            by_size = (f"{claims[n, False]} + {claims[n, True]}" for n in _VOTERS)
            yield [model, *by_size, f"{claims.total()} of {total} ({claims.total() / total:.1%})"]

    title = f"Elections with a finding: whole + cut short, of {len(_CANDIDATES) * repeats} each, by voters"
    print_table(title, ["model", *map(str, _VOTERS), "all"], rows())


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


def with_trio(m: int, n: int, together: int, rng: np.random.Generator) -> clones.Election:
    """Random rankings, in `together` of which the candidates 0, 1 and 2 are moved to the place of 0."""
    places = rng.random((n, m))
    places[:together, :3] = places[:together, :1] + 1e-9 * rng.random((together, 3))
    return from_orders(places.argsort())


def planted_trios(repeats: int = 100) -> None:
    def row(m: int) -> list[object]:
        rng = np.random.default_rng(m)
        results = [clones.find_lookalikes(with_trio(m, 30, 18, rng)).groups for _ in range(repeats)]
        found = [("0", "1", "2") in [group.members for group in groups] for groups in results]
        return [m, sum(found), sum(len(groups) > hit for groups, hit in zip(results, found, strict=True))]

    title = f"A trio that 18 of 30 voters keep together, in {repeats} elections each"
    print_table(title, ["candidates", "found exactly", "with another group"], map(row, (6, 8, 12, 20, 40)))


def speed(corpus: Path) -> None:
    def best(work: Callable[[clones.Election], object], election: clones.Election) -> float:
        return min(timed(work, election)[1] for _ in range(3))

    rows = (
        [name, f"{best(clones.find_lookalikes, read(corpus / f)):.2f}"] for name, f in _LARGE_FILES.items()
    )
    print_table("Large votes", ["election", "seconds"], rows)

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


def main() -> None:
    parts: dict[str, Callable[[], None]] = {
        "slates": lambda: slates(args.corpus),
        "nothing": false_findings,
        "pages": false_claims_on_pages,
        "trios": planted_trios,
        "speed": lambda: speed(args.corpus),
    }
    parser = argparse.ArgumentParser(prog="python -m benchmarks.lookalikes")
    parser.add_argument("corpus", type=Path, help="the folder of real elections")
    parser.add_argument("--parts", nargs="+", choices=parts, default=list(parts))
    args = parser.parse_args()
    for part in args.parts:
        parts[part]()


if __name__ == "__main__":
    main()

"""Claims about segments, shuffled and on halves of the voters: python -m benchmarks.segments CORPUS

The real elections are those of the folder `traits`, beside the corpus.
"""

from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

import clones
from benchmarks.common import out_of, print_table, run_parts
from clones.analysis.segments.ballots import ballot_figures
from clones.analysis.segments.differences import Sides, clearest_difference
from clones.election import Array, Election, Trait, VoterRecords
from clones.reshape import as_approval

Sets = Sequence[Sequence[str]]
_SHUFFLES = 40


def _one_by_one(election: Election) -> tuple[Array, dict[str, Trait]]:
    """Each voter's ballot and traits."""
    records = election.voter_records
    assert records
    each = np.repeat(np.arange(len(records.counts)), records.counts.astype(np.intp))
    return records.ballots[each], {name: Trait(t.values, t.codes[each]) for name, t in records.traits.items()}


def _rebuilt(election: Election, ballots: Array, traits: dict[str, Trait]) -> Election:
    counts = np.bincount(ballots, minlength=election.num_ballots)
    records = VoterRecords(ballots, np.ones(len(ballots), np.int64), traits)
    return election.with_ballots(
        election.candidates, election.ranks, counts, about=election.about, voter_traits=records
    )


def shuffled(election: Election, rng: np.random.Generator) -> Election:
    ballots, traits = _one_by_one(election)
    return _rebuilt(election, rng.permutation(ballots), traits)


def claims(election: Election, sets: Sets) -> list[tuple[str, str, int, str]]:
    """Each is its kind, the trait, the set's number and the segment."""
    found = []
    for trait in election.voter_traits:
        sides = Sides(election, trait)
        for number, members in enumerate(sets):
            if place := clones.by_segment(election, members, trait).stronghold:
                found.append(("mostly" if place.is_most else "more", trait, number, place.value))
            if gap := clearest_difference(sides, members):
                kind = "more alike" if gap.cohesion > gap.others_cohesion else "less alike"
                found.append((kind, trait, number, gap.value))
    return found


def town(rng: np.random.Generator, voters: int, approval: bool) -> tuple[Election, Sets]:
    """Twelve pairs, from popular to very rare, and three traits that have nothing to do with the ballots."""
    names = [f"{pair}{half}" for pair in range(12) for half in "ab"]
    appeal = np.repeat(rng.gumbel(size=(voters, 12)) - np.arange(12) / 3, 2, axis=1)
    ranks = (-appeal - rng.normal(size=appeal.shape) / 2).argsort().argsort() + 1
    ranks[ranks > rng.integers(1, 7, (voters, 1))] = 0
    traits = {
        "sex": rng.integers(2, size=voters),
        "district": rng.geometric(0.3, voters),
        "precinct": rng.integers(max(3, voters // 25), size=voters),
    }
    election = Election.from_ranks(names, ranks, approval=approval, voter_traits=traits)
    return election, list(zip(names[::2], names[1::2], strict=True))


def uneven_town(rng: np.random.Generator, approval: bool, cause: str) -> Election:
    """In the north A and B are more "popular", or ballots are "longer", or the two are more "alike"."""
    north = np.arange(3000) < 1000
    appeal = rng.normal(size=(len(north), 10))
    likeness = np.where(north & (cause == "alike"), 0.9, 0.5)
    appeal[:, 1] = likeness * appeal[:, 0] + np.sqrt(1 - likeness**2) * appeal[:, 1]
    appeal[:, :2] += north[:, None] * (cause == "popular")
    ranks = (-appeal).argsort().argsort() + 1
    ranks[ranks > rng.integers(1, 4, (len(north), 1)) + 3 * north[:, None] * (cause == "longer")] = 0
    traits = {"side": np.where(north, "north", "south")}
    return Election.from_ranks("ABCDEFGHIJ", ranks, approval=approval, voter_traits=traits)


def _real(corpus: Path) -> Iterator[tuple[str, Election, Sets]]:
    for path in sorted((corpus.parent / "traits").iterdir()):
        if path.suffix != ".json":
            read = clones.read(path, **({"higher_is_better": True} if path.suffix == ".csv" else {}))
            readings = {path.stem: read}
            if path.suffix == ".pb" and not read.is_approval:
                readings[f"{path.stem}, as approvals"] = as_approval(read)
            for name, election in readings.items():
                groups = [group.members for group in clones.find_lookalikes(election).families]
                if election.voter_traits and groups:
                    yield name, election, groups


def made_up(_: Path) -> None:
    rng = np.random.default_rng(0)
    types = {"rankings": False, "approvals": True}
    print_table(
        "Twelve pairs and three unrelated traits",
        ["ballots", "voters", "pages with any claim"],
        (
            [name, n, out_of(sum(bool(claims(*town(rng, n, approval))) for _ in range(100)), 100)]
            for name, approval in types.items()
            for n in (60, 300, 3000)
        ),
    )

    def claimed(approval: bool, cause: str) -> str:
        towns = (uneven_town(rng, approval, cause) for _ in range(40))
        return out_of(sum(bool(clearest_difference(Sides(each, "side"), ["A", "B"])) for each in towns), 40)

    causes = "popular", "longer", "alike"
    rows = ([name, *(claimed(approval, cause) for cause in causes)] for name, approval in types.items())
    print_table("A difference in cohesion is claimed", ["ballots", *causes], rows)


def _holds(half: Election, members: Sequence[str], kind: str, trait: str, value: str) -> bool:
    """Do a half's own figures point the same way? With half of the voters, the test may not pass again."""
    if value not in half.voter_traits.get(trait, {}):
        return False
    figures, (values, voters) = ballot_figures(half, half.indices(members)), half.segment_counts(trait)
    own = voters.toarray()[values.index(value)]
    sides = own, half.counts - own
    if kind.endswith("alike"):
        here, elsewhere = (side @ figures.made / (side @ figures.possible) for side in sides)
        return bool((here > elsewhere) == (kind == "more alike"))
    here, elsewhere = (side @ figures.backs for side in sides)
    return bool(here > elsewhere if kind == "mostly" else here / own.sum() > elsewhere / sides[1].sum())


def real(corpus: Path) -> None:
    rng = np.random.default_rng(0)

    def row(name: str, election: Election, sets: Sets) -> list[object]:
        ballots, traits = _one_by_one(election)
        halves = [
            _rebuilt(election, ballots[own], {n: Trait(t.values, t.codes[own]) for n, t in traits.items()})
            for own in np.array_split(rng.permutation(len(ballots)), 2)
        ]
        repeats: dict[str, list[bool]] = {"mostly": [], "more": [], "alike": []}
        for kind, trait, number, value in claims(election, sets):
            holds = all(_holds(half, sets[number], kind, trait, value) for half in halves)
            repeats[kind.split()[-1]].append(holds)
        false = sum(bool(claims(shuffled(election, rng), sets)) for _ in range(_SHUFFLES))
        counts = (f"{sum(each)} of {len(each)}" for each in repeats.values())
        return [name, len(sets), len(traits), out_of(false, _SHUFFLES), *counts]

    header = ["election", "groups", "traits", "shuffles with any claim", "mostly", "backed more", "cohesion"]
    print_table(
        "Real elections, and the claims that hold in both halves", header, (row(*e) for e in _real(corpus))
    )


if __name__ == "__main__":
    run_parts("segments", {"made-up": made_up, "real": real})

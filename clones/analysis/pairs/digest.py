"""What a page needs of a pair table, small enough to cache however many candidates there are."""

from dataclasses import dataclass

import numpy as np

from clones.analysis.lookalikes.names import name_of
from clones.analysis.lookalikes.verdicts import verdict
from clones.analysis.lookalikes.words import main_families
from clones.analysis.pairs.table import Pair, PairTable, pair_table
from clones.analysis.wording import wording_of
from clones.election import Array, Election
from clones.kinds import Perfect
from clones.lookalikes import compare
from clones.words import counted

MOST_LISTED = 1_000
MOST_CELLS_A_SIDE = 150


@dataclass(frozen=True, eq=False)
class PairDigest:
    order: tuple[str, ...]
    closest: dict[str, list[Pair]]
    """By each measure."""
    overview: PairTable
    """The whole table, or one in which a cell holds the closest values of a block of pairs."""

    @property
    def is_whole(self) -> bool:
        return self.overview.candidates == self.order

    def exported(self, measure: str) -> list[Pair]:
        """Every pair where the whole table is kept, and otherwise the closest."""
        return self.overview.closest(measure) if self.is_whole else self.closest[measure]

    def around(self, election: Election, centre: str, width: int) -> tuple[int, PairTable]:
        """Where a stretch of the order around `centre` starts, and its table."""
        start = max(0, min(self.order.index(centre) - width // 2, len(self.order) - width))
        names = self.order[start : start + width]
        if self.is_whole:
            return start, self.overview.take(np.arange(start, start + len(names)))
        return start, pair_table(election, names)


def digest(election: Election, time_limit: float | None = None) -> PairDigest:
    table = pair_table(election, time_limit=time_limit)
    closest = {measure: table.closest(measure, MOST_LISTED) for measure in table.measures}
    return PairDigest(table.candidates, closest, in_blocks(table))


def block_size(num_candidates: int) -> int:
    return max(1, -(-num_candidates // MOST_CELLS_A_SIDE))


def in_blocks(table: PairTable) -> PairTable:
    """Each block is named after its first candidate, and keeps the closest values among its pairs."""
    m = len(table.candidates)
    if (size := block_size(m)) == 1:
        return table
    starts = np.arange(0, m, size)

    def reduced(values: Array, closer: np.ufunc, farthest: float) -> Array:
        values = values.copy()
        np.fill_diagonal(values, farthest)
        blocks: Array = closer.reduceat(closer.reduceat(values, starts, axis=1), starts, axis=0)
        return blocks

    return PairTable(
        table.candidates[::size],
        table.num_voters,
        reduced(table.side_by_side, np.maximum, 0),
        reduced(table.average, np.minimum, table.average.max()),
        reduced(table.worst, np.minimum, table.worst.max()),
        None if table.overlap is None else reduced(table.overlap, np.maximum, 0),
    )


def leading_pair(election: Election, closest: list[Pair]) -> Pair:
    """The closest pair inside a look-alike group, as on the other pages. Failing that, the closest of all."""
    homes = {name: family for family in main_families(election) for name in family.members}
    inside = [pair for pair in closest if pair.first in homes and homes[pair.first] is homes.get(pair.second)]
    compared = compare(election, Perfect(2), (pair[:2] for pair in [*closest[:1], *inside[:1]]))
    return inside[0] if inside and compared[1].is_striking and not compared[0].is_striking else closest[0]


def headline(election: Election, closest: list[Pair], measure: str) -> str:
    noun = election.about.candidate
    if not closest:
        return f"The only {noun.one} has no other to be compared with"
    best = leading_pair(election, closest)
    if measure == "share" and not best.side_by_side:
        done = f"{election.ballot_type.done} {election.ballot_type.together}"
        return f"No two {noun.many} are ever {done}"
    (compared,) = compare(election, Perfect(2), [best[:2]])
    name = name_of(election, best[:2])
    if best != closest[0]:
        return f"The closest look-alikes are {name}: {verdict(election, compared)}"
    is_tied = any(
        np.isclose(getattr(pair, measure), getattr(best, measure), 1e-13, 0) for pair in closest[1:2]
    )
    opening = "No pair is closer than" if is_tied else "The closest pair is"
    return f"{opening} {name}: {verdict(election, compared)}"


def evidence(election: Election, best: Pair, measure: str) -> str:
    said = {
        "share": wording_of(election).together(best[:2], best.side_by_side),
        "average": f"they have {best.average:,.2f} intruders on average",
        "worst": f"they never have more than {counted(best.worst, 'intruder')}",
    }[measure if best.worst else "share"]
    return f"{said[0].upper()}{said[1:]}."


def passed_over(election: Election, closest: list[Pair]) -> str:
    """A sentence on the closest pair of all, if the headline is about another."""
    if not closest or leading_pair(election, closest) == closest[0]:
        return ""
    (compared,) = compare(election, Perfect(2), [closest[0][:2]])
    name = name_of(election, closest[0][:2])
    return f"{name} are at least as close ({verdict(election, compared)})."

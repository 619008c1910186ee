"""What is known of the voters beside their ballots, kept so that no segment is small enough to expose one.

A trait is a fact such as the district. A segment is the voters who share one value of a trait.
"""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from clones.election.ages import are_ages, in_bands
from clones.election.arrays import Array
from clones.errors import InputError

FEWEST_IN_SEGMENT = 10
MOST_SEGMENTS = 1000
NOT_STATED = "not stated"
"""The segment of the voters whose cell is empty."""
POOLED = "all others"
"""The one segment into which those of too few voters are pooled."""


class Trait(NamedTuple):
    """Record `r` has the value `values[codes[r]]`."""

    values: tuple[str, ...]
    codes: Array

    @classmethod
    def of(cls, cells: Iterable[object]) -> "Trait":
        """From a value for each record."""
        seen: dict[str, int] = {}
        codes = np.fromiter((seen.setdefault(_text(cell), len(seen)) for cell in cells), np.int32)
        return cls(tuple(seen), codes)

    def renamed(self, names: list[str]) -> "Trait":
        """With a new name for each value. Those that get the same name become one segment."""
        values = sorted(set(names), key=_place)
        code_of = {value: code for code, value in enumerate(values)}
        codes = np.array([code_of[name] for name in names], np.min_scalar_type(len(values)))
        return Trait(tuple(values), codes[self.codes])

    def sizes(self, counts: Array) -> Array:
        """The voters who have each value, where record `r` stands for `counts[r]` voters."""
        return np.bincount(self.codes, counts, len(self.values)).astype(np.int64)


@dataclass(frozen=True, eq=False)
class VoterRecords:
    """Record `r` stands for `counts[r]` voters, who cast ballot `ballots[r]` and are alike in every trait.

    The traits are kept together, so that the voters of one district can still be told apart by age.
    """

    ballots: Array
    counts: Array
    traits: dict[str, Trait] = field(default_factory=dict)

    @classmethod
    def of_rows(cls, traits: Mapping[str, Iterable[object] | Trait], counts: Array) -> "VoterRecords":
        """A record for each row of a table of ballots."""
        coded = {}
        for name, cells in traits.items():
            if not isinstance(name, str) or not name.strip():
                raise InputError(f"A trait of the voters needs a name, not {name!r}.")
            if isinstance(cells, str) or not isinstance(cells, Iterable):
                raise InputError(f"The trait {name!r} must list a value for each ballot.")
            coded[name] = trait = cells if isinstance(cells, Trait) else Trait.of(cells)
            if len(trait.codes) != len(counts):
                raise InputError(
                    f"The trait {name!r} has {len(trait.codes):,} values for {len(counts):,} ballots."
                )
        return cls(np.arange(len(counts), dtype=np.int32), counts, coded)

    @property
    def arrays(self) -> list[Array]:
        return [self.ballots, self.counts, *(trait.codes for trait in self.traits.values())]

    def only(self, keep: Array) -> "VoterRecords":
        """The records that the booleans `keep` mark."""
        if keep.all():
            return self
        traits = {name: Trait(values, codes[keep]) for name, (values, codes) in self.traits.items()}
        return VoterRecords(self.ballots[keep], self.counts[keep], traits)

    def moved(self, places: Array) -> "VoterRecords":
        """For a table in which ballot `b` has become `places[b]`, or is gone if that is negative."""
        ballots = places[self.ballots].astype(np.int32, copy=False)
        return VoterRecords(ballots, self.counts, self.traits).only(ballots >= 0)

    def of_ballots(self, keep: Array) -> "VoterRecords":
        """For a table of only the ballots that the booleans `keep` mark."""
        return self.moved(np.where(keep, np.cumsum(keep) - 1, -1))

    def in_segments(self) -> tuple["VoterRecords | None", list[str]]:
        """With ages in bands and small segments pooled for good, and a note on each trait left out."""
        records = self.only(self.counts > 0)
        kept, notes = {}, []
        for name, trait in records.traits.items():
            values = list(trait.values)
            values = in_bands(values) if are_ages(name, values) else values
            trait = trait.renamed([value or NOT_STATED for value in values])
            sizes = trait.sizes(records.counts)
            used = np.count_nonzero(sizes)
            if used > MOST_SEGMENTS:
                notes.append(f"Left out the voters' “{name}”, which has {used:,} different values.")
            elif used == 1:
                notes.append(f"Left out the voters' “{name}”, which is the same for all.")
            elif len((pooled := _pooled(trait, sizes)).values) == 1:
                notes.append(
                    f"Left out the voters' “{name}”: it gives no two segments of {FEWEST_IN_SEGMENT} voters."
                )
            else:
                kept[name] = pooled
        counts = records.counts.astype(np.min_scalar_type(int(records.counts.max())))
        return VoterRecords(records.ballots, counts, kept) if kept else None, notes


VoterTraits = Mapping[str, Iterable[object] | Trait] | VoterRecords
"""For each trait a value for each row of ballots, or else records that point to those rows."""


def _pooled(trait: Trait, sizes: Array) -> Trait:
    """A pool that is itself too small takes in the next smallest segment, or subtraction would expose it."""
    in_pool = (sizes < FEWEST_IN_SEGMENT) | np.array([value == POOLED for value in trait.values])
    if 0 < sizes[in_pool].sum() < FEWEST_IN_SEGMENT and not in_pool.all():
        in_pool[np.flatnonzero(~in_pool)[sizes[~in_pool].argmin()]] = True
    names = [POOLED if pooled else value for value, pooled in zip(trait.values, in_pool, strict=True)]
    # A value that no voter has takes the name of one that some have, and so disappears.
    largest = names[int(sizes.argmax())]
    return trait.renamed([name if size else largest for name, size in zip(names, sizes, strict=True)])


def _text(cell: object) -> str:
    """None, and the ways in which NumPy and pandas write a missing value, are empty."""
    if isinstance(cell, str):
        return " ".join(cell.split())
    text = str(int(cell) if isinstance(cell, float) and cell.is_integer() else cell)
    return "" if text in ("None", "nan", "<NA>", "NaT") else text


def _place(value: str) -> tuple[Any, ...]:
    """Alphabetical, with "Ward 2" before "Ward 10", and the two segments that we name at the end."""
    parts = re.split(r"(\d{1,18})", value.casefold())
    natural = [int(part) if at % 2 else part for at, part in enumerate(parts)]
    return value == POOLED, value == NOT_STATED, natural, value

"""Choosing which of the things that a file says of its voters are kept, in the same way for every format."""

from array import array
from collections.abc import Collection, Mapping, Sequence

import numpy as np

from clones.election import FEWEST_IN_SEGMENT, Array, Trait, VoterRecords
from clones.election.voter_traits import MOST_SEGMENTS
from clones.errors import InputError
from clones.formats import personal
from clones.formats.names import loose_key, tidy
from clones.formats.options import NONE
from clones.formats.outline import Outline
from clones.formats.text import quoted
from clones.words import listed

_MOST_BY_DEFAULT = 12  # A long survey has dozens of other questions, and each would be tested on every group.
_MOST_BY_UNUSUAL_HEADING = 30  # Values. More are likelier to be names or answers than segments.


def choose(
    columns: Mapping[str, Trait], counts: Array, outline: Outline, doubtful: Collection[str] = ()
) -> dict[str, Trait]:
    """Those that the option `voter_traits` names, or else those with a few repeating values.

    `counts` has the voters of each row. A `doubtful` column is on offer, but kept only if it is named.
    """
    offered, plain, refused = {}, [], {}
    for name, trait in columns.items():
        sizes = trait.sizes(counts)
        if len(trait.values) <= MOST_SEGMENTS and (what := personal.by_cells(trait.values, sizes)):
            refused[name] = what
        elif any(trait.values):
            offered[name] = _in_one_spelling(trait, sizes)
            if name not in doubtful and (personal.is_usual(name) or _has_segments(trait, sizes)):
                plain.append(name)
    if outline.options.voter_traits is not None:
        names = [_find(name, offered, refused) for name in outline.options.voter_traits if name != NONE]
    elif counts.sum() < 2 * FEWEST_IN_SEGMENT:
        offered, names = {}, []
    else:
        names = sorted(plain, key=lambda name: not personal.is_usual(name))[:_MOST_BY_DEFAULT]
    outline.voter_traits = tuple(offered)
    return {name: offered[name] for name in names}


def _has_segments(trait: Trait, sizes: Array) -> bool:
    """Are most voters who gave a value in one of a few segments, which are neither numbers nor people?"""
    values = [value for value in trait.values if value]
    sizes = sizes[[bool(value) for value in trait.values]]
    common = sizes[sizes >= FEWEST_IN_SEGMENT]
    return bool(
        len(values) <= min(_MOST_BY_UNUSUAL_HEADING, len(trait.codes) // 2)
        and len(common) > 1
        and 2 * common.sum() > sizes.sum()
        and 2 * np.count_nonzero(sizes == 1) < len(values)
        and 2 * sum(any(map(str.isalpha, value)) for value in values) > len(values)
        and not personal.may_be_people(values)
    )


def _in_one_spelling(trait: Trait, sizes: Array) -> Trait:
    """Values that differ only in case take the commonest spelling."""
    usual = {trait.values[at].casefold(): trait.values[at] for at in np.argsort(sizes, kind="stable")}
    if len(usual) == len(trait.values):
        return trait
    return trait.renamed([usual[value.casefold()] for value in trait.values])


def _find(wanted: str, offered: Collection[str], refused: Mapping[str, str]) -> str:
    known = [*offered, *refused]
    name = (
        wanted if wanted in known else {loose_key(one): one for one in known}.get(loose_key(wanted), wanted)
    )
    if name in offered:
        return name
    if what := refused.get(name) or personal.by_heading(name):
        raise InputError(f"{quoted(name)} seems to hold {what}, which are never kept: a ballot is secret.")
    others = f"These can: {listed(list(map(quoted, offered)))}." if offered else "Nothing in this file can."
    raise InputError(f"{quoted(name)} cannot be kept as a trait of the voters. {others}")


class Roll:
    """Collects, one voter at a time, the number of their ballot and their cell under each of `names`."""

    def __init__(self, names: Sequence[str]) -> None:
        self.names = names
        self._different: dict[tuple[str, ...], int] = {}
        self._cells, self._ballots = array("i"), array("i")

    def add(self, ballot: int, cells: tuple[str, ...]) -> None:
        self._ballots.append(ballot)
        self._cells.append(self._different.setdefault(cells, len(self._different)))

    def voters(self) -> list[int]:
        """How many cast each ballot."""
        counts: list[int] = np.bincount(np.asarray(self._ballots)).tolist()
        return counts

    def records(self, rows: Array, outline: Outline) -> VoterRecords | None:
        """The chosen traits, for a table in which ballot number `b` is row `rows[b]`."""
        ones = np.broadcast_to(np.int64(1), len(self._ballots))
        columns = {}
        for name, cells in zip(self.names, zip(*self._different, strict=True), strict=False):
            trait = Trait.of(cells)
            values, codes = trait.renamed(list(map(tidy, trait.values)))
            columns[name] = Trait(values, codes[np.asarray(self._cells)])
        traits = choose(columns, ones, outline)
        return VoterRecords(rows[np.asarray(self._ballots)], ones, traits) if traits else None

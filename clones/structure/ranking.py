"""`find_clones`: the best clones of a kind, as many as fit in a limit."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from clones.deadline import Deadline, OutOfTime
from clones.election import Election
from clones.errors import whole_number
from clones.kinds import Kind, check_arguments
from clones.results import DisplayableRecord, naming
from clones.structure.batch import Batch
from clones.structure.clone import Clone
from clones.structure.listing import Listing
from clones.structure.spans import worst_intruders
from clones.words import counted

_CHEAP_TO_SORT = 2_000  # So many clones past the limit cost less to rank than to avoid.


@dataclass(frozen=True)
class Structure(DisplayableRecord):
    """The list of clones that `find_clones` returns. They may overlap.

    Attributes
    ----------
    clones : tuple of Clone
        Best first: by more support, then fewer intruders, then fewer members.
    complete : bool
        False when the limit or the time limit cut the list.
    timed_out : bool
        True when time ran out, so that better clones than those listed may exist.

    Examples
    --------
    >>> from clones import Perfect
    >>> e = Election("ABCD", [(2, "ABCD"), (1, "DCAB")])
    >>> find_clones(e, Perfect(b=2))
    <Structure: 2 clones: A + B and C + D>
    """

    clones: tuple[Clone, ...]
    complete: bool
    timed_out: bool = False

    def _parts(self) -> Iterator[Clone]:
        return iter(self.clones)

    def __repr__(self) -> str:
        cut = "" if self.complete else " so far" if self.timed_out else " (the list is cut)"
        return f"<Structure: {counted(len(self.clones), 'clone')}{cut}{naming(self.clones)}>"


def find_clones(
    election: Election, kind: Kind, limit: int = 100_000, time_limit: float | None = 60
) -> Structure:
    """List the clones of 2 to `kind.b` candidates.

    Parameters
    ----------
    election : Election
    kind : Kind
        What counts as a clone.
    limit : int, default=100_000
        The most to list. No clone that is left out is better than one that is listed.
    time_limit : float or None, default=60
        In seconds. None means no limit.

    Returns
    -------
    Structure
        Its `clones` are best first, and `complete` says whether they are all.

    Examples
    --------
    >>> from clones import Perfect
    >>> e = Election("ABC", [(2, "ABC"), (1, "CBA")])
    >>> [clone.members for clone in find_clones(e, Perfect(b=2)).clones]
    [('A', 'B'), ('B', 'C')]
    """
    check_arguments(election, kind)
    shortlist = _Shortlist(whole_number(limit, "The limit", 0))
    listing = Listing(election, kind, Deadline(time_limit))
    timed_out = True
    with suppress(OutOfTime):
        bar = election.num_voters if listing.unanimous else _keep_best_supported(listing, shortlist)
        if bar is not None:
            _keep_tightest(listing, shortlist, bar)
        timed_out = False
    is_cut = shortlist.is_cut or _count(shortlist.batches) > limit
    return Structure(_ranked(election, shortlist.batches, limit), not (is_cut or timed_out), timed_out)


def _count(batches: list[Batch]) -> int:
    return sum(len(batch.support) for batch in batches)


class _Shortlist:
    def __init__(self, limit: int) -> None:
        self.limit = limit
        self.batches: list[Batch] = []
        self.is_cut = False

    def trim(self) -> int | None:
        """Keep the best supported, earlier ones first. If any go, return the support of the last one kept."""
        if _count(self.batches) <= self.limit:
            return None
        support = np.concatenate([batch.support for batch in self.batches])
        order = np.argsort(-support, kind="stable")
        kept = np.zeros(len(support), bool)
        kept[order[: self.limit]] = True
        pieces = np.split(kept, np.cumsum([len(batch.support) for batch in self.batches])[:-1])
        self.batches = [
            batch.take(piece) for batch, piece in zip(self.batches, pieces, strict=True) if piece.any()
        ]
        self.is_cut = True
        return int(support[order[max(0, self.limit - 1)]])


def _keep_best_supported(listing: Listing, shortlist: _Shortlist) -> int | None:
    """Returns the support at which the list is cut, if it is. Of the clones with just that, any are kept."""
    room, bar = shortlist.limit, None
    for batch in listing.batches():
        shortlist.batches.append(batch.take(batch.support >= listing.needed))
        room -= len(shortlist.batches[-1].support)
        if room < 0 and (last := shortlist.trim()) is not None:
            listing.require((bar := last) + 1)
            room = shortlist.limit // 4  # Trimming after every batch would cost more than it saves.
    return bar if (last := shortlist.trim()) is None else last


def _keep_tightest(listing: Listing, shortlist: _Shortlist, support: int) -> None:
    """Fill the list's last places from the clones with exactly this support, which may be countless.

    Bisect for the most intruders at which they fit, then fill up with the next level, smallest first.
    """
    election = listing.election
    better = [batch.take(batch.support > support) for batch in shortlist.batches]
    listing.require(support)

    def overflows(found: list[Batch], most_intruders: int | None, exactly: bool = False) -> bool:
        count = _count(found)
        for batch in listing.batches(most_intruders):
            batch = batch.take(batch.support == support)
            if exactly:
                batch = batch.take(worst_intruders(election, batch.members) == most_intruders)
            found.append(batch)
            count += len(batch.support)
            if count > shortlist.limit + _CHEAP_TO_SORT:
                return True
        return False

    found = list(better)
    if not better:
        shortlist.batches = found  # So that it holds something should time run out.
    if overflows(found, None):
        loosest = max(span - size for size, span in listing.spans.items())
        is_bounded = listing.unanimous or not election.ballot_type.has_places
        fits, too_many, found = -1, loosest if is_bounded else election.num_candidates, better
        while too_many - fits > 1:
            level, attempt = (fits + too_many) // 2, list(better)
            if overflows(attempt, level):
                too_many, shortlist.batches = level, attempt
            else:
                fits, found = level, attempt
        overflows(found, too_many, exactly=True)
    shortlist.batches = found


def _ranked(election: Election, batches: list[Batch], limit: int) -> tuple[Clone, ...]:
    names = np.array(election.candidates, dtype=object)
    clones: list[Clone] = []
    for size in sorted({batch.size for batch in batches}):
        members, support = map(np.concatenate, zip(*(b for b in batches if b.size == size), strict=True))
        members.sort(axis=1)
        worst = worst_intruders(election, members)
        best = np.lexsort((*members.T[::-1], worst, -support))[:limit]
        clones += map(
            Clone, map(tuple, names[members[best]].tolist()), support[best].tolist(), worst[best].tolist()
        )
    return tuple(sorted(clones, key=lambda clone: (-clone.support, clone.intruders))[:limit])

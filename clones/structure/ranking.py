"""`find_clones`: the best clones of a kind, as many as fit in a limit."""

from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from clones.deadline import Deadline, OutOfTime
from clones.election import Election
from clones.errors import whole_number
from clones.kinds import Kind, check_arguments
from clones.structure.batch import Batch
from clones.structure.clone import Clone
from clones.structure.listing import Listing
from clones.structure.spans import worst_intruders


@dataclass(frozen=True)
class Structure:
    clones: tuple[Clone, ...]
    """Best first: by more support, then fewer intruders, then fewer members."""
    complete: bool
    """False when the limit or the time limit cut the list."""
    timed_out: bool = False
    """True when time ran out, so that better clones than those listed may exist."""


def find_clones(
    election: Election, kind: Kind, limit: int = 100_000, time_limit: float | None = 60
) -> Structure:
    """List the clones of 2 to `b` candidates.

    When there are more than `limit`, the list keeps those with the most support or, where every voter
    must agree, those with the fewest intruders.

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
        if listing.unanimous and listing.allows_intruders:
            _keep_tightest(listing, shortlist)
        else:
            _keep_best_supported(listing, shortlist)
        timed_out = False
    shortlist.trim()
    return Structure(_ranked(election, shortlist.batches), not (shortlist.is_cut or timed_out), timed_out)


class _Shortlist:
    def __init__(self, limit: int) -> None:
        self.limit = limit
        self.batches: list[Batch] = []
        self.is_cut = False

    def trim(self) -> int | None:
        """Keep the best supported, earlier ones first. If any go, return the support to beat."""
        if sum(len(batch.support) for batch in self.batches) <= self.limit:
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


def _keep_best_supported(listing: Listing, shortlist: _Shortlist) -> None:
    room = shortlist.limit
    for batch in listing.batches():
        shortlist.batches.append(batch.take(batch.support >= listing.needed))
        room -= len(shortlist.batches[-1].support)
        if room < 0 and (bar := shortlist.trim()) is not None:
            listing.require(bar + 1)
            room = shortlist.limit // 4  # Trimming after every batch would cost more than it saves.


def _keep_tightest(listing: Listing, shortlist: _Shortlist) -> None:
    """Bisect for the most intruders at which the list fits, then fill it up with the next level."""

    def overflows(most_intruders: int, batches: list[Batch], exactly: bool = False) -> bool:
        count = sum(len(batch.support) for batch in batches)
        for batch in listing.batches(most_intruders):
            if exactly:
                batch = batch.take(worst_intruders(listing.election, batch.members) == most_intruders)
            batches.append(batch)
            count += len(batch.support)
            if count > shortlist.limit:
                return True
        return False

    fits, too_many = -1, max(span - size for size, span in listing.spans.items())
    if not overflows(too_many, shortlist.batches):
        return
    tightest: list[Batch] = []
    while too_many - fits > 1:
        level, found = (fits + too_many) // 2, list[Batch]()
        if overflows(level, found):
            too_many, shortlist.batches = level, found
        else:
            fits, tightest = level, found
    overflows(too_many, tightest, exactly=True)
    shortlist.batches = tightest


def _ranked(election: Election, batches: list[Batch]) -> tuple[Clone, ...]:
    names = np.array(election.candidates, dtype=object)
    clones: list[Clone] = []
    for size in sorted({batch.size for batch in batches}):
        members, support = map(np.concatenate, zip(*(b for b in batches if b.size == size), strict=True))
        members.sort(axis=1)
        order = np.lexsort(members.T[::-1])
        members, support = members[order], support[order]
        worst = worst_intruders(election, members)
        clones += map(Clone, map(tuple, names[members].tolist()), support.tolist(), worst.tolist())
    return tuple(sorted(clones, key=lambda clone: (-clone.support, clone.intruders)))

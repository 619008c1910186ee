"""Subelection partition in XP(t): for t = 1, 2, ..., guess a voter and where to cut that ballot in t pieces.

A guess stands if w voters recognize all its pieces. A round costs O(n**2 m b**t).
"""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

import numpy as np

from clones.election import Array, Election
from clones.kinds import Kind
from clones.partition import guess_voters
from clones.partition.intervals import NO_ORDER
from clones.partition.search import Search
from clones.structure.bitsets import depth_first, mask_of


def why_not(election: Election, kind: Kind) -> str | None:
    return guess_voters.why_not(election, kind) if election.ballot_type.has_places else NO_ORDER


class _Cuts(NamedTuple):
    pieces: tuple[int, ...]
    end: int
    recognizing: Array


def solve(search: Search) -> None:
    election, part = search.election, search.whole
    m, needed = election.num_candidates, search.kind.voters_needed(election)

    def next_cuts(ballot: int, cuts: _Cuts) -> Iterator[_Cuts]:
        later_pieces = part.enough - len(cuts.pieces) - 1
        earliest = max(cuts.end + 1, m - later_pieces * search.largest)
        for end in reversed(range(earliest, min(m, cuts.end + search.largest) + 1)):
            search.check()
            piece = election.order[ballot, cuts.end : end].tolist()
            recognizing = cuts.recognizing & search.kind.accepting(election, piece)
            if recognizing[ballot] and election.counts @ recognizing >= needed:
                yield _Cuts((*cuts.pieces, mask_of(piece)), end, recognizing)

    while not (part.proved or search.is_decided):
        for ballot in range(election.num_ballots):
            for cuts in depth_first(
                _Cuts((), 0, np.ones(election.num_ballots, bool)), partial(next_cuts, ballot)
            ):
                part.offer(cuts.pieces)
                if len(part.groups) <= part.enough:
                    return
        part.at_least(part.enough + 1)

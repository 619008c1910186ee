"""Subelection partition in FPT(n) and XP(w): guess the voters, then partition into their perfect clones.

More voters never allow fewer groups, so a guess stops growing at w voters. That leaves at most
min(2**n, n**w) guesses among the n different ballots, each solved by the interval program.
"""

from collections.abc import Iterator

import numpy as np

from clones.election import Election
from clones.kinds import Kind
from clones.partition.intervals import cut_into_runs, unanimous
from clones.partition.search import Search
from clones.structure.approvals import alike_classes
from clones.structure.bitsets import depth_first, mask_of


def why_not(election: Election, kind: Kind) -> str | None:
    if not kind.shares_voters:
        return "it is for subelection clones, the only ones that share one set of voters"
    return None


def solve(search: Search) -> None:
    election, needed = search.election, search.kind.voters_needed(search.election)
    counts = election.counts.tolist()
    from_here_on = np.cumsum(election.counts[::-1])[::-1].tolist()

    def guesses(guess: tuple[tuple[int, ...], int]) -> Iterator[tuple[tuple[int, ...], int]]:
        ballots, voters = guess
        for ballot in range(ballots[-1] + 1 if ballots else 0, len(counts)):
            if not voters < needed <= voters + from_here_on[ballot]:
                return
            yield (*ballots, ballot), voters + counts[ballot]

    for ballots, voters in depth_first(((), 0), guesses):
        search.check()
        if voters >= needed:
            try_ballots(search, list(ballots))
            if search.whole.proved:
                return
    search.whole.exhausted()


def try_ballots(search: Search, ballots: list[int]) -> None:
    """Offer the smallest partition that all these ballots recognize."""
    election = search.election
    if not election.ballot_type.has_places:
        b, classes = search.largest, alike_classes(election.chosen[ballots])
        search.whole.offer(mask_of(same[at : at + b]) for same in classes for at in range(0, len(same), b))
        return
    order = election.order[ballots[0]]
    first, last = (
        np.ascontiguousarray(table[ballots][:, order].T) for table in (election.first, election.last)
    )
    search.whole.offer(cut_into_runs(search, order, first, last, search.largest, unanimous))

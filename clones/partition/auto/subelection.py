"""Subelection partitions, by two exact searches that take turns and share their best partition.

Branching on clones wins with many voters, and branching on voters with many candidates. Which one
will finish first is hard to tell beforehand. Turns are counted in work, not time, so the answer repeats.
"""

import math

import numpy as np

from clones.election import Array
from clones.partition import guess_voters
from clones.partition.auto.by_clones import branch_on_clones
from clones.partition.auto.by_voters import branch_on_voters
from clones.partition.check import accepting_all
from clones.partition.search import Part, Search
from clones.partition.table import Table, collect
from clones.structure.bitsets import bits

_QUICK_TO_LIST = 1_000_000
_FEW_CLONES = 2_000
_FEW_GUESSES = 300
_POLISHING_EFFORT = 1_000.0
_MOST_CLONES = 100_000
_MOST_CELLS = 200_000_000


def solve(search: Search) -> None:
    election, whole = search.election, search.whole
    if election.first.size * search.largest > _QUICK_TO_LIST:
        _first_answer(search)
    if whole.proved:
        return
    table, complete = collect(
        search, search.listing.batches(), min(_MOST_CLONES, _MOST_CELLS // election.num_ballots)
    )
    if len(table) > _FEW_CLONES and _guesses_are_few(search):
        guess_voters.solve(search)
        return
    recognition = table.recognition(search)
    turns = [
        branch_on_clones(whole, table, recognition, search.listing.needed),
        branch_on_voters(whole, table, recognition),
    ]
    work = [0.0, 0.0]
    while not whole.proved:
        search.check()
        turn = work[0] > work[1]
        spent = next(turns[turn], None)
        if spent is None:
            if complete:
                whole.exhausted()
            else:
                guess_voters.solve(search)
            break
        work[turn] += spent
    if len(table) <= _FEW_CLONES:
        _favour_more_voters(search, table, recognition)


def _guesses_are_few(search: Search) -> bool:
    """With few voters and long clones, trying every set of voters beats both searches."""
    ballots = search.election.num_ballots
    return (
        ballots <= _FEW_GUESSES
        and math.comb(ballots, min(search.listing.needed, ballots // 2)) <= _FEW_GUESSES
    )


def _favour_more_voters(search: Search, table: Table, recognition: Array) -> None:
    """Spend a little more work on an equally small partition that more voters share."""
    election, effort = search.election, _POLISHING_EFFORT
    while len(search.groups) < election.num_candidates:
        groups = [list(bits(group)) for group in search.groups]
        voters = int(election.counts @ accepting_all(election, search.kind, groups))
        rival = Part(search, search.whole.candidates, [0] * (len(groups) + 1))  # Beaten by any equal.
        enough = np.flatnonzero(table.support > voters)
        for spent in branch_on_clones(rival, table.take(enough), recognition[enough], voters + 1):
            effort -= spent
            if effort < 0 or len(rival.groups) == len(groups):
                break
        if len(rival.groups) != len(groups):
            return
        search.rearrange(rival.groups)


def _first_answer(search: Search) -> None:
    """The perfect partition of the commonest ballot and those most like it."""
    election = search.election
    places = election.first[:, election.order[np.argmax(election.counts)]]
    likeness = (np.abs(np.diff(places, axis=1)) == 1).sum(axis=1)
    ballots = np.argsort(-likeness, kind="stable")
    enough = np.searchsorted(np.cumsum(election.counts[ballots]), search.listing.needed) + 1
    guess_voters.try_ballots(search, ballots[:enough].tolist())
    search.report()

"""Subelection partitions, by two exact searches that take turns and share their best partition.

Branching on clones wins with many voters, and branching on voters with many candidates. Which one
will finish first is hard to tell beforehand. Turns are counted in work, not time, so the answer repeats.
"""

import math

import numpy as np

from clones.election import Array
from clones.partition import guess_voters
from clones.partition.auto import greedy
from clones.partition.auto.by_clones import branch_on_clones, packings
from clones.partition.auto.by_voters import branch_on_voters
from clones.partition.check import accepting_all
from clones.partition.search import Search
from clones.partition.table import CloneTable, collect
from clones.structure.approvals import approvers
from clones.structure.bitsets import bits, mask_of

_QUICK_TO_LIST = 1_000_000
_FEW_CLONES = 2_000
_FEW_GUESSES = 300
_POLISHING_EFFORT = 1_000.0
_MOST_CLONES = 100_000
_MOST_CELLS = 200_000_000


def solve(search: Search) -> None:
    election, whole = search.election, search.whole
    if not election.ballot_type.has_places:
        _merge_cheapest(search)
        whole.at_least(greedy.fewest_by_size(greedy.size_caps(search)))
    elif election.first.size * search.largest > _QUICK_TO_LIST:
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
    # Branching on voters needs their rankings.
    work = [0.0, 0.0 if election.ballot_type.has_places else math.inf]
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


def _favour_more_voters(search: Search, table: CloneTable, recognition: Array) -> None:
    """Spend a little more work on an equally small partition that more voters share."""
    election, effort = search.election, _POLISHING_EFFORT
    saved = election.num_candidates - len(search.groups)
    while saved:
        groups = [list(bits(group)) for group in search.groups]
        voters = int(election.counts @ accepting_all(election, search.kind, groups))
        enough = np.flatnonzero(table.support > voters)
        rivals = packings(election, table.take(enough), recognition[enough], voters + 1, lambda: saved - 1)
        for chosen, saves, spent in rivals:
            if saves >= saved:
                alone = search.whole.candidates - sum(chosen)
                search.rearrange([*chosen, *(1 << candidate for candidate in bits(alone))])
                break
            if (effort := effort - spent) < 0:
                return
        else:
            return


def _first_answer(search: Search) -> None:
    """The perfect partition of the commonest ballot and those most like it."""
    election = search.election
    places = election.first[:, election.order[np.argmax(election.counts)]]
    likeness = (np.abs(np.diff(places, axis=1)) == 1).sum(axis=1)
    ballots = np.argsort(-likeness, kind="stable")
    enough = np.searchsorted(np.cumsum(election.counts[ballots]), search.listing.needed) + 1
    guess_voters.try_ballots(search, ballots[:enough].tolist())
    search.report()


def _merge_cheapest(search: Search) -> None:
    """On approvals: keep merging the two groups that the fewest remaining voters tell apart."""
    election, m = search.election, search.election.num_candidates
    both = np.diag(approvers(election).totals).astype(float)
    for row, shared, _ in approvers(election).of_pairs(np.arange(m), search.deadline):
        both[row, row + 1 :] = both[row + 1 :, row] = shared
    groups, sizes, agree = [[c] for c in range(m)], np.ones(m, np.intp), np.ones(election.num_ballots, bool)
    spare = election.num_voters - search.listing.needed
    while True:
        search.check()
        costs = both.diagonal()[:, None] + both.diagonal() - 2 * both
        costs[(sizes[:, None] + sizes > search.largest) | np.eye(m, dtype=bool)] = np.inf
        a, b = divmod(int(costs.argmin()), m)
        if (spare := spare - costs[a, b]) < 0:
            return
        leaving = np.flatnonzero(agree & (election.chosen[:, a] != election.chosen[:, b]))
        agree[leaving] = False
        for ballot in leaving.tolist():
            search.check()
            approved = np.flatnonzero(election.chosen[ballot])
            both[approved[:, None], approved] -= election.counts[ballot]
        groups[a], groups[b] = groups[a] + groups[b], []
        sizes[a], sizes[b] = len(groups[a]), search.largest
        search.whole.offer(mask_of(group) for group in groups if group)

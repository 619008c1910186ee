"""Spans and support of many candidate sets at once."""

from collections.abc import Iterator
from math import lgamma

import numpy as np

from clones.deadline import NEVER, Deadline
from clones.election import Array, Election, row_chunks
from clones.structure.bitsets import packed

_MOST_AVERAGES = 5_000
_FEW_VOTERS = 64
_FEW_BALLOTS = 64  # Fewer do not fill a word, so packing them gains nothing.


def count_voters(election: Election, chosen: Array) -> Array:
    """Given booleans `chosen[set, ballot]`, the number of voters for each set."""
    if election.num_ballots < _FEW_BALLOTS:
        totals: Array = chosen @ election.counts
        return totals
    # Counting packed bits, one binary digit of the multiplicities at a time, beats multiplying.
    digits = election.derived("count digits", lambda: _binary_digits(election.counts))
    words = packed(chosen)
    totals = np.zeros(len(chosen), np.int64)
    for power, digit in enumerate(digits):
        totals += np.bitwise_count(words & digit).sum(axis=1, dtype=np.int64) << power
    return totals


def _binary_digits(counts: Array) -> Array:
    return packed(counts >> np.arange(int(counts.max()).bit_length())[:, None] & 1)


def extents(first: Array, last: Array, sets: Array) -> tuple[Array, Array]:
    """Each set's top and bottom place, from tables with a row for each candidate."""
    top, bottom = first[sets[:, 0]], last[sets[:, 0]]
    for column in sets.T[1:]:
        np.minimum(top, first[column], out=top)
        np.maximum(bottom, last[column], out=bottom)
    return top, bottom


def spans(election: Election, sets: Array) -> Array:
    """`spans[set, ballot]`, for sets of one size given as rows of candidates."""
    top, bottom = extents(election.first.T, election.last.T, sets)
    widths: Array = bottom - top + 1
    return widths


def widest_spans(election: Election, deadline: Deadline = NEVER) -> Array:
    """For each pair of candidates, its widest span on any ballot; 0 on the diagonal.

    A set's widest span is that of one of its pairs, so approximate clones need nothing else.
    """

    def compute() -> Array:
        m = election.num_candidates
        reach = np.zeros((m, m), np.int16)
        for ballots in row_chunks(election.num_ballots, m):
            first, last = election.first[ballots], election.last[ballots]
            if len(first) < m:  # NumPy is quickest with the longer axis innermost.
                first, last = np.ascontiguousarray(first), np.ascontiguousarray(last)
            for rows in row_chunks(m, first.size):
                deadline.check()
                gaps = last[:, rows, None] - first[:, None, :]
                np.maximum(reach[rows], gaps.max(axis=0), out=reach[rows])
        widest: Array = np.maximum(reach, reach.T) + 1
        np.fill_diagonal(widest, 0)
        return widest

    return election.derived("widest spans", compute)


def agreed_spans(election: Election, voters: int, deadline: Deadline = NEVER) -> Array:
    """For each pair of candidates, the least span that `voters` voters stay within; 0 on the diagonal."""
    if voters >= election.num_voters:
        return widest_spans(election, deadline)
    m = election.num_candidates
    agreed = np.zeros((m, m), np.int16)
    for pairs in _pairs(m, election.num_ballots):
        deadline.check()
        least = _least_within(election, spans(election, pairs), voters)
        agreed[pairs[:, 0], pairs[:, 1]] = agreed[pairs[:, 1], pairs[:, 0]] = least
    return agreed


def _least_within(election: Election, widths: Array, voters: int) -> Array:
    """For each row of `widths[set, ballot]`, the least that so many voters stay within."""
    if election.num_voters < _FEW_VOTERS:  # NumPy sorts short rows of 32 bits in a few instructions.
        is_repeated = election.num_ballots < election.num_voters
        by_voter = (widths.repeat(election.counts, axis=1) if is_repeated else widths).astype(np.int32)
        by_voter.sort(axis=1)
        return by_voter[:, voters - 1]
    too_few = np.zeros(len(widths), np.int16)
    for power in reversed(range(election.num_candidates.bit_length())):
        trial = too_few + (1 << power)
        too_few = np.where(count_voters(election, widths <= trial[:, None]) < voters, trial, too_few)
    return too_few + 1


def _pairs(num_candidates: int, num_ballots: int) -> Iterator[Array]:
    """All pairs of candidates, some at a time."""
    everyone = np.arange(num_candidates)
    for leaders in row_chunks(num_candidates, num_candidates):
        pairs = np.argwhere(everyone[leaders, None] < everyone)
        pairs[:, 0] += leaders.start
        for rows in row_chunks(len(pairs), num_ballots):
            yield pairs[rows]


def worst_intruders(election: Election, sets: Array) -> Array:
    """For sets of one size, the most intruders that each has on any ballot."""
    count, size = sets.shape
    worst = np.empty(count, np.int16)
    if not election.ballot_type.has_places:
        return np.zeros_like(worst)
    by_pairs = size < election.num_ballots and count * size > election.num_candidates**2
    for rows in row_chunks(count, size * size if by_pairs else election.num_ballots):
        if by_pairs:
            worst[rows] = widest_spans(election)[sets[rows, :, None], sets[rows, None, :]].max(axis=(1, 2))
        else:
            worst[rows] = spans(election, sets[rows]).max(axis=1)
    return worst - size


def tier_starts(election: Election) -> Array:
    """`tier_starts[ballot, position]` is where that position's tier begins; the last column is the end."""

    def compute() -> Array:
        starts = np.full(
            (election.num_ballots, election.num_candidates + 1), election.num_candidates, np.int16
        )
        for rows in row_chunks(*election.first.shape):
            starts[rows, :-1] = np.take_along_axis(election.first[rows], election.order[rows], axis=1)
        return starts

    return election.derived("tier starts", compute)


def average_support(election: Election, size: int, span: int) -> float:
    """How many voters keep a set of this size within `span` positions, averaged over all such sets."""
    m = election.num_candidates
    if size < 2 or span >= m:
        return float(election.num_voters)

    known = election.derived("average supports", dict[tuple[int, int], float])
    if (average := known.get((size, span))) is None:
        if len(known) > _MOST_AVERAGES:
            known.clear()
        average = known[size, span] = _average_support(election, size, span)
    return average


def _average_support(election: Election, size: int, span: int) -> float:
    m = election.num_candidates

    def log_choose(n: int, k: int) -> float:
        return lgamma(n + 1) - lgamma(k + 1) - lgamma(n - k + 1) if k <= n else -np.inf

    # A set whose top member is at some position takes its others from the room below it.
    share_by_room = np.exp(
        np.array([log_choose(room, size - 1) for room in range(span)]) - log_choose(m, size)
    )
    total = 0.0
    for rows in row_chunks(election.num_ballots, m):
        starts = tier_starts(election)[rows]
        ends = starts.take(np.minimum(starts[:, :-1] + span, m) + np.arange(0, starts.size, m + 1)[:, None])
        room = np.maximum(ends - np.arange(1, m + 1, dtype=ends.dtype), 0)
        total += float(share_by_room.take(room).sum(axis=1) @ election.counts[rows])
    return total


def consensus_order(election: Election) -> Array:
    """The candidates by average position, or by approvals, best first."""
    return election.derived(
        "consensus order", lambda: np.argsort(election.ballot_type.unpopularity(election), kind="stable")
    )

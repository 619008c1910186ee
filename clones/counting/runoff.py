"""Instant runoff: who can win it, and where the votes go on the way."""

from dataclasses import dataclass

import numpy as np

from clones.counting import tallies
from clones.deadline import Deadline
from clones.election import Array, Election
from clones.kinds import check_rankings
from clones.results import DisplayableRecord, set_name
from clones.structure.spans import consensus_order
from clones.words import counted

MOST_FOLLOWED = 9


def runoff_winners(election: Election, deadline: Deadline) -> set[int]:
    """Everyone who wins under some way of breaking ties for last. That is NP-hard, so this is a search."""
    waiting = [tuple(range(election.num_candidates))]
    seen, winners = set(waiting), set[int]()
    while waiting:
        running = waiting.pop()
        votes = tallies.first_choices(election, running)
        if not votes.any():  # One is left, or no ballot tells those left apart.
            winners.update(running)
            continue
        if len(stragglers := _stragglers(votes)):
            options = [stragglers]
        else:
            deadline.check()
            options = list(np.flatnonzero(votes == votes.min())[:, None])
        left = {tuple(np.delete(running, out).tolist()) for out in options} - seen
        seen |= left
        waiting += left
    return winners


def _stragglers(votes: Array) -> Array:
    """The most candidates whose votes together fall short of the next one's. They go out in any order."""
    order = np.argsort(votes)
    gaps = np.flatnonzero(np.cumsum(votes[order], dtype=float)[:-1] < votes[order][1:])
    return order[: gaps[-1] + 1 if len(gaps) else 0]


@dataclass(frozen=True, eq=False)
class Runoff(DisplayableRecord):
    """One count by instant runoff, down to the last two, as `follow_votes` returns it.

    Its *lanes* are each of `followed`, then all others together, and then the exhausted ballots.

    Attributes
    ----------
    followed : tuple of str
        The last to go out, winner first.
    num_others : int
        How many candidates went out before those.
    votes : numpy.ndarray
        `[round, lane]`. A ballot with tied favourites is shared among them.
    out : tuple of int
        The lane that empties after each round but the last.
    broke_ties : bool
        Was some tie for last among those followed broken, against the one with the worse average place?
    """

    followed: tuple[str, ...]
    num_others: int
    votes: Array
    out: tuple[int, ...]
    broke_ties: bool

    def __repr__(self) -> str:
        return f"<Runoff: {counted(len(self.votes), 'round')}, won by {set_name(self.followed[:1])}>"


def follow_votes(election: Election, time_limit: float | None = None) -> Runoff:
    """Count an election by instant runoff, and keep each round's votes.

    What a candidate gains in a round all comes from the one who went out.

    Parameters
    ----------
    election : Election
    time_limit : float or None, default=None
        In seconds. None means no limit.

    Returns
    -------
    Runoff
        The candidates who are `followed`, and their `votes` in each round.

    Raises
    ------
    OutOfTime
        If the time limit ends first.

    Examples
    --------
    >>> count = follow_votes(Election("ABC", [(4, "A"), (3, "BC"), (2, "CB")]))
    >>> count.followed, count.votes[:, :3].tolist()
    (('B', 'A', 'C'), [[3.0, 4.0, 2.0], [5.0, 4.0, 0.0]])
    """
    check_rankings(election, "Instant runoff")
    deadline = Deadline(time_limit)
    running, gone, broke_ties = consensus_order(election)[::-1].tolist(), [], False
    while len(running) > 1:
        deadline.check()
        votes = tallies.first_choices(election, running)
        broke_ties |= len(running) <= MOST_FOLLOWED and (votes == votes.min()).sum() > 1
        # Those without a vote go out at once: there may be thousands, and nothing moves when they do.
        leaving = max(1, min(int((votes == 0).sum()), len(running) - MOST_FOLLOWED))
        out = np.argsort(votes, kind="stable")[:leaving]
        gone += [running[index] for index in out]
        running = np.delete(running, out).tolist()
    finish = [*running, *gone[::-1]]
    followed = finish[:MOST_FOLLOWED]
    sizes = list(range(len(followed), min(1, len(finish) - 1), -1))
    if len(finish) > len(followed):
        sizes.insert(0, len(finish))
    rounds = [_lanes(election, finish[:size], len(followed)) for size in sizes]
    emptied = tuple(min(size - 1, len(followed)) for size in sizes[:-1])
    return Runoff(
        election.names(followed), len(finish) - len(followed), np.array(rounds), emptied, bool(broke_ties)
    )


def _lanes(election: Election, running: list[int], num_followed: int) -> Array:
    places = election.first[:, running]
    best = places.min(axis=1, keepdims=True)
    on_top, is_live = places == best, best[:, 0] < election.num_ranked
    votes = (election.counts * is_live / on_top.sum(axis=1)) @ on_top
    lanes = np.zeros(num_followed + 2)
    np.add.at(lanes, np.arange(len(running)).clip(max=num_followed), votes)
    lanes[-1] = election.counts @ ~is_live
    return lanes

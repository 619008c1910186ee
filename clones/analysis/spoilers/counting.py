"""Asking pref_voting who wins. It takes seconds to import, so only `voting.winners` loads this module.

Its profiles loop over ballots in Python, and two of its rules try every order of breaking ties. So it is
handed ready sums and only the candidates who can matter, and is not started on work that cannot end in time.
"""

from collections.abc import Callable, Sequence
from functools import cache

import numpy as np
from pref_voting import c1_methods, iterative_methods, margin_based_methods, scoring_methods
from pref_voting.profiles_with_ties import ProfileWithTies
from pref_voting.weighted_majority_graphs import MarginGraph

from clones.analysis.spoilers import tallies
from clones.analysis.spoilers.tie_breaks import tie_breaks
from clones.deadline import Deadline, OutOfTime
from clones.election import Array, Election

_PYTHON_STEPS_A_SECOND = 2_000_000
_ARRAY_STEPS_A_SECOND = 200_000_000
_MOST_ROUNDS = 500  # Each round of instant runoff is one level of recursion.


class Count(ProfileWithTies):
    """An election as the profile that pref_voting's rules question. Candidates are column numbers."""

    def __init__(self, election: Election, deadline: Deadline) -> None:
        self.election, self.deadline = election, deadline
        self.candidates = list(range(election.num_candidates))
        self._standings: dict[tuple[int, ...], Array] = {}
        self.dominators = cache(lambda c: frozenset(np.flatnonzero(self.margins[c] < 0).tolist()))

    def afford(self, steps: int, steps_a_second: int = _PYTHON_STEPS_A_SECOND) -> None:
        """Give up ahead of work that could not be interrupted."""
        if steps > max(0.01, min(self.deadline.remaining, 1e9)) * steps_a_second:
            raise OutOfTime

    @property
    def margins(self) -> Array:
        return tallies.margins(self.election)

    def margin(self, a: int, b: int) -> int:
        return int(self.margins[a, b])

    def plurality_scores(self, curr_cands: Sequence[int]) -> dict[int, int]:
        return dict(zip(curr_cands, tallies.first_choices(self.election, curr_cands).tolist(), strict=True))

    def borda_scores(self, curr_cands: Sequence[int]) -> dict[int, int]:
        return dict(enumerate(tallies.borda_half_points(self.election)))

    def tops_scores(self, curr_cands: Sequence[int], score_type: str) -> dict[int, int]:
        """The standings in a round of instant runoff, where only their order matters."""
        self.deadline.check()
        running = tuple(curr_cands)
        if running in self._standings:
            # Every way on from here has been tried, so ties are broken and only one is taken again.
            standings = self._standings[running]
        else:
            votes = tallies.first_choices(self.election, curr_cands)
            standings = np.unique(votes, return_inverse=True)[1]
            self._standings[running] = votes.argsort().argsort()
        return dict(zip(running, standings.tolist(), strict=True))

    def top_graph(self) -> MarginGraph:
        """The contests within the Smith set. The rules that use this ignore everyone outside it."""
        self.afford(self.election.num_ballots * len(self.candidates) ** 2, _ARRAY_STEPS_A_SECOND)
        top = tallies.smith_set(self.margins)
        self.afford(5 * len(top) ** 2)
        return MarginGraph(top, [(a, b, won) for a in top for b in top if (won := self.margin(a, b)) > 0])


def _instant_runoff(count: Count) -> list[int]:
    running = np.array(count.candidates)
    while True:
        # Stragglers whose votes together fall short of the next candidate's go out in any order of ties.
        votes = tallies.first_choices(count.election, running.tolist())
        order = np.argsort(votes)
        gaps = np.flatnonzero(np.cumsum(votes[order], dtype=float)[:-1] < votes[order][1:])
        if not gaps.any():
            break
        running = np.sort(running[order[gaps[-1] + 1 :]])
        count.deadline.check()
    if not votes.any():
        return list(running.tolist())
    if len(running) > _MOST_ROUNDS:
        raise OutOfTime
    return list(iterative_methods.instant_runoff_put(count, running.tolist(), score_method="approval"))


def _minimax(count: Count) -> list[int]:
    if (top := count.top_graph()).num_cands == 1:
        return list(margin_based_methods.minimax(top))
    count.afford(2 * len(count.candidates) ** 2)
    return list(margin_based_methods.minimax(count))


def _by_paths(rule: Callable[..., list[int]], count: Count) -> list[int]:
    top = count.top_graph()
    count.afford(top.num_cands**3)
    return rule(top, algorithm="floyd_warshall")


def _ranked_pairs(count: Count) -> list[int]:
    """One count for each candidate who can win, in place of one for each order of tied margins."""
    top = count.top_graph()
    count.afford(top.num_cands**3)
    found = []
    for ranking in tie_breaks(np.array(top.margin_matrix), count.deadline):
        order = [top.candidates[index] for index in ranking]
        found += margin_based_methods.ranked_pairs_tb(top, tie_breaker=order)
    return found


METHODS: dict[str, Callable[[Count], list[int]]] = {
    "Plurality": scoring_methods.plurality,
    "Borda": lambda count: scoring_methods.borda(count, algorithm="positional"),
    "Instant runoff": _instant_runoff,
    "Copeland": lambda count: c1_methods.copeland(count.top_graph()),
    "Minimax": _minimax,
    "Schulze": lambda count: _by_paths(margin_based_methods.beat_path, count),
    "Ranked pairs": _ranked_pairs,
    "Split Cycle": lambda count: _by_paths(margin_based_methods.split_cycle, count),
}

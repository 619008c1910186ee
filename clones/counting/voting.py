"""Who wins an election under eight voting rules. Each gives all its tied winners, as column numbers."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

import numpy as np

from clones.counting import tallies
from clones.counting.runoff import runoff_winners
from clones.counting.tie_breaks import tie_breaks
from clones.deadline import Deadline, OutOfTime
from clones.election import Array, Election
from clones.errors import InputError
from clones.kinds import check_rankings

_MOST_RANKED = 500  # Each place of a ranking by ranked pairs is one level of recursion.


class Rule(NamedTuple):
    note: str
    elect: Callable[[Election, Deadline], Iterable[int]]


def _highest(scores: Array) -> Array:
    return np.flatnonzero(scores == scores.max())


def _plurality(election: Election, deadline: Deadline) -> Array:
    return _highest(tallies.first_choices(election, range(election.num_candidates)))


def _borda(election: Election, deadline: Deadline) -> Array:
    return _highest(np.array(tallies.borda_half_points(election), object))


def _copeland(election: Election, deadline: Deadline) -> Array:
    return _highest(np.sign(tallies.margins(election, deadline)).sum(axis=1))


def _minimax(election: Election, deadline: Deadline) -> Array:
    return _highest(tallies.margins(election, deadline).min(axis=1))


def _top_contests(election: Election, deadline: Deadline) -> tuple[Array, Array]:
    """The Smith set and the margins within it. The rules that use this ignore everyone outside it."""
    margins = tallies.margins(election, deadline)
    top = np.array(tallies.smith_set(margins))
    return top, margins[np.ix_(top, top)]


def _schulze(election: Election, deadline: Deadline) -> Iterable[int]:
    top, margins = _top_contests(election, deadline)
    chains = tallies.widest_chains(margins.clip(0), deadline)
    return list(top[(chains >= chains.T).all(axis=1)])


def _split_cycle(election: Election, deadline: Deadline) -> Iterable[int]:
    top, margins = _top_contests(election, deadline)
    return list(top[(tallies.widest_chains(margins.clip(0), deadline) >= margins.T).all(axis=1)])


def _ranked_pairs(election: Election, deadline: Deadline) -> Iterable[int]:
    top, margins = _top_contests(election, deadline)
    if len(top) > _MOST_RANKED:
        raise OutOfTime
    return [top[ranking[0]] for ranking in tie_breaks(margins, deadline)]


_RULES = {
    "Plurality": Rule("Most first choices.", _plurality),
    "Borda": Rule("A point for each rival ranked lower.", _borda),
    "Instant runoff": Rule("Fewest first choices drops out, round after round.", runoff_winners),
    "Copeland": Rule("Most head-to-head wins, less losses.", _copeland),
    "Minimax": Rule("Mildest worst head-to-head defeat.", _minimax),
    "Schulze": Rule("Strongest chains of head-to-head wins.", _schulze),
    "Ranked pairs": Rule("Locks in the widest wins first, skipping cycles.", _ranked_pairs),
    "Split Cycle": Rule("Unbeaten once each cycle's narrowest win is ignored.", _split_cycle),
}
RULES = tuple(_RULES)
SEARCHING_RULES = ("Instant runoff", "Ranked pairs")
"""These try every way of breaking ties, which can take very long."""
RULE_NOTES = {name: rule.note for name, rule in _RULES.items()}


def winners(election: Election, rule: str, time_limit: float | None = 2) -> tuple[str, ...]:
    """Say who wins under a voting rule.

    The unranked are tied for last. Instant runoff and ranked pairs give everyone who wins under some way
    of breaking ties along the way.

    Parameters
    ----------
    election : Election
    rule : str
        One of `RULES`.
    time_limit : float or None, default=2
        In seconds. None means no limit.

    Returns
    -------
    tuple of str
        The winner, or all tied winners. It is empty if that is not decided in time.

    Examples
    --------
    >>> e = Election("ABC", [(4, "ABC"), (3, "BCA"), (2, "CBA")])
    >>> winners(e, "Plurality"), winners(e, "Instant runoff")
    (('A',), ('B',))
    """
    check_rankings(election, "Counting by these rules")
    if rule not in RULES:
        raise InputError(f"There is no voting rule named {rule!r}. The rules are {', '.join(RULES)}.")
    return winners_within(election, rule, Deadline(time_limit))


def winners_within(election: Election, rule: str, deadline: Deadline) -> tuple[str, ...]:
    try:
        return election.derived(
            f"winners {rule}", lambda: election.names(sorted(_RULES[rule].elect(election, deadline)))
        )
    except OutOfTime:
        return ()

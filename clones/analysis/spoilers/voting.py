"""Who wins an election under eight voting rules, as computed by pref_voting."""

from clones.deadline import Deadline, OutOfTime
from clones.election import Election
from clones.errors import InputError

RULE_NOTES = {
    "Plurality": "Most first choices.",
    "Borda": "A point for each rival ranked lower.",
    "Instant runoff": "Fewest first choices drops out, round after round.",
    "Copeland": "Most head-to-head wins, less losses.",
    "Minimax": "Mildest worst head-to-head defeat.",
    "Schulze": "Strongest chains of head-to-head wins.",
    "Ranked pairs": "Locks in the widest wins first, skipping cycles.",
    "Split Cycle": "Unbeaten once each cycle's narrowest win is ignored.",
}
RULES = tuple(RULE_NOTES)


def winners(election: Election, rule: str, time_limit: float | None = 2) -> tuple[str, ...]:
    """The winner, or all tied winners, under one of `RULES`. Empty if that is not decided in time.

    The unranked are tied for last. Instant runoff and ranked pairs give everyone who wins under some way
    of breaking ties along the way. The first call takes a few seconds more, to import pref_voting.

    >>> e = Election("ABC", [(4, "ABC"), (3, "BCA"), (2, "CBA")])
    >>> winners(e, "Plurality"), winners(e, "Instant runoff")
    (('A',), ('B',))
    """
    if rule not in RULES:
        raise InputError(f"There is no voting rule named {rule!r}. The rules are {', '.join(RULES)}.")
    from clones.analysis.spoilers.counting import METHODS, Count

    try:
        return election.names(METHODS[rule](Count(election, Deadline(time_limit))))
    except OutOfTime:
        return ()

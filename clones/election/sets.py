"""The one conversion from whatever a caller gives as a set of candidates to their names."""

from collections.abc import Iterable
from typing import Protocol

from clones.election.ballots import Election
from clones.errors import InputError


class HasMembers(Protocol):
    """A record of a set, such as a `Clone` or a `GroupCheck`."""

    @property
    def members(self) -> tuple[str, ...]: ...


CandidateSet = HasMembers | Iterable[str]


def members_of(election: Election, given: CandidateSet) -> tuple[str, ...]:
    """The names in a record, a list or a string. `Election.indices` checks that they are candidates."""
    if isinstance(given, str):
        return tuple(given) if _is_run_of_letters(election, given) else (given,)
    members = getattr(given, "members", given)
    if not isinstance(members, Iterable):
        raise InputError(f"Expected a clone, a group or a list of names, not {type(given).__name__}.")
    names = tuple(members)
    for name in names:
        if not isinstance(name, str):
            raise InputError(f"A set lists its candidates by name, but this one holds {name!r:.60}.")
    return names


def members_of_each(election: Election, sets: Iterable[CandidateSet]) -> list[tuple[str, ...]]:
    """The names in each of several sets. A single set in their place is refused."""
    return [members_of(election, given) for given in listed_sets(election, sets)]


def listed_sets(election: Election, sets: Iterable[CandidateSet]) -> list[CandidateSet]:
    """The sets as they were given, for a caller that has a use for the records among them."""
    if (isinstance(sets, str) and sets) or hasattr(sets, "members") or not isinstance(sets, Iterable):
        raise InputError(
            f"Expected a list of sets, such as a result's `groups` or `clones`, not {type(sets).__name__}."
        )
    given = list(sets)
    for one in given:
        if isinstance(one, str) and len(one) > 1 and one in election.candidates:
            raise InputError(
                f"Expected a list of sets, but {one!r} is one name. "
                f"Give each set a list of its own, as in [[{one!r}, ...]]."
            )
    return given


def _is_run_of_letters(election: Election, text: str) -> bool:
    """Does a string such as "AB" list candidates whose names are one character each?"""
    letters = {name for name in election.candidates if len(name) == 1}
    longer = [name for name in election.candidates if len(name) > 1]
    # Among candidates "1" to "15", the string "21" is a wrong name rather than "2" and "1".
    return not longer or (letters.issuperset(text) and not any(map(letters.issuperset, longer)))

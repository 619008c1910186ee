"""`check_labels`: the verdict on each party, or on the holders of any other label."""

from clones.election import Election
from clones.errors import InputError
from clones.kinds import Perfect, check_arguments
from clones.lookalikes import GroupCheck, compare, find_lookalikes
from clones.words import listed


def check_labels(election: Election, trait: str = "party") -> dict[str, GroupCheck]:
    """Apply `check_group` to the candidates who share each value of a trait.

    Parameters
    ----------
    election : Election
    trait : str, default="party"
        One of `election.candidate_traits`.

    Returns
    -------
    dict of str to GroupCheck
        For each value that two or more candidates share. Those that most voters name a member of come first.

    Examples
    --------
    >>> from clones import generate
    >>> checks = check_labels(generate.samples()["council"].election, "party")
    >>> {party: check.reason for party, check in checks.items()}
    {'Harbour': 'group', 'Meadow': 'group'}
    """
    check_arguments(election, Perfect(2))
    if not isinstance(trait, str) or trait not in election.candidate_traits:
        known = listed([repr(name) for name in election.candidate_traits])
        others = f"They have {known}." if known else "Nothing is known of them."
        raise InputError(f"The {election.about.candidate.many} have no trait {trait!r}. {others}")
    sharing = holders(election, trait)
    checks = compare(election, Perfect(election.num_candidates), sharing.values())
    return dict(sorted(zip(sharing, checks, strict=True), key=lambda item: -item[1].rankers))


def holders(election: Election, trait: str) -> dict[str, list[str]]:
    """The names of those who have each value, where they are two or more."""
    sharing: dict[str, list[str]] = {}
    for name, value in zip(election.candidates, election.candidate_traits[trait], strict=True):
        if value not in ("", None):
            sharing.setdefault(str(value), []).append(name)
    return {value: names for value, names in sharing.items() if len(names) > 1}


def has_labels(election: Election, trait: str) -> bool:
    """Do some candidates, but not all, share a value of it?"""
    shared = holders(election, trait).values() if trait in election.candidate_traits else ()
    return any(len(names) < election.num_candidates for names in shared)


def crossing(election: Election, trait: str) -> list[GroupCheck]:
    """The innermost look-alike groups whose members have two or more different values."""
    values = dict(zip(election.candidates, election.candidate_traits[trait], strict=True))
    found = find_lookalikes(election)
    innermost = (group for group in found.families if group in found.groups)
    return [group for group in innermost if len({values[name] for name in group.members} - {"", None}) > 1]

"""`check_labels`: the verdict on each party, or on the holders of any other label."""

from collections.abc import Iterator

from clones.election import Election
from clones.errors import InputError
from clones.kinds import Perfect, check_arguments
from clones.lookalikes import GroupCheck, compare, find_lookalikes
from clones.results import Displayable
from clones.words import listed, shortened


class LabelChecks(dict[str, GroupCheck], Displayable):
    """What `check_labels` returns: a dict from each value of a trait to its `GroupCheck`."""

    def _parts(self) -> Iterator[GroupCheck]:
        return iter(self.values())

    def __repr__(self) -> str:
        verdicts = [f"{shortened(value, 30)} ({check.reason})" for value, check in self.items()]
        return f"<LabelChecks: {listed(verdicts, 4) or 'no value is shared'}>"


def check_labels(election: Election, trait: str = "party") -> LabelChecks:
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
        A project with several categories counts in each.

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
    return LabelChecks(sorted(zip(sharing, checks, strict=True), key=lambda item: -item[1].rankers))


def labels_of(election: Election, trait: str) -> dict[str, list[str]]:
    """For each candidate, its values. A project can have several categories, between commas."""

    def split(value: object) -> list[str]:
        parts = str(value).split(",") if trait == "category" else [str(value)]
        return [] if value is None else list(dict.fromkeys(filter(None, map(str.strip, parts))))

    return dict(zip(election.candidates, map(split, election.candidate_traits[trait]), strict=True))


def holders(election: Election, trait: str) -> dict[str, list[str]]:
    """The names of those who have each value, where they are two or more."""
    sharing: dict[str, list[str]] = {}
    for name, values in labels_of(election, trait).items():
        for value in values:
            sharing.setdefault(value, []).append(name)
    return {value: names for value, names in sharing.items() if len(names) > 1}


def has_labels(election: Election, trait: str) -> bool:
    """Do some candidates, but not all, share a value of it?"""
    shared = holders(election, trait).values() if trait in election.candidate_traits else ()
    return any(len(names) < election.num_candidates for names in shared)


def crossing(election: Election, trait: str) -> list[GroupCheck]:
    """The innermost look-alike groups whose labelled members have no value in common."""
    labels, found = labels_of(election, trait), find_lookalikes(election)

    def crosses(group: GroupCheck) -> bool:
        known = [set(labels[name]) for name in group.members if labels[name]]
        return bool(known) and not set.intersection(*known)

    return [group for group in found.families if group in found.groups and crosses(group)]

"""A set of candidates with the evidence for it."""

from collections.abc import Sequence
from dataclasses import dataclass

from clones.election import CandidateSet, Election, members_of
from clones.errors import InputError
from clones.kinds import Kind, intruders
from clones.results import DisplayableRecord
from clones.structure.approvals import average_approvers
from clones.structure.spans import average_support


@dataclass(frozen=True, slots=True)
class Clone(DisplayableRecord):
    """A set of candidates, with how well it meets one kind's definition of a clone.

    Attributes
    ----------
    members : tuple of str
        Names, in the election's order.
    support : int
        How many voters accept the set: they rank it with no more intruders than the kind allows, or approve
        all or none of it. For `Overlap`, only those who approve all.
    intruders : int
        The most intruders on any ballot, including ballots that do not accept the set.

    Examples
    --------
    >>> from clones import Perfect
    >>> e = Election("ABCD", [(2, "ABCD"), (1, "DCAB")])
    >>> measure(e, Perfect(b=2), ["A", "B"])
    Clone(members=('A', 'B'), support=3, intruders=0)
    """

    members: tuple[str, ...]
    support: int
    intruders: int


def measure(election: Election, kind: Kind, members: CandidateSet) -> Clone:
    """Measure the support and the intruders of any set of candidates, whether or not it is a clone.

    Parameters
    ----------
    election : Election
    kind : Kind
        What counts as a clone.
    members : list of str, Clone or GroupCheck

    Returns
    -------
    Clone

    Examples
    --------
    >>> from clones import Perfect
    >>> measure(Election("ABC", [(3, "ABC"), (1, "ACB")]), Perfect(b=2), ["A", "B"]).support
    3
    """
    kind.check_suits(election)
    indices = sorted(set(election.indices(members_of(election, members))))
    if not indices:
        raise InputError("Name at least one candidate.")
    return measure_indices(election, kind, indices)


def measure_indices(election: Election, kind: Kind, indices: Sequence[int]) -> Clone:
    if len(indices) == 1 and election.ballot_type.has_places:  # Most of a large partition, as a rule.
        return Clone(election.names(indices), election.num_voters, 0)
    support = int(election.counts @ kind.accepting(election, indices))
    return Clone(election.names(indices), support, int(intruders(election, indices).max()))


def chance_support(election: Election, kind: Kind, size: int) -> float:
    """Give the mean support of all sets of one size. `expected_support` is the fairer comparison.

    Parameters
    ----------
    election : Election
    kind : Kind
        What counts as a clone.
    size : int
        The number of members.

    Returns
    -------
    float
        In voters.

    Examples
    --------
    >>> from clones import Perfect
    >>> chance_support(Election("ABCD", [(6, "ABCD")]), Perfect(b=2), size=2)
    3.0
    """
    kind.check_suits(election)
    if not election.ballot_type.has_places:
        return average_approvers(election, size, kind.counts_neither)
    return average_support(election, size, kind.allowed_span(election, size))

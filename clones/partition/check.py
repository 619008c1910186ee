"""The checker that every partition passes before it is returned. It trusts none of the searches."""

from collections.abc import Sequence

import numpy as np

from clones.election import Array, Election
from clones.kinds import Kind


def fault(election: Election, kind: Kind, groups: Sequence[Sequence[int]]) -> str | None:
    """Why these groups are not a partition into clones, or None if they are."""
    if sorted(c for group in groups for c in group) != list(range(election.num_candidates)) or not all(
        groups
    ):
        return "the parts do not hold each candidate exactly once"
    needed = kind.voters_needed(election)
    for group in groups:
        if len(group) > kind.largest(election):
            return f"{election.names(group)} is too large"
        if not kind.is_clone(election, group):
            return f"too few voters accept {election.names(group)}"
    if kind.shares_voters and election.counts @ accepting_all(election, kind, groups) < needed:
        return "too few voters accept all the clones"
    return None


def accepting_all(election: Election, kind: Kind, groups: Sequence[Sequence[int]]) -> Array:
    """For each ballot, whether it accepts every group."""
    accepts = np.ones(election.num_ballots, bool)
    for group in groups:
        if len(group) > 1:
            accepts &= kind.accepting(election, group)
    return accepts

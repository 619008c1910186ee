"""What to show beside the look-alikes: the sets that a reader would have guessed, and that are none."""

from clones.election import Election
from clones.kinds import Independent, together
from clones.lookalikes import Comparison, Lookalikes, compare
from clones.structure import find_clones

_SHOWN = 3


def near_misses(election: Election, found: Lookalikes) -> list[Comparison]:
    """Of the three pairs that most voters put together, those that are not striking."""

    def compute() -> list[Comparison]:
        kind = together(election, 2) if election.is_approval else Independent(1, 2)
        pairs = find_clones(election, kind, limit=_SHOWN, time_limit=None).clones
        return compare(election, kind, (pair.members for pair in pairs if pair.support))

    grouped = [set(group.members) for group in found.groups]
    return [
        pair
        for pair in election.derived("closest pairs compared", compute)
        if not pair.is_striking and not any(group.issuperset(pair.members) for group in grouped)
    ]

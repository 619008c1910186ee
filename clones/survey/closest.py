"""How near an election's rankings come to having perfect clones."""

from bisect import bisect_left

import numpy as np

from clones.deadline import NEVER, Deadline
from clones.election import Election
from clones.kinds import Perfect
from clones.structure import chance_support
from clones.structure.cliques import Cliques
from clones.structure.judges import judge_of
from clones.structure.spans import widest_spans
from clones.structure.windows import Windows
from clones.survey.columns import Row


def perfect_sizes(election: Election) -> list[int]:
    """The size of each perfect clone: a run of one ballot that no other ballot stretches."""
    order, m = election.order[0], election.num_candidates
    pairs = np.triu(widest_spans(election)[order][:, order])
    widest_within = np.maximum.accumulate(np.maximum.accumulate(pairs, axis=1)[::-1], axis=0)[::-1]
    places = np.arange(m, dtype=np.int16)
    sizes = places - places[:, None] + 1
    return list(sizes[(widest_within == sizes) & (sizes > 1) & (sizes < m)].tolist())


def most_recognized(election: Election, size: int, deadline: Deadline = NEVER) -> tuple[tuple[str, ...], int]:
    """The set of this size that most voters rank side by side, if any does, and its support."""
    members, support = tuple[str, ...](), 0
    for batch in Windows(election, deadline).recognized(size, 1):
        if batch.support[best := batch.support.argmax()] > support:
            members, support = election.names(sorted(batch.members[best])), int(batch.support[best])
    return members, support


def closest(election: Election, size: int, deadline: Deadline = NEVER) -> Row:
    """How near the sets of this size come to being perfect: by voters, and by intruders."""
    m = election.num_candidates
    if size >= m:
        return dict.fromkeys(("members", "support", "chance", "least_q"))
    members, support = most_recognized(election, size, deadline)
    cliques = Cliques(judge_of(election, Perfect(2)), election.num_voters, deadline)

    def has_clone(span: int) -> bool:
        return any(cliques.of_size(size, span))

    # The answer is near the tightest pair's span, and wide spans are dear to try, so go up by doubling.
    low = max(size, int(cliques.distance[cliques.distance > 0].min()))
    high = low
    while high < m and not has_clone(high):
        low, high = high + 1, min(m, 2 * high)
    return {
        "members": " + ".join(members) or None,
        "support": support,
        "chance": float(f"{chance_support(election, Perfect(size), size):.6g}"),
        "least_q": low - size + bisect_left(range(low, high), True, key=has_clone),
    }

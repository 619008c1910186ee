"""What the survey measures in one election. Programs rely on the columns: add to them, never change one."""

import math
from bisect import bisect_left
from fractions import Fraction
from typing import Any

import numpy as np

from clones.deadline import NEVER, Deadline
from clones.election import Election
from clones.kinds import Kind, Perfect, make_kind
from clones.partition import find_partition
from clones.structure import chance_support
from clones.structure.cliques import Cliques
from clones.structure.judges import judge_of
from clones.structure.spans import widest_spans
from clones.structure.windows import Windows

Row = dict[str, Any]

LARGEST = 3
INTRUDERS = 2
PERCENT_OF_VOTERS = {"perfect": 100, "approximate": 100, "independent": 50, "subelection": 50, "hybrid": 75}
SIZES = {"pair": 2, "triple": 3}

COLUMNS = (
    "file", "error", "title", "candidates", "voters", "ballots", "has_ties", "is_complete",
    "perfect_clones", "smallest_perfect", "largest_perfect",
    *(f"{size}_{what}" for size in SIZES for what in ("members", "support", "chance", "least_q")),
    *(f"{kind}_{what}" for kind in PERCENT_OF_VOTERS for what in ("groups", "proved")),
    "notes",
)  # fmt: skip


def survey_election(election: Election, time_limit: float | None = 6) -> Row:
    """The survey's row, without `file` and `error`. Each of its five partitions gets `time_limit` seconds.

    A clone that holds every candidate never counts, and what does not exist is None.

    >>> row = survey_election(Election("ABCD", [(2, "ABCD"), (1, "CBAD")]))
    >>> row["perfect_clones"], row["pair_members"], row["pair_support"], row["perfect_groups"]
    (3, 'A + B', 3, 2)
    """
    sizes = perfect_sizes(election)
    row: Row = {
        "title": election.about.title,
        "candidates": election.num_candidates,
        "voters": election.num_voters,
        "ballots": election.num_ballots,
        "has_ties": election.has_ties,
        "is_complete": election.is_complete,
        "perfect_clones": len(sizes),
        "smallest_perfect": min(sizes, default=None),
        "largest_perfect": max(sizes, default=None),
    }
    for name, size in SIZES.items():
        row |= {f"{name}_{what}": value for what, value in closest(election, size).items()}
    for name in PERCENT_OF_VOTERS:
        partition = find_partition(election, setting(election, name), time_limit=time_limit)
        row |= {f"{name}_groups": len(partition.groups), f"{name}_proved": partition.optimal}
    return row | {"notes": " ".join(election.notes)}


def setting(election: Election, name: str) -> Kind:
    """The survey's setting of the named kind."""
    w = math.ceil(election.num_voters * Fraction(PERCENT_OF_VOTERS[name], 100))
    return make_kind(name, q=INTRUDERS, w=w, b=max(1, min(LARGEST, election.num_candidates - 1)))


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
    return {
        "members": " + ".join(members) or None,
        "support": support,
        "chance": float(f"{chance_support(election, Perfect(size), size):.6g}"),
        "least_q": bisect_left(range(size, m), True, key=lambda span: any(cliques.of_size(size, span))),
    }

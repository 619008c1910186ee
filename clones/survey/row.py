"""What the survey measures in one election."""

import hashlib
import math
from fractions import Fraction

import numpy as np

from clones.deadline import NEVER
from clones.election import Election, row_chunks
from clones.kinds import Kind, Subelection, kinds_for, make_kind
from clones.lookalikes.search import draw_baseline
from clones.partition import find_partition
from clones.structure.listing import Listing
from clones.survey.closest import closest, perfect_sizes
from clones.survey.columns import (
    COLUMNS,
    DISTINCT_KINDS,
    INTRUDERS,
    LARGEST,
    NOTHING,
    OVERLAP,
    PERCENT_OF_VOTERS,
    SIZES,
    Row,
)
from clones.survey.consequences import consequences
from clones.survey.peakedness import peakedness
from clones.survey.shapes import agreement, halves_of, shape_of
from clones.survey.slates import seat_changes

RESHUFFLES = 39  # `find_lookalikes` gives a small election up to 199, which an archive cannot afford.


def survey_election(election: Election, time_limit: float | None = 6) -> Row:
    """The survey's row, without `file` and `error`. Each of its partitions gets `time_limit` seconds.

    A clone that holds every candidate never counts, and what does not exist is None.

    >>> row = survey_election(Election("ABCD", [(2, "ABCD"), (1, "CBAD")]))
    >>> row["perfect_clones"], row["pair_members"], row["pair_support"], row["perfect_groups"]
    (3, 'A + B', 3, 2)
    """
    baseline, control = draw_baseline(election, 0, RESHUFFLES + 1).with_control()
    shape, control_shape, halves = shape_of(baseline), shape_of(control), halves_of(election)
    found = shape.found
    # Where the whole shows nothing, its halves have nothing to agree on.
    in_halves = [shape_of(draw_baseline(half, 0, RESHUFFLES)) for half in halves if shape.name != NOTHING]
    return dict.fromkeys(COLUMNS[2:]) | {
        "title": election.about.title,
        "candidates": election.num_candidates,
        "voters": election.num_voters,
        "ballots": election.num_ballots,
        "has_ties": election.has_ties,
        "is_complete": election.is_complete,
        "notes": " ".join(election.notes),
        "digest": digest(election),
        "is_approval": election.is_approval,
        "longest_ballot": int(election.num_ranked.max()),
        **_clones(election, baseline.reshuffle(), time_limit),
        "enough_voters": found.enough_voters,
        "lookalikes": len(found.groups),
        "reshuffled_lookalikes": len(control_shape.found.groups),
        "lookalike_sizes": " ".join(str(len(group.members)) for group in found.groups),
        "lookalike_ratios": " ".join(f"{group.ratio:.3g}" for group in found.groups),
        "lookalike_members": "; ".join(" + ".join(group.members) for group in found.groups),
        **consequences(election, [group.members for group in found.groups], time_limit),
        "shape": shape.name,
        "reshuffled_shape": control_shape.name,
        **(agreement(*in_halves) if in_halves else {}),
        **seat_changes(election, baseline.reshuffle(), halves),
        **peakedness(baseline, [family.members for family in found.outermost]),
    }


def _clones(election: Election, reshuffle: Election, time_limit: float | None) -> Row:
    row: Row = {}
    has_places = election.ballot_type.has_places
    for name in kinds_for(election):
        kind = setting(election, name)
        # On approvals, proving a subelection's partition would take most of a survey's time.
        if not has_places and name == Subelection.name:
            continue
        partition = find_partition(election, kind, time_limit=time_limit)
        row |= {f"{name}_groups": len(partition.groups), f"{name}_proved": partition.optimal}
        if name in DISTINCT_KINDS:
            has_merged = len(partition.groups) < election.num_candidates
            row |= {
                f"{name}_found": has_merged or (not partition.optimal and _has_clone(election, kind)),
                f"reshuffled_{name}_found": _has_clone(reshuffle, kind),
            }
    if not has_places:
        return row
    for name, size in SIZES.items():
        row |= {f"{name}_{what}": value for what, value in closest(election, size).items()}
        by_luck = closest(reshuffle, size)
        row |= {f"reshuffled_{name}_{what}": by_luck[what] for what in ("support", "least_q")}
    sizes = perfect_sizes(election)
    return row | {
        "perfect_clones": len(sizes),
        "smallest_perfect": min(sizes, default=None),
        "largest_perfect": max(sizes, default=None),
    }


def setting(election: Election, name: str) -> Kind:
    """The survey's setting of the named kind."""
    w = math.ceil(election.num_voters * Fraction(PERCENT_OF_VOTERS.get(name, 100), 100))
    b = max(1, min(LARGEST, election.num_candidates - 1))
    return make_kind(name, q=INTRUDERS, w=w, share=OVERLAP, b=b)


def _has_clone(election: Election, kind: Kind) -> bool:
    return any(len(batch.members) for batch in Listing(election, kind, NEVER).batches())


def digest(election: Election) -> str:
    """The same for equal elections, however their files order the candidates and the ballots."""
    names = sorted(election.candidates)
    columns, keys = election.indices(names), np.random.PCG64(0).random_raw(len(names))
    ballots = np.concatenate(
        [
            election.first[rows][:, columns].astype(np.uint64) @ keys
            for rows in row_chunks(*election.first.shape)
        ]
    )
    distinct, homes = np.unique(ballots, return_inverse=True)
    content = names, election.is_approval, distinct.tolist(), np.bincount(homes, election.counts).tolist()
    # It starts with a letter, so that a spreadsheet never reads it as a number.
    return "h" + hashlib.sha256(ascii(content).encode()).hexdigest()[:16]

"""One result of every public question, by name."""

from functools import cache

import clones
from clones import generate
from clones.analysis import spoilers
from clones.analysis.advice import advise
from clones.analysis.examination import examine
from clones.analysis.pairs import pair_table
from clones.analysis.trade_offs import explore
from clones.lookalikes import line_fit

PICTURED = [
    "election", "approvals", "lookalikes", "small-lookalikes", "check", "axis", "structure", "clone",
    "approximate-clone", "partition", "tree", "segments", "labels",
]  # fmt: skip
TABULATED = [
    "fit", "outcomes", "effects", "effect", "seats", "funding", "runoff", "count", "examination",
    "approval-examination", "pairs", "approval-pairs", "trade-offs", "advice",
]  # fmt: skip


def sample(name):
    return generate.samples()[name].election


@cache
def results():
    council, town, blocs = sample("council"), sample("four-districts"), sample("parties-in-blocs")
    small = clones.Election("ABCDE", [(12, "ABCDE"), (9, "DECBA"), (7, "EDBAC")])
    kind, pair = clones.Independent(w=150, b=2), ["Computer course", "Safe road to school"]
    found, explored = clones.find_lookalikes(council), explore(small, clones.Independent(w=14, b=2))
    groups = [group.members for group in found.groups]
    return {
        "election": council,
        "approvals": town,
        "lookalikes": found,
        "small-lookalikes": clones.find_lookalikes(blocs, b=3),
        "check": clones.check_group(council, ["Maple", "Oak"]),
        "axis": clones.find_axis(blocs),
        "structure": clones.find_clones(council, kind),
        "clone": clones.measure(council, kind, groups[0]),
        "approximate-clone": clones.find_approximate_clone(small, q=1, size=2),
        "partition": clones.find_partition(council, kind, t=3),
        "tree": clones.clone_tree(small),
        "segments": clones.by_segment(town, pair, "district"),
        "labels": clones.check_labels(council),
        "fit": line_fit(council, found, clones.find_axis(council)),
        "outcomes": spoilers.compare(small, spoilers.keep_one(small, "DE", "D"), "DE"),
        "effects": spoilers.group_effects(council, groups),
        "effect": spoilers.group_effects(council, groups)[0],
        "seats": spoilers.seat_effects(council, groups, 3),
        "funding": spoilers.group_funding(town, [pair]),
        "runoff": spoilers.follow_votes(council),
        "count": spoilers.count_seats(council, 3),
        "examination": examine(council, groups[0]),
        "approval-examination": examine(town, pair),
        "pairs": pair_table(council),
        "approval-pairs": pair_table(town),
        "trade-offs": explored,
        "advice": advise(small, explored.curve),
    }

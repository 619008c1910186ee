"""Records of clones: their list, one examined set, the pairs and the tree."""

from collections.abc import Sequence

from clones.analysis.examination import Examination
from clones.analysis.pairs.table import Pair
from clones.analysis.tree.story import TreeStory
from clones.election import Election
from clones.kinds import Kind, Perfect
from clones.lookalikes import baseline_of, compare
from clones.sharing.records.envelope import Record, of_kind, record, rounded
from clones.sharing.records.verdicts import grounds_of, judgement_of
from clones.structure import Clone, CloneTree, Structure, chance_support


def of_clones(election: Election, kind: Kind, clones: Sequence[Clone]) -> list[Record]:
    sets = [clone.members for clone in clones]
    judged, expected = compare(election, kind, sets), baseline_of(election).compare(kind, sets)
    return [
        {
            "members": list(clone.members),
            "support": clone.support,
            "intruders": clone.intruders,
            "chance_support": rounded(chance_support(election, kind, len(clone.members))),
            "expected_support": rounded(alike.expected),
            "rankers": found.rankers,
            "rankers_support": found.rankers_support,
            "striking": found.is_striking,
            **judgement_of(found),
        }
        for clone, found, alike in zip(clones, judged, expected, strict=True)
    ]


def clone_rows(election: Election, kind: Kind, clones: Sequence[Clone]) -> list[Record]:
    """The same as rows of a table."""
    return [
        {"number": number, "size": len(row["members"]), **row, "members": " + ".join(row["members"])}
        for number, row in enumerate(of_clones(election, kind, clones), 1)
    ]


def of_structure(election: Election, kind: Kind, structure: Structure) -> Record:
    return record(
        "structure",
        election,
        kind=of_kind(kind),
        complete=structure.complete,
        timed_out=structure.timed_out,
        clones=of_clones(election, kind, structure.clones),
    )


def breaker_rows(found: Examination, kind: Kind) -> list[Record]:
    labels = found.election.labels
    return [
        {
            "ballot": breaker.ballot + 1,
            "label": labels[breaker.ballot] if labels else "",
            "voters": breaker.voters,
            "num_intruders": len(breaker.intruders),
            "intruders": list(breaker.intruders),
            "unranked_members": list(breaker.unranked),
        }
        for breaker in found.breakers(kind)
    ]


def of_examination(found: Examination, kind: Kind) -> Record:
    return record(
        "examination",
        found.election,
        kind=of_kind(kind),
        members=list(found.members),
        is_clone=found.is_clone(kind),
        **grounds_of(*compare(found.election, kind, [found.members])),
        steps=[{"q": q, "w": w} for q, w in found.steps],
        breakers=breaker_rows(found, kind),
    )


def pair_rows(election: Election, pairs: Sequence[Pair]) -> list[Record]:
    rows = [pair._asdict() for pair in pairs]
    if not election.ballot_type.has_places:
        rows = [
            {"first": p.first, "second": p.second, "both": p.side_by_side, "share": p.share} for p in pairs
        ]
    compared = compare(election, Perfect(2), (pair[:2] for pair in pairs))
    return [row | judgement_of(found) for row, found in zip(rows, compared, strict=True)]


def node_rows(tree: CloneTree) -> list[Record]:
    return [
        {
            "node": number,
            "type": node.type,
            "size": node.size,
            "clones": node.num_clones,
            "parts": " | ".join(map(" + ".join, tree.parts(node))),
        }
        for number, node in enumerate(tree.nodes, 1)
    ]


def of_tree(election: Election, story: TreeStory) -> Record:
    tree = story.tree
    return record(
        "tree",
        election,
        keeping=list(story.keeping),
        agreeing_voters=tree.num_voters,
        num_clones=tree.num_clones,
        order=list(tree.order),
        nodes=[{"type": node.type, "cuts": list(node.cuts)} for node in tree.nodes],
    )

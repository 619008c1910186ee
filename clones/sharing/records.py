"""Results as plain data for JSON. Programs rely on these keys: add to them, and never change one."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

from clones.analysis.examination import Examination
from clones.analysis.ground.answer import places_of, spreads
from clones.analysis.labels.check import check_labels, crossing, has_labels
from clones.analysis.labels.words import LABELS
from clones.analysis.lookalikes.names import name_of
from clones.analysis.pairs.table import Pair
from clones.analysis.partition.answer import Reshuffled
from clones.analysis.spoilers import Outcome
from clones.analysis.spoilers.experiments import Addition, Withdrawal, is_perfect
from clones.analysis.spoilers.funding import GroupFunding
from clones.analysis.spoilers.overview import GroupEffect
from clones.analysis.spoilers.seats import SeatEffect
from clones.analysis.trade_offs import Point, TradeOffs
from clones.analysis.trade_offs.advice import Advice
from clones.analysis.tree.story import TreeStory
from clones.counting.seats import count_seats, elected
from clones.election import Election
from clones.kinds import Kind, Perfect
from clones.lookalikes import Axis, Comparison, GroupCheck, Lookalikes, baseline_of, compare, line_fit, rule
from clones.partition import Partition
from clones.sharing import segment_records
from clones.structure import Clone, CloneTree, Structure, chance_support

VERSION = 1
_GRADES = {0.5: "strongly alike", 0.25: "clearly alike", -math.inf: "slightly alike"}

Record = dict[str, Any]


def record(what: str, election: Election, **content: Any) -> Record:
    """The envelope of every result: what it is, its version, and of which election."""
    about = election.about
    return {
        "format": f"clone-explorer/{what}",
        "version": VERSION,
        "title": election.about.title,
        "credit": election.about.credit,
        "candidates": list(election.candidates),
        "short_names": list(election.short_names),
        "candidate_traits": {trait: list(values) for trait, values in election.candidate_traits.items()},
        "num_voters": election.num_voters,
        "notes": list(election.notes),
        "is_approval": election.is_approval,
        "blanks": about.blanks,
        **({"seats": about.seats} if about.seats else {}),
        **(
            {"projects": [p._asdict() for p in about.projects], "currency": about.currency}
            if about.projects
            else {}
        ),
        **content,
    }


def of_kind(kind: Kind) -> Record:
    return {"name": kind.name, **kind.settings}


def _rounded(voters: float) -> float:
    return float(f"{voters:.6g}")


def of_clones(election: Election, kind: Kind, clones: Sequence[Clone]) -> list[Record]:
    sets = [clone.members for clone in clones]
    judged, expected = compare(election, kind, sets), baseline_of(election).compare(kind, sets)
    return [
        {
            "members": list(clone.members),
            "support": clone.support,
            "intruders": clone.intruders,
            "chance_support": _rounded(chance_support(election, kind, len(clone.members))),
            "expected_support": _rounded(alike.expected),
            "rankers": found.rankers,
            "rankers_support": found.rankers_support,
            "striking": found.is_striking,
            **_judgement(found),
        }
        for clone, found, alike in zip(clones, judged, expected, strict=True)
    ]


def _of_comparison(found: Comparison) -> Record:
    return {
        "members": list(found.members),
        "support": found.support,
        "expected": _rounded(found.expected),
        "expected_low": _rounded(found.spread[0]),
        "expected_high": _rounded(found.spread[1]),
        "rankers": found.rankers,
        "rankers_support": found.rankers_support,
    }


def _of_group(group: GroupCheck) -> Record:
    return (
        _of_comparison(group)
        | {"likeness": round(group.likeness, 4), "depth": group.depth}
        | _judgement(group)
    )


def _judgement(found: GroupCheck) -> Record:
    """The ratio is None where no reshuffle has the set together."""
    ratio = _rounded(found.ratio) if math.isfinite(found.ratio) else None
    return {"ratio": ratio, "verdict": _released_verdict(found), **_grounds(found)}


def _released_verdict(found: GroupCheck) -> str:
    """Programs rely on these five values, so the reason is given in their terms too."""
    if found.is_striking:
        return next(grade for least, grade in _GRADES.items() if found.likeness >= least)
    return "cannot tell" if found.reason == rule.TOO_FEW else "popularity explains it"


def _grounds(found: GroupCheck) -> Record:
    """A single candidate has none."""
    grounds = {
        "reason": found.reason,
        "cohesion": _rounded(found.cohesion),
        "expected_cohesion": _rounded(found.expected_cohesion),
        "voters": found.voters,
    }
    return grounds if len(found.members) > 1 else dict.fromkeys(grounds)


def lookalike_rows(found: Lookalikes) -> list[Record]:
    return [_of_group(group) | {"members": " + ".join(group.members)} for group in found.families]


def _of_axis(election: Election, found: Lookalikes, axis: Axis) -> Record:
    fit = line_fit(election, found, axis)
    return {
        "order": list(axis.order),
        "dimensions": axis.dimensions,
        "points": {name: list(point) for name, point in axis.points.items()},
        "single_peaked": {
            "voters": fit.voters,
            "merged": fit.merged,
            "width": fit.width,
            "best": fit.best,
            "best_merged": fit.best_merged,
            "reshuffled": _rounded(fit.reshuffled),
            "reshuffled_merged": _rounded(fit.reshuffled_merged),
            "on_own_lines": fit.on_own_lines,
        },
    }


def of_lookalikes(election: Election, found: Lookalikes, axis: Axis | None = None) -> Record:
    return record(
        "lookalikes",
        election,
        b=found.b,
        enough_voters=found.enough_voters,
        num_reshuffles=found.num_reshuffles,
        num_sampled=found.num_sampled,
        groups=list(map(_of_group, found.groups)),
        leftovers=[_of_comparison(each) | _grounds(each) for each in found.leftovers],
        families=list(map(_of_group, found.families)),
        left_out=list(found.left_out),
        neighbours=list(map(_of_group, found.neighbours)),
        names=[name_of(election, group.members) for group in found.families],
        by_label={trait: _of_labels(election, trait) for trait in LABELS if has_labels(election, trait)},
        axis=axis and _of_axis(election, found, axis),
        segments={
            trait: segment_records.of_groups(election, found.families, trait)
            for trait in election.voter_traits
        },
    )


def _of_labels(election: Election, trait: str) -> Record:
    return {
        "labels": [
            {"value": value} | _of_group(check) for value, check in check_labels(election, trait).items()
        ],
        "crossing": [list(group.members) for group in crossing(election, trait)],
    }


def label_rows(checks: Mapping[str, GroupCheck]) -> list[Record]:
    return [
        {"value": value} | _of_group(check) | {"members": " + ".join(check.members)}
        for value, check in checks.items()
    ]


def of_labels(election: Election, trait: str) -> Record:
    return record("labels", election, trait=trait, **_of_labels(election, trait))


def place_rows(election: Election) -> list[Record]:
    """`group` counts the outermost groups on the map from 1, and is None for the other candidates."""
    groups = {name: number for number, each in enumerate(spreads(election), 1) for name in each.members}
    return [
        {"candidate": name, "km_east": round(x, 3), "km_north": round(y, 3), "group": groups.get(name)}
        for name, (x, y) in places_of(election).items()
    ]


def of_ground(election: Election) -> Record:
    groups = [
        {"members": list(each.members), "placed": each.placed, "km": round(each.km, 3)}
        for each in spreads(election)
    ]
    return record("ground", election, places=place_rows(election), groups=groups)


def clone_rows(election: Election, kind: Kind, clones: Sequence[Clone]) -> list[Record]:
    """The same as rows of a table."""
    return [
        {"number": number, "size": len(row["members"]), **row, "members": " + ".join(row["members"])}
        for number, row in enumerate(of_clones(election, kind, clones), 1)
    ]


def ballot_rows(election: Election) -> list[Record]:
    return [
        {"voters": count, "approved": " + ".join(tiers[0])}
        if election.is_approval
        else {"voters": count, "ranking": " > ".join(map(" = ".join, tiers))}
        for count, tiers in map(election.ballot, range(election.num_ballots))
    ]


def of_election(election: Election) -> Record:
    return record(
        "info",
        election,
        num_candidates=election.num_candidates,
        num_ballots=election.num_ballots,
        has_ties=election.has_ties,
        is_complete=election.is_complete,
        voter_traits=election.voter_traits,
    )


def of_structure(election: Election, kind: Kind, structure: Structure) -> Record:
    return record(
        "structure",
        election,
        kind=of_kind(kind),
        complete=structure.complete,
        timed_out=structure.timed_out,
        clones=of_clones(election, kind, structure.clones),
    )


def of_partition(
    election: Election, kind: Kind, partition: Partition, reshuffled: Reshuffled | None = None
) -> Record:
    return record(
        "partition",
        election,
        kind=of_kind(kind),
        method=partition.method,
        optimal=partition.optimal,
        lower_bound=partition.lower_bound,
        t=partition.t,
        fits=partition.fits,
        voters=partition.voters and list(partition.voters),
        agreeing_voters=partition.num_voters,
        segments=segment_records.of_origins(election, partition),
        groups=of_clones(election, kind, partition.groups),
        reshuffled=reshuffled and {"groups": list(reshuffled.found), "lower_bounds": list(reshuffled.bounds)},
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
        **_grounds(*compare(found.election, kind, [found.members])),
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
    return [row | _judgement(found) for row, found in zip(rows, compared, strict=True)]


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


def point_rows(found: TradeOffs) -> list[Record]:
    names = ("share", "w", "b") if "share" in found.parameters else ("q", "w", "b", "reading")
    return [
        {
            "kind": point.kind.name,
            **{name: point.kind.settings.get(name) for name in names},
            **_bounds(point),
        }
        for point in found.points
    ]


def of_trade_offs(election: Election, found: TradeOffs, advice: Advice) -> Record:
    points = [{"kind": of_kind(point.kind), **_bounds(point)} for point in found.points]
    return record(
        "trade-offs",
        election,
        complete=found.complete,
        points=points,
        suggested=advice.point and of_kind(advice.point.kind),
        reasons=list(advice.reasons),
    )


def _bounds(point: Point) -> Record:
    return {"groups": point.num_groups, "lower_bound": point.lower_bound, "optimal": point.optimal}


def outcome_rows(outcomes: Sequence[Outcome]) -> list[Record]:
    return [
        vars(o) | {"with_clones": " = ".join(o.with_clones), "with_one": " = ".join(o.with_one)}
        for o in outcomes
    ]


def of_experiment(election: Election, change: Withdrawal | Addition, outcomes: Sequence[Outcome]) -> Record:
    experiment = change.on(election)
    what = {"type": "add" if experiment.is_addition else "keep", **vars(change)}
    return record(
        "spoilers",
        election,
        experiment=what,
        members=list(experiment.members),
        perfect=is_perfect(experiment),
        outcomes=list(map(vars, outcomes)),
    )


def group_effect_rows(effects: Sequence[GroupEffect]) -> list[Record]:
    return [
        {"members": " + ".join(group.members), "kept": kept, **row}
        for group in effects
        for kept, row in zip(group.kept, outcome_rows(group.outcomes), strict=True)
    ]


def of_group_effects(election: Election, effects: Sequence[GroupEffect]) -> Record:
    groups = [
        {
            "members": list(group.members),
            "outcomes": [
                vars(o) | {"kept": kept} for o, kept in zip(group.outcomes, group.kept, strict=True)
            ],
        }
        for group in effects
    ]
    return record("lookalike-spoilers", election, groups=groups)


def funding_rows(groups: Sequence[GroupFunding]) -> list[Record]:
    return [
        vars(group)
        | {
            "members": " + ".join(group.members),
            "funded": None if group.funded is None else " + ".join(group.funded),
        }
        for group in groups
    ]


def of_funding(election: Election, groups: Sequence[GroupFunding]) -> Record:
    return record("funding", election, groups=list(map(vars, groups)))


def _of_seat_effect(effect: SeatEffect) -> Record:
    return {
        "members": list(effect.members),
        "weakest": effect.weakest,
        "seats_won": effect.seats_of(effect.as_voted),
        "seats_without_weakest": effect.seats_of(effect.without_weakest),
        "seats_if_loyal": effect.seats_of(effect.if_loyal),
        "seats_by_first_choices": effect.seats_of(effect.by_first_choices),
    }


def seat_rows(election: Election, seats: int, effects: Sequence[SeatEffect]) -> list[Record]:
    """A row for each group, or failing any, for each winner."""
    rows = [_of_seat_effect(effect) | {"members": " + ".join(effect.members)} for effect in effects]
    return rows or [{"elected": name} for name in elected(election, seats)]


def of_seats(election: Election, seats: int, effects: Sequence[SeatEffect]) -> Record:
    return record(
        "seats",
        election,
        seats=seats,
        quota=count_seats(election, seats).quota,
        elected=list(elected(election, seats)),
        groups=list(map(_of_seat_effect, effects)),
    )

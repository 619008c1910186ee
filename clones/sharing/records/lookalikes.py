"""Records of the look-alike groups, and of the axis, the labels and the places beside them."""

from collections.abc import Mapping, Sequence

from clones.analysis.ground.answer import places_of, spreads
from clones.analysis.labels.check import check_labels, crossing, has_labels
from clones.analysis.labels.words import LABELS
from clones.analysis.lookalikes.names import name_of
from clones.election import Election
from clones.lookalikes import Axis, Comparison, GroupCheck, Lookalikes, line_fit
from clones.sharing.records import segments
from clones.sharing.records.envelope import Record, record, rounded
from clones.sharing.records.verdicts import grounds_of, judgement_of


def _of_comparison(found: Comparison) -> Record:
    return {
        "members": list(found.members),
        "support": found.support,
        "expected": rounded(found.expected),
        "expected_low": rounded(found.spread[0]),
        "expected_high": rounded(found.spread[1]),
        "rankers": found.rankers,
        "rankers_support": found.rankers_support,
    }


def _of_group(group: GroupCheck) -> Record:
    return (
        _of_comparison(group)
        | {"likeness": round(group.likeness, 4), "depth": group.depth}
        | judgement_of(group)
    )


def group_rows(groups: Sequence[GroupCheck]) -> list[Record]:
    return [_of_group(group) | {"members": " + ".join(group.members)} for group in groups]


def lookalike_rows(found: Lookalikes) -> list[Record]:
    return group_rows(found.families)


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
            "reshuffled": rounded(fit.reshuffled),
            "reshuffled_merged": rounded(fit.reshuffled_merged),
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
        leftovers=[_of_comparison(each) | grounds_of(each) for each in found.leftovers],
        families=list(map(_of_group, found.families)),
        left_out=list(found.left_out),
        neighbours=list(map(_of_group, found.neighbours)),
        names=[name_of(election, group.members) for group in found.families],
        by_label={trait: _of_labels(election, trait) for trait in LABELS if has_labels(election, trait)},
        axis=axis and _of_axis(election, found, axis),
        segments={
            trait: segments.of_groups(election, found.families, trait) for trait in election.voter_traits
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

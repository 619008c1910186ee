"""Totals by segment as plain data, for the records that hold them. No ballot is ever tied to a segment."""

from collections.abc import Sequence
from typing import Any

from clones.analysis.segments.answer import BySegment
from clones.analysis.segments.findings import Finding, findings_on, origins
from clones.election import Election
from clones.lookalikes import GroupCheck
from clones.partition import Partition


def of_groups(election: Election, groups: Sequence[GroupCheck], trait: str) -> list[dict[str, Any]]:
    return of_findings(findings_on(election, groups, trait))


def of_findings(found: Sequence[Finding]) -> list[dict[str, Any]]:
    return [
        {
            "members": list(totals.members),
            "rows": [row._asdict() for row in totals.rows],
            "stronghold": totals.stronghold and totals.stronghold.value,
            "mostly": totals.mostly,
            "expected_cohesion_there": at_home and at_home.expected,
            "difference": difference and difference._asdict(),
        }
        for _, totals, difference, at_home in found
    ]


def rows(found: Sequence[Finding]) -> list[dict[str, Any]]:
    return [row for each in found for row in total_rows(each.totals)]


def total_rows(totals: BySegment) -> list[dict[str, Any]]:
    which = {"members": " + ".join(totals.members), "trait": totals.trait}
    return [which | row._asdict() | {"mostly": row.value == totals.mostly} for row in totals.rows]


def of_origins(election: Election, partition: Partition) -> list[dict[str, Any]]:
    return [
        {"trait": trait, "value": place.value, "voters": place.voters, "agreeing_voters": place.chosen}
        for trait, place in origins(election, partition).items()
    ]

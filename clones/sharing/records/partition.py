"""Records of a partition, and of how its size changes with the settings."""

from clones.analysis.partition.answer import Reshuffled
from clones.analysis.trade_offs import Point, TradeOffs
from clones.analysis.trade_offs.advice import Advice
from clones.election import Election
from clones.kinds import Kind
from clones.partition import Partition
from clones.sharing.records import segments
from clones.sharing.records.envelope import Record, of_kind, record
from clones.sharing.records.structure import of_clones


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
        segments=segments.of_origins(election, partition),
        groups=of_clones(election, kind, partition.groups),
        reshuffled=reshuffled and {"groups": list(reshuffled.found), "lower_bounds": list(reshuffled.bounds)},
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

"""Each result as a DataFrame, with the columns of the dashboard's CSV wherever it has one."""

from collections.abc import Sequence
from dataclasses import asdict
from functools import singledispatch
from typing import Any

import numpy as np
import pandas as pd

from clones.analysis.examination.answer import ApprovalExamination, Examination
from clones.analysis.labels.check import LabelChecks
from clones.analysis.pairs.table import Pair, PairTable
from clones.analysis.segments.answer import BySegment
from clones.analysis.spoilers import Outcome
from clones.analysis.spoilers.funding import GroupFunding
from clones.analysis.spoilers.overview import GroupEffect
from clones.analysis.spoilers.seats import SeatEffect
from clones.analysis.trade_offs import TradeOffs
from clones.analysis.trade_offs.advice import Advice
from clones.counting.runoff import Runoff
from clones.counting.seats import WHOLE, Count
from clones.election import Election
from clones.lookalikes import Axis, GroupCheck, Lookalikes
from clones.partition import Partition
from clones.results import Displayable, Records, origin_of
from clones.sharing import records
from clones.sharing.records import segments
from clones.structure import Clone, CloneTree, Structure

_GROUP_COLUMNS = list(records.group_rows([GroupCheck((), 0, 0, (0, 0), 0, 0, 0, False)])[0])
_CLONE_COLUMNS = ["number", "size", "members", "support", "intruders"]
_MOST_VERDICTS = 200  # Each takes milliseconds, and a list can have 100,000 clones.
_RECORD_ROWS: dict[type, Any] = {
    Outcome: records.outcome_rows,
    GroupEffect: records.group_effect_rows,
    SeatEffect: records.seat_effect_rows,
    GroupFunding: records.funding_rows,
}


@singledispatch
def frame_of(result: Any, limit: int | None = None) -> pd.DataFrame:
    """`limit` says that only so many rows are wanted. It saves time, and more may still be given."""
    if type(result) in _RECORD_ROWS:
        return frame_of(Records([result]))
    return pd.DataFrame([asdict(result)])


@frame_of.register(Records)
def _records(results: Records[Any], limit: int | None = None) -> pd.DataFrame:
    return pd.DataFrame(_RECORD_ROWS[type(results[0])](results) if results else {"members": []})


@frame_of.register
def _election(election: Election, limit: int | None = None) -> pd.DataFrame:
    """Voters' traits are left out, since beside a ballot they could point to its voter."""
    cells = election.chosen if election.is_approval else election.ranks.astype(np.int64)
    frame = pd.DataFrame(cells, election.labels and list(election.labels), list(election.candidates))
    if election.has_blanks:
        frame = frame.where(election.chosen)
    heading = "count"
    while heading in election.candidates:
        heading += "_"
    counts = pd.DataFrame({heading: election.counts}, frame.index)
    return pd.concat([counts, frame], axis=1)


def standings(election: Election) -> pd.DataFrame:
    """Totals, to show in place of ballots: notebooks get shared, and a row's place can point to a voter."""
    heading = election.ballot_type.votes
    votes = election.counts @ ((election.first == 0) & election.chosen)
    frame = pd.DataFrame({"candidate": election.candidates, heading: votes})
    return frame.sort_values(heading, ascending=False, kind="stable")


@frame_of.register
def _lookalikes(found: Lookalikes, limit: int | None = None) -> pd.DataFrame:
    return pd.DataFrame(records.lookalike_rows(found), columns=_GROUP_COLUMNS)


@frame_of.register
def _group(check: GroupCheck, limit: int | None = None) -> pd.DataFrame:
    return pd.DataFrame(records.group_rows([check]))


@frame_of.register
def _labels(checks: LabelChecks, limit: int | None = None) -> pd.DataFrame:
    return pd.DataFrame(records.label_rows(checks), columns=["value", *_GROUP_COLUMNS])


@frame_of.register
def _axis(axis: Axis, limit: int | None = None) -> pd.DataFrame:
    rows = [(name, *axis.points[name], name in axis.left_out) for name in axis.order]
    return pd.DataFrame(rows, columns=["candidate", "x", "y", "left_out"])


@frame_of.register
def _segments(totals: BySegment, limit: int | None = None) -> pd.DataFrame:
    return pd.DataFrame(segments.total_rows(totals))


def _clones(result: Displayable, clones: Sequence[Clone]) -> pd.DataFrame:
    """The verdicts need the election, so a result without one has only the first columns."""
    rows = [
        (number, len(clone.members), " + ".join(clone.members), clone.support, clone.intruders)
        for number, clone in enumerate(clones, 1)
    ]
    frame = pd.DataFrame(rows, columns=_CLONE_COLUMNS)
    if not (clones and (origin := origin_of(result)) and origin.kind):
        return frame
    judged = pd.DataFrame(records.clone_rows(origin.election, origin.kind, clones[:_MOST_VERDICTS]))
    return frame.join(judged.drop(columns=_CLONE_COLUMNS))


@frame_of.register
def _clone(clone: Clone, limit: int | None = None) -> pd.DataFrame:
    return _clones(clone, [clone])


@frame_of.register
def _structure(structure: Structure, limit: int | None = None) -> pd.DataFrame:
    return _clones(structure, structure.clones[:limit])


@frame_of.register
def _partition(partition: Partition, limit: int | None = None) -> pd.DataFrame:
    return _clones(partition, partition.groups[:limit])


@frame_of.register
def _tree(tree: CloneTree, limit: int | None = None) -> pd.DataFrame:
    return pd.DataFrame(records.node_rows(tree), columns=["node", "type", "size", "clones", "parts"])


@frame_of.register
def _examination(found: Examination, limit: int | None = None) -> pd.DataFrame:
    if isinstance(found, ApprovalExamination):
        return pd.DataFrame(enumerate(found.by_members), columns=["members_approved", "voters"])
    return pd.DataFrame(found.steps, columns=["q", "w"])


@frame_of.register
def _pairs(table: PairTable, limit: int | None = None) -> pd.DataFrame:
    frame = pd.DataFrame(table.closest(limit=limit), columns=Pair._fields)
    if table.overlap is None:
        return frame
    return frame.drop(columns=["average", "worst"]).rename(columns={"side_by_side": "both"})


@frame_of.register
def _trade_offs(found: TradeOffs, limit: int | None = None) -> pd.DataFrame:
    return pd.DataFrame(records.point_rows(found))


@frame_of.register
def _advice(advice: Advice, limit: int | None = None) -> pd.DataFrame:
    if point := advice.point:
        return pd.DataFrame([{"kind": point.kind.name, **point.kind.settings, "groups": point.num_groups}])
    return pd.DataFrame(columns=["kind", "groups"])


@frame_of.register
def _runoff(count: Runoff, limit: int | None = None) -> pd.DataFrame:
    return _by_stage(count.votes, [*count.followed, "(all others)", "(exhausted)"], "round")


@frame_of.register
def _count(count: Count, limit: int | None = None) -> pd.DataFrame:
    return _by_stage(count.votes / WHOLE, [*count.candidates, "(exhausted)"], "stage")


def _by_stage(votes: np.ndarray, names: Sequence[str], stage: str) -> pd.DataFrame:
    columns = {f"{stage}_{number}": row for number, row in enumerate(votes, 1)}
    return pd.DataFrame({"candidate": names, **columns})

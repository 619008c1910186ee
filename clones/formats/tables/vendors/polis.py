"""Pol.is: each participant agrees with a statement (1), passes (0) or disagrees (-1)."""

from typing import Any

import numpy as np

from clones.formats.options import ReadOptions
from clones.formats.tables.columns.table import Table
from clones.words import counted

_VOTES = ("voter-id", "comment-id", "vote")
_MATRIX = {"participant", "group-id", "n-votes"}


def options_for(header: list[str], stated: ReadOptions) -> dict[str, Any]:
    """How to read `votes.csv` or `participants-votes.csv`, as far as the caller has not said."""
    known: dict[str, Any]
    if set(header) >= set(_VOTES):
        known = {"layout": "long", "columns": _VOTES}
    elif set(header) >= _MATRIX:
        known = {"layout": "candidate-columns", "columns": tuple(filter(str.isdecimal, header)) or None}
    else:
        return {}
    if stated.layout not in (None, known["layout"]) or stated.header_row == 0:
        return {}
    return known | {"count_column": "", "higher_is_better": True} | stated.given()


def without_changed_votes(table: Table) -> Table:
    """`votes.csv` keeps every vote that was cast. The latest on a statement counts."""
    if table.named(table.chosen) != _VOTES:
        return table
    order = np.arange(len(table.codes))
    if "timestamp" in table.names:
        times = np.array(table.column(table.find("timestamp")))
        order = np.argsort(times.astype(float), kind="stable") if np.char.isdecimal(times).all() else order
    voter, statement = (table.texts.kinds(table.codes[order[::-1], at]) for at in table.chosen[:2])
    latest = order[::-1][np.unique(voter.astype(np.int64) << 31 | statement, return_index=True)[1]]
    if changed := len(order) - len(latest):
        table.notes.append(f"Ignored {counted(changed, 'vote')} that a later one replaced.")
    return table.only(np.sort(latest))

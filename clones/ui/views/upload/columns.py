"""A table as it is in the file, in which a click marks the header row or gives columns their role."""

from collections.abc import Callable
from typing import Any

import streamlit as st

from clones.drawing.palette import COLOURS
from clones.formats.outline import Role
from clones.ui.components import component
from clones.ui.views.upload.draft import Draft
from clones.ui.views.upload.meanings import roles_under
from clones.words import letters, shortened

_KEY = "file columns"
_MOST_COLUMNS, _MOST_CELLS = 600, 6_000
_MOST_ROWS, _FEWEST_ROWS, _ROWS_BELOW_HEADER = 200, 10, 5
_BLUE, _RED, _GREEN, _PINK, _ORANGE, _, _PURPLE = COLOURS[:7]
_ROLES: dict[Role, tuple[str, str]] = {
    "votes": ("Votes", _BLUE),
    "count": ("How many voters", _RED),
    "label": ("Voter’s name", _GREEN),
    "voter": ("Voter", _GREEN),
    "candidate": ("Candidate", _PINK),
    "names": ("Row’s name", _PINK),
    "contest": ("Contest", _PURPLE),
    "trait": ("Voter’s trait", _PURPLE),
    "unsure": ("Not sure", _ORANGE),
}


def rows_on_show(draft: Draft) -> list[int]:
    """The numbers of the first rows, and of the header and those below it wherever they are."""
    numbers = list(draft.excerpt.rows)
    width = min(draft.excerpt.sheet.codes.shape[1], _MOST_COLUMNS)
    first = numbers[: min(_MOST_ROWS, max(_FEWEST_ROWS, _MOST_CELLS // width))]
    return sorted({*first, *[one for one in numbers if one >= draft.header_row][: _ROWS_BELOW_HEADER + 1]})


def show(draft: Draft, is_tall: bool, on_change: Callable[[int, dict[int, Role]], None]) -> None:
    """`on_change` gets the header's row, or 0 for none, and the role of each column that has one."""
    sheet, offered = draft.excerpt.sheet, roles_under(draft.meaning)
    width = sheet.codes.shape[1]
    # The last column is always there, so that a range can take in those that are not shown.
    places = [*range(min(width, _MOST_COLUMNS) - 1), width - 1]
    rows = {number: draft.excerpt.rows[number] for number in rows_on_show(draft)}

    def changed() -> None:
        if change := st.session_state[_KEY]["changed"]:
            st.session_state["last click on the sheet"] = change["click"]
            roles = {at: role for at, role in change["roles"] if at in range(width) and role in _ROLES}
            on_change(change["header"] if change["header"] in draft.excerpt.rows else 0, roles)

    data: dict[str, Any] = {
        "columns": [[at, letters((sheet.first_column or 0) + at)] for at in places],
        "rows": [
            [number, [shortened(cells[at], 160) if at < len(cells) else "" for at in places]]
            for number, cells in rows.items()
        ],
        "header": draft.header_row,
        "roles": [[at, one.role] for at, one in draft.columns.items() if one.role != "ignored"],
        "reasons": {at: one.reason for at, one in draft.columns.items() if one.reason},
        "looks": {role: [offered.get(role, words), colour] for role, (words, colour) in _ROLES.items()},
        "offered": list(offered),
        "several": ["voter"] if "voter" in offered else ["votes"],
        "isTall": is_tall,
        "click": st.session_state.get("last click on the sheet", 0),
    }
    component("columns")(key=_KEY, data=data, on_changed_change=changed)

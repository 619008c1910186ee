"""A table's first rows, with each column in the colour of its role and a menu that changes it."""

from collections.abc import Callable
from typing import Any

import streamlit as st

from clones.drawing.palette import COLOURS, GREY
from clones.formats import Column, Outline
from clones.formats.outline import Role
from clones.ui.components import component
from clones.words import shortened

_MOST_COLUMNS = 150
_BLUE, _RED, _GREEN, _PINK, _ORANGE, _, _PURPLE = COLOURS[:7]
_ROLES = {
    "votes": ("Votes", _BLUE),
    "count": ("How many", _RED),
    "label": ("Voter’s name", _GREEN),
    "voter": ("Voter", _GREEN),
    "candidate": ("Candidate", _PINK),
    "names": ("Row’s name", _PINK),
    "contest": ("Contest", _PURPLE),
    "trait": ("Voter’s trait", _PURPLE),
    "unsure": ("Not sure", _ORANGE),
    "ignored": ("Ignored", GREY),
}
_OFFERED = {
    "long": ("voter", "candidate", "votes", "count", "trait", "ignored"),
    "candidate-rows": ("votes", "names", "ignored"),
    "rank-rows": ("votes", "names", "ignored"),
    "tick-rows": ("votes", "names", "ignored"),
}
_USUALLY_OFFERED = ("votes", "count", "label", "trait", "ignored")


def show(outline: Outline, on_change: Callable[[str, Role], None]) -> None:
    """`on_change` gets a column's name and its new role."""
    offered = _OFFERED.get(outline.options.layout or "", _USUALLY_OFFERED)
    columns = []
    for at, name in enumerate(outline.columns[:_MOST_COLUMNS]):
        role, reason = outline.roles.get(name, Column("ignored"))
        columns.append(
            {
                "name": shortened(name, 120),
                "role": role,
                "reason": reason,
                "colour": _ROLES[role][1],
                "menu": [[one, _ROLES[one][0], one in offered] for one in dict.fromkeys([*offered, role])],
                "cells": [shortened(row[at], 120) for row in outline.first_rows],
            }
        )

    def changed() -> None:
        change: list[Any] = st.session_state["file columns"]["changed"] or [-1, ""]
        at, role = change
        if at in range(len(outline.columns)) and role in offered:
            on_change(outline.columns[at], role)

    more = len(outline.columns) - len(columns)
    component("columns")(
        key="file columns", data={"columns": columns, "more": more}, on_changed_change=changed
    )

"""Showing figures, with the words that explain them."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import Any, Literal

import plotly.graph_objects as go
import streamlit as st

from clones.analysis.lookalikes.colours import colouring_of
from clones.drawing.ranking_scene import MOST_NAMED_PLACES
from clones.drawing.rows import places_in_use
from clones.drawing.scene import Colouring
from clones.drawing.scenes import MOST_COLUMNS, by_candidate, has_candidate_rows
from clones.kinds import Kind
from clones.ui import board, text
from clones.ui.visit import Visit

Room = Literal["fitted", "narrow", "wide"]
"""How much width a picture keeps on a small screen, where it then scrolls. A fitted one shrinks instead."""


def is_dark() -> bool:
    return st.context.theme.type == "dark"


def show(
    figure: go.Figure,
    name: str,
    room: Room = "narrow",
    on_click: Callable[[dict[str, Any]], None] | None = None,
    with_key: bool = True,
) -> None:
    """`name` is in lower case with hyphens, and differs among the figures of a page. Exports use it."""

    def clicked() -> None:
        for point in st.session_state[f"figure-{name}"]["selection"]["points"][:1]:
            if on_click:
                on_click(point)

    st.session_state["visit"].figures[name] = figure
    key = (figure.layout.meta or {}).get("key", [])
    with st.container(key=f"{room}-picture-{name}"):
        st.plotly_chart(
            figure,
            key=f"figure-{name}",
            config={"displayModeBar": False},
            alt=" ".join([name, *key]),
            on_select=clicked if on_click else "ignore",
            selection_mode="points",
        )
    if with_key:
        text.aside(*key)


def show_groups(visit: Visit, kind: Kind, groups: Iterable[Iterable[str]]) -> None:
    """The heatmap of the open election."""
    is_cramped = places_in_use(visit.election) > MOST_NAMED_PLACES
    board.picture(visit, replace(colouring_of(visit.election, kind, groups), close_up=is_cramped))


def show_rankings(visit: Visit) -> None:
    """The open election, coloured by candidate."""
    election, place, m = visit.election, st.container(), places_in_use(visit.election)
    label = "Show the rows from" if has_candidate_rows(election, Colouring()) else "Show the columns from"
    start = st.slider(label, 1, m - MOST_COLUMNS + 1) if m > MOST_COLUMNS else 1
    with place:
        board.picture(
            visit, replace(by_candidate(election), positions=(start, min(m, start + MOST_COLUMNS - 1)))
        )

"""Showing figures, with the words that explain them."""

from collections.abc import Callable, Iterable
from functools import partial
from typing import Any, Literal

import plotly.graph_objects as go
import streamlit as st

from clones.drawing.palette import Group, assign_colours
from clones.drawing.rows import places_in_use
from clones.election import Election
from clones.figures import heatmap
from clones.kinds import Kind
from clones.ui import text
from clones.ui.visit import Visit

Room = Literal["fitted", "narrow", "wide"]
"""How much width a picture keeps on a small screen, where it then scrolls. A fitted one shrinks instead."""

_ZOOM_FROM = 45  # With more places than this, labels no longer fit in the cells.
_MOST_AT_FIRST = 250


def is_dark() -> bool:
    return st.context.theme.type == "dark"


def show(
    figure: go.Figure,
    name: str,
    room: Room = "narrow",
    on_click: Callable[[dict[str, Any]], None] | None = None,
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
    text.aside(*key)


def show_grid(figure: go.Figure, name: str, election: Election) -> None:
    m = election.num_candidates
    show(figure, name, "wide" if m > 12 else "narrow" if m > 4 else "fitted")


def zoom(election: Election) -> tuple[int, int] | None:
    """The places to show, chosen with a slider where there are many."""
    m = places_in_use(election)
    if m <= _ZOOM_FROM:
        return None
    places: tuple[int, int] = st.slider(
        f"Places shown (names appear at {_ZOOM_FROM} or fewer)",
        1,
        m,
        (1, min(m, _MOST_AT_FIRST)),
        key=f"zoom-{m}",
    )
    return places


def show_groups(visit: Visit, kind: Kind, groups: Iterable[Iterable[str]], focus: Group | None) -> None:
    """The heatmap of the open election. With many candidates, a close-up of `focus` comes first."""
    election, groups = visit.election, list(groups)
    draw = partial(heatmap, election, kind, groups, focus=focus, colours=visit.colours, dark=is_dark())
    with st.container():
        if places_in_use(election) > _ZOOM_FROM and (focus or len(groups) == 1):
            show_grid(draw(close_up=True), "close-up", election)
    picture = st.container()
    with st.container():
        positions = zoom(election)
    with picture:
        show_grid(draw(positions=positions), "heatmap", election)


def recolour(visit: Visit, groups: Iterable[Iterable[str]]) -> dict[Group, str]:
    """Colours for these groups that stay as close as they can to those that the visitor last saw."""
    colours = assign_colours(groups, visit.colours)
    shown = frozenset[str]().union(*colours)
    # A group that is gone for now keeps its colour for when it comes back.
    visit.colours = {old: colour for old, colour in visit.colours.items() if shown.isdisjoint(old)} | colours
    return colours

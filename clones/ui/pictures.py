"""Showing figures, with the words that explain them."""

from collections.abc import Callable, Iterable
from functools import partial
from html import escape
from typing import Any, Literal

import plotly.graph_objects as go
import streamlit as st

from clones.drawing.approvals import NAMED_COLUMN, SLANTED_COLUMN
from clones.drawing.grid import WIDTH
from clones.drawing.palette import COLOURS, Group, assign_colours
from clones.drawing.rankings import candidate_colours, has_own_colours
from clones.drawing.rows import places_in_use
from clones.election import Election
from clones.figures import heatmap, rankings
from clones.kinds import Kind
from clones.ui import text
from clones.ui.visit import Visit
from clones.words import shortened

Room = Literal["fitted", "narrow", "wide"]
"""How much width a picture keeps on a small screen, where it then scrolls. A fitted one shrinks instead."""

_ZOOM_FROM = 45  # With more places than this, labels no longer fit in the cells.
_MOST_AT_FIRST = 250
_FEW_COLUMNS = 20
_PHONE_PIXELS = 290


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
    text.aside(*key * with_key)


def show_grid(figure: go.Figure, name: str, election: Election) -> None:
    m = election.num_candidates
    show(figure, name, "wide" if m > 12 else "narrow" if m > 4 else "fitted")


def pixels(share: float = 1.0) -> int:
    """The width to size a heatmap's labels for, when it has this share of the page."""
    return _PHONE_PIXELS if st.session_state["visit"].is_on_phone else int(WIDTH * share)


def zoom(election: Election) -> tuple[int, int] | None:
    """The places to show, chosen with a slider where there are many."""
    m = places_in_use(election)
    named = pixels() // NAMED_COLUMN if election.is_approval else _ZOOM_FROM * pixels() // WIDTH
    if m <= named:
        return None
    at_first = max(_FEW_COLUMNS, pixels() // SLANTED_COLUMN) if election.is_approval else _MOST_AT_FIRST
    places: tuple[int, int] = st.slider(
        f"{'Columns' if election.is_approval else 'Places'} shown (names appear at {named} or fewer)",
        1,
        m,
        (1, min(m, at_first)),
        key=f"zoom-{m}-{named}",
    )
    return places


def show_groups(visit: Visit, kind: Kind, groups: Iterable[Iterable[str]], focus: Group | None) -> None:
    """The heatmap of the open election. Where names do not fit, a close-up of `focus` comes first."""
    election, groups = visit.election, list(groups)
    draw = partial(
        heatmap, election, kind, groups, focus=focus, colours=visit.colours, dark=is_dark(), pixels=pixels()
    )
    with st.container():
        is_cramped = not election.is_approval and places_in_use(election) > _ZOOM_FROM * pixels() / WIDTH
        if is_cramped and (focus or len(groups) == 1):
            show(draw(close_up=True), "close-up", "fitted")
    picture = st.container()
    with st.container():
        positions = zoom(election)
    with picture:
        show(draw(positions=positions), "heatmap", "fitted")


def show_rankings(visit: Visit) -> None:
    """The open election, coloured by candidate."""
    election, place = visit.election, st.container()
    positions = zoom(election)
    with place:
        show(rankings(election, positions=positions, dark=is_dark(), pixels=pixels()), "rankings", "fitted")
        if has_own_colours(election):
            swatches = (
                f'<span style="white-space: nowrap"><span style="color: {colour}">■</span> '
                f"{escape(shortened(name, 40))}</span>"
                for name, colour in list(candidate_colours(election).items())[: len(COLOURS)]
            )
            st.html(f'<p style="font-size: 0.875rem">Best on average first: {" &nbsp; ".join(swatches)}</p>')


def recolour(visit: Visit, groups: Iterable[Iterable[str]]) -> dict[Group, str]:
    """Colours for these groups that stay as close as they can to those that the visitor last saw."""
    colours = assign_colours(groups, visit.colours)
    shown = frozenset[str]().union(*colours)
    # A group that is gone for now keeps its colour for when it comes back.
    visit.colours = {old: colour for old, colour in visit.colours.items() if shown.isdisjoint(old)} | colours
    return colours

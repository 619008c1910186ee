"""The Clones page's switch between its views, and what the views share."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import partial
from typing import Any, TypeVar

import streamlit as st

from clones.election import Election
from clones.ui import frame, links, progress, text, widgets
from clones.ui.visit import Visit

VIEWS = {
    "list": "List",
    "pairs": "Every pair",
    "tree": "Tree",
    "check": "Are these clones?",
}
_IN_LINK = "clones-view"

T = TypeVar("T")


def switch(visit: Visit) -> str:
    if visit.extras.get(_IN_LINK) == "network":  # In old links. The map has replaced it.
        del visit.extras[_IN_LINK]
        frame.go_to("Look-alikes")
    with st.container(key="clones-views"):
        return buttons(visit, "View", _IN_LINK, VIEWS)


def buttons(visit: Visit, label: str, name: str, options: Mapping[str, str]) -> str:
    """A row of buttons for a choice that the link holds as `name`. The first option is the default."""
    first = next(iter(options))
    value: str = links.page_setting(visit, name, links.one_of(options), first)

    def store(chosen: str) -> None:
        links.store_page_setting(visit, name, None if chosen == first else chosen)

    st.segmented_control(
        label,
        list(options),
        default=value,
        required=True,
        format_func=options.__getitem__,
        label_visibility="collapsed",
        **widgets.bound(name, value, store),
    )
    return value


def open_view(visit: Visit, view: str) -> None:
    links.store_page_setting(visit, _IN_LINK, view)


def check(visit: Visit, members: Iterable[str]) -> None:
    visit.pick(members)
    open_view(visit, "check")


def offer_view(visit: Visit, view: str, label: str) -> None:
    st.button(label, on_click=open_view, args=(visit, view))


def table_of_sets(
    visit: Visit,
    name: str,
    columns: Mapping[str, Any],
    sets: Sequence[Sequence[str]],
    config: Mapping[str, Any],
) -> None:
    """A table in which a click on a row asks whether that row's set is a clone."""
    key = f"{name}-{hash((visit.election.fingerprint, tuple(map(tuple, sets))))}"

    def selected() -> None:
        for row, _ in st.session_state[key]["selection"]["cells"]:
            check(visit, sets[row])

    text.aside("Click a row to examine that set.", visit.election.about.credit)
    st.dataframe(
        columns,
        hide_index=True,
        column_config=dict(config),
        key=key,
        on_select=selected,
        selection_mode="single-cell",
    )


def worked_out(visit: Visit, doing: str, function: Callable[..., T], *arguments: object) -> T | None:
    """`function(election, *arguments, time_limit)`, or None and a progress bar while that takes long."""
    call = partial(_in_time, visit.election, function, *arguments)
    search = visit.searches.ask(visit.election, call, lambda found: found is not None, lambda _, later: later)
    if search.best is None:
        ended = "stopped" if search.failure else "needs more time"
        headline = f"{doing}…" if search.running else f"{doing} {ended}"
        text.answer(headline, f"{visit.source.title} is a large election.")
        progress.show(search)
    return search.best


def _in_time(
    election: Election, function: Callable[..., T], *arguments: object, time_limit: float
) -> T | None:
    try:
        return function(election, *arguments, time_limit)
    except TimeoutError:
        return None

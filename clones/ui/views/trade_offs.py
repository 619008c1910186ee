"""The Partition page's fold on how the fewest parts change with each setting."""

from functools import partial
from typing import Any

import plotly.graph_objects as go
import streamlit as st

from clones.analysis.trade_offs.advice import Advice, advise
from clones.analysis.trade_offs.answer import Point, TradeOffs, can_loosen, explore
from clones.analysis.trade_offs.figure import curves, size_grid
from clones.election import Election
from clones.kinds import Hybrid, Kind, kinds_for, make_kind
from clones.sharing import records
from clones.sharing.report import Result, to_csv, to_json
from clones.ui import downloads, links, pictures, progress, text, widgets
from clones.ui.visit import Visit
from clones.words import counted

_SMALL_CANDIDATES, _SMALL_CELLS, _SMALL_SECONDS = 35, 500, 1.0
_IN_LINK = "trade-offs"


def unfold(visit: Visit) -> None:
    links.store_page_setting(visit, _IN_LINK, "shown")


def fold(visit: Visit) -> None:
    is_open = links.page_setting(visit, _IN_LINK, links.one_of(["shown"]), "") == "shown"
    bound = widgets.bound(
        _IN_LINK, is_open, lambda on: links.store_page_setting(visit, _IN_LINK, "shown" if on else None)
    )
    with st.expander("Which setting should I choose?", is_open, **bound):
        if is_open:
            found, suggestion = _answer(visit, _explored_kind(visit))
            _side_by_side(visit, found, suggestion)
            text.answer("What a larger or smaller b does", level=2)
            _show(visit, found, size_grid(visit.election, found), "groups-by-b")
            _files(visit, found, suggestion)


def _explored_kind(visit: Visit) -> Kind:
    """Return the kind of clone whose settings are explored.

    Its q, w or share is fixed at the strictest value, so that moving the page's slider starts no new search.
    """
    election = visit.election
    names = [name for name, kind in kinds_for(election).items() if can_loosen(kind)]
    name = visit.kind.name if visit.kind.name in names else names[0]
    strictest = {"w": election.num_voters, "share": 1, "q": _hybrid_q(visit) if name == Hybrid.name else 0}
    return make_kind(name, **visit.kind.settings | strictest)


def _hybrid_q(visit: Visit) -> int:
    return visit.kind_named(Hybrid.name).allowed_intruders(2) if Hybrid.suits(visit.election) else 0


def _explore_small(
    election: Election, kind: Kind, hybrid_q: int, time_limit: float, **more: Any
) -> TradeOffs:
    """Explore a small election for at least a second, which usually ends before a worker could start."""
    return explore(election, kind, hybrid_q, max(time_limit, _SMALL_SECONDS), **more)


def _advise(election: Election, curve: tuple[Point, ...], is_small: bool, time_limit: float) -> Advice:
    return advise(election, curve, max(time_limit, _SMALL_SECONDS) if is_small else time_limit)


def _answer(visit: Visit, kind: Kind) -> tuple[TradeOffs, Advice]:
    """Explore, and suggest a setting."""
    election, hybrid_q = visit.election, _hybrid_q(visit)
    is_small = election.num_candidates <= _SMALL_CANDIDATES and election.first.size <= _SMALL_CELLS
    call = partial(_explore_small if is_small else explore, election, kind, hybrid_q)
    search = visit.searches.ask(election, call, lambda t: t.complete, TradeOffs.joined, reports_progress=True)
    found = search.best
    advising = visit.searches.ask(
        election,
        partial(_advise, election, found.curve, is_small),
        lambda a: a.is_settled,
        lambda _, later: later,
    )
    suggestion = advising.best
    point = suggestion.point
    text.answer(suggestion.headline, " ".join(suggestion.reasons), level=2)
    with st.container(horizontal=True, vertical_alignment="center"):
        if point:
            st.button("Use this setting", type="primary", on_click=visit.adopt, args=(point.kind,))
        text.aside(f"{'Or click' if point else 'Click'} any point or cell to see its partition above.")
    progress.show(search, "trade-offs-progress")
    progress.watch_quietly(advising)
    return found, suggestion


def _side_by_side(visit: Visit, found: TradeOffs, suggestion: Advice) -> None:
    for column, parameter in zip(st.columns([2, 3]), found.parameters, strict=True):
        with column:
            figure = curves(visit.election, found, parameter, suggestion.point, suggestion.reshuffled)
            _show(visit, found, figure, f"groups-by-{parameter}", "fitted")
    points = found.points
    has_hollow = any(point.is_reached and not point.optimal for row in found.curves.values() for point in row)
    proved = sum(point.optimal for point in points)
    text.aside(
        f"Clones hold up to {found.kind.b:,} (b).",
        "At q = 0, approximate clones are perfect ones." if "q" in found.parameters else "",
        "A hollow point is the best found, and the fewest lies somewhere on its whisker."
        if has_hollow
        else "",
        f"The dashed line is the mean of some reshuffles, for {found.kind.name} clones: they keep only"
        " popularity.",
        f"Proved: {proved:,} of the {counted(len(points), 'setting')} drawn here.",
    )


def _files(visit: Visit, found: TradeOffs, suggestion: Advice) -> None:
    rows, record = (
        partial(records.point_rows, found),
        partial(records.of_trade_offs, visit.election, found, suggestion),
    )
    result = Result("trade-offs", suggestion.headline, "", rows, record, "")
    with st.container(horizontal=True):
        for extension, write in (("csv", to_csv), ("json", to_json)):
            label = f"These figures ({extension.upper()})"
            downloads.button(visit, label, partial(write, result), f"trade-offs.{extension}")


def _show(
    visit: Visit, found: TradeOffs, figure: go.Figure, name: str, room: pictures.Room = "narrow"
) -> None:
    def clicked(point: dict[str, Any]) -> None:
        if isinstance(number := point.get("customdata"), int):
            visit.adopt(found.points[number].kind)

    pictures.show(figure, name, room, clicked)

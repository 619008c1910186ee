"""The pieces of the Trade-offs page."""

from functools import partial
from typing import Any

import plotly.graph_objects as go
import streamlit as st

from clones.analysis import sentences
from clones.analysis.trade_offs.advice import Advice, advise
from clones.analysis.trade_offs.answer import Point, TradeOffs, can_loosen, explore
from clones.analysis.trade_offs.figure import curves, size_grid
from clones.analysis.trade_offs.merging_figure import merging
from clones.election import Election
from clones.kinds import Hybrid, Kind, kinds_for, make_kind
from clones.sharing import records
from clones.sharing.report import Result
from clones.ui import controls, frame, pictures, progress, text, widgets
from clones.ui.visit import Visit
from clones.words import counted

_SMALL_CANDIDATES, _SMALL_CELLS, _SMALL_SECONDS = 35, 500, 1.0
_OPENING = "trade-offs opening"


def follow_click() -> None:
    if st.session_state.pop(_OPENING, False):
        frame.go_to("Partition")


def _open(visit: Visit, kind: Kind) -> None:
    visit.adopt(kind)
    st.session_state[_OPENING] = True  # A callback cannot change the page itself.


def kind_controls(visit: Visit) -> Kind:
    """The kind to explore. Its q, w or share is the page's to move, so it is left at the strictest value."""
    election = visit.election
    captions = {
        name: kind.caption_for(election) for name, kind in kinds_for(election).items() if can_loosen(kind)
    }
    name = visit.kind.name if visit.kind.name in captions else next(iter(captions))
    widgets.choice(
        st.radio, "Suggest a setting for", list(captions), name, visit.setter("kind"),
        format_func=str.capitalize, captions=list(captions.values()),
    )  # fmt: skip
    b = visit.kind.b
    controls.parameter_slider(visit, "b", b)
    if Hybrid.suits(election):
        widgets.number(
            "Intruders on the hybrid curve (q)", _hybrid_q(visit), *visit.ranges["q"], visit.setter("q")
        )
    strictest = {"w": election.num_voters, "share": 1, "q": _hybrid_q(visit) if name == Hybrid.name else 0}
    return make_kind(name, **visit.kind.settings | strictest)


def _hybrid_q(visit: Visit) -> int:
    return visit.kind_named(Hybrid.name).allowed_intruders(2) if Hybrid.suits(visit.election) else 0


def _explore_small(
    election: Election, kind: Kind, hybrid_q: int, time_limit: float, **more: Any
) -> TradeOffs:
    """A longer quick try, since it nearly always ends sooner than a background process could start."""
    return explore(election, kind, hybrid_q, max(time_limit, _SMALL_SECONDS), **more)


def _advise(election: Election, curve: tuple[Point, ...], is_small: bool, time_limit: float) -> Advice:
    return advise(election, curve, max(time_limit, _SMALL_SECONDS * is_small))


def answer(visit: Visit, kind: Kind) -> tuple[TradeOffs, Advice]:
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
    lead = [f"{visit.source.title}.", sentences.rule(election, point.kind) if point else ""]
    visit.result = Result(
        "trade-offs",
        suggestion.headline,
        " ".join(filter(None, [*lead, *suggestion.reasons])),
        partial(records.point_rows, found),
        partial(records.of_trade_offs, election, found, suggestion),
        "from clones.analysis.advice import advise\nfrom clones.analysis.trade_offs import explore\n"
        "from clones.figures.trade_offs import curves\n"
        f"found = explore(e, clones.{kind!r}, hybrid_q={hybrid_q})\nbest = advise(e, found.curve).point\n"
        + "\n".join(f"curves(e, found, {name!r}, best).show()" for name in found.parameters),
    )
    text.answer(suggestion.headline, visit.result.lead)
    with st.container(horizontal=True, vertical_alignment="center"):
        if point:
            st.button("Open this partition", type="primary", on_click=_open, args=(visit, point.kind))
        text.aside(f"{'Or click' if point else 'Click'} any point, cell or bead below to open its partition.")
    progress.show(search)
    progress.watch_quietly(advising)
    return found, suggestion


def side_by_side(visit: Visit, found: TradeOffs, suggestion: Advice) -> None:
    for column, parameter in zip(st.columns([2, 3]), found.parameters, strict=True):
        with column:
            figure = curves(visit.election, found, parameter, suggestion.point, suggestion.reshuffled)
            _show(visit, found, figure, f"groups-by-{parameter}", "fitted")
    points = found.points
    proved = sum(point.optimal for point in points)
    text.aside(
        f"Groups hold up to {found.kind.b:,} (b).",
        "At q = 0, approximate clones are perfect ones." * ("q" in found.parameters),
        "A hollow point is the best found, and the fewest lies somewhere on its whisker."
        * any(point.is_reached and not point.optimal for row in found.curves.values() for point in row),
        f"The dashed line is the mean of some reshuffles, for {found.kind.name} clones: they keep only"
        " popularity.",
        f"Proved: {proved:,} of the {counted(len(points), 'setting')} on this page.",
    )


def grid(visit: Visit, found: TradeOffs) -> None:
    text.answer(f"What a larger or smaller b does to {found.kind.name} clones", level=2)
    _show(visit, found, size_grid(visit.election, found), "groups-by-b")


def merges(visit: Visit, found: TradeOffs) -> None:
    text.answer("How groups merge as the rule loosens", level=2)
    _show(visit, found, merging(visit.election, found), "merging")
    text.aside(visit.election.about.credit)


def _show(
    visit: Visit, found: TradeOffs, figure: go.Figure, name: str, room: pictures.Room = "narrow"
) -> None:
    def clicked(point: dict[str, Any]) -> None:
        if isinstance(number := point.get("customdata"), int):
            _open(visit, found.points[number].kind)

    pictures.show(figure, name, room, clicked)

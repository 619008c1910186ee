"""Showing an answer: its sentence, slider, cards and pictures, all drawn in the browser."""

import json
from collections.abc import Callable, Hashable
from dataclasses import dataclass
from functools import cache, partial
from typing import Any, Literal

import streamlit as st

from clones.analysis.answer import Answer, Picture, names_of
from clones.analysis.slider import Slider, slider_for, sliding_parameter
from clones.drawing import scripts
from clones.drawing.scene import Colouring
from clones.election import Election
from clones.kinds import Kind
from clones.sharing.report import Shown
from clones.ui.answer_routes import address
from clones.ui.components import asset
from clones.ui.providers import AnswerAt, AnswerProvider
from clones.ui.visit import Visit


@dataclass(frozen=True)
class Sliding:
    """The slider above an answer, and the function that computes the answer at each of its values."""

    question: Hashable
    """A cache key. It must hold everything that the answers depend on, except the election and the value."""
    slider: Callable[[], Slider]
    answer_at: AnswerAt
    value: float
    store: Callable[[Any], object]


def show(
    visit: Visit,
    answer: Answer,
    election: Election | None = None,
    *,
    name: str = "main",
    sliding: Sliding | None = None,
    level: int = 1,
    layout: Literal["above", "beside"] = "above",
    height: int | None = None,
) -> None:
    """Draw an answer with its slider. It is about the open election, unless `election` is given.

    `layout` says whether the cards that describe the sets go above the picture or beside it.
    """
    is_open = election is None
    election, key = election or visit.election, f"board-{name}"
    provider = _provider(visit, name, election, sliding)
    said = (st.session_state.get(key) or {}).get("said") or {}
    picked = tuple(sorted(election.indices(visit.picked))) if is_open and visit.picked else None

    def heard() -> None:
        said = (st.session_state.get(key) or {}).get("said") or {}
        if said.get("token") != provider.token:
            return
        if sliding and provider.slider and (value := provider.slider.checked(said.get("value"))) is not None:
            sliding.store(value)
        if is_open and "picked" in said:
            members = [c for c in said["picked"] or () if c in range(election.num_candidates)]
            visit.pick(election.names(members))

    data = {
        "name": name,
        "token": provider.token,
        "address": address(provider.token),
        "heard": said.get("number"),
        "parcel": provider.parcel(answer, picked),
        "looks": {
            "names": names_of(election),
            "slider": provider.slider and provider.slider.plain(),
            "subject": f"{visit.title}." if is_open else "",
            "level": level,
            "layout": layout,
            "height": height,
        },
        "choice": {"value": sliding.value if sliding else None} | ({"picked": picked} if is_open else {}),
    }
    visit.boards[name] = Shown(election, answer, picked)
    # Streamlit forgets a component when its runtime is replaced, as in tests, so it is declared on each use.
    mount = st.components.v2.component("clones_board", **_sources())
    # As bytes, since Streamlit would search a dictionary for tables and write it out twice.
    mount(key=key, data=json.dumps(data, separators=(",", ":")).encode(), on_said_change=heard)


def sliding_kind(visit: Visit, kind: Kind, answer_at: Callable[..., Answer], *arguments: Hashable) -> Sliding:
    """Make a slider for the kind's main parameter, such as q or w, on the open election.

    `answer_at` is called with the kind and `arguments`, and then the election, the value and a time limit.
    """
    name = sliding_parameter(kind)
    others = {other: value for other, value in kind.settings.items() if other != name}
    return Sliding(
        (answer_at, kind.name, *others.items(), *arguments),
        partial(slider_for, visit.election, kind),
        partial(answer_at, kind, *arguments),
        kind.settings[name],
        visit.setter(name),
    )


def picture(
    visit: Visit, colouring: Colouring, election: Election | None = None, name: str = "main", **more: Any
) -> None:
    """A heatmap by itself."""
    show(visit, Answer(pictures=[Picture(colouring)]), election, name=name, **more)


def _provider(visit: Visit, name: str, election: Election, sliding: Sliding | None) -> AnswerProvider:
    question = election.fingerprint, sliding and sliding.question
    provider = visit.providers.get(name)
    if provider is None or provider.question != question:
        provider = (
            AnswerProvider(election, question, sliding.slider(), sliding.answer_at)
            if sliding
            else AnswerProvider(election, question)
        )
    provider.ballots_of = visit.source.ballots_of
    visit.providers[name] = provider
    return provider


@cache
def _sources() -> dict[str, Any]:
    return {"js": scripts.script() + asset("board.js"), "css": scripts.style() + asset("board.css")}

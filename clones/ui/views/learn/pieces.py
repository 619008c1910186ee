"""What the lessons share: controls that a link restores, and the way to take an election along."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from clones.analysis.slider import Slider
from clones.election import About, Election
from clones.kinds import Kind
from clones.sharing import records
from clones.sharing.report import Result
from clones.structure import Clone
from clones.ui import board, frame, links, text, widgets
from clones.ui.providers import AnswerAt
from clones.ui.sources import Source
from clones.ui.visit import Visit
from clones.words import Noun

_SLIDER_WIDTH = 460
_SECONDS = 60  # A lesson's election is small enough to be solved at once.
_NOTHING = "none"

Verdict = tuple[bool, str] | None
"""What an answer says of the lesson's task: whether it is solved, and why. None while there is no news."""


def slider(visit: Visit, name: str, label: str, start: int, least: int, most: int) -> int:
    value: int = links.page_setting(visit, name, links.between(least, most), start)
    store = partial(links.store_page_setting, visit, name)
    st.slider(label, least, most, value, width=_SLIDER_WIDTH, **widgets.bound(name, value, store))
    return value


def switch(visit: Visit, name: str, label: str, options: Mapping[str, str]) -> str:
    """One of `options`, which maps names in the link to labels. It starts at the first."""
    value: str = links.page_setting(visit, name, links.one_of(options), next(iter(options)))
    store = partial(links.store_page_setting, visit, name)
    index, bound = list(options).index(value), widgets.bound(name, value, store)
    st.radio(label, options, index, format_func=options.__getitem__, horizontal=True, **bound)
    return value


def several(visit: Visit, name: str, label: str, options: Sequence[str], start: Sequence[str]) -> list[str]:
    """Any number of `options`, which hold no hyphens, in their own order."""

    def parse(value: str) -> list[str]:
        return [] if value == _NOTHING else list(map(links.one_of(options), value.split("-")))

    chosen = links.page_setting(visit, name, parse, start)
    store = partial(store_several, visit, name)
    # The widget answers in the order of the clicks, and is replaced if it is handed any other order.
    value = list(dict.fromkeys(chosen))
    st.pills(
        label, options, selection_mode="multi", default=value, wrap=True, **widgets.bound(name, value, store)
    )
    return [option for option in options if option in chosen]


def store_several(visit: Visit, name: str, chosen: Sequence[str]) -> None:
    links.store_page_setting(visit, name, "-".join(chosen) or _NOTHING)


def sliding_board(
    visit: Visit,
    election: Election,
    name: str,
    slider: Slider,
    start: int,
    answer_at: AnswerAt,
) -> int:
    """An answer that follows a slider, whose value the link holds as `name`."""
    value: int = links.page_setting(visit, name, links.between(slider.least, slider.most), start)
    sliding = board.Sliding(
        name, lambda: slider, answer_at, value, partial(links.store_page_setting, visit, name)
    )
    board.show(visit, answer_at(election, value, _SECONDS), election, sliding=sliding, level=2)
    return value


def task(words: str) -> None:
    st.info(words, icon=":material/touch_app:")


def solved(why: str) -> tuple[bool, str]:
    """The verdict of an answer that solves the lesson's task."""
    return True, f"Solved. {why}"


def say_solved(why: str) -> None:
    """The same for a lesson whose answer is not on a board."""
    text.verdict(solved(why)[1], is_good=True)


def election_code(election: Election) -> str:
    arguments = list(election.candidates), election.ranks.tolist(), election.counts.tolist()
    return f"clones.Election.from_ranks({', '.join(map(repr, arguments))})"


def beside_task(words: str) -> DeltaGenerator:
    """The place for a lesson's control, next to what to try with it."""
    control, beside = st.columns([8, 5], gap="medium", vertical_alignment="center")
    with beside:
        task(words)
    return control


def sample_code(sample: str) -> str:
    return f"from clones import generate\nlesson = generate.samples()[{sample!r}].election"


def made_up(title: str, voter: Noun, candidate: Noun) -> About:
    return About(f"{title} (made up)", "Made up to show one idea.", voter, candidate)


def result_of_sets(
    election: Election, kind: Kind, sets: Sequence[Clone], headline: str, lead: str, code: str
) -> Result:
    """What Share offers for a lesson that measures some sets."""

    def record() -> records.Record:
        return records.record("lesson", election, clones=records.of_clones(election, kind, sets))

    return Result("lesson", headline, lead, partial(records.clone_rows, election, kind, sets), record, code)


def offer_to_open(visit: Visit, source: Source, kind: Kind, page: str, **settings: int) -> None:
    """The only way in which a lesson changes the visitor's election."""
    if st.button(f"Replace my open election with this one, and go to {page}", icon=":material/open_in_new:"):
        visit.open(replace(source, settings={"kind": kind.name, **kind.settings, **settings}))
        # Earlier lessons' elections must not push out the visitor's own.
        credit = source.election.about.credit
        visit.put_aside = [other for other in visit.put_aside if other.election.about.credit != credit]
        frame.go_to(page)

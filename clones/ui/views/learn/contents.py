"""The lessons in order, and moving among them."""

from collections.abc import Callable
from functools import partial

import streamlit as st

from clones.ui import links, widgets
from clones.ui.views import survey
from clones.ui.views.learn import (
    approvals,
    complexity,
    kinds,
    lookalikes,
    neighbours,
    reductions,
    search,
    side_by_side,
    spectrum,
    spoilers,
)
from clones.ui.visit import Visit

Lessons = dict[str, tuple[str, Callable[[Visit], None]]]

# In the lesson plan's order. Links use the names, so never change one. A lesson starts with `text.answer`.
PATH: Lessons = {
    "clone": ("What is a clone?", side_by_side.clone),
    "independent": ("Enough voters", side_by_side.enough_voters),
    "lookalikes": ("Alike, or just both popular?", lookalikes.lesson),
    "spectrum": ("A group, or a stretch of a spectrum?", spectrum.lesson),
    "spoilers": ("How clones spoil a vote", spoilers.lesson),
    "partition": ("Sorting everyone into clones", kinds.partition),
    "approvals": ("Alike, or just both ignored?", approvals.lesson),
    "neighbours": ("Copies, or neighbours?", neighbours.lesson),
    "approximate": ("Close together", kinds.approximate),
    "subelection": ("The same voters", kinds.subelection),
    "same-voters": ("Enough, or the same?", kinds.independent_against_subelection),
    "hybrid": ("Both allowances", kinds.hybrid),
}
DEEPER: Lessons = {
    "search": ("Watch the search", search.lesson),
    "hardness": ("Why is it hard?", complexity.lesson),
    "reductions": ("Puzzles in disguise", reductions.lesson),
    "survey": ("What is really alike?", survey.lesson),
}
LESSONS = PATH | DEEPER


def _current(visit: Visit) -> str:
    return str(links.page_setting(visit, "lesson", links.one_of(LESSONS), next(iter(LESSONS))))


def menu(visit: Visit) -> None:
    titles = {name: f"{number}\\. {title}" for number, (name, (title, _)) in enumerate(LESSONS.items(), 1)}
    store = partial(links.store_page_setting, visit, "lesson")
    current = _current(visit)
    widgets.choice(st.radio, "Lessons", list(PATH), current, store, format_func=titles.get)
    with st.expander("Going deeper", expanded=current in DEEPER):
        widgets.choice(
            st.radio,
            "Going deeper",
            list(DEEPER),
            current,
            store,
            format_func=titles.get,
            label_visibility="collapsed",
        )
    st.caption("Lessons bring their own elections. Yours stays open on the other pages.")


def lesson(visit: Visit) -> None:
    names, name = list(LESSONS), _current(visit)
    place = names.index(name)
    turn = partial(links.store_page_setting, visit, "lesson")
    with st.container(horizontal=True, vertical_alignment="center", horizontal_alignment="distribute"):
        back = partial(turn, names[place - 1])
        st.button("Back", icon=":material/arrow_back:", type="tertiary", disabled=place == 0, on_click=back)
        following = names[(place + 1) % len(names)]
        st.button(
            f"{'Next' if following != names[0] else 'Start again'}: {LESSONS[following][0]}",
            icon=":material/arrow_forward:",
            icon_position="right",
            type="tertiary",
            key="next lesson",
            on_click=turn,
            args=(following,),
        )
    with st.container(key=f"lesson-{name}"):
        LESSONS[name][1](visit)

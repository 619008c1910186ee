"""The lesson that walks through the bounded search tree."""

from dataclasses import asdict
from functools import partial
from math import comb

import streamlit as st

from clones.analysis.search_steps.answer import search_steps
from clones.analysis.search_steps.figure import search_outline
from clones.drawing.scenes import by_groups
from clones.kinds import Approximate
from clones.sharing import records
from clones.sharing.report import Result
from clones.ui import board, links, pictures, text
from clones.ui.controls import LABELS
from clones.ui.sources import from_sample
from clones.ui.views.learn import pieces
from clones.ui.visit import Visit
from clones.words import counted, listed

_SAMPLE = "tea-tasting"


def lesson(visit: Visit) -> None:
    source = from_sample(_SAMPLE)
    election = source.election
    with st.sidebar, st.expander("Change what is searched for"):
        size = pieces.slider(visit, "search-size", "Teas in the clone", 4, 3, 5)
        q = pieces.slider(visit, "search-q", LABELS["q"], 3, 1, 4)
    steps = search_steps(election, q, size)
    text.answer(
        "When two candidates are too far apart, one of them must go",
        f"Are there {size} teas with at most {counted(q, 'intruder')} on every ballot? No two of them could "
        f"be spread over more than {size + q} places. That one fact guides the whole search.",
    )
    control, story = st.columns([2, 3], gap="medium")
    with control:
        number = _step_control(visit, len(steps))
    step = steps[number - 1]
    story.info(f"**Step {number}.** {text.literal(step.story)}")
    ballot = election.names(election.order[0])
    pictures.show(search_outline(ballot, steps, number, pictures.is_dark()), "search-tree", "wide")

    kind = Approximate(q, size, "window")
    if step.evidence:
        proof = f"Where they are pale, {listed(step.evidence)} span more than {size + q} places"
        text.answer("Every ballot accepts this clone" if step.outcome == "found" else proof, level=2)
        board.picture(visit, by_groups(kind, [step.evidence]), election)
    found = sum(step.outcome == "found" for step in steps)
    summary = (
        f"The search takes {len(steps)} steps, where trying every set of {size} would take "
        f"{comb(election.num_candidates, size)}"
    )
    why = (
        f"It finds a clone in {found} of them. "
        if found
        else "It finds no clone, which proves there is none. "
    ) + (
        f"Each choice rules out at least one tea, and only {q} can be spared, so no branch is more than "
        f"{q + 1} choices deep. More candidates add more starts, but only a larger q makes a tree bigger."
    )
    text.answer(summary, why, level=2)
    rows = [
        {"step": n, "choice": s.choice, "outcome": s.outcome, "story": s.story}
        for n, s in enumerate(steps, 1)
    ]
    visit.result = Result(
        "search",
        summary,
        why,
        lambda: rows,
        partial(records.record, "search-steps", election, q=q, size=size, steps=list(map(asdict, steps))),
        f"{pieces.sample_code(_SAMPLE)}\nprint(clones.approximate_clone_pools(lesson, q={q}, size={size}))",
    )
    pieces.offer_to_open(visit, source, Approximate(q, size), "Clones", size=size)


def _step_control(visit: Visit, last: int) -> int:
    # A step beyond the end is no mistake: the tree shrinks when the question changes.
    number = min(last, links.page_setting(visit, "step", links.between(1, 999), 1))
    go = partial(links.store_page_setting, visit, "step")
    go(number if "step" in visit.extras else None)
    with st.container(horizontal=True):
        st.button("Back", icon=":material/undo:", disabled=number == 1, on_click=go, args=(number - 1,))
        st.button("Next step", type="primary", disabled=number == last, on_click=go, args=(number + 1,))
    return pieces.slider(visit, "step", "Step", 1, 1, last)

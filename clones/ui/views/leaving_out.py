"""Leaving out candidates, voters or incomplete ballots."""

from dataclasses import replace
from typing import Any

import streamlit as st

from clones.analysis import sentences
from clones.errors import InputError
from clones.ui import text, widgets
from clones.ui.sources import INCOMPLETE
from clones.ui.visit import Visit
from clones.words import shortened

_MOST_BALLOTS_OFFERED = 2_000


def leave_out(visit: Visit) -> None:
    original, selection = visit.source.election, visit.selection
    about = original.about

    def picker(label: str, field: str, names: list[str]) -> None:
        chosen = list(getattr(selection, field))

        def store(picked: list[int]) -> None:
            change: dict[str, Any] = {field: tuple(picked)}
            visit.select(replace(selection, **change))

        st.multiselect(
            text.literal(label),
            sorted({*range(len(names)), *chosen}),
            chosen,
            placeholder="none",
            format_func=lambda index: names[index] if index < len(names) else f"{index + 1}.",
            **widgets.bound(field, chosen, store),
        )

    picker(f"Leave out {about.candidate.many}", "without_candidates", list(original.candidates))
    offered = range(min(original.num_ballots, _MOST_BALLOTS_OFFERED))
    if original.labels and len(set(original.labels)) == original.num_ballots:
        ballots = list(original.labels[: len(offered)])
    else:
        ballots = original.derived(
            "ballots in words",
            lambda: [
                f"{row + 1}. {shortened(sentences.ballot_in_words(original, row), 110)}" for row in offered
            ],
        )
    picker(f"Leave out {about.voter.many}", "without_ballots", ballots)
    if len(offered) < original.num_ballots:
        st.caption(
            f"The first {len(offered):,} of the {original.num_ballots:,} different ballots are offered."
        )
    if original.ballot_type.has_places and not original.is_complete:
        _incomplete(visit)
    text.aside(
        f"This keeps {sentences.size_of(visit.election)}. The original is one click back, in the sidebar."
    )


def _incomplete(visit: Visit) -> None:
    captions = []
    for option in INCOMPLETE:
        try:
            kept = replace(visit.selection, incomplete=option).apply(visit.source.election)
            captions.append(f"Keeps {sentences.size_of(kept)}.")
        except InputError as error:
            captions.append(f"Keeps nothing. {error}")
    widgets.choice(
        st.radio,
        "Ballots that do not rank everyone",
        list(INCOMPLETE),
        visit.selection.incomplete,
        lambda option: visit.select(replace(visit.selection, incomplete=option)),
        format_func=lambda option: INCOMPLETE[option][0],
        captions=list(map(text.literal, captions)),
    )

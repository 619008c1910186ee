"""Clones as cards to click: members, evidence, and support against the expected."""

from collections.abc import Callable, Sequence

import streamlit as st

from clones.analysis import sentences
from clones.analysis.lookalikes import words
from clones.drawing.palette import Group
from clones.election import Election
from clones.kinds import Kind
from clones.lookalikes import compare
from clones.structure import Clone
from clones.ui.components import component

_MOST_NAMED = 8


def show(
    election: Election,
    kind: Kind,
    clones: Sequence[Clone],
    colours: Sequence[str],
    picked: Group | None,
    on_pick: Callable[[Group], None],
    ranked: bool = False,
    strip: bool = False,
) -> None:
    """`ranked` cards are numbered. They, or a `strip`, stand in one row that scrolls."""
    cards, compared = [], compare(election, kind, (clone.members for clone in clones))
    for rank, (clone, found, colour) in enumerate(zip(clones, compared, colours, strict=True), 1):
        size, whole = len(clone.members), max(found.rankers, found.support, found.expected, 1)
        names = sentences.joined(
            clone.members, _MOST_NAMED, width=max(16, 54 // size) if ranked or strip else 40
        )
        cards.append(
            {
                "members": election.indices(clone.members),
                "title": f"{rank}. " * ranked + names,
                "full": " + ".join(clone.members),
                "lines": list(
                    dict.fromkeys(
                        [sentences.evidence(election, kind, clone), words.among_rankers(election, found)]
                    )
                ),
                "budget": sentences.budget(election, clone.members),
                "ratio": words.against_standing(found),
                "verdict": words.strength(found),
                "striking": found.is_striking,
                "support": found.support / whole,
                "expected": found.expected / whole,
                "colour": colour,
                "picked": frozenset(clone.members) == picked,
            }
        )
    key = "ranked-cards" if ranked else "cards"

    def clicked() -> None:
        members = st.session_state[key]["clicked"]
        if members and max(members) < election.num_candidates:
            on_pick(frozenset(election.names(members)))

    component("cards")(key=key, data={"cards": cards, "strip": ranked or strip}, on_clicked_change=clicked)

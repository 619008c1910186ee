"""Clones as cards to click: members, evidence, and support against chance."""

from collections.abc import Callable, Sequence

import streamlit as st

from clones.analysis import sentences
from clones.drawing.palette import Group
from clones.election import Election
from clones.kinds import Kind
from clones.structure import Clone, chance_support
from clones.ui.components import component
from clones.words import percent

_MOST_NAMED = 8


def show(
    election: Election,
    kind: Kind,
    clones: Sequence[Clone],
    colours: Sequence[str],
    picked: Group | None,
    on_pick: Callable[[Group], None],
    ranked: bool = False,
) -> None:
    """`ranked` cards are numbered, and stand in one row that scrolls."""
    n = election.num_voters
    cards = []
    for rank, (clone, colour) in enumerate(zip(clones, colours, strict=True), 1):
        size = len(clone.members)
        chance = chance_support(election, kind, size) / n
        names = sentences.joined(clone.members, _MOST_NAMED, width=max(14, 54 // size) if ranked else 40)
        cards.append(
            {
                "members": election.indices(clone.members),
                "title": f"{rank}. " * ranked + names,
                "lines": [
                    sentences.evidence(election, kind, clone),
                    f"{percent(clone.support / n)}, against {percent(chance)} by chance",
                ],
                "support": clone.support / n,
                "chance": chance,
                "colour": colour,
                "picked": frozenset(clone.members) == picked,
            }
        )
    key = "ranked-cards" if ranked else "cards"

    def clicked() -> None:
        members = st.session_state[key]["clicked"]
        if members and max(members) < election.num_candidates:
            on_pick(frozenset(election.names(members)))

    component("cards")(key=key, data={"cards": cards, "strip": ranked}, on_clicked_change=clicked)

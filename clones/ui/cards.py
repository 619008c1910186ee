"""Clones as cards to click: members, evidence, and support against the expected."""

from collections.abc import Callable, Sequence

import streamlit as st

from clones.analysis.lookalikes.cards import cards_of
from clones.drawing.palette import Group
from clones.election import Election
from clones.kinds import Kind
from clones.structure import Clone
from clones.ui.components import component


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
    said = cards_of(election, kind, clones, numbered=ranked, narrow=ranked or strip)
    cards = [
        card | {"colour": colour, "picked": frozenset(clone.members) == picked}
        for card, clone, colour in zip(said, clones, colours, strict=True)
    ]
    key = "ranked-cards" if ranked else "cards"

    def clicked() -> None:
        members = st.session_state[key]["clicked"]
        if members and max(members) < election.num_candidates:
            on_pick(frozenset(election.names(members)))

    component("cards")(key=key, data={"cards": cards, "strip": ranked or strip}, on_clicked_change=clicked)

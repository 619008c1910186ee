"""Saying what a blank on a ballot is taken to mean, and offering the other reading."""

import streamlit as st

from clones.election import BLANKS
from clones.ui import text
from clones.ui.visit import Visit

_EFFECTS = {
    "last": "Whatever is left blank counts as liked least, as on a ballot paper.",
    "unknown": "Whatever is left blank is skipped, and does not count as a bad rating.",
}
_OFFERS = {"last": "Count blanks as last", "unknown": "Read blanks as “I don't know it”"}
_REACH = "This changes the look-alikes, but not who counts as a clone or who wins."


def in_preview(visit: Visit) -> None:
    if visit.election.has_blanks:
        with st.container(horizontal=True, vertical_alignment="center"):
            text.aside(f"{_meaning(visit)}.", _EFFECTS[visit.election.about.blanks], _REACH)
            _offer(visit)


def fold(visit: Visit) -> None:
    """The fold starts closed for ordinary rankings, where hardly anyone wants the other reading."""
    if visit.election.has_blanks:
        is_open = "unknown" in (visit.source.election.about.blanks, visit.election.about.blanks)
        with st.expander(_meaning(visit), expanded=is_open):
            text.aside(_EFFECTS[visit.election.about.blanks], _REACH)
            _offer(visit)


def _meaning(visit: Visit) -> str:
    return f"A blank {BLANKS[visit.election.about.blanks]}"


def _offer(visit: Visit) -> None:
    (other,) = BLANKS.keys() - {visit.election.about.blanks}
    st.button(_OFFERS[other], key=f"blanks-{other}", on_click=visit.read_blanks_as, args=(other,))

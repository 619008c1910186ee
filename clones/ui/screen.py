"""Knowing a phone from a wider screen, so that pictures are drawn for it and not just squeezed."""

import streamlit as st

from clones.ui.components import component
from clones.ui.visit import Visit


def measure(visit: Visit) -> None:
    """The browser speaks only when we have it wrong, so a wide screen costs no second run."""
    visit.is_on_phone = bool((st.session_state.get("screen") or {}).get("narrow"))
    component("screen")(key="screen", data={"narrow": visit.is_on_phone}, on_narrow_change=lambda: None)

"""The Present button. The browser makes slides of whatever answers the page shows."""

from functools import cache
from typing import Any

import streamlit as st

from clones.drawing import scripts
from clones.ui.components import asset


def button(has_topic: bool, note: str) -> None:
    """Draw the Present button.

    `has_topic` says that the page's title only names a topic, and states no result. `note` is written on
    every slide.
    """
    # Streamlit forgets a component when its runtime is replaced, as in tests, so it is declared on each use.
    mount = st.components.v2.component("clones_present", **_sources())
    mount(key="present", data={"hasTopic": has_topic, "note": note}, width="content")


@cache
def _sources() -> dict[str, Any]:
    return {
        "js": scripts.script() + asset("present.js"),
        "css": scripts.style() + asset("board.css") + asset("poll.css"),
    }

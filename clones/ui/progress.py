"""A running search's progress, and the offer to search longer."""

import time
from typing import Any

import streamlit as st

from clones.partition import Partition, or_tools
from clones.ui import text
from clones.ui.searches import PageSearch


def show(search: PageSearch[Any], key: str = "progress") -> None:
    with st.container(key=key):
        if search.running:
            _watch(search)
        elif search.is_final(search.best):
            return
        elif isinstance(search.best, Partition) and not or_tools.is_installed():
            st.warning(or_tools.MISSING)
        elif seconds := search.longer_limit:
            if search.failure:
                st.warning(text.literal(search.failure))
            st.button(
                "Try again" if search.failure else f"Search longer (up to {seconds} s)",
                key=f"{key}-longer",
                icon=":material/hourglass_top:",
                on_click=search.search_longer,
            )
        else:
            st.caption(f"The longest search, of {search.time_limit} s, ran out of time.")


def watch_quietly(search: PageSearch[Any]) -> None:
    """For a search on the side, which only needs the page drawn again when it has more."""
    if search.running:
        _await(search)


@st.fragment(run_every=0.7)
def _await(search: PageSearch[Any]) -> None:
    if search.refresh() or search.job is None:
        st.rerun()


@st.fragment(run_every=0.7)
def _watch(search: PageSearch[Any]) -> None:
    if search.refresh() or search.job is None:
        st.rerun()
    if search.job.started is None:
        st.progress(0.0, "Waiting for other searches to finish…")
    else:
        spent = min(time.monotonic() - search.job.started, search.time_limit)
        st.progress(
            spent / search.time_limit, f"Still searching: {spent:.0f} of at most {search.time_limit} s"
        )

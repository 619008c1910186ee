"""A deleted poll takes with it the copies of its ballots that visitors have open or have kept."""

import streamlit as st

from clones.ui import keeping, sessions
from clones.ui.links import FIRST_SAMPLE
from clones.ui.sources import from_sample
from clones.ui.visit import Visit
from clones.ui.voting.served import is_gone


def close_in(visit: Visit) -> None:
    """Close any election in this visit whose poll no longer exists.

    Every run of a page checks the database, since a poll may also expire or be deleted by another program.
    """
    for code in filter(is_gone, visit.poll_codes):
        if visit.source.ballots_of == code:
            visit.messages.append("The poll that you had open is deleted. A sample is open instead.")
        _close(visit, code)


def close_everywhere(deleter: Visit, code: str) -> None:
    """Close a deleted poll's ballots in every open tab.

    This cannot wait for a tab's next click, or it would go on showing and exporting the ballots.
    """
    _close(deleter, code)
    sessions.run_again(
        lambda session: "visit" in session.session_state and code in session.session_state["visit"].poll_codes
    )


@st.fragment(run_every=2)
def watch(code: str) -> None:
    """Rerun the page as soon as the poll is deleted.

    The Share menu saves pictures without asking the server, so only a rerun can take them away.
    """
    if is_gone(code):
        st.rerun()


def _close(visit: Visit, code: str) -> None:
    keeping.cache.drop_poll(code)
    if visit.source.ballots_of == code:
        visit.open(from_sample(FIRST_SAMPLE))
    visit.put_aside = [source for source in visit.put_aside if source.ballots_of != code]

"""Which poll is on the page: one of those whose keys this browser holds."""

from contextlib import suppress

import streamlit as st

from clones.polls import NoSuchPoll, NotSaved, Poll
from clones.ui import widgets
from clones.ui.keyring import HOST_KEYS
from clones.ui.visit import Visit
from clones.ui.voting.served import polls
from clones.words import shortened

_DRAFTING = "drafting a poll"


def host(key: str) -> None:
    """Put that poll on the page, now and after a reload."""
    HOST_KEYS.put_first(key)
    st.session_state[_DRAFTING] = False


def current_poll(visit: Visit) -> Poll | None:
    """None while a new one is being written."""
    mine = _hosted(visit)
    current = None if st.session_state.get(_DRAFTING) else next(iter(mine.values()), None)
    if mine:
        widgets.choice(
            st.selectbox,
            "Your polls",
            sorted(mine, key=lambda code: (mine[code].question, code)),
            current and current.code,
            lambda code: host(mine[code].key) if code else None,
            format_func=lambda code: f"{code}: {shortened(mine[code].question, 60)}",
            placeholder="Go back to one",
        )
    if current:
        st.button(
            "New poll", icon=":material/add:", on_click=st.session_state.update, args=({_DRAFTING: True},)
        )
    return current


def _hosted(visit: Visit) -> dict[str, Poll]:
    found = {}
    try:
        for key in HOST_KEYS.secrets:
            with suppress(NoSuchPoll):
                poll = polls().for_host(key)
                found[poll.code] = poll
    except NotSaved as error:
        visit.messages.append(str(error))
    return found

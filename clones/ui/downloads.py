"""Buttons for files that are made at the click, which may come long after the page was drawn."""

from collections.abc import Callable

import streamlit as st
from streamlit.runtime.scriptrunner import get_script_run_ctx

from clones.errors import InputError
from clones.ui import sessions
from clones.ui.visit import Visit
from clones.ui.voting.served import is_gone


def button(visit: Visit, label: str, make: Callable[[], str], name: str, mime: str | None = None) -> None:
    """Streamlit says only that a file failed, so the page is run again to give the reason."""
    poll, messages, context = visit.source.ballots_of, visit.messages, get_script_run_ctx()
    session_id = context.session_id if context else None

    def checked() -> str:
        try:
            content = make()
        except InputError as error:
            messages.append(f"{name} was not made. {error}")
            sessions.run_again(lambda session: session.id == session_id)
            raise
        if poll and is_gone(poll):  # Asked last, since a report takes a while to make.
            sessions.run_again(lambda session: session.id == session_id)
            raise InputError("The poll is deleted.")
        return content

    st.download_button(label, checked, name, mime, on_click="ignore")

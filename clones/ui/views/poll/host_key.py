"""A poll's key as a file: saving it, and opening the poll with it in another browser."""

import streamlit as st

from clones.errors import InputError
from clones.polls import Poll
from clones.ui import text
from clones.ui.keyring import SECRET
from clones.ui.views.poll import choosing
from clones.ui.visit import Visit
from clones.ui.voting.served import polls

_OFFERED = "poll whose key is offered"
_FILES_TRIED = "key files tried"


def start_offering(poll: Poll) -> None:
    st.session_state[_OFFERED] = poll.code


def offer(poll: Poll) -> None:
    """Above a poll that was just made, until the host sends it away."""
    if st.session_state.get(_OFFERED) != poll.code:
        return
    with st.container(border=True, horizontal=True, vertical_alignment="center", key="key-offer"):
        text.aside("Only this browser holds the poll's key. Save it, to get back in from anywhere.")
        save_button(poll, is_urged=True)
        # Saving does not dismiss the offer, because removing the button would cancel its download.
        st.button("Dismiss", type="tertiary", on_click=st.session_state.pop, args=(_OFFERED, None))


def save_button(poll: Poll, is_urged: bool = False) -> None:
    st.download_button(
        "Save the host key",
        lambda: f"{poll.key}\n",
        f"poll-{poll.code}-key.txt",
        "text/plain",
        icon=":material/key:",
        help="Whoever has this file can open, change and delete the poll. The key is never shown here.",
        on_click="ignore",
        type="primary" if is_urged else "secondary",
        width="content" if is_urged else "stretch",
    )


def opener(visit: Visit) -> None:
    # A new uploader after each file, so that none stays on show.
    uploader = f"key file {st.session_state.setdefault(_FILES_TRIED, 0)}"

    def open_with(key: str) -> None:
        try:
            choosing.host(polls().for_host(key).key)
        except InputError as error:
            visit.messages.append(str(error))

    def uploaded() -> None:
        st.session_state[_FILES_TRIED] += 1
        if key := _key_in(st.session_state[uploader].getvalue()):
            open_with(key)
        else:
            visit.messages.append(
                "That file holds no host key. A key file has a name like poll-BCD234-key.txt."
            )

    with st.expander("Open a poll with its key"):
        st.file_uploader("Key file", key=uploader, on_change=uploaded, max_upload_size=1)
        with st.form("by key", clear_on_submit=True, border=False):
            st.text_input(
                "Host key", type="password", key="host key", autocomplete="off", placeholder="Or paste it"
            )
            st.form_submit_button("Open", on_click=lambda: open_with(st.session_state["host key"]))


def _key_in(file: bytes) -> str | None:
    """An editor may have added a note, or saved it as UTF-16."""
    found = SECRET.search(file.replace(b"\0", b"").decode("latin-1"))
    return found.group() if found else None

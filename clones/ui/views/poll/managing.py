"""The host's sidebar: a poll's settings, its address, its files, and deleting it."""

from functools import partial
from typing import Any

import streamlit as st

from clones.errors import InputError
from clones.formats import to_csv
from clones.polls import Poll
from clones.ui import deleted_polls, text, widgets
from clones.ui.keyring import HOST_KEYS
from clones.ui.views.poll import host_key, reach
from clones.ui.visit import Visit
from clones.ui.voting.addresses import corrected
from clones.ui.voting.served import polls
from clones.words import counted

_SWITCHES = {
    "hides_ballots": ("Hide the ballots until the close", "Until then this page shows only the count."),
    "shares_result": (
        "Let voters open the result",
        "Anyone with the code can then see the look-alikes and every ballot, without names.",
    ),
}


def change(visit: Visit, poll: Poll, setting: str, value: Any) -> None:
    try:
        polls().update(poll.key, **{setting: value})
    except InputError as error:
        visit.messages.append(str(error))


def controls(visit: Visit, poll: Poll) -> str:
    """Gives the dashboard's address for phones, or nothing if there is none."""
    for setting, (label, help) in _SWITCHES.items():
        is_on = getattr(poll, setting)
        bound = widgets.bound(setting, is_on, partial(change, visit, poll, setting), version=poll.code)
        st.toggle(label, is_on, help=help, **bound)
    address = _address(visit, poll)
    _files(poll)
    with st.popover("Delete the poll", icon=":material/delete:", width="stretch", key=f"delete-{poll.code}"):
        st.write("The question and all its ballots will be gone for good.")
        text.aside("Saved files, and links made with Share that hold the ballots, are copies and stay.")
        st.button("Delete for good", type="primary", on_click=_delete, args=(visit, poll))
    text.aside(f"Kept until {poll.kept_until.day} {poll.kept_until:%B %Y}, or longer if it is used again.")
    return address


def _address(visit: Visit, poll: Poll) -> str:
    found = reach.addresses()
    address = poll.address or next(iter(found), "")

    def correct(typed: str | None) -> None:
        try:
            # The likeliest one is not stored, so that it follows the computer to another network.
            change(visit, poll, "address", corrected(typed) if typed and [typed] != found[:1] else "")
        except InputError as error:
            visit.messages.append(str(error))

    widgets.choice(
        st.selectbox,
        "Address for phones",
        list(filter(None, dict.fromkeys([*found, address]))),
        address,
        correct,
        accept_new_options=True,
        placeholder="Type one",
        help="If the QR code does not open on a phone, choose another address, or type one.",
    )
    if poll.address:
        st.button(
            "Find the address for me", type="tertiary", icon=":material/undo:", on_click=correct, args=("",)
        )
    return address


def _files(poll: Poll) -> None:
    st.download_button(
        "Export the ballots (CSV)",
        lambda: to_csv(polls().election(poll.key)),
        f"poll-{poll.code}.csv",
        "text/csv",
        icon=":material/download:",
        disabled=not poll.num_voters,
        on_click="ignore",
        width="stretch",
    )
    host_key.save_button(poll)


def _delete(visit: Visit, poll: Poll) -> None:
    try:
        num_voters = polls().for_host(poll.key).num_voters
        polls().delete(poll.key)
    except InputError as error:
        visit.messages.append(str(error))
    else:
        HOST_KEYS.remove(poll.key)
        deleted_polls.close_everywhere(visit, poll.code)
        visit.messages.append(f"Poll {poll.code} and its {counted(num_voters, 'ballot')} are deleted.")

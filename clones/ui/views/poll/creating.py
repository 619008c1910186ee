"""Writing a new poll."""

import streamlit as st

from clones.errors import InputError
from clones.polls import limits
from clones.polls.ready import READY, ReadyPoll
from clones.ui import text
from clones.ui.views.poll import choosing, host_key, reach
from clones.ui.voting.served import polls

_OWN = "My own"
_BALLOTS = {"Ranking": "tap the options in order", "Approval": "tap every acceptable option"}


def form() -> None:
    text.answer(
        "Ask the room",
        "Everyone scans a code and votes on their phone. Then see which options the room treats as alike.",
    )
    with st.container():
        if not reach.addresses():
            reach.explain_localhost()
    name = st.pills(
        "Take a ready question, or type", [*READY, _OWN], default=next(iter(READY)), required=True
    )
    start = READY.get(str(name), ReadyPoll("", ()))
    with st.form(f"poll-{name}", border=False, enter_to_submit=False):
        writing, starting = st.columns([3, 2], gap="large")
        question = writing.text_input("Question", start.question, placeholder="What shall we have for lunch?")
        options = writing.text_area("Options, one on each line", "\n".join(start.options), height=240)
        with starting:
            ballot = st.radio("Ballot", list(_BALLOTS), captions=list(_BALLOTS.values()))
            hides_ballots = st.checkbox("Hide the ballots until the close", help="Then nobody is swayed.")
            if st.form_submit_button("Start the poll", type="primary", icon=":material/qr_code_2:"):
                _start(question, options, ballot == "Approval", hides_ballots)


def _start(question: str, options: str, approval: bool, hides_ballots: bool) -> None:
    lines = [line for line in options.splitlines() if line.strip()]
    try:
        poll = polls().create(question, lines, approval, hides_ballots=hides_ballots)
    except InputError as error:
        st.error(text.literal(str(error)), icon=":material/error:")
    else:
        choosing.host(poll.key)
        host_key.start_offering(poll)
        st.rerun()


def good_to_know() -> None:
    text.answer("Good to know", level=2)
    text.bullets(
        [
            "Two or three options that are much alike, among six to ten, make the best lesson.",
            "Each phone lists the options in an order of its own, so the list cannot create look-alikes.",
            (
                "This is a classroom poll, not a secure election. Anyone who has the code can vote, and can"
                " vote again from another browser."
            ),
            "No name or address of a voter is stored.",
            (
                f"A poll takes {limits.MOST_OPTIONS} options of {limits.LONGEST_OPTION} characters, and"
                f" {limits.MOST_BALLOTS:,} ballots. It stays on the server's disk until you delete it, or for"
                f" {limits.DAYS_KEPT} days after its last ballot or change."
            ),
        ]
    )

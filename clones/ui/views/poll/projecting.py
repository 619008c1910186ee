"""What the room sees: the question, how to join, and the ballots as they come. The host's key is not here."""

from html import escape

import segno
import streamlit as st

from clones.analysis.lookalikes.answer import lookalike_colouring
from clones.drawing.palette import COLOURS
from clones.drawing.scenes import by_candidate
from clones.election import Election
from clones.errors import InputError
from clones.polls import Poll
from clones.ui import board, frame, text
from clones.ui.components import asset
from clones.ui.keeping import HOSTED
from clones.ui.views.poll import managing, outcome, reach
from clones.ui.visit import Visit
from clones.ui.voting.served import polls

_SECONDS_BETWEEN_LOOKS = 1
_TALLEST = 455  # Pixels: what a projector leaves below the count.
_BALLOTS_SHARE = 0.6  # Of the page's width, beside the QR code.


def screen(visit: Visit, poll: Poll, address: str) -> None:
    st.html(f'<style>{asset("poll.css")}</style><h1 class="answer">{escape(poll.question)}</h1>')
    visit.ballot_address = f"{address or reach.own_address()}/vote/{poll.code}"
    left, right = st.columns([1 - _BALLOTS_SHARE, _BALLOTS_SHARE], gap="large")
    with left:
        if not poll.is_open and poll.num_voters:
            outcome.winner(_election(poll))
            text.aside("Present, at the top right, shows the result as three slides.")
        with st.container(key="joining" if poll.is_open else "late-comers"):
            _how_to_join(poll, address)
        text.aside("This is a classroom poll, not a secure election. No names or addresses are stored.")
    with right:
        _live(visit, poll)
        if not poll.is_open and poll.num_voters:
            outcome.only_one(_election(poll))


def _how_to_join(poll: Poll, address: str) -> None:
    path = f"/vote/{poll.code}"
    if not poll.is_open:
        news = "Closed. Scan for the result." if poll.shares_result else "Voting is closed."
        st.html(f'<p class="invitation">{news}</p>')
        if not poll.shares_result:
            return
    if address:
        image = segno.make(address + path, error="m", micro=False).svg_data_uri(light="white", border=3)
        st.html(
            f"<div {_on_slide('beside', poll)}>"
            f'<img class="qr" src="{image}" alt="A QR code of the address below">'
            f'<p class="address">{escape(address.removeprefix("http://"))}/vote/<wbr><b>{poll.code}</b></p>'
            "</div>"
        )
    if not reach.addresses():
        reach.explain_localhost(has_typed_address=bool(address))
    st.link_button(
        "Open the ballot on this computer",
        reach.own_address() + path,
        type="tertiary",
        icon=":material/open_in_new:",
    )


@st.fragment(run_every=_SECONDS_BETWEEN_LOOKS)
def _live(visit: Visit, drawn: Poll) -> None:
    try:
        poll = polls().for_host(drawn.key)
    except InputError:
        st.rerun()
    if _seen_outside_fragment(poll) != _seen_outside_fragment(drawn):
        st.rerun()
    with st.container(horizontal=True, vertical_alignment="center"):
        noun = "ballot" if poll.num_voters == 1 else "ballots"
        count = f"<b>{poll.num_voters:,}</b> {noun}"
        st.html(f'<p class="count" role="status" {_on_slide("words", poll)}>{count}</p>')
        label, icon = ("Close the poll", "lock") if poll.is_open else ("Reopen the poll", "lock_open")
        if st.button(label, icon=f":material/{icon}:"):
            managing.change(visit, poll, "is_open", not poll.is_open)
            st.rerun()
        # This is a link and not a button. If the server switched pages while this fragment was refreshing,
        # the new page would be blank.
        with st.container(key="open-poll", width="content"):
            st.page_link(
                frame.PAGES["Look-alikes"][0],
                label="Find its look-alikes",
                icon=":material/arrow_forward:",
                icon_position="right",
                disabled=not poll.num_voters,
                query_params={HOSTED: poll.code},
            )
    if poll.num_voters and not (poll.hides_ballots and poll.is_open):
        _ballots(visit, poll)
    else:
        _options(poll)
        if poll.is_open:
            text.aside(
                f"The ballots will appear here {'at the close' if poll.hides_ballots else 'as they come'}."
            )


def _on_slide(place: str, poll: Poll) -> str:
    """The attribute by which Present shows a piece, for as long as the room is voting."""
    return f'data-slide="{place}"' if poll.is_open else ""


def _seen_outside_fragment(poll: Poll) -> tuple[object, ...]:
    """What the rest of the page shows. Another of the host's tabs may change it."""
    return poll.is_open, poll.hides_ballots, poll.shares_result, poll.address, poll.num_voters > 0


def _election(poll: Poll) -> Election:
    """The ballots are read again only when one has come."""
    if st.session_state.get("poll ballots", (None,))[0] != (poll.code, poll.revision):
        st.session_state["poll ballots"] = (poll.code, poll.revision), polls().election(poll.key)
    election: Election = st.session_state["poll ballots"][1]
    return election


def _ballots(visit: Visit, poll: Poll) -> None:
    election = _election(poll)
    if not poll.is_open:
        outcome.lookalikes(election)
        board.picture(visit, lookalike_colouring(election), election, height=_TALLEST)
        return
    # Colours follow the order of the options. If they followed popularity, they would swap every few ballots.
    like = Election(poll.options, [(1, poll.options)]) if len(poll.options) <= len(COLOURS) else None
    board.picture(visit, by_candidate(election, like), election, height=_TALLEST)


def _options(poll: Poll) -> None:
    items = "".join(f"<li>{escape(option)}</li>" for option in poll.options)
    st.html(f'<ul class="options" data-slide="picture">{items}</ul>')

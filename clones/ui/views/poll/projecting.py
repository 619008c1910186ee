"""What the room sees: the question, how to join, and the ballots as they come. The host's key is not here."""

from collections.abc import Mapping
from html import escape

import segno
import streamlit as st

from clones.drawing.palette import GREY
from clones.drawing.rankings import candidate_colours, has_own_colours
from clones.election import Election
from clones.errors import InputError
from clones.figures import rankings
from clones.polls import Poll
from clones.ui import frame, pictures, text
from clones.ui.components import asset
from clones.ui.keeping import HOSTED
from clones.ui.views.poll import managing, reach
from clones.ui.visit import Visit
from clones.ui.voting.served import polls

_SECONDS_BETWEEN_LOOKS = 1
_TALLEST = 455  # Pixels: what a projector leaves below the count.
_BALLOTS_SHARE = 0.6  # Of the page's width, beside the QR code.


def screen(visit: Visit, poll: Poll, address: str) -> None:
    st.html(f'<style>{asset("poll.css")}</style><h1 class="answer">{escape(poll.question)}</h1>')
    joining, ballots = st.columns([1 - _BALLOTS_SHARE, _BALLOTS_SHARE], gap="large")
    with joining:
        _how_to_join(poll, address)
        text.aside("This is a classroom poll, not a secure election. No names or addresses are stored.")
    with ballots:
        _live(visit, poll)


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
            f'<img class="qr" src="{image}" alt="A QR code of the address below">'
            f'<p class="address">{escape(address.removeprefix("http://"))}/vote/<wbr><b>{poll.code}</b></p>'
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
        st.html(f'<p class="count" role="status"><b>{poll.num_voters:,}</b> {noun}</p>')
        label, icon = ("Close the poll", "lock") if poll.is_open else ("Reopen the poll", "lock_open")
        if st.button(label, icon=f":material/{icon}:"):
            managing.change(visit, poll, "is_open", not poll.is_open)
            st.rerun()
        # A link, because a page that the server switches is blanked by a tick that is on its way.
        with st.container(key="open-poll", width="content"):
            st.page_link(
                frame.PAGES["Look-alikes"][0], label="Find its look-alikes", icon=":material/arrow_forward:",
                icon_position="right", disabled=not poll.num_voters, query_params={HOSTED: poll.code},
            )  # fmt: skip
    if poll.num_voters and not (poll.hides_ballots and poll.is_open):
        _ballots(poll)
    else:
        _options(poll, {}, "large")
        if poll.is_open:
            text.aside(
                f"The ballots will appear here {'at the close' if poll.hides_ballots else 'as they come'}."
            )


def _seen_outside_fragment(poll: Poll) -> tuple[object, ...]:
    """What the rest of the page shows. Another of the host's tabs may change it."""
    return poll.is_open, poll.hides_ballots, poll.shares_result, poll.address, poll.num_voters > 0


def _ballots(poll: Poll) -> None:
    """The heatmap, drawn again only when a ballot has come."""
    version = poll.code, poll.revision, pictures.is_dark(), pictures.pixels(_BALLOTS_SHARE)
    if st.session_state.get("poll heatmap", (None,))[0] != version:
        election = polls().election(poll.key)
        # Colours by standing would swap with every few ballots.
        in_order = Election(poll.options, [(1, poll.options)])
        like = in_order if has_own_colours(in_order) else election
        figure = rankings(election, dark=version[2], pixels=version[3], coloured_like=like)
        figure.update_layout(height=min(figure.layout.height, _TALLEST))
        st.session_state["poll heatmap"] = version, figure, like
    _, figure, like = st.session_state["poll heatmap"]
    if has_own_colours(like) and not poll.approval:
        _options(poll, candidate_colours(like), "key")
    pictures.show(figure, "poll", "fitted")


def _options(poll: Poll, colours: Mapping[str, str], style: str) -> None:
    items = (f'<li style="border-color: {colours.get(o, GREY)}">{escape(o)}</li>' for o in poll.options)
    st.html(f'<ul class="options {style}">{"".join(items)}</ul>')

"""The top of the Start page: what the product is, the ways in, and an example from one ballot to thirty."""

from base64 import b64encode
from functools import partial
from html import escape

import streamlit as st

from clones import generate
from clones.analysis.answer import Answer, Picture
from clones.analysis.lookalikes.colours import colouring_of
from clones.analysis.slider import Slider
from clones.election import Election
from clones.kinds import Independent
from clones.structure import find_clones, measure
from clones.ui import board, frame, text
from clones.ui.components import asset
from clones.ui.views.upload import file
from clones.ui.visit import Visit
from clones.words import counted, listed

_EXAMPLE = "film-club"
_FIRST_PLACES = ("1st", "2nd", "3rd")


def welcome() -> None:
    logo = f"data:image/svg+xml;base64,{b64encode(asset('icon.svg').encode()).decode()}"
    st.html(
        f'<style>{asset("start.css")}</style><p class="product"><img src="{logo}" alt="">Clone Explorer</p>'
    )
    text.answer(
        "Which candidates are near-copies of each other?",
        "Voters rank them side by side. They can split their vote, and hand the win to someone else.",
    )


def ways_in(visit: Visit) -> None:
    if st.button(
        "See who is alike in an election",
        type="primary",
        icon=":material/arrow_forward:",
        icon_position="right",
    ):
        frame.go_to("Look-alikes")
    # The Election page says how the file was read, or asks what it needs to know.
    if file.control(visit, "Or drop your own spreadsheet or ballot file here", key="first file"):
        frame.go_to("Election")
    frame.link_to("Poll", "Ask the room, on their phones")


def one_ballot() -> None:
    """The first row of the example, drawn large."""
    sample = generate.samples()[_EXAMPLE]
    election = sample.election
    ranking = election.names(election.order[0])
    alone = Election(election.candidates, [(1, ranking)])
    clones = _example_at(election, sample.settings["w"], 1).pictures[0].colouring.groups
    pairs = {pair: colour for pair, colour in clones if measure(alone, Independent(1, 2), pair).support}
    styles = {name: f' style="background: {colour}"' for pair, colour in pairs.items() for name in pair}
    places = [*_FIRST_PLACES, *(f"{place}th" for place in range(len(_FIRST_PLACES) + 1, len(ranking) + 1))]
    cells = "".join(
        f"<li{styles.get(name, '')}><small>{place}</small>{escape(name)}</li>"
        for place, name in zip(places, ranking, strict=True)
    )
    together = listed([" next to ".join(sorted(pair, key=ranking.index)) for pair in pairs])
    st.html(
        '<h2 class="answer">One ballot</h2>'
        f'<p class="lead">A viewer in a made-up film club ranks {len(ranking)} genres, and puts '
        f'{escape(together)}.</p><ol class="one-ballot">{cells}</ol>'
    )


def all_ballots(visit: Visit) -> None:
    sample = generate.samples()[_EXAMPLE]
    election, n = sample.election, sample.election.num_voters
    slider = Slider("Viewers who must agree", tuple(range(n // 2, n + 1)), n // 2, n, f"of {n}")
    w = st.session_state.get("start w", sample.settings["w"])
    sliding = board.Sliding(
        "start", lambda: slider, _example_at, w, partial(st.session_state.__setitem__, "start w")
    )
    board.show(visit, _example_at(election, w, 1), election, sliding=sliding, level=2, height=320)


def two_words() -> None:
    st.markdown(
        "**Clones** meet a rule that you set, such as “side by side on 20 of 30 ballots”, while "
        "**look-alikes** are together more often than their popularity explains."
    )


def _example_at(election: Election, w: float, time_limit: float) -> Answer:
    kind, n = Independent(int(w), b=2), election.num_voters
    clones = [clone.members for clone in find_clones(election, kind).clones]
    found = f"{counted(len(clones), 'clone')}: {'; '.join(map(' and '.join, clones))}"
    return Answer(
        f"{n} ballots, {found if clones else 'no clones: that is too strict for these viewers'}",
        f"Here two genres are a clone if at least {kind.w} viewers rank them side by side.",
        [Picture(colouring_of(election, kind, clones))],
    )

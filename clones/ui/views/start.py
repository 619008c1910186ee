"""The pieces of the Start page."""

from collections.abc import Iterator
from functools import cache, partial
from html import escape

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from clones import generate, real_votes
from clones.analysis import sentences
from clones.analysis.answer import Answer, Picture
from clones.analysis.lookalikes.colours import colours_of
from clones.analysis.slider import Slider
from clones.drawing.scene import Colouring
from clones.drawing.scenes import by_groups, scene_of
from clones.drawing.thumbnail import thumbnail
from clones.election import Election
from clones.generate.countries import CREDIT
from clones.kinds import Independent
from clones.lookalikes import compare
from clones.partition import find_partition
from clones.structure import find_clones
from clones.ui import board, controls, frame, text
from clones.ui.sources import from_sample
from clones.ui.views import opening
from clones.ui.visit import Visit
from clones.words import counted

_EXAMPLE = "film-night"
_PER_ROW = 4
_MOST_PROVED = 60


def live_picture(visit: Visit) -> None:
    election = generate.samples()[_EXAMPLE].election
    slider = Slider(controls.LABELS["w"], tuple(range(5, 11)), 5, 10, "of 10")
    w = st.session_state.get("start w", 6)
    sliding = board.Sliding(
        "start", lambda: slider, _example_at, w, partial(st.session_state.__setitem__, "start w")
    )
    board.show(visit, _example_at(election, w, 1), election, sliding=sliding, level=2, height=320)


def _example_at(election: Election, w: float, time_limit: float) -> Answer:
    kind = Independent(int(w), b=2)
    clones = [clone.members for clone in find_clones(election, kind).clones]
    headline = f"{counted(len(clones), 'clone')}: {'; '.join(map(' and '.join, clones))}"
    colours = colours_of(election, compare(election, kind, clones))
    return Answer(
        headline if clones else "No clones: that is too strict for these viewers",
        f"Ten viewers rank film genres (made up). {sentences.rule(election, kind)}",
        [Picture(Colouring(tuple(colours.items()), kind))],
    )


def gallery(visit: Visit, real: bool) -> None:
    heading = ("Real rankings", CREDIT) if real else ("Made-up elections", "Each makes one point.")
    text.answer(*heading, level=2)
    chosen = [sample for sample in generate.samples().values() if sample.is_real == real]
    for sample, card in zip(chosen, _cards(), strict=False):
        with card:
            st.image(_thumbnail(sample.name), width="stretch")
            if st.button(sample.title, key=f"open-{sample.name}", width="stretch", wrap=True):
                visit.open(from_sample(sample.name))
                frame.go_to(sample.opens_on)
            text.aside(f"{sample.kind.name.capitalize()} clones.", sample.story)


def real_votes_gallery(visit: Visit) -> None:
    lead = "Others publish these. A click downloads one from GitHub, and after that it opens offline."
    text.answer("Real votes", lead, level=2)
    for vote, card in zip(real_votes.catalogue().values(), _cards(), strict=False):
        with card:
            is_saved = real_votes.is_saved(vote.name)
            icon = f":material/{'offline_pin' if is_saved else 'download'}:"
            if st.button(vote.title, key=f"real-{vote.name}", icon=icon, width="stretch", wrap=True):
                # Said in the card, since the top of the page is out of sight from here.
                if problem := opening.open_real_vote(visit, vote.name):
                    st.warning(text.literal(problem))
                else:
                    frame.go_to(vote.opens_on)
            text.aside(vote.story)
            size = "Downloaded." if is_saved else f"{vote.size_in_words}."
            st.html(f'<p class="credit">{escape(vote.credit)} {size}</p>')


def _cards() -> Iterator[DeltaGenerator]:
    while True:
        for column in st.columns(_PER_ROW):
            yield column.container(border=True, height="stretch", gap="xsmall")


@cache
def _thumbnail(name: str) -> str:
    sample = generate.samples()[name]
    m = sample.election.num_candidates
    # No time limit, which would leave it blank on a busy machine. A large one needs no proof at this size.
    groups = find_partition(
        sample.election, sample.kind, m // 2, time_limit=None, decide_only=m > _MOST_PROVED
    ).groups
    return thumbnail(scene_of(sample.election, by_groups(sample.kind, groups)))

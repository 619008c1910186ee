"""The Start page's gallery of real and made-up elections."""

from collections.abc import Iterator, Sequence
from functools import cache
from html import escape

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from clones import generate, real_votes
from clones.analysis.lookalikes.answer import lookalike_colouring
from clones.analysis.lookalikes.colours import colouring_of
from clones.drawing.scenes import scene_of
from clones.drawing.thumbnail import thumbnail
from clones.generate.countries import CREDIT
from clones.partition import find_partition
from clones.real_votes.thumbnails import thumbnail_file
from clones.ui import frame, text
from clones.ui.sources import from_sample
from clones.ui.views import opening
from clones.ui.visit import Visit

_FEATURED_SAMPLES = "council", "parties-in-blocs", "neighbourhood-budget"
_FEATURED_VOTES = "meath", "glasgow", "france"
_PER_ROW = 3
_MOST_PROVED = 60


def featured(visit: Visit) -> None:
    text.answer("Open an election", level=2)
    _gallery(visit, _FEATURED_SAMPLES, _FEATURED_VOTES)


def the_rest(visit: Visit) -> None:
    samples = [
        name for name, one in generate.samples().items() if one.is_listed and name not in _FEATURED_SAMPLES
    ]
    _gallery(visit, samples, [name for name in real_votes.catalogue() if name not in _FEATURED_VOTES])


def _gallery(visit: Visit, samples: Sequence[str], votes: Sequence[str]) -> None:
    for names, show in ((votes, _vote_card), (samples, _sample_card)):
        for name, card in zip(names, _cards(), strict=False):
            with card:
                show(visit, name)


def _sample_card(visit: Visit, name: str) -> None:
    sample = generate.samples()[name]
    st.image(_thumbnail(name), width="stretch")
    if st.button(sample.title, key=f"open-{name}", width="stretch", wrap=True):
        visit.open(from_sample(name))
        frame.go_to(sample.opens_on)
    text.aside(sample.story)
    if sample.is_real:
        st.html(f'<p class="credit">{escape(CREDIT)}</p>')


def _vote_card(visit: Visit, name: str) -> None:
    vote, is_saved = real_votes.named(name), real_votes.is_saved(name)
    icon = f":material/{'offline_pin' if is_saved else 'download'}:"
    st.image(thumbnail_file(name).read_text(encoding="utf-8"), width="stretch")
    if st.button(vote.title, key=f"real-{name}", icon=icon, width="stretch", wrap=True):
        # Said in the card, since the top of the page is out of sight from here.
        if problem := opening.open_real_vote(visit, name):
            st.warning(text.literal(problem))
        else:
            frame.go_to(vote.opens_on)
    text.aside(vote.story)
    size = "Downloaded." if is_saved else f"{vote.size_in_words}, downloaded once from GitHub."
    st.html(f'<p class="credit">{escape(vote.credit)} {size}</p>')


def _cards() -> Iterator[DeltaGenerator]:
    while True:
        for column in st.columns(_PER_ROW):
            yield column.container(border=True, height="stretch", gap="xsmall")


@cache
def _thumbnail(name: str) -> str:
    sample = generate.samples()[name]
    if sample.opens_on == "Look-alikes":
        return thumbnail(scene_of(sample.election, lookalike_colouring(sample.election)))
    m = sample.election.num_candidates
    # A time limit could leave the picture blank on a busy machine. To stay quick without one, a large
    # election takes any partition that is small enough, without proving it the smallest.
    groups = find_partition(
        sample.election, sample.kind, m // 2, time_limit=None, decide_only=m > _MOST_PROVED
    ).groups
    colouring = colouring_of(sample.election, sample.kind, (group.members for group in groups))
    return thumbnail(scene_of(sample.election, colouring))

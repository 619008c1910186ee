"""The pieces of the Start page."""

from functools import cache

import streamlit as st

from clones import generate
from clones.analysis import sentences
from clones.drawing.palette import assign_colours
from clones.drawing.thumbnail import thumbnail
from clones.figures import heatmap
from clones.generate.countries import CREDIT
from clones.kinds import Independent
from clones.partition import find_partition
from clones.structure import find_clones
from clones.ui import controls, frame, pictures, text
from clones.ui.sources import from_sample
from clones.ui.visit import Visit
from clones.words import counted

_PER_ROW = 4
_MOST_PROVED = 60


def live_picture() -> None:
    election = generate.samples()["film-night"].election
    picture = st.container()
    w = st.slider(controls.LABELS["w"] + ": try moving this", 5, election.num_voters, 6, key="start-w")
    kind = Independent(w, b=2)
    clones = find_clones(election, kind).clones
    everything = assign_colours(c.members for c in find_clones(election, Independent(5, 2)).clones)
    with picture:
        found = "; ".join(" and ".join(clone.members) for clone in clones)
        text.answer(
            f"{counted(len(clones), 'clone')}: {found}"
            if clones
            else "No clones: that is too strict for these viewers",
            f"Ten viewers rank film genres (made up). {sentences.rule(election, kind)}",
            level=2,
        )
        figure = heatmap(election, kind, clones, colours=everything, dark=pictures.is_dark())
        pictures.show(figure.update_layout(height=300), "example")


def gallery(visit: Visit, real: bool) -> None:
    heading = ("Real rankings", CREDIT) if real else ("Made-up elections", "Each makes one point.")
    text.answer(*heading, level=2)
    chosen = [sample for sample in generate.samples().values() if sample.is_real == real]
    for start in range(0, len(chosen), _PER_ROW):
        for sample, column in zip(chosen[start : start + _PER_ROW], st.columns(_PER_ROW), strict=False):
            with column.container(border=True, height="stretch", gap="xsmall"):
                st.image(_thumbnail(sample.name), width="stretch")
                if st.button(sample.title, key=f"open-{sample.name}", width="stretch", wrap=True):
                    visit.open(from_sample(sample.name))
                    frame.go_to(sample.opens_on)
                text.aside(f"{sample.kind.name.capitalize()} clones.", sample.story)


@cache
def _thumbnail(name: str) -> str:
    sample = generate.samples()[name]
    m = sample.election.num_candidates
    # No time limit, which would leave it blank on a busy machine. A large one needs no proof at this size.
    groups = find_partition(
        sample.election, sample.kind, m // 2, time_limit=None, decide_only=m > _MOST_PROVED
    ).groups
    return thumbnail(sample.election, sample.kind, groups)

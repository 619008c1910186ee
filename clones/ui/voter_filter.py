"""The sidebar's "Only these voters", and the line that says on each page that it is on."""

from dataclasses import replace

import streamlit as st

from clones.ui import text, widgets
from clones.ui.visit import Visit
from clones.words import listed, told_apart

_LONGEST_TRAIT = 30


def control(visit: Visit) -> None:
    """Segments of one trait add up, and each further trait narrows them down."""
    segments = visit.segments
    if not segments:
        return
    short = dict(zip(segments, told_apart(list(segments), _LONGEST_TRAIT), strict=True))
    labels = {f"{value} · {short[trait]}": (trait, value) for trait in segments for value in segments[trait]}
    label_of = {segment: label for label, segment in labels.items()}
    chosen = [label_of[trait, value] for trait, values in visit.selection.only for value in values]

    def store(picked: list[str]) -> None:
        only: dict[str, tuple[str, ...]] = {trait: () for trait, _ in visit.selection.only}
        for trait, value in map(labels.__getitem__, picked):
            only[trait] = (*only.get(trait, ()), value)
        visit.select(replace(visit.selection, only=tuple(step for step in only.items() if step[1])))

    st.multiselect(
        f"Only these {text.literal(visit.election.about.voter.many)}",
        list(labels),
        chosen,
        placeholder="everyone",
        select_all=False,
        help=text.literal(
            f"Choose by {listed(list(short.values()))}. It holds on every page. "
            "Only segments of ten or more are offered."
        ),
        **widgets.bound("only voters", chosen, store, version=tuple(labels)),
    )


def notice(visit: Visit) -> None:
    if visit.selection.only:
        who = "; ".join(f"{trait}: {listed(values, 4)}" for trait, values in visit.selection.only)
        st.info(
            text.literal(f"{visit.who_is_counted} ({who}). Every result here is theirs alone."),
            icon=":material/filter_alt:",
        )

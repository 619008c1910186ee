"""The pieces of the Partition page."""

from dataclasses import replace
from functools import partial

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from clones.analysis import sentences
from clones.analysis.partition.answer import Reshuffled, reshuffled_groups, verdict
from clones.errors import InputError
from clones.kinds import Kind
from clones.partition import METHODS, Partition, check_method
from clones.sharing import records
from clones.sharing.report import Result
from clones.ui import cards, controls, pictures, progress, text, widgets
from clones.ui.visit import Visit
from clones.words import counted, listed, shortened

METHOD_NOTES = {
    "auto": "Whatever is fastest.",
    "intervals": "Perfect clones: the cheapest way to cut one ballot into runs.",
    "matching": "Pairs only (b = 2): a maximum matching.",
    "segments": "Approximate clones: quick for a small q, however many candidates.",
    "guess-clones": "Independent clones: tries every choice of 1, 2, 3… clones.",
    "guess-voters": "Subelections: tries every set of w voters.",
    "guess-cuts": "Subelections: tries every way to cut one ballot into 1, 2, 3… pieces.",
    "solver": "Any kind: an integer program.",
}
_CARDS_AT_FIRST = 48


def bound_control(visit: Visit) -> None:
    m = visit.election.num_candidates
    t = visit.settings.get("t") and min(m, visit.settings["t"])
    st.number_input(
        "Will this many groups do? (t)",
        1,
        m,
        t,
        placeholder="optional",
        **widgets.bound("t", t, visit.setter("t")),
    )


def method_control(visit: Visit) -> None:
    method = visit.settings.get("method", "auto")
    widgets.choice(st.selectbox, "Method", METHODS, method, visit.setter("method"))
    st.caption(METHOD_NOTES[method])


def answer(visit: Visit, kind: Kind) -> tuple[Partition, DeltaGenerator]:
    """Search, and say what came of it. Also gives the place for `against_reshuffles`."""
    election, method = visit.election, visit.settings.get("method", "auto")
    try:
        check_method(election, kind, method)
    except InputError as error:
        visit.messages.append(f"{error} The method 'auto' is used instead.")
        method = "auto"
    search = visit.searches.partition(election, kind, method)
    partition = replace(search.best, t=visit.settings.get("t"))
    lead = [f"{visit.source.title}.", sentences.rule(election, kind), sentences.caveat(election, kind)]
    options = f", t={partition.t}" * bool(partition.t) + f", method={method!r}" * (method != "auto")
    visit.result = Result(
        "partition",
        sentences.partition_headline(election, partition),
        " ".join(filter(None, lead)),
        partial(records.clone_rows, election, kind, partition.groups),
        partial(records.of_partition, election, kind, partition),
        f"kind = clones.{kind!r}\np = clones.find_partition(e, kind{options})\n"
        "from clones.figures import heatmap\nheatmap(e, kind, p.groups).show()",
        partition,
    )
    text.answer(visit.result.headline, visit.result.lead)
    place = st.container(key="against-reshuffles")
    with st.container():
        if visit.source.sample and not election.labels:  # A made-up sample is there for its story.
            text.aside(visit.story)
    progress.show(search)
    with st.container():
        if partition.t:
            {True: st.success, False: st.error, None: st.warning}[partition.fits](
                sentences.bound_answer(partition)
            )
        if partition.optimal and len(partition.groups) == election.num_candidates:
            controls.way_out(visit)
    return partition, place


def against_reshuffles(visit: Visit, kind: Kind, partition: Partition) -> None:
    """Asked for last, so that the picture does not wait for more searches."""
    election, clones = visit.election, [group.members for group in partition.groups if len(group.members) > 1]
    if not clones or visit.result is None:
        return
    search = visit.searches.ask(
        election, partial(reshuffled_groups, election, kind), lambda twins: twins.is_proved, Reshuffled.joined
    )
    is_more, sentence = verdict(election, kind, clones, search.best)
    text.verdict(sentence, is_more)
    visit.result = replace(
        visit.result,
        lead=f"{visit.result.lead} {sentence}",
        record=partial(records.of_partition, election, kind, partition, search.best),
    )
    progress.watch_quietly(search)


def picture_and_legend(visit: Visit, kind: Kind, partition: Partition) -> None:
    election = visit.election
    clones = [group for group in partition.groups if len(group.members) > 1]
    colours = pictures.recolour(visit, (clone.members for clone in clones))
    focus = visit.picked if visit.picked in colours else None
    pictures.show_groups(visit, kind, colours, focus)
    shown = len(clones) if st.session_state.get("all groups") else _CARDS_AT_FIRST
    if clones:
        cards.show(
            election, kind, clones[:shown], list(colours.values())[:shown], focus,
            lambda group: visit.pick(None if group == focus else group),
        )  # fmt: skip
    if len(clones) > _CARDS_AT_FIRST:
        st.toggle(f"Show all {len(clones):,} groups", key="all groups")
    alone = [shortened(group.members[0], 40) for group in partition.groups if len(group.members) == 1]
    text.aside(
        f"On {'its' if len(alone) == 1 else 'their'} own: {listed(alone, 20)}." * bool(alone),
        "Click a group to bring it forward, and again to see them all. Its bar is its support, and the tick "
        "is what popularity alone would give." * bool(clones),
        election.about.credit,
    )


def planted_against_found(visit: Visit, partition: Partition) -> None:
    present = set(visit.election.candidates)
    planted = [kept for group in visit.source.planted if len(kept := [n for n in group if n in present]) > 1]
    if not planted:
        return
    homes = {name: group.members for group in partition.groups for name in group.members}
    verdicts = []
    for group in planted:
        found = list(dict.fromkeys(homes[name] for name in group))
        result = (
            "split up"
            if len(found) > 1
            else "found"
            if len(found[0]) == len(group)
            else "inside a larger group"
        )
        verdicts.append(
            {"Planted": ", ".join(group), "Result": result, "Found": "; ".join(map(", ".join, found))}
        )
    exact = sum(row["Result"] == "found" for row in verdicts)
    text.answer(f"Planted against found: {exact} of {counted(len(planted), 'group')} found exactly", level=2)
    st.table(verdicts, hide_index=True)

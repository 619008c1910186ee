"""The pieces of the Partition page."""

from dataclasses import replace
from functools import partial

import streamlit as st

from clones.analysis import sentences
from clones.analysis.partition.answer import Reshuffled, partition_answer, partition_at, reshuffled_groups
from clones.errors import InputError
from clones.kinds import Kind
from clones.partition import METHODS, Partition, check_method
from clones.sharing import records
from clones.sharing.report import Result
from clones.ui import board, controls, progress, text, widgets
from clones.ui.visit import Visit
from clones.words import counted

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


def bound_control(visit: Visit) -> None:
    m = visit.election.num_candidates
    t = visit.settings.get("t") and min(m, visit.settings["t"])
    st.number_input(
        "Will this many parts do? (t)",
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


def answer(visit: Visit, kind: Kind) -> Partition:
    election, method = visit.election, visit.settings.get("method", "auto")
    try:
        check_method(election, kind, method)
    except InputError as error:
        visit.messages.append(f"{error} The method 'auto' is used instead.")
        method = "auto"
    search = visit.searches.partition(election, kind, method)
    partition = replace(search.best, t=visit.settings.get("t"))
    reshuffled = None
    if len(partition.groups) < election.num_candidates:
        call = partial(reshuffled_groups, election, kind)
        reshuffled = visit.searches.ask(election, call, lambda found: found.is_proved, Reshuffled.joined)
    shown = partition_answer(election, kind, partition, reshuffled.best if reshuffled else None)
    options = f", t={partition.t}" if partition.t else ""
    if method != "auto":
        options += f", method={method!r}"
    visit.result = Result(
        "partition",
        shown.headline,
        " ".join([f"{visit.title}.", shown.lead, *(shown.verdict or ())[1:]]),
        partial(records.clone_rows, election, kind, partition.groups),
        partial(records.of_partition, election, kind, partition, reshuffled.best if reshuffled else None),
        f"kind = clones.{kind!r}\np = clones.find_partition(e, kind{options})\n"
        "from clones.figures import heatmap\nheatmap(e, kind, p.groups).show()",
        partition,
    )
    board.show(visit, shown, sliding=board.sliding_kind(visit, kind, partition_at, method), layout="beside")
    progress.show(search)
    with st.container():
        if partition.t:
            {True: st.success, False: st.error, None: st.warning}[partition.fits](
                sentences.bound_answer(partition)
            )
        if partition.optimal and len(partition.groups) == election.num_candidates:
            controls.way_out(visit)
        if reshuffled:
            progress.watch_quietly(reshuffled)
    text.aside(election.about.credit)
    return partition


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
            else "inside a larger clone"
        )
        verdicts.append(
            {"Planted": ", ".join(group), "Result": result, "Found": "; ".join(map(", ".join, found))}
        )
    exact = sum(row["Result"] == "found" for row in verdicts)
    text.answer(f"Planted against found: {exact} of {counted(len(planted), 'clone')} found exactly", level=2)
    st.table(verdicts, hide_index=True)

"""The ranked list of the Clones page."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import streamlit as st

from clones.analysis import sentences
from clones.analysis.answer import Answer
from clones.analysis.clone_list.answer import MOST_CLONES, ORDERS, in_order, list_answer, list_at
from clones.analysis.lookalikes import verdicts, words
from clones.analysis.lookalikes.names import name_of
from clones.analysis.wording import wording_of
from clones.election import Election
from clones.kinds import Approximate, Kind
from clones.lookalikes import GroupCheck, compare, find_lookalikes
from clones.sharing import records
from clones.sharing.report import Result
from clones.structure import Clone, Structure
from clones.ui import board, controls, frame, links, progress, text, widgets
from clones.ui.visit import Visit
from clones.words import percent
from clones.work import MEMORY


def exact_size_control(visit: Visit) -> int | None:
    if visit.kind.name != Approximate.name:
        return None
    m = visit.election.num_candidates
    size: int | None = visit.settings.get("size") and min(m, visit.settings["size"])
    st.number_input(
        "Find one of exactly this size",
        1,
        m,
        size,
        placeholder="optional",
        **widgets.bound("size", size, visit.setter("size")),
    )
    return size


def one_of_exact_size(visit: Visit, size: int) -> None:
    q = visit.kind.settings["q"]
    election, kind = visit.election, Approximate(q, size)
    search = visit.searches.exact_size(election, q, size)
    wanted = f"clone of exactly {election.about.candidate.count(size)}"
    lead = f"Every {election.about.voter.one} must rank it {sentences.closeness(q)}."
    if clone := search.best.clone:
        verdict = f"A {wanted}: {sentences.joined(clone.members, 6)}"
    elif search.best.decided:
        verdict = f"There is no {wanted}"
    else:
        verdict = f"A {wanted} is neither found nor ruled out yet"
    call = f"clone = clones.find_approximate_clone(e, q={q}, size={size})\nbest = [clone] if clone else []"
    found = Structure((clone,) if clone else (), complete=False, timed_out=not search.best.decided)
    shown = replace(list_answer(election, kind, found), headline=verdict, lead=lead)
    _remember(visit, kind, found, shown, call)
    board.show(visit, shown, layout="beside")
    progress.show(search)
    st.button("List clones of every size", on_click=visit.setter("size"), args=(None,))


def order_control(visit: Visit) -> str:
    order: str = links.page_setting(visit, "sort", links.one_of(ORDERS), "alike")

    def store(chosen: str) -> None:
        links.store_page_setting(visit, "sort", None if chosen == "alike" else chosen)
        visit.pick(None)

    widgets.choice(st.selectbox, "Put first", list(ORDERS), order, store, format_func=ORDERS.get)
    return order


def answer(visit: Visit, kind: Kind, order: str) -> Structure:
    election = visit.election
    search = visit.searches.clones(election, kind)
    ordered = partial(in_order, election, kind, search.best, order)
    structure = ordered() if search.best.timed_out else MEMORY.recall((search.key, order), ordered)
    shown = list_answer(election, kind, structure, visit.picked)
    best = (
        f"[{list(structure.clones[0].members)!r}]"
        if structure.clones and order != "support"
        else "s.clones[:1]"
    )
    _remember(
        visit, kind, structure, shown, f"s = clones.find_clones(e, kind, limit={MOST_CLONES})\nbest = {best}"
    )
    board.show(visit, shown, sliding=board.sliding_kind(visit, kind, list_at, order), layout="beside")
    progress.show(search)
    with st.container():
        if structure.complete and not structure.clones:
            controls.way_out(visit)
        found, listed = find_lookalikes(election), {clone.members for clone in structure.clones}
        leading = next((family.members for family in found.families if family in found.groups), None)
        if listed and leading and leading not in listed:
            label = f"Alike, though no clone at this setting: {name_of(election, leading)}"
            frame.link_to("Look-alikes", text.literal(label))
    return structure


def _remember(visit: Visit, kind: Kind, structure: Structure, shown: Answer, call: str) -> None:
    visit.result = Result(
        "clones",
        shown.headline,
        f"{visit.title}. {shown.lead}",
        partial(records.clone_rows, visit.election, kind, structure.clones),
        partial(records.of_structure, visit.election, kind, structure),
        f"kind = clones.{kind!r}\n{call}\nfrom clones.figures import heatmap\nheatmap(e, kind, best).show()",
    )


def filtered(structure: Structure) -> list[Clone]:
    """The clones that pass two filters, which offer only what leaves some."""
    clones = list(structure.clones)
    members = {name for clone in clones for name in clone.members}
    left, right = st.columns(2)
    name = left.selectbox(
        "Only clones with", sorted(members), None, placeholder="any member", key="only with"
    )
    clones = [clone for clone in clones if name is None or name in clone.members]
    size = right.selectbox(
        "Only clones of size",
        sorted({len(c.members) for c in clones}),
        None,
        placeholder="any size",
        key="only size",
    )
    return [clone for clone in clones if size in (None, len(clone.members))]


def verdict_columns(election: Election, compared: Sequence[GroupCheck]) -> dict[str, Any]:
    return {
        "Cohesion": [found.cohesion for found in compared],
        "By popularity": [found.expected_cohesion for found in compared],
        "Verdict": [verdicts.verdict(election, found) for found in compared],
    }


def verdict_config(election: Election) -> dict[str, Any]:
    def share(meaning: str) -> Any:
        return st.column_config.NumberColumn(format="percent", step=0.01, help=meaning)

    return {
        "Cohesion": share(f"This is {wording_of(election).cohesion_meaning}."),
        "By popularity": share("The cohesion in reshuffled ballots, which keep only popularity."),
    }


def approval_columns(election: Election, compared: Sequence[GroupCheck]) -> dict[str, Any]:
    columns = {
        "Overlap": [found.support / max(1, found.rankers) for found in compared],
        "Chose all": [found.support for found in compared],
        "Expected": [found.expected for found in compared],
        "Chose any": [found.rankers for found in compared],
        **verdict_columns(election, compared),
    }
    budgets = [sentences.budget(election, found.members) for found in compared]
    return columns | ({"Budget": budgets} if any(budgets) else {})


def approval_config() -> dict[str, Any]:
    column = st.column_config
    return {
        "Overlap": column.ProgressColumn(
            help="Those who chose all, as a share of those who chose any.", format="percent", max_value=1
        ),
        "Expected": column.NumberColumn(
            help="How many choose all in reshuffled ballots, which keep only popularity.", format="%.1f"
        ),
    }


def table(visit: Visit, kind: Kind, clones: Sequence[Clone]) -> None:
    election, voters = visit.election, visit.election.about.voter.many
    n = election.num_voters
    compared = compare(election, kind, (clone.members for clone in clones))
    columns = {
        "Rank": range(1, len(clones) + 1),
        "Clone": [" + ".join(clone.members) for clone in clones],
        "Support": [clone.support for clone in clones],
        "Share": [percent(clone.support / n) for clone in clones],
        "Of its rankers": [percent(found.rankers_support / max(1, found.rankers)) for found in compared],
        "Expected": [found.expected for found in compared],
        "Times expected": [min(found.ratio, words.MOST_TIMES) for found in compared],
        **verdict_columns(election, compared),
        "Most intruders": [clone.intruders for clone in clones],
    }
    if election.is_complete:
        del columns["Of its rankers"]
    if not election.ballot_type.has_places:
        own = ["Rank", "Clone", "Support"] if kind.counts_neither else ["Rank", "Clone"]
        columns = {name: columns[name] for name in own} | approval_columns(election, compared)
    column = st.column_config
    config = {
        "Rank": column.NumberColumn(width=50),
        "Clone": column.TextColumn(width=300),
        "Support": column.ProgressColumn(
            help=text.literal(f"How many {voters} accept the clone."),
            format="localized",
            max_value=n,
            width=110,
        ),
        "Of its rankers": column.TextColumn(help="The share that accepts it, of those who rank any member."),
        "Expected": column.NumberColumn(
            help="Its mean support in reshuffled ballots, which keep only popularity.", format="%.1f"
        ),
        "Times expected": column.NumberColumn(
            help=f"1 is nothing special. The scale ends at {words.MOST_TIMES}.", format="%.1f"
        ),
        "Most intruders": column.NumberColumn(help="On any ballot, whether or not it accepts the clone."),
    }
    config |= verdict_config(election)
    if not election.ballot_type.has_places:
        config |= approval_config()
    key = f"table-{hash((election.fingerprint, tuple(clones)))}"

    def selected() -> None:
        for row, _ in st.session_state[key]["selection"]["cells"]:
            visit.pick(clones[row].members)

    text.aside("Click a row to see that clone in the picture.")
    st.dataframe(
        columns,
        hide_index=True,
        column_config=config,
        key=key,
        on_select=selected,
        selection_mode="single-cell",
    )

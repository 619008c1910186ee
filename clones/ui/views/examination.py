"""The Clones page's "Are these clones?"."""

from functools import partial

import streamlit as st

from clones.analysis import sentences
from clones.analysis.examination import answer as examination
from clones.analysis.examination import words
from clones.analysis.examination.answer import Examination, examine
from clones.analysis.examination.figure import support_curve
from clones.election import Election
from clones.kinds import Kind, loosest
from clones.lookalikes import find_lookalikes
from clones.sharing import records
from clones.sharing.report import Result
from clones.structure import find_clones
from clones.ui import controls, pictures, text, widgets
from clones.ui.searches import QUICK
from clones.ui.visit import Visit
from clones.words import listed, shortened

_MOST_BREAKERS = 200
_SUGGESTED = 3
_EXAMPLES = 20


def show(visit: Visit, kind: Kind) -> None:
    election, above = visit.election, st.container()
    members = _members_control(visit, kind)
    if not members:
        with above:
            question = f"Pick two or more {election.about.candidate.many} to see whether they are clones"
            text.answer(question, f"{visit.title}.")
        st.button("Start from a good clone", on_click=lambda: visit.pick(_example(election, kind)))
        pictures.show_groups(visit, kind, [])
        return
    found = examine(election, members)
    with above:
        _answer(visit, kind, found)
    with st.container(gap="xxsmall"):
        _ways_on(visit, kind, found)
    if len(members) > 1:
        pictures.show(support_curve(found, kind), "settings")
        _breakers(visit, kind, found)
    pictures.show_groups(visit, kind, [members])
    text.aside(election.about.credit)


def _members_control(visit: Visit, kind: Kind) -> list[str]:
    election = visit.election
    # If nothing is picked, an example is shown. It is not stored as the visitor's pick, which other pages
    # would follow, and it does not come back once the visitor has emptied the box.
    shown = visit.picked or frozenset()
    if not shown and st.session_state.get("emptied") != election.fingerprint:
        shown = frozenset(_example(election, kind))

    def store(names: list[str]) -> None:
        visit.pick(names)
        st.session_state["members as typed"] = names
        st.session_state["emptied"] = None if names else election.fingerprint

    members: list[str] = st.session_state.get("members as typed", [])
    if set(members) != shown:
        members = [name for name in election.candidates if name in shown]
    st.multiselect(
        "Candidates to examine",
        sorted(election.candidates),
        members,
        placeholder="Type or pick names",
        label_visibility="collapsed",
        **widgets.bound("members", members, store, election.fingerprint),
    )
    return members


def _example(election: Election, kind: Kind) -> tuple[str, ...]:
    if groups := find_lookalikes(election).groups:
        return groups[0].members
    for tried in (kind, loosest(election, 2)):
        if best := find_clones(election, tried, _EXAMPLES, QUICK / 2).clones:
            # One that some voter breaks shows more of what the view can say.
            return next((clone for clone in best if clone.intruders), best[0]).members
    return election.candidates[:2]


def _answer(visit: Visit, kind: Kind, found: Examination) -> None:
    def rows() -> list[dict[str, object]]:
        return [
            {name: " + ".join(value) if isinstance(value, list) else value for name, value in row.items()}
            for row in records.breaker_rows(found, kind)
        ]

    visit.result = Result(
        "examination",
        words.headline(found, kind),
        f"{visit.title}. {words.reason(found, kind)}".strip(),
        rows,
        partial(records.of_examination, found, kind),
        "from clones.analysis.examination import examine\nfrom clones.figures import support_curve\n"
        f"kind = clones.{kind!r}\nfound = examine(e, {list(found.members)!r})\n"
        "verdict, breakers = found.is_clone(kind), found.breakers(kind)\nsupport_curve(found, kind).show()",
    )
    text.answer(visit.result.headline, visit.result.lead)


def _ways_on(visit: Visit, kind: Kind, found: Examination) -> None:
    row = partial(st.container, horizontal=True, vertical_alignment="center", gap="xsmall")
    with row():
        if nearest := examination.nearest_outsiders(found, _SUGGESTED):
            st.markdown("Nearest to add:", width="content")
            for number, name in enumerate(nearest):
                label, add = text.literal(shortened(name, 28)), partial(visit.pick, [*found.members, name])
                st.button(label, f"add-{number}", icon=":material/add:", type="tertiary", on_click=add)
    with row():
        if len(found.members) > 1 and found.tightest(kind):
            st.markdown("Strictest settings that say yes:", width="content")
            for setting in found.tightest(kind):
                label = _named(visit.election, setting, kind.largest(visit.election))
                st.button(label, on_click=visit.adopt, args=(setting,))


def _named(election: Election, setting: Kind, present_b: int) -> str:
    changed = {name: value for name, value in setting.settings.items() if name in controls.LABELS}
    if changed["b"] == present_b:
        del changed["b"]
    return ", ".join(
        [
            setting.caption_for(election).capitalize(),
            *(sentences.setting(name, value) for name, value in changed.items()),
        ]
    )


def _breakers(visit: Visit, kind: Kind, found: Examination) -> None:
    election = visit.election
    text.answer(*words.who_breaks(found, kind), level=2)
    breakers = found.breakers(kind, _MOST_BREAKERS + 1)
    if not breakers:
        return
    shown = breakers[:_MOST_BREAKERS]
    columns = {
        "Ballot": [election.labels[b.ballot] if election.labels else b.ballot + 1 for b in shown],
        "Cast by": [b.voters for b in shown],
        "Intruders": [len(b.intruders) for b in shown],
        "Who intrudes": [listed(b.intruders, 12) for b in shown],
        "Members left unranked": [listed(b.unranked) for b in shown],
        "Ranking": [sentences.ballot_in_words(election, b.ballot).partition(": ")[2] for b in shown],
    }
    if not election.ballot_type.has_places:
        columns = {
            "Ballot": columns["Ballot"],
            "Cast by": columns["Cast by"],
            "Left out": columns["Members left unranked"],
            "Chose": columns["Ranking"],
        }
    if election.num_voters == election.num_ballots:
        del columns["Cast by"]
    if election.is_complete:
        columns.pop("Members left unranked", None)
    if election.labels:
        columns.pop("Ranking", None)
    st.dataframe(columns, hide_index=True, height=min(38 + 35 * len(shown), 283))
    if len(breakers) > len(shown):
        text.aside(f"The first {len(shown)} ballots. The CSV export has them all.")

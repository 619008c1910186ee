"""The open election: what it is, what it looks like, and saving it."""

from collections.abc import Sequence
from functools import partial
from typing import Any

import streamlit as st

from clones.analysis import sentences
from clones.formats import preflib_type, to_csv, to_preflib
from clones.sharing import records
from clones.sharing.report import Result
from clones.ui import downloads, text
from clones.ui.visit import Visit


def answer(visit: Visit) -> None:
    election = visit.election
    lead = [visit.story, sentences.ballot_kinds(election), election.about.credit]
    visit.result = Result(
        "election-summary",
        f"{visit.title}: {sentences.size_of(election)}",
        " ".join(filter(None, lead)),
        partial(records.ballot_rows, election),
        partial(records.of_election, election),
        "from clones.figures import rankings\nrankings(e).show()",
    )
    text.answer(visit.result.headline, visit.result.lead)
    with st.container():
        text.bullets(election.notes)


def tabs(names: Sequence[str]) -> Sequence[Any]:
    """Tabs of which only the open one runs. After an edit is opened, the first comes back."""
    if st.session_state.pop("show rankings", False):
        st.session_state["election tab"] = names[0]
    return st.tabs(names, key="election tab", on_change="rerun")


def save(visit: Visit) -> None:
    election = visit.to_save
    name = f"election.{preflib_type(election)}"
    st.caption("Both files hold the election as it is now, and open here again as the same election.")
    with st.container(horizontal=True):
        downloads.button(
            visit, "Save as CSV, for spreadsheets", partial(to_csv, election), "election.csv", "text/csv"
        )
        downloads.button(visit, "Save as PrefLib", partial(to_preflib, election, name), name, "text/plain")

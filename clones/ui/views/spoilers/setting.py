"""What is counted: the experiment, the seats and the reading of overvotes."""

from dataclasses import replace
from functools import partial

import streamlit as st

from clones import real_votes
from clones.formats.options import AT_OVERVOTE
from clones.ui import frame, links, text, widgets
from clones.ui.sources import from_real_vote
from clones.ui.visit import Visit
from clones.words import counted

_MODES = {"lookalikes": "Each look-alike group", "keep": "Withdraw all but one", "add": "Add a clone"}
_READINGS = {
    "end": "an overvote ends its ballot",
    "skip": "a ballot goes on to its next choice at an overvote",
}


def open_overview(visit: Visit) -> None:
    links.store_page_setting(visit, "experiment", "lookalikes")
    frame.go_to("Spoilers")


def mode_control(visit: Visit) -> str:
    store = partial(links.store_page_setting, visit, "experiment")
    # A link that names a setting but no experiment was saved when withdrawing was what the page opened with.
    saved = visit.came_by_link_to == "Spoilers" or "keep" in visit.extras
    mode: str = links.page_setting(
        visit, "experiment", links.one_of(_MODES), "keep" if saved else "lookalikes"
    )
    store(mode)
    widgets.choice(st.radio, "Experiment", list(_MODES), mode, store, format_func=_MODES.get)
    return mode


def seats_control(visit: Visit) -> None:
    most = visit.election.num_candidates
    bound = widgets.bound("seats", visit.seats, visit.setter("seats"), version=most)
    st.number_input("Seats to fill", 1, most, visit.seats, **bound)


def overvote_control(visit: Visit) -> None:
    """Only a file that is still at hand can be read again."""
    source, upload = visit.source, st.session_state.get("upload")
    reading = source.election.about.at_overvote
    if not (reading and (source.real or (upload and upload.source is source))):
        return

    def read_again(chosen: str) -> None:
        kept = visit.shape, visit.settings, visit.picked, visit.extras
        if source.real:
            visit.open_again(from_real_vote(source.real, chosen))
        elif upload:
            upload.correct(visit, "at_overvote", chosen)
        visit.reshape(replace(kept[0], without_ballots=()))  # Ballots are numbered afresh.
        visit.settings, visit.picked, visit.extras = kept[1:]

    widgets.choice(
        st.radio,
        "At an overvote",
        list(AT_OVERVOTE),
        reading,
        read_again,
        format_func=AT_OVERVOTE.get,
        help="An overvote gives one rank to several candidates.",
    )


def differences(visit: Visit, seats: int) -> None:
    """How a count for so many `seats` may differ from the real one."""
    source, about, said = visit.source, visit.election.about, []
    if about.seats and about.seats != seats:
        said.append(f"This is a what-if: the real election filled {counted(about.seats, 'seat')}.")
    elif not (about.seats or source.sample or source.ballots_of or "seats" in visit.settings):
        said.append("The number of seats is not known, so this counts one winner.")
    if about.at_overvote:
        said.append(f"Here {_READINGS[about.at_overvote]}.")
    if source.real and seats == about.seats:
        said.append(real_votes.named(source.real).real_count)
    elif seats > 1:
        said.append("A real count by other rules can end differently.")
    text.aside(*said)

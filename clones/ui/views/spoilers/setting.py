"""What is counted: the experiment, the seats and the reading of overvotes."""

from dataclasses import replace
from functools import partial

import streamlit as st

from clones import real_votes
from clones.analysis.spoilers.funding import says_what_was_funded
from clones.analysis.spoilers.outcome_words import supposing
from clones.formats.options import AT_OVERVOTE
from clones.ui import frame, links, text, widgets
from clones.ui.sources import Selection, from_real_vote
from clones.ui.visit import Visit
from clones.words import counted

_MODES = {"lookalikes": "Each look-alike group", "keep": "Withdraw all but one", "add": "Add a clone"}
_OVERVOTE_RULES = {
    "end": "an overvote ends its ballot",
    "skip": "a ballot goes on to its next choice at an overvote",
}


def overview_button(visit: Visit, has_groups: bool) -> None:
    """Draw a button that leads to the Spoilers page, unless that page would have nothing to show."""
    if is_about_funding(visit):
        is_decided = says_what_was_funded(visit.election)
        label = "See what was funded" if is_decided else "See the shares of the support"
    elif visit.election.ballot_type.has_places:
        label = "Did they change the winner?" if has_groups else "See who wins"
    else:
        return
    if st.button(label, icon=frame.PAGES["Spoilers"][1]):
        links.store_page_setting(visit, "experiment", "lookalikes")
        frame.go_to("Spoilers")


def mode_control(visit: Visit) -> str:
    store = partial(links.store_page_setting, visit, "experiment")
    # In earlier releases this page opened on "Withdraw all but one". A link with a setting but no experiment
    # dates from then, so it must still open there.
    saved = visit.came_by_link_to == "Spoilers" or "keep" in visit.extras
    mode: str = links.page_setting(
        visit, "experiment", links.one_of(_MODES), "keep" if saved else "lookalikes"
    )
    store(mode)
    widgets.choice(st.radio, "Experiment", list(_MODES), mode, store, format_func=_MODES.get)
    return mode


def is_about_funding(visit: Visit) -> bool:
    """A budget fills no seats, unless its file or link asks for a count of them."""
    election = visit.election
    asks_for_seats = election.ballot_type.has_places and (election.about.seats or "seats" in visit.settings)
    return bool(election.about.projects) and not asks_for_seats


def _are_seats_known(visit: Visit) -> bool:
    """A poll or a made-up election has one winner unless it says otherwise."""
    source = visit.source
    return bool(
        visit.election.about.seats
        or "seats" in visit.settings
        or source.sample
        or source.model
        or source.ballots_of
    )


def headline_for(visit: Visit, seats: int, headline: str) -> str:
    """The headline of a count for so many `seats`, which says if that number is only supposed."""
    return supposing(seats, headline) if _are_seats_supposed(visit, seats) else within_cut(visit, headline)


def within_cut(visit: Visit, headline: str) -> str:
    """One district's winner, say, must not pass for the election's."""
    return headline if visit.selection == Selection() else f"In this part of the election: {headline}"


def is_supposed(visit: Visit, seats: int) -> bool:
    """Is this another count than the real one?"""
    return _are_seats_supposed(visit, seats) or visit.selection != Selection()


def _are_seats_supposed(visit: Visit, seats: int) -> bool:
    about = visit.election.about
    return bool(about.projects) or not _are_seats_known(visit) or seats != (about.seats or visit.seats)


def seats_control(visit: Visit) -> None:
    """It is empty while the seats are unknown, so that the visitor can say "one" too."""
    most, seats = visit.election.num_candidates, visit.seats if _are_seats_known(visit) else None
    bound = widgets.bound("seats", seats, visit.setter("seats"), version=(most, seats is None))
    st.number_input("Seats to fill", 1, most, seats, placeholder="not known", **bound)


def overvote_control(visit: Visit) -> None:
    """Only a file that is still at hand can be read again."""
    source, upload = visit.source, st.session_state.get("upload")
    rule = source.election.about.at_overvote
    if not (rule and (source.real or (upload and upload.source is source))):
        return

    def read_again(chosen: str) -> None:
        kept = visit.selection, visit.settings, visit.picked, visit.extras
        if source.real:
            visit.open_again(from_real_vote(source.real, chosen))
        elif upload:
            upload.correct(visit, "at_overvote", chosen)
        visit.select(replace(kept[0], without_ballots=()))  # Ballots are numbered afresh.
        visit.settings, visit.picked, visit.extras = kept[1:]

    widgets.choice(
        st.radio,
        "At an overvote",
        list(AT_OVERVOTE),
        rule,
        read_again,
        format_func=AT_OVERVOTE.get,
        help="An overvote gives one rank to several candidates.",
    )


def differences(visit: Visit, seats: int) -> None:
    """How a count for so many `seats` may differ from the real one."""
    source, about, said = visit.source, visit.election.about, []
    if about.seats and about.seats != seats:
        said.append(f"This is a what-if: the real election filled {counted(about.seats, 'seat')}.")
    elif about.projects:
        said.append("This is a what-if: a budget funds projects by their cost, and fills no seats.")
    elif not _are_seats_known(visit):
        said.append("The number of seats is not known, so this counts one winner.")
    if about.at_overvote:
        said.append(f"Here {_OVERVOTE_RULES[about.at_overvote]}.")
    if (vote := source.real or source.same_as) and seats == about.seats:
        said.append(real_votes.named(vote).real_count)
    elif seats > 1:
        said.append("A real count by other rules can end differently.")
    text.aside(*said)

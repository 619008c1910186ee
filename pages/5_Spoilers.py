import streamlit as st

from clones.ui import controls, frame
from clones.ui.views.spoilers import experiment, funding, overview, seats, setting

visit = frame.enter()

with st.sidebar:
    controls.election_picker(visit)
    mode = setting.mode_control(visit) if visit.election.ballot_type.has_places else None
    if mode == "keep":
        controls.kind_controls(visit)
        experiment.own_pick_control(visit)
    if mode == "lookalikes" and not setting.is_about_funding(visit):
        setting.seats_control(visit)
    if mode:
        setting.overvote_control(visit)

if mode in (None, "lookalikes") and setting.is_about_funding(visit):
    funding.show(visit)
elif mode is None:
    overview.needs_rankings(visit)
elif mode == "lookalikes" and visit.seats > 1:
    seats.show(visit)
elif mode == "lookalikes":
    overview.show(visit)
    overview.how_it_is_counted(visit)
else:
    top = st.container()
    with st.container():
        change = (
            experiment.addition_controls(visit)
            if mode == "add"
            else experiment.withdrawal_controls(visit, visit.kind)
        )
    with top:
        result = experiment.answer(visit, change)
    if result:
        experiment.before_and_after(visit, *result)
    overview.how_it_is_counted(visit)

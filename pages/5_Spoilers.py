import streamlit as st

from clones.ui import controls, frame
from clones.ui.views import spoilers

visit = frame.enter()

with st.sidebar:
    controls.election_picker(visit)
    is_adding = spoilers.mode_control(visit) == "add"
    if not is_adding:
        controls.kind_controls(visit)
        spoilers.own_pick_control(visit)

top = st.container()
with st.container():
    change = (
        spoilers.addition_controls(visit) if is_adding else spoilers.withdrawal_controls(visit, visit.kind)
    )
with top:
    result = spoilers.answer(visit, change)
if result:
    spoilers.before_and_after(visit, *result)
spoilers.how_it_is_counted(visit)

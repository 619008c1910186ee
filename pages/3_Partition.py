import streamlit as st

from clones.ui import controls, frame
from clones.ui.views import opening, partition

visit = frame.enter()

with st.sidebar:
    controls.election_picker(visit)
    opening.dials(visit, only="noise")
    kind = controls.kind_controls(visit, has_board=True)
    partition.bound_control(visit)
    with st.expander("Advanced"):
        controls.reading_control(visit)
        partition.method_control(visit)

partition.planted_against_found(visit, partition.answer(visit, kind))

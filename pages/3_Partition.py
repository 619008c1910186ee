import streamlit as st

from clones.ui import controls, frame
from clones.ui.views import opening, partition

visit = frame.enter()

with st.sidebar:
    controls.election_picker(visit)
    opening.dials(visit, only="noise")
    kind = controls.kind_controls(visit)
    partition.bound_control(visit)
    with st.expander("Advanced"):
        controls.reading_control(visit)
        partition.method_control(visit)

found, verdict = partition.answer(visit, kind)
partition.picture_and_legend(visit, kind, found)
partition.planted_against_found(visit, found)
with verdict:
    partition.against_reshuffles(visit, kind, found)

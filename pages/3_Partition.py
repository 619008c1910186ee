import streamlit as st

from clones.ui import controls, frame
from clones.ui.views import opening, partition, trade_offs

visit = frame.enter()

with st.sidebar:
    controls.election_picker(visit)
    opening.dials(visit, only="noise")
    kind = controls.kind_controls(visit, has_board=True)
    with st.expander("More settings"):
        partition.bound_control(visit)
        controls.reading_control(visit)
        partition.method_control(visit)

partition.planted_against_found(visit, partition.answer(visit, kind))
trade_offs.fold(visit)

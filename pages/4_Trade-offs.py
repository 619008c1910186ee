import streamlit as st

from clones.ui import controls, frame
from clones.ui.views import trade_offs

visit = frame.enter()
trade_offs.follow_click()

with st.sidebar:
    controls.election_picker(visit)
    kind = trade_offs.kind_controls(visit)
    if visit.kind.takes("reading"):
        with st.expander("Advanced"):
            controls.reading_control(visit)

found, suggestion = trade_offs.answer(visit, kind)
trade_offs.side_by_side(visit, found, suggestion)
trade_offs.grid(visit, found)
trade_offs.merges(visit, found)

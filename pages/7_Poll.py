import streamlit as st

from clones.ui import frame
from clones.ui.views.poll import choosing, creating, managing, projecting

visit = frame.enter()

with st.sidebar:
    poll = choosing.current_poll(visit)

if poll is None:
    creating.form()
    with st.sidebar:
        creating.good_to_know()
else:
    with st.sidebar:
        address = managing.controls(visit, poll)
    projecting.screen(visit, poll, address)

with st.sidebar:
    choosing.by_key(visit)

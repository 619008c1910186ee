import streamlit as st

from clones.ui import frame
from clones.ui.views.poll import choosing, creating, host_key, managing, projecting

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
    with st.container():  # Always there, so that what follows keeps its place.
        host_key.offer(poll)
    projecting.screen(visit, poll, address)

with st.sidebar:
    host_key.opener(visit)

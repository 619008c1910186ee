import streamlit as st

from clones.ui import controls, frame
from clones.ui.views import blanks, lookalike_views, opening

visit = frame.enter()

with st.sidebar:
    controls.election_picker(visit)
    opening.dials(visit)
    blanks.fold(visit)
    frame.link_to("Election", "Bring your own election")

lookalike_views.show(visit)

import streamlit as st

from clones.ui import controls, frame
from clones.ui.views import blanks, lookalikes, opening
from clones.ui.views.spoilers import setting

visit = frame.enter()

with st.sidebar:
    controls.election_picker(visit)
    opening.dials(visit)
    blanks.fold(visit)
    frame.link_to("Election", "Bring your own election")

found = lookalikes.answer(visit)
with st.container(horizontal=True, vertical_alignment="center"):
    question = "Did they change the winner?" if found.groups else "See who wins"
    if visit.election.ballot_type.has_places and st.button(question, icon=frame.PAGES["Spoilers"][1]):
        setting.open_overview(visit)
    frame.link_to("Clones", "List every clone, with settings of your own")
lookalikes.details(visit, found)

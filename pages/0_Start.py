import streamlit as st

from clones.ui import frame, text
from clones.ui.views import start

visit = frame.enter()

words, picture = st.columns([1, 2], gap="large")
with words:
    text.answer("Which candidates are near-copies of each other?")
    st.markdown(
        "**Clones** are candidates whom voters rank side by side, whether high or low. They matter, because "
        "they can split their vote and hand the win to someone else."
    )
    start.first_step()
    frame.link_to("Election", "Bring your own election")
    frame.link_to("Poll", "Ask the room, on their phones")
with picture:
    start.live_picture(visit)

start.featured(visit)
if fold := text.fold("More elections"):
    with fold:
        start.the_rest(visit)

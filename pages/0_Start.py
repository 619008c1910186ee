import streamlit as st

from clones.ui import frame, text
from clones.ui.views import start

visit = frame.enter()

words, picture = st.columns([1, 2], gap="large")
with words:
    text.answer("Which candidates are near-copies of each other?")
    st.markdown(
        "**Clones** are candidates whom the voters rank side by side, whether high or low.\n\n"
        "Real voters are never that tidy, so we also look for **imperfect clones**: side by side "
        "for enough voters, or close together for all.\n\n"
        "They matter because clones can split their vote and hand the win to someone else."
    )
    frame.link_to("Look-alikes", "See the look-alikes in an election")
    frame.link_to("Election", "Bring your own election")
    frame.link_to("Poll", "Ask the room, on their phones")
with picture:
    start.live_picture(visit)

start.gallery(visit, real=False)
start.real_votes_gallery(visit)
start.gallery(visit, real=True)

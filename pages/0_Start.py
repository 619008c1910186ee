import streamlit as st

from clones.ui import frame, text
from clones.ui.views import gallery, start

visit = frame.enter()

words, example = st.columns([1, 2], gap="large")
with words, st.container(key="welcome"):
    start.welcome()
    start.ways_in(visit)
    start.two_words()
with example:
    start.one_ballot()
    start.all_ballots(visit)

gallery.featured(visit)
if fold := text.fold("More elections"):
    with fold:
        gallery.the_rest(visit)

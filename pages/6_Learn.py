import streamlit as st

from clones.ui import frame
from clones.ui.views.learn import contents

visit = frame.enter()

with st.sidebar:
    contents.menu(visit)

contents.lesson(visit)

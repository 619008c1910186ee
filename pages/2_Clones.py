import streamlit as st

from clones.ui import controls, frame
from clones.ui.views import clone_list

visit = frame.enter()

with st.sidebar:
    controls.election_picker(visit)
    kind = controls.kind_controls(visit)
    size = clone_list.exact_size_control(visit)
    advanced = st.expander("Advanced")
with advanced:
    controls.reading_control(visit)

if size:
    clone_list.one_of_exact_size(visit, size)
else:
    structure = clone_list.answer(visit, kind)
    with advanced:
        clones = clone_list.filtered(structure)
    clone_list.show_picked(visit, kind, clones)
    if clones:
        clone_list.table(visit, kind, clones)

import streamlit as st

from clones.ui import controls, frame, pictures
from clones.ui.views import candidates, leaving_out, opening, summary
from clones.ui.views.upload import editing, file

visit = frame.enter()

with st.sidebar:
    controls.election_picker(visit)
    opening.generator(visit)
    opening.preflib(visit)

file.control(visit)
with st.container():
    file.problem(visit)
summary.answer(visit)
with st.container():
    file.how_it_was_read(visit)
if st.button("Find its look-alikes", type="primary", icon=":material/arrow_forward:", icon_position="right"):
    frame.go_to("Look-alikes")

views = {
    f"{visit.election.ballot_type.one.capitalize()}s": pictures.show_rankings,
    "Names and parties": candidates.grid,
    "Type or paste": editing.typed,
    "Edit in a grid": editing.grid,
    "Leave out": leaving_out.leave_out,
    "Save": summary.save,
}
for tab, view in zip(summary.tabs(list(views)), views.values(), strict=True):
    if tab.open:
        with tab:
            view(visit)

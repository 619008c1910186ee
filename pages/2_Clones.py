import streamlit as st

from clones.ui import controls, frame, text
from clones.ui.views import clone_list, clone_views, examination, pairs, tree

visit = frame.enter()
view = clone_views.switch(visit)

with st.sidebar:
    controls.election_picker(visit)
    if view in ("pairs", "tree"):
        st.caption("This view needs no q, w or b: it depends on the ballots alone.")
    else:
        has_board = view == "list" and not visit.settings.get("size")
        kind = controls.kind_controls(visit, has_board)
        order, size = "", None
        if view == "list" or kind.takes("reading"):
            with st.expander("More settings"):
                controls.reading_control(visit)
                if view == "list":
                    order, size = clone_list.order_control(visit), clone_list.exact_size_control(visit)

if view == "pairs":
    pairs.show(visit)
elif view == "tree":
    tree.show(visit)
elif view == "check":
    examination.show(visit, kind)
elif size:
    clone_list.one_of_exact_size(visit, size)
else:
    structure = clone_list.answer(visit, kind, order)
    if structure.clones and (fold := text.fold("All of them in a table")):
        with fold:
            clone_list.table(visit, kind, clone_list.filtered(structure))
    text.aside(visit.election.about.credit)

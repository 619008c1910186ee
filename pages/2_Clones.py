import streamlit as st

from clones.ui import controls, frame
from clones.ui.views import clone_list, clone_views, examination, network, pairs, tree

visit = frame.enter()
view = clone_views.switch(visit)

with st.sidebar:
    controls.election_picker(visit)
    if view in ("pairs", "tree"):
        st.caption("This view needs no q, w or b: it depends on the ballots alone.")
    else:
        kind = controls.kind_controls(visit)
        by_support = view != "list" or clone_list.order_control(visit)
        size = clone_list.exact_size_control(visit) if view == "list" else None
        if view == "list" or kind.name == "approximate":
            advanced = st.expander("Advanced")
            with advanced:
                controls.reading_control(visit)

if view == "pairs":
    pairs.show(visit)
elif view == "tree":
    tree.show(visit)
elif view == "network":
    network.show(visit, kind)
elif view == "check":
    examination.show(visit, kind)
elif size:
    clone_list.one_of_exact_size(visit, size)
else:
    structure = clone_list.answer(visit, kind, by_support)
    with advanced:
        clones = clone_list.filtered(structure)
    clone_list.show_picked(visit, kind, clones)
    if clones:
        clone_list.table(visit, kind, clones)

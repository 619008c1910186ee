"""What a view says when it has no meaning for approval ballots."""

import streamlit as st

from clones.ui import frame, pictures, text
from clones.ui.visit import Visit


def needs_rankings(visit: Visit, headline: str, why: str) -> None:
    text.answer(headline, f"{visit.source.title} has approval ballots. {why}")
    with st.container(horizontal=True):
        funded = ", and what was funded" if _is_budget(visit) else ""
        frame.link_to("Look-alikes", f"See what is chosen together{funded}")
        frame.link_to("Partition", "Divide it into groups")
    pictures.show_rankings(visit)


def _is_budget(visit: Visit) -> bool:
    return any(project.funded is not None for project in visit.election.about.projects)

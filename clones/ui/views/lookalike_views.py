"""The Look-alikes page's switch between its views. A view is offered only where it has something to show."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import streamlit as st

from clones.analysis.ground.answer import places_of
from clones.analysis.labels.check import has_labels
from clones.election import Election
from clones.ui.views import clone_views, ground, labels, lookalikes, voters
from clones.ui.visit import Visit

_IN_LINK = "view"


class View(NamedTuple):
    title: str
    applies: Callable[[Election], bool]
    show: Callable[[Visit], None]


VIEWS = {
    "groups": View("Groups", lambda _: True, lookalikes.show),
    "parties": View("Parties", partial(has_labels, trait="party"), partial(labels.show, "party")),
    "categories": View("Categories", partial(has_labels, trait="category"), partial(labels.show, "category")),
    "ground": View("On the ground", lambda election: bool(places_of(election)), ground.show),
    "voters": View("Voters", voters.applies, voters.show),
}


def show(visit: Visit) -> None:
    titles = {name: view.title for name, view in VIEWS.items() if view.applies(visit.election)}
    if visit.extras.get(_IN_LINK) in VIEWS.keys() - titles.keys():  # It was chosen for another election.
        del visit.extras[_IN_LINK]
    chosen = "groups"
    if len(titles) > 1:
        with st.container(key="clones-views"):
            chosen = clone_views.buttons(visit, "View", _IN_LINK, titles)
    VIEWS[chosen].show(visit)

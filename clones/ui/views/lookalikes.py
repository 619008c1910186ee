"""The pieces of the Look-alikes page."""

from functools import partial

import streamlit as st

from clones.analysis import sentences
from clones.analysis.answer import Answer, Picture
from clones.analysis.lookalikes import words
from clones.analysis.lookalikes.answer import lookalike_answer, near_misses
from clones.analysis.lookalikes.colours import lookalike_colours
from clones.analysis.lookalikes.figure import against_reshuffles
from clones.analysis.lookalikes.map import shown_axis
from clones.drawing.scenes import by_candidate
from clones.lookalikes import Lookalikes, find_axis, find_lookalikes, is_known, line_fit
from clones.sharing import records
from clones.sharing.report import Result
from clones.ui import board, frame, links, pictures, text, widgets
from clones.ui.views.spoilers import setting
from clones.ui.visit import Visit

_WORTH_A_FIRST_PICTURE = 50_000  # Voters times candidates.
_MOST_CHARTED = 24


def show(visit: Visit) -> None:
    found = answer(visit)
    with st.container(horizontal=True, vertical_alignment="center"):
        setting.overview_button(visit, bool(found.groups))
        frame.link_to("Clones", "List every clone, with settings of your own")
    details(visit, found)


def answer(visit: Visit) -> Lookalikes:
    election, place = visit.election, st.empty()
    if not is_known(election) and election.num_voters * election.num_candidates > _WORTH_A_FIRST_PICTURE:
        meanwhile = Answer(
            "Comparing with reshuffled ballots…",
            f"{sentences.size_of(election)}.",
            [Picture(by_candidate(election))],
        )
        with place:
            board.show(visit, meanwhile, name="meanwhile")
        del visit.boards["meanwhile"]
    is_beside = links.page_setting(visit, "reshuffled", links.one_of(["shown"]), "") == "shown"
    shown, found = lookalike_answer(election, is_beside), find_lookalikes(election)
    visit.result = Result(
        "look-alikes",
        shown.headline,
        f"{visit.title}. {shown.lead}",
        partial(records.lookalike_rows, found),
        partial(records.of_lookalikes, election, found, find_axis(election)),
        "from clones.figures import candidate_map, lookalike_heatmap\n"
        "found, axis = clones.find_lookalikes(e), clones.find_axis(e)\n"
        "lookalike_heatmap(e).show()\ncandidate_map(e).show()",
    )
    with place:
        board.show(visit, shown)
    store = partial(links.store_page_setting, visit, "reshuffled")
    bound = widgets.bound("reshuffled", is_beside, lambda on: store("shown" if on else None))
    st.toggle("Show a reshuffled election beside it", is_beside, **bound)
    return found


def details(visit: Visit, found: Lookalikes) -> None:
    election = visit.election
    if fold := text.fold("Beside what popularity gives"):
        with fold:
            _against_luck(visit, found)
    if shown_axis(election) and (fold := text.fold("How well do the ballots fit one line?")):
        with fold:
            text.bullets(words.fit(election, line_fit(election, found, find_axis(election))))
    with st.expander("How we can tell, and what we cannot"):
        text.bullets([*words.method(election, found), *words.limits(election)])
    text.aside(election.about.credit)


def _against_luck(visit: Visit, found: Lookalikes) -> None:
    election = visit.election
    misses = near_misses(election, found)
    if sets := [*found.families[: _MOST_CHARTED - len(misses)], *misses]:
        pictures.show(
            against_reshuffles(election, sets, lookalike_colours(election)), "against-reshuffles", "fitted"
        )
    else:
        text.aside("There is no set to compare.")

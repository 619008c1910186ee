"""The pieces of the Look-alikes page."""

from collections.abc import Iterable
from functools import partial
from typing import Any

import streamlit as st

from clones.analysis import sentences
from clones.analysis.lookalikes import words
from clones.analysis.lookalikes.answer import near_misses
from clones.analysis.lookalikes.figure import against_reshuffles
from clones.drawing.approvals import NAMED_COLUMN
from clones.drawing.palette import Group
from clones.drawing.rows import places_in_use
from clones.figures import heatmap, rankings
from clones.kinds import Perfect, together
from clones.lookalikes import Lookalikes, baseline_of, find_lookalikes, is_known
from clones.sharing import records
from clones.sharing.report import Result
from clones.structure import measure
from clones.ui import cards, links, pictures, text, widgets
from clones.ui.visit import Visit

_WORTH_A_FIRST_PICTURE = 50_000  # Voters times candidates.
_MOST_CARDS = 48
_HALF = 0.42  # Of the page, less the margins.
_MOST_PLACES_BESIDE = 250


def answer(visit: Visit) -> Lookalikes:
    election = visit.election
    heading, meanwhile = st.empty(), st.empty()
    if not is_known(election) and election.num_voters * election.num_candidates > _WORTH_A_FIRST_PICTURE:
        with heading:
            text.answer(
                "Comparing with reshuffled ballots…", f"{visit.source.title}: {sentences.size_of(election)}."
            )
        places = 1, min(places_in_use(election), 30)
        first = rankings(election, positions=places, dark=pictures.is_dark(), pixels=pictures.pixels())
        meanwhile.plotly_chart(first, config={"displayModeBar": False})
    found = find_lookalikes(election)
    visit.result = Result(
        "look-alikes",
        words.headline(election, found),
        f"{visit.source.title}. {words.lead(election, found)}",
        partial(records.lookalike_rows, found),
        partial(records.of_lookalikes, election, found),
        "from clones.figures import against_reshuffles, heatmap\nfound = clones.find_lookalikes(e)\n"
        "heatmap(e, clones.Perfect(4), [group.members for group in found.groups]).show()\n"
        "against_reshuffles(e, found.groups).show()",
    )
    meanwhile.empty()
    with heading:
        text.answer(visit.result.headline, visit.result.lead)
    return found


def picture_and_legend(visit: Visit, found: Lookalikes) -> None:
    election, kind = visit.election, together(visit.election, found.b)
    colours = pictures.recolour(visit, (group.members for group in found.groups))
    focus = visit.picked if visit.picked in colours else None
    with st.container():
        if shown := found.groups[:_MOST_CARDS]:
            cards.show(
                election, kind, [measure(election, kind, group.members) for group in shown],
                list(colours.values())[:_MOST_CARDS], focus,
                lambda group: visit.pick(None if group == focus else group), strip=len(shown) > 8,
            )  # fmt: skip
    with st.container(horizontal=True, vertical_alignment="center"):
        is_beside = links.page_setting(visit, "reshuffled", links.one_of(["shown"]), "") == "shown"
        store = partial(links.store_page_setting, visit, "reshuffled")
        bound = widgets.bound("reshuffled", is_beside, lambda on: store("shown" * on))
        st.toggle("Show a reshuffled election beside it", is_beside, **bound)
        text.aside(
            "Click a group to bring it forward." * bool(shown),
            f"The first {_MOST_CARDS} of {len(found.groups):,} have a card."
            * (len(shown) < len(found.groups)),
        )
    with st.container():
        if is_beside:
            _beside_a_reshuffle(visit, colours, focus)
        elif colours:
            pictures.show_groups(visit, kind, colours, focus)
        else:
            pictures.show_rankings(visit)


def _beside_a_reshuffle(visit: Visit, groups: Iterable[Group], focus: Group | None) -> None:
    real, groups = visit.election, list(groups)
    most = pictures.pixels(_HALF) // NAMED_COLUMN if real.is_approval else _MOST_PLACES_BESIDE
    places = 1, min(places_in_use(real), most)
    sides = {
        "heatmap": ("The real ballots", real),
        "reshuffled": ("Reshuffled: the same popularity, nothing else", baseline_of(real).twin()),
    }
    looks: dict[str, Any] = {
        "positions": places,
        "dark": pictures.is_dark(),
        "pixels": pictures.pixels(_HALF),
    }
    for column, (name, (title, election)) in zip(st.columns(2), sides.items(), strict=True):
        with column:
            text.answer(title, level=2)
            figure = (
                heatmap(election, Perfect(2), groups, focus=focus, colours=visit.colours, **looks)
                if groups
                else rankings(election, coloured_like=real, **looks)
            )
            pictures.show(figure, name, "fitted", with_key=election is real)


def against_luck(visit: Visit, found: Lookalikes) -> None:
    election = visit.election
    others = near_misses(election, found)
    if not (found.groups or others):
        return
    if found.groups:
        text.answer("How far each group is from what popularity gives", level=2)
    else:
        lead = "Some pair always comes out ahead, and the luckiest pair in a reshuffle does as well as these."
        text.answer("The closest pairs, and what popularity gives", lead, level=2)
    figure = against_reshuffles(election, [*found.groups, *others], visit.colours)
    pictures.show(figure, "against-reshuffles", "fitted")


def how_it_works(visit: Visit, found: Lookalikes) -> None:
    left, right = st.columns(2, gap="medium")
    with left:
        text.answer("How we can tell", level=2)
        text.bullets(words.method(visit.election, found))
    with right:
        text.answer("What this cannot tell", level=2)
        text.bullets(words.limits(visit.election))
    text.aside(visit.election.about.credit)

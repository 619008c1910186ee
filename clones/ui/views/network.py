"""The Clones page's network of overlapping clones."""

from functools import partial

import streamlit as st

from clones.analysis import sentences
from clones.analysis.clone_list.answer import MOST_CLONES
from clones.analysis.clone_list.answer import headline as list_headline
from clones.analysis.lookalikes import words
from clones.analysis.network import answer as network
from clones.analysis.network.answer import Family
from clones.analysis.network.figure import network_diagram
from clones.kinds import Kind
from clones.lookalikes import compare
from clones.sharing import records
from clones.sharing.report import Result
from clones.structure import Structure
from clones.ui import controls, links, pictures, progress, text, widgets
from clones.ui.views import clone_list, clone_views
from clones.ui.visit import Visit
from clones.words import listed, shortened

_AT_FIRST = 24


def show(visit: Visit, kind: Kind) -> None:
    election = visit.election
    search = visit.searches.clones(election, kind)
    structure, drawable = search.best, network.drawable(election, search.best.clones)
    count = min(
        len(drawable),
        links.page_setting(visit, "network-size", links.between(1, network.MOST_POINTS), _AT_FIRST),
    )
    clones = drawable[:count]
    families = network.families(election, clones)
    _answer(visit, kind, structure, families, count)
    progress.show(search)
    if not clones:
        with st.container():
            if structure.complete and not structure.clones:
                controls.way_out(visit)
            clone_views.offer_view(visit, "pairs", "See the closest pairs")
        pictures.show_groups(visit, kind, [], None)
        return
    with st.container():  # Above the picture, whose height changes as the slider moves.
        if len(drawable) > 1:
            store = partial(links.store_page_setting, visit, "network-size")
            widgets.number("Clones drawn, best first", count, 1, len(drawable), store)
    colours = pictures.recolour(visit, (family.members for family in families))
    pictures.show_grid(network_diagram(election, kind, clones, colours), "network", election)
    _table(visit, families)


def _answer(visit: Visit, kind: Kind, structure: Structure, families: list[Family], count: int) -> None:
    election = visit.election
    is_all = structure.complete and count == len(structure.clones)
    if families:
        headline = network.headline(election, families, is_all)
    elif structure.clones:
        headline = "The clones at this setting are too large for a network"
    else:
        headline = list_headline(election, kind, structure)
    drawn = compare(election, kind, (clone.members for family in families for clone in family.clones))
    total = f"There are {'' if structure.complete else 'at least '}{len(structure.clones):,} in all."
    visit.result = Result(
        "network",
        headline,
        " ".join(
            [
                clone_list.setting_in_words(visit, kind),
                *[total] * bool(families and not is_all),
                words.tally(drawn),
            ]
        ).strip(),
        partial(records.family_rows, election, kind, families),
        partial(records.of_network, election, kind, families, is_all),
        f"from clones.analysis.network import drawable, families\nkind = clones.{kind!r}\n"
        f"best = drawable(e, clones.find_clones(e, kind, limit={MOST_CLONES}).clones)[:{count}]\n"
        "linked = families(e, best)"
        + "\nfrom clones.figures import network_diagram\nnetwork_diagram(e, kind, best).show()"
        * bool(count),
    )
    text.answer(visit.result.headline, visit.result.lead)


def _table(visit: Visit, families: list[Family]) -> None:
    linked = {name for family in families for name in family.members}
    alone = [shortened(name, 40) for name in visit.election.candidates if name not in linked]
    text.answer("The families", f"In none of these clones: {listed(alone, 6)}." * bool(alone), level=2)
    columns = {
        "Family": [" + ".join(family.members) for family in families],
        "Size": [len(family.members) for family in families],
        "Clones": [len(family.clones) for family in families],
        "Its best clone": [sentences.joined(family.clones[0].members) for family in families],
    }
    config = {"Family": st.column_config.TextColumn(width="large")}
    clone_views.table_of_sets(visit, "families", columns, [family.members for family in families], config)

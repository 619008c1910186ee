"""The Clones page's tree: of perfect clones, or where there are none of the look-alikes."""

from functools import partial

import streamlit as st

from clones.analysis import sentences
from clones.analysis.answer import Answer
from clones.analysis.lookalikes import verdicts
from clones.analysis.lookalikes.answer import lookalike_answer
from clones.analysis.tree import story as tree_story
from clones.analysis.tree.families_figure import family_tree
from clones.analysis.tree.figure import fits_one_picture, tree_diagram
from clones.analysis.tree.story import TreeStory
from clones.errors import InputError
from clones.kinds import Perfect, intruders
from clones.lookalikes import compare, find_lookalikes
from clones.sharing import records
from clones.sharing.report import Result
from clones.structure import CloneTree, measure
from clones.ui import board, links, pictures, text, widgets
from clones.ui.views import clone_views
from clones.ui.visit import Visit

_MOST_LISTED = 300


def show(visit: Visit) -> None:
    election = visit.election
    if not election.ballot_type.has_places:
        _lookalike_tree(visit, "Perfect clones of approval ballots never nest.")
        return
    keeping = links.page_setting(visit, "tree-keeping", partial(_kept_by_someone, visit), ())
    story = clone_views.worked_out(visit, "Building the tree", tree_story.tell, keeping)
    if story is None:
        return
    if not story.num_perfect and not story.keeping:
        _lookalike_tree(visit, "There are no perfect clones.")
        _voters_control(visit, story)
        return
    tree, above = story.tree, st.container()
    with st.container(horizontal=True):
        _voters_control(visit, story)
        top = _top_control(visit, tree)
    with above:
        _answer(visit, story, top)
    branches = tree_story.branches(tree)
    pictures.show(tree_diagram(tree, top, election=election), "tree")
    if tree_story.num_proper(tree):
        text.answer("The main branches in the rankings", level=2)
        pictures.show_groups(visit, Perfect(election.num_candidates), branches)
        _table(visit, tree)


def _lookalike_tree(visit: Visit, why: str) -> None:
    election = visit.election
    found, answer = find_lookalikes(election), lookalike_answer(election)
    code = "from clones.figures import family_tree\nfound = clones.find_lookalikes(e)\nfamily_tree(e).show()"
    rest = (
        "This is the tree of the look-alike groups."
        if found.families
        else "Nor are there look-alike groups to draw."
    )
    visit.result = Result(
        "look-alike-tree",
        answer.headline,
        f"{visit.title}. {why} {rest}",
        partial(records.lookalike_rows, found),
        partial(records.of_lookalikes, election, found),
        code,
    )
    text.answer(visit.result.headline, visit.result.lead)
    if found.families:
        pictures.show(family_tree(election), "tree", "fitted")
    else:
        board.show(visit, Answer(pictures=answer.pictures, map=answer.map))
        clone_views.offer_view(visit, "pairs", "See the closest pairs")


def _kept_by_someone(visit: Visit, value: str) -> tuple[str, ...]:
    members = links.indices(visit.election.num_candidates)(value)
    if intruders(visit.election, members).min():
        raise InputError("no voter ranks those candidates side by side")
    return visit.election.names(members)


def _voters_control(visit: Visit, story: TreeStory) -> None:
    election, voter = visit.election, visit.election.about.voter
    offers = [*story.offers, *([measure(election, Perfect(2), story.keeping)] if story.keeping else [])]
    labels: dict[tuple[str, ...], str] = {(): f"All {voter.count(election.num_voters)}"}
    for offer in offers:
        labels[offer.members] = (
            f"{voter.count(offer.support)} with {sentences.joined(offer.members)} side by side"
        )

    def store(members: tuple[str, ...]) -> None:
        links.store_page_setting(visit, "tree-keeping", links.written(election.indices(members)))
        links.store_page_setting(visit, "tree-top", None)

    if offers:
        label = "Whose tree? Fewer voters share more clones"
        widgets.choice(st.selectbox, label, list(labels), story.keeping, store, format_func=labels.get)


def _top_control(visit: Visit, tree: CloneTree) -> int:
    if fits_one_picture(tree):
        return 0
    top: int = links.page_setting(visit, "tree-top", links.between(1, len(tree.nodes)), 1) - 1

    def label(index: int) -> str:
        return (
            f"{index + 1}. {sentences.joined(tree.members(tree.nodes[index]), 3, 24)}"
            if index
            else "All of it"
        )

    def store(index: int) -> None:
        links.store_page_setting(visit, "tree-top", index + 1 if index else None)

    widgets.choice(st.selectbox, "Part shown", range(len(tree.nodes)), top, store, format_func=label)
    return top


def _answer(visit: Visit, story: TreeStory, top: int) -> None:
    election = visit.election
    keeping = f", keeping={list(story.keeping)!r}" if story.keeping else ""
    from_top = f", top={top}" if top else ""
    branches = compare(election, Perfect(2), tree_story.branches(story.tree))
    standing = verdicts.tally(branches, "main branches")
    visit.result = Result(
        "tree",
        tree_story.headline(election, story),
        f"{visit.title}. {tree_story.lead(election, story)} {standing}".strip(),
        partial(records.node_rows, story.tree),
        partial(records.of_tree, election, story),
        f"from clones.figures import tree_diagram\ntree = clones.clone_tree(e{keeping})\n"
        f"tree_diagram(tree{from_top}, election=e).show()",
    )
    text.answer(visit.result.headline, visit.result.lead)


def _table(visit: Visit, tree: CloneTree) -> None:
    nodes = tree.nodes[:_MOST_LISTED]
    is_cut = len(nodes) < len(tree.nodes)
    text.answer(f"The first {len(nodes)} of {len(tree.nodes):,} nodes" if is_cut else "The nodes", level=2)
    columns = {
        "Node": range(1, len(nodes) + 1),
        "Type": ["Q (chain)" if node.type == "Q" else "P" for node in nodes],
        "Size": [node.size for node in nodes],
        "Clones": [node.num_clones for node in nodes],
        "Parts": [tree_story.in_words(tree, node, 12) for node in nodes],
    }
    config = {
        "Clones": st.column_config.NumberColumn(help="Those that join two or more of the node's parts.")
    }
    clone_views.table_of_sets(visit, "nodes", columns, list(map(tree.members, nodes)), config)

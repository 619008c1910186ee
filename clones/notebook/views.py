"""Each result as the dashboard shows it: its sentence, and its picture or chart."""

from dataclasses import replace
from functools import singledispatch
from typing import Any, NamedTuple

import plotly.graph_objects as go

from clones.analysis import sentences
from clones.analysis.answer import Answer, Picture
from clones.analysis.clone_list.answer import MOST_CLONES, list_answer
from clones.analysis.examination import examine
from clones.analysis.examination import words as examination_words
from clones.analysis.labels import words as label_words
from clones.analysis.labels.check import LabelChecks
from clones.analysis.labels.figure import labels_chart
from clones.analysis.lookalikes import verdicts
from clones.analysis.lookalikes.answer import lookalike_answer
from clones.analysis.lookalikes.cards import MOST_CARDS, clone_card, family_cards
from clones.analysis.lookalikes.colours import colouring_of, colours_of
from clones.analysis.lookalikes.control import control_of
from clones.analysis.lookalikes.names import name_of
from clones.analysis.partition.answer import partition_answer, reshuffled_groups
from clones.analysis.segments import words as segment_words
from clones.analysis.segments.answer import BySegment
from clones.analysis.segments.figure import backers_colouring
from clones.analysis.segments.findings import findings_on
from clones.analysis.tree import story as tree_story
from clones.analysis.tree.figure import tree_diagram
from clones.drawing.ranking_scene import MOST_NAMED_PLACES
from clones.drawing.rows import places_in_use
from clones.drawing.scene import Colouring
from clones.drawing.scenes import by_candidate
from clones.election import Election
from clones.kinds import Approximate
from clones.lookalikes import Axis, GroupCheck, Lookalikes, check_group, compare, find_axis, find_lookalikes
from clones.partition import Partition
from clones.results import Origin
from clones.structure import Clone, CloneTree, Structure
from clones.words import counted

_SECONDS_FOR_RESHUFFLES = 3


class View(NamedTuple):
    name: str
    """Of the question, for the name of a saved file."""
    answer: Answer
    chart: go.Figure | None = None
    layout: str = "above"
    """Where the cards go: "above" the picture, or "beside" it."""


@singledispatch
def view_of(result: Any, origin: Origin) -> View | None:
    """None for a result that has no picture."""
    return None


@view_of.register
def _election(election: Election, origin: Origin) -> View:
    headline = f"{election.about.title or 'An election'}: {sentences.size_of(election)}"
    lead = " ".join([sentences.ballot_kinds(election), *election.notes])
    return View("ballots", Answer(headline, lead, [Picture(by_candidate(election))]))


@view_of.register
def _lookalikes(found: Lookalikes, origin: Origin) -> View | None:
    election = origin.election
    if found.families == find_lookalikes(election).families:
        return View("look-alikes", lookalike_answer(election))
    # Another seed or a limit on size gave other groups or figures, which the dashboard's words would not fit.
    if not found.families:
        return None
    limit = f" of up to {found.b:,}" if found.b < election.num_candidates else ""
    headline = f"{counted(len(found.families), 'look-alike group')}{limit}"
    return View("look-alikes", replace(_with_cards(election, found.families), headline=headline))


@view_of.register
def _group(check: GroupCheck, origin: Origin) -> View:
    election = origin.election
    headline = f"{name_of(election, check.members)}: {verdicts.verdict(election, check)}"
    answer = _with_cards(election, (replace(check, depth=0),))
    return View("group", replace(answer, headline=headline, lead=verdicts.explained(election, check)))


def _with_cards(election: Election, checks: tuple[GroupCheck, ...]) -> Answer:
    colouring = Colouring(tuple(colours_of(election, checks).items()))
    cards = family_cards(election, checks[:MOST_CARDS], colouring)
    picture = Picture(colouring)
    if len(cards) == 1 and cards[0].closer:
        picture = cards[0].closer
    return Answer(pictures=[picture], cards=cards, control=control_of(election, picture))


@view_of.register
def _axis(axis: Axis, origin: Origin) -> View | None:
    answer = lookalike_answer(origin.election)
    return View("axis", answer) if answer.map and axis == find_axis(origin.election) else None


@view_of.register
def _structure(structure: Structure, origin: Origin) -> View:
    if len(structure.clones) > MOST_CLONES:
        structure = replace(structure, clones=structure.clones[:MOST_CLONES], complete=False)
    return View("clones", list_answer(origin.election, origin.kind, structure), layout="beside")


@view_of.register
def _clone(clone: Clone, origin: Origin) -> View | None:
    election = origin.election
    if len(clone.members) == 1:
        return None
    kind = (origin.kind or Approximate(clone.intruders, len(clone.members))).for_one_set()
    is_cramped = places_in_use(election) > MOST_NAMED_PLACES
    colouring = replace(colouring_of(election, kind, [clone.members]), close_up=is_cramped)
    (check,) = compare(election, kind, [clone.members])
    card = clone_card(election, kind, clone, check, colouring.groups[0][1])
    found = examine(election, clone.members)
    headline, lead = examination_words.headline(found, kind), examination_words.reason(found, kind)
    return View("clone", Answer(headline, lead, [Picture(colouring)], [card]))


@view_of.register
def _partition(partition: Partition, origin: Origin) -> View:
    election, kind = origin.election, origin.kind
    reshuffled = reshuffled_groups(election, kind, _SECONDS_FOR_RESHUFFLES, partition)
    answer = partition_answer(election, kind, partition, reshuffled)
    if partition.t is not None:
        answer = replace(answer, lead=f"{sentences.bound_answer(partition)} {answer.lead}")
    return View("partition", answer, layout="beside")


@view_of.register
def _segments(totals: BySegment, origin: Origin) -> View:
    election, trait = origin.election, totals.trait
    found = findings_on(election, [check_group(election, totals.members)], trait)
    picture = Picture(backers_colouring(election, trait, [totals.members]))
    headline, lead = (
        segment_words.headline(election, trait, found),
        segment_words.lead(election, trait, found),
    )
    return View("voters", Answer(headline, lead, [picture]))


@view_of.register
def _labels(checks: LabelChecks, origin: Origin) -> View | None:
    election, trait = origin.election, origin.trait
    if not checks:
        return None
    answer = Answer(label_words.headline(election, trait, checks), label_words.lead(election, trait))
    return View("labels", answer, labels_chart(election, trait))


@view_of.register
def _tree(tree: CloneTree, origin: Origin) -> View | None:
    election, number = origin.election, tree_story.num_proper(tree)
    if not number:
        return None
    story = tree_story.TreeStory(tree, (), number, ())
    answer = Answer(tree_story.headline(election, story), tree_story.lead(election, story))
    if tree.num_voters < election.num_voters:
        voters = sentences.share_of_voters(election, tree.num_voters)
        answer = Answer(f"{counted(number, 'perfect clone')} among just {voters}")
    return View("tree", answer, tree_diagram(tree, election=election))

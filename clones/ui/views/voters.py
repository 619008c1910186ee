"""The Voters view of Look-alikes: who backs each group, and who sees its members as alike."""

from functools import partial

import streamlit as st

from clones.analysis.segments import words
from clones.analysis.segments.figure import backers_colouring, segment_cohesion
from clones.analysis.segments.findings import MOST_GROUPS, findings, most_telling_trait, shown_groups
from clones.election import Election
from clones.sharing import records
from clones.sharing.records import segments
from clones.sharing.report import Result
from clones.ui import board, links, pictures, text, widgets
from clones.ui.visit import Visit
from clones.words import told_apart

_IN_LINK = "voters-by"
_LABEL_WIDTH = 44
_NEEDS_ORIGINAL = "  # Read your original file above: a saved election holds no traits of voters."


def applies(election: Election) -> bool:
    return bool(election.voter_traits and shown_groups(election))


def show(visit: Visit) -> None:
    election, top = visit.election, st.container()
    trait, dark = _chosen_trait(visit), pictures.is_dark()
    with st.spinner("Comparing the segments…"):
        found = findings(election, trait)
    headline, lead = words.headline(election, trait, found), words.lead(election, trait, found)
    with top:
        text.answer(headline, lead)
    board.picture(visit, backers_colouring(election, trait))
    if len(found) == MOST_GROUPS:
        text.aside(f"At most the first {MOST_GROUPS} groups are shown.")
    text.bullets(filter(None, (words.backing(election, each) for each in found)))

    gaps = list(filter(None, (words.difference(election, each) for each in found)))
    text.answer("Who sees them as alike?", "" if gaps else words.no_difference(trait), level=2)
    text.bullets(gaps)
    pictures.show(segment_cohesion(election, trait, dark), "who-sees-them-as-alike")
    text.aside(election.about.credit)
    visit.result = Result(
        "voters",
        headline,
        f"{visit.title}. {lead}",
        partial(segments.rows, found),
        lambda: records.record("voters", election, trait=trait, groups=segments.of_findings(found)),
        "from clones.figures import segment_backers, segment_cohesion\n"
        f"groups = {[list(each.group.members) for each in found]!r}\n"
        f"trait = {trait!r}{_NEEDS_ORIGINAL if visit.source.is_own and not visit.source.file else ''}\n"
        "totals = [clones.by_segment(e, group, trait) for group in groups]\n"
        "segment_backers(e, trait).show()\nsegment_cohesion(e, trait).show()",
        needs_voter_traits=True,
    )


def _chosen_trait(visit: Visit) -> str:
    """The link holds the trait's number, so that it carries nothing of what a file says about voters."""
    traits = list(visit.election.voter_traits)
    if len(traits) == 1:
        return traits[0]
    number = links.page_setting(visit, _IN_LINK, links.between(1, len(traits)), None)
    trait = traits[number - 1] if number else most_telling_trait(visit.election)

    def store(chosen: str) -> None:
        links.store_page_setting(visit, _IN_LINK, traits.index(chosen) + 1)

    label = f"Divide the {visit.election.about.voter.many} by"
    spaced = [name.replace("_", " ") for name in traits]
    names = dict(zip(traits, map(text.literal, told_apart(spaced, _LABEL_WIDTH)), strict=True))
    widgets.choice(st.radio, label, traits, trait, store, format_func=names.get, horizontal=True)
    return trait

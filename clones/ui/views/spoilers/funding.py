"""What a participatory budget gave the look-alike groups."""

from collections.abc import Sequence
from functools import partial

import streamlit as st

from clones.analysis.lookalikes.colours import lookalike_colours
from clones.analysis.spoilers import funding_story
from clones.analysis.spoilers.funding import GroupFunding, group_funding
from clones.analysis.spoilers.funding_figure import funding_bars
from clones.election import Election
from clones.lookalikes import find_lookalikes
from clones.sharing import records
from clones.sharing.report import Result
from clones.ui import pictures, text
from clones.ui.views.spoilers import setting
from clones.ui.visit import Visit
from clones.words import percent

_MOST_ROWS = 50


def show(visit: Visit) -> None:
    election = visit.election
    found = find_lookalikes(election)
    sets = funding_story.sets_to_show(election, found)
    groups = group_funding(election, sets)
    headline, lead = funding_story.story(election, found, groups)
    headline = setting.within_cut(visit, headline)
    visit.result = Result(
        "funding",
        headline,
        f"{visit.title}. {lead}",
        partial(records.funding_rows, groups),
        partial(records.of_funding, election, groups),
        "from clones.analysis import spoilers\nfrom clones.figures import funding_bars\n"
        f"groups = {list(map(list, sets))!r}\nfunding = spoilers.group_funding(e, groups)\n"
        "funding_bars(e, funding).show()",
    )
    text.answer(headline, visit.result.lead)
    pictures.show(funding_bars(election, groups, lookalike_colours(election)), "funding", "wide")
    text.answer("The projects in full", level=2)
    _table(election, groups[:_MOST_ROWS])
    if len(groups) > _MOST_ROWS:
        text.aside(f"{_MOST_ROWS} of the {len(groups):,} groups are shown. The CSV export has all.")
    text.aside(election.about.credit)


def _table(election: Election, groups: Sequence[GroupFunding]) -> None:
    rows = [
        {
            "Projects": "  \n".join(_project(election, group, name) for name in group.members),
            "Voters who chose any": f"{group.voters:,}",
            "Share of the support": percent(group.voter_share),
        }
        for group in groups
    ]
    if measure := funding_story.measure_of(groups):
        for row, share in zip(rows, measure.shares, strict=True):
            row[measure.title] = percent(share)
    st.table(rows, hide_index=True, border="horizontal")


def _project(election: Election, group: GroupFunding, name: str) -> str:
    """Its name, its fate and its cost, as Markdown."""
    cost = election.about.projects[election.indices([name])[0]].cost
    facts = [] if cost is None else [funding_story.amount(election, cost)]
    if group.funded is not None:
        facts.append("funded" if name in group.funded else "not funded")
    title = f"**{text.literal(name)}**" if name in (group.funded or ()) else text.literal(name)
    return f"{title} :gray[{text.literal(', '.join(facts))}]" if facts else title

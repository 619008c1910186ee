"""What the look-alikes did to a single winner."""

from collections.abc import Sequence
from functools import partial

import streamlit as st

from clones.analysis import sentences
from clones.analysis.lookalikes.names import name_of
from clones.analysis.spoilers import RULES, experiments, keep_one, overview, winners
from clones.analysis.spoilers.outcome_words import called, who_wins
from clones.analysis.spoilers.overview import GroupEffect
from clones.counting.voting import RULE_NOTES
from clones.election import Election
from clones.lookalikes import find_lookalikes
from clones.sharing import records
from clones.sharing.report import Result
from clones.ui import frame, links, pictures, progress, text
from clones.ui.searches import QUICK
from clones.ui.views.spoilers import counts, setting
from clones.ui.visit import Visit

_MOST_COLUMNS = 4


def needs_rankings(visit: Visit) -> None:
    text.answer(
        "Spoilers needs rankings",
        f"{visit.title} has approval ballots. They do not say whom a voter would choose if a clone"
        " withdrew, so the count cannot be run again.",
    )
    with st.container(horizontal=True):
        frame.link_to("Look-alikes", "See what is chosen together")
        frame.link_to("Partition", "Divide it into clones")
    pictures.show_rankings(visit)


def _winners_and_effects(
    election: Election, groups: tuple[tuple[str, ...], ...], time_limit: float
) -> tuple[tuple[tuple[str, ...], ...], tuple[GroupEffect, ...]]:
    # The first try gets at least a second, since starting a worker process would take as long.
    seconds = max(time_limit, 4 * QUICK)
    as_voted = tuple(winners(election, rule, seconds / 4) for rule in RULES)
    return as_voted, overview.group_effects(election, groups, seconds)


def show(visit: Visit) -> None:
    election = visit.election
    found = find_lookalikes(election)
    groups = tuple(group.members for group in found.groups)
    counted = overview.most_voted(election, groups)
    search = visit.searches.ask(
        election,
        partial(_winners_and_effects, election, counted),
        lambda result: all(result[0]) and overview.all_decided(result[1]),
        lambda _, later: later,
    )
    as_voted, effects = search.best
    headline, lead = (
        overview.story(election, effects) if groups else overview.without_groups(election, found, as_voted)
    )
    headline = setting.headline_for(visit, 1, headline)
    if len(counted) < len(groups):
        lead += f" Of the {len(groups):,} groups, the {len(counted)} with the most first choices were tried."
    visit.result = Result(
        "spoilers",
        headline,
        f"{visit.title}. {lead}",
        partial(records.group_effect_rows, effects),
        partial(records.of_group_effects, election, effects),
        "from clones.analysis import spoilers\nfrom clones.figures import runoff_flows\n"
        f"groups = {list(map(list, counted))!r}\neffects = spoilers.group_effects(e, groups)\n"
        "runoff_flows(e, spoilers.follow_votes(e), groups).show()",
    )
    text.answer(headline, visit.result.lead)
    setting.differences(visit, 1)
    progress.show(search)
    if spoiler := next((group for group in effects if group.changes), None):
        kept = spoiler.kept[RULES.index(spoiler.changes[0].rule)]
        alone = {f"With {called(election, [kept])} alone": keep_one(election, spoiler.members, kept)}
        counts.picture(visit, spoiler.changes[0], {"As voted": election} | alone, spoiler.members)
        text.aside(overview.all_at_once(election, effects))
    else:
        counts.runoff(visit, election, groups)
    and_groups = ", and what each group does" if effects else ""
    text.answer(f"Who wins under each rule{and_groups}", level=2)
    _table(election, as_voted, effects)
    if effects:
        text.aside(
            "Each group is compared with its strongest member standing alone: one who wins, or else the one "
            "with the most first choices. In a close race, removing anyone can change the winner."
        )
    with st.container(horizontal=True):
        for number, group in enumerate([g for g in effects if g.changes][:_MOST_COLUMNS] or effects[:1]):
            label = text.literal(f"Take apart {name_of(election, group.members)}")
            st.button(label, f"apart-{number}", on_click=_take_apart, args=(visit, group))
        st.button("Add a clone", on_click=links.store_page_setting, args=(visit, "experiment", "add"))
    if spoiler and (fold := text.fold("Where the votes go in an instant runoff")):
        with fold:
            counts.runoff(visit, election, groups)


def _take_apart(visit: Visit, group: GroupEffect) -> None:
    visit.pick(group.members)
    kept = group.kept[RULES.index(group.changes[0].rule) if group.changes else 0]
    links.store_page_setting(visit, "keep", links.written(visit.election.indices([kept])))
    links.store_page_setting(visit, "experiment", "keep")


def _table(election: Election, as_voted: Sequence[Sequence[str]], effects: Sequence[GroupEffect]) -> None:
    shown = sorted(effects, key=lambda group: not group.changes)[:_MOST_COLUMNS]
    rows = [
        {"Rule": rule, "Winner": text.literal(experiments.winners_in_words(election, won))}
        for rule, won in zip(RULES, as_voted, strict=True)
    ]
    for number, group in enumerate(shown):
        # Shortened names may agree, so invisible characters keep the columns apart.
        heading = text.literal(name_of(election, group.members)) + "\u2060" * number
        for row, outcome in zip(rows, group.outcomes, strict=True):
            words = experiments.EFFECTS[outcome.effect]
            if outcome in group.changes:
                words = f"**{words}**: with one of them, {text.literal(who_wins(election, outcome.with_one))}"
            row[heading] = f":{counts.EFFECT_COLOURS[outcome.effect]}[{words}]"
    counts.rule_table(rows, [outcome.rule for group in shown for outcome in group.changes])
    if len(shown) < len(effects):
        text.aside(
            f"{len(shown)} of the {len(effects)} groups are shown, spoilers first. The CSV export has all."
        )


def how_it_is_counted(visit: Visit) -> None:
    with st.expander("How the votes are counted"):
        left, right = st.columns(2)
        with left:
            text.bullets(f"{rule}: {note[0].lower()}{note[1:]}" for rule, note in RULE_NOTES.items())
        with right:
            text.bullets([*experiments.SCORING, sentences.ballot_kinds(visit.election)])
    text.aside(visit.election.about.credit)

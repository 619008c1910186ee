"""What the look-alikes did to the winner, and where the votes go in instant runoff."""

from collections.abc import Iterable, Sequence
from functools import partial

import streamlit as st

from clones.analysis import sentences
from clones.analysis.lookalikes.colours import lookalike_colours
from clones.analysis.spoilers import RULES, experiments, keep_one, overview, winners
from clones.analysis.spoilers.first_choices_figure import first_choice_bars
from clones.analysis.spoilers.overview import GroupEffect
from clones.analysis.spoilers.runoff_figure import runoff_flows
from clones.counting.runoff import follow_votes
from clones.counting.tallies import first_choices_by_name
from clones.counting.voting import RULE_NOTES
from clones.deadline import OutOfTime
from clones.election import Election
from clones.lookalikes import find_lookalikes
from clones.sharing import records
from clones.sharing.report import Result
from clones.ui import frame, links, pictures, progress, text, widgets
from clones.ui.searches import QUICK
from clones.ui.views.spoilers.experiment import EFFECT_COLOURS
from clones.ui.visit import Visit
from clones.words import shortened

_MODES = {"lookalikes": "Each look-alike group", "keep": "Withdraw all but one", "add": "Add a clone"}
_MOST_COLUMNS = 4
_MOST_BARS = 20
_RUNOFF_SECONDS = 2


def open_overview(visit: Visit) -> None:
    links.store_page_setting(visit, "experiment", "lookalikes")
    frame.go_to("Spoilers")


def mode_control(visit: Visit) -> str:
    store = partial(links.store_page_setting, visit, "experiment")
    # A link that names a setting but no experiment was saved when withdrawing was what the page opened with.
    saved = visit.came_by_link_to == "Spoilers" or "keep" in visit.extras
    mode: str = links.page_setting(
        visit, "experiment", links.one_of(_MODES), "keep" if saved else "lookalikes"
    )
    store(mode)
    widgets.choice(st.radio, "Experiment", list(_MODES), mode, store, format_func=_MODES.get)
    return mode


def needs_rankings(visit: Visit) -> None:
    text.answer(
        "Spoilers needs rankings",
        f"{visit.source.title} has approval ballots. They do not say whom a voter would choose if a clone"
        " withdrew, so the count cannot be run again.",
    )
    is_budget = any(project.funded is not None for project in visit.election.about.projects)
    funded = ", and what was funded" if is_budget else ""
    with st.container(horizontal=True):
        frame.link_to("Look-alikes", f"See what is chosen together{funded}")
        frame.link_to("Partition", "Divide it into groups")
    pictures.show_rankings(visit)


def _winners_and_effects(
    election: Election, groups: tuple[tuple[str, ...], ...], time_limit: float
) -> tuple[tuple[tuple[str, ...], ...], tuple[GroupEffect, ...]]:
    seconds = max(time_limit, 4 * QUICK)  # A background process would take as long to start.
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
    headline, lead = overview.story(election, effects) if groups else overview.without_groups(election, found)
    if len(counted) < len(groups):
        lead += f" Of the {len(groups):,} groups, the {len(counted)} with the most first choices were tried."
    visit.result = Result(
        "spoilers",
        headline,
        f"{visit.source.title}. {lead}",
        partial(records.group_effect_rows, effects),
        partial(records.of_group_effects, election, effects),
        "from clones.analysis import spoilers\nfrom clones.figures import runoff_flows\n"
        f"groups = {list(map(list, counted))!r}\neffects = spoilers.group_effects(e, groups)\n"
        "runoff_flows(e, spoilers.follow_votes(e), groups).show()",
    )
    text.answer(headline, visit.result.lead)
    if not (visit.source.sample or visit.source.ballots_of):
        text.aside("This is a what-if with one winner. A real count may fill several seats, by other rules.")
    progress.show(search)
    if spoiler := next((group for group in effects if group.changes), None):
        _first_choices(election, spoiler)
    runoff(visit, election, groups)
    and_groups = ", and what each group does" if effects else ""
    text.answer(f"Who wins under each rule{and_groups}", level=2)
    _table(as_voted, effects)
    if effects:
        text.aside(
            "Each group is compared with its strongest member running alone: one who wins, or else the one "
            "with the most first choices. In a close race, removing anyone can change the winner."
        )
    with st.container(horizontal=True):
        for number, group in enumerate([g for g in effects if g.changes][:_MOST_COLUMNS] or effects[:1]):
            label = text.literal(f"Take apart {sentences.joined(group.members, width=18)}")
            st.button(label, f"apart-{number}", on_click=_take_apart, args=(visit, group))
        st.button("Add a clone", on_click=links.store_page_setting, args=(visit, "experiment", "add"))


def _first_choices(election: Election, group: GroupEffect) -> None:
    """The count that the headline is about, where that is plurality."""
    if group.changes[0].rule != "Plurality" or election.num_candidates > _MOST_BARS:
        return
    kept = group.kept[RULES.index("Plurality")]
    alone = keep_one(election, group.members, kept)
    colour = lookalike_colours(election)[frozenset(group.members)]
    scale = 1.3 * max(first_choices_by_name(alone).values())
    counts = {"as-voted": ("As voted", election), "alone": (f"With {shortened(kept, 40)} alone", alone)}
    for column, (name, (title, running)) in zip(st.columns(2), counts.items(), strict=True):
        with column:
            text.answer(title, level=2)
            bars = first_choice_bars(election, running, group.members, colour, scale)
            pictures.show(bars, f"first-choices-{name}", "fitted")


def _take_apart(visit: Visit, group: GroupEffect) -> None:
    visit.pick(group.members)
    kept = group.kept[RULES.index(group.changes[0].rule) if group.changes else 0]
    links.store_page_setting(visit, "keep", links.written(visit.election.indices([kept])))
    links.store_page_setting(visit, "experiment", "keep")


def _table(as_voted: Sequence[Sequence[str]], effects: Sequence[GroupEffect]) -> None:
    shown = sorted(effects, key=lambda group: not group.changes)[:_MOST_COLUMNS]
    rows = [
        {"Rule": rule, "Winner": text.literal(experiments.winners_in_words(won))}
        for rule, won in zip(RULES, as_voted, strict=True)
    ]
    for number, group in enumerate(shown):
        # Shortened names may agree, so invisible characters keep the columns apart.
        heading = text.literal(sentences.joined(group.members, width=18)) + "\u2060" * number
        for row, outcome in zip(rows, group.outcomes, strict=True):
            words = experiments.EFFECTS[outcome.effect]
            if outcome in group.changes:
                words = (
                    f"**{words}**: with one of them, {text.literal(experiments.who_wins(outcome.with_one))}"
                )
            row[heading] = f":{EFFECT_COLOURS[outcome.effect]}[{words}]"
    st.table(rows, hide_index=True, border="horizontal")
    if len(shown) < len(effects):
        text.aside(
            f"{len(shown)} of the {len(effects)} groups are shown, spoilers first. The CSV export has all."
        )


def runoff(visit: Visit, election: Election, groups: Iterable[Iterable[str]]) -> None:
    try:
        count = election.derived("runoff", partial(follow_votes, election, _RUNOFF_SECONDS))
    except OutOfTime:
        text.aside("This election is too large to draw where its votes go.")
        return
    if election.num_candidates > 1:
        title = f"If votes move on in an instant runoff, {shortened(count.followed[0], 40)} wins"
        text.answer(f"{title}, with a tie broken on the way" if count.broke_ties else title, level=2)
        pictures.show(runoff_flows(election, count, groups, lookalike_colours(visit.election)), "runoff")


def how_it_is_counted(visit: Visit) -> None:
    text.answer("How the votes are counted", level=2)
    left, right = st.columns(2)
    with left:
        text.bullets(f"{rule}: {note[0].lower()}{note[1:]}" for rule, note in RULE_NOTES.items())
    with right:
        text.bullets(experiments.SCORING)
    text.aside(sentences.ballot_kinds(visit.election), visit.election.about.credit)

"""Showing counts for one winner: the picture of a rule, and the table of all rules."""

from collections.abc import Iterable, Mapping, Sequence
from functools import partial

import streamlit as st

from clones.analysis.lookalikes.colours import lookalike_colours
from clones.analysis.spoilers import RULES, Outcome
from clones.analysis.spoilers.first_choices_figure import first_choice_bars
from clones.analysis.spoilers.margins_figure import head_to_head
from clones.analysis.spoilers.outcome_words import called
from clones.analysis.spoilers.runoff_figure import runoff_flows
from clones.analysis.spoilers.shares_figure import shares
from clones.counting.runoff import follow_votes
from clones.counting.tallies import first_choices_by_name
from clones.deadline import OutOfTime
from clones.drawing.palette import COLOURS
from clones.election import Election
from clones.ui import pictures, text
from clones.ui.visit import Visit

EFFECT_COLOURS = {
    "split": "red",
    "helped": "green",
    "others": "orange",
    "nothing": "gray",
    "undecided": "violet",
}
_BEST_KNOWN = "Plurality", "Instant runoff", "Borda"
_MOST_BARS = 20
_RUNOFF_SECONDS = 2


def picture(visit: Visit, outcome: Outcome, stages: Mapping[str, Election], members: Sequence[str]) -> None:
    """The count under the outcome's rule, in each of the named elections."""
    everyone = max(stages.values(), key=lambda election: election.num_candidates)
    if outcome.rule == "Plurality" and everyone.num_candidates <= _MOST_BARS and not everyone.has_ties:
        taken = lookalike_colours(visit.election)
        spare = next((colour for colour in COLOURS if colour not in taken.values()), COLOURS[-1])
        colour = taken.get(frozenset(members), spare)
        scale = 1.3 * max(max(first_choices_by_name(election).values()) for election in stages.values())
        for number, (column, (title, running)) in enumerate(zip(st.columns(2), stages.items(), strict=True)):
            with column:
                text.answer(title, level=2)
                bars = first_choice_bars(everyone, running, members, colour, scale)
                pictures.show(bars, f"first-choices-{number + 1}", "fitted", with_key=not number)
    elif outcome.rule in ("Plurality", "Borda"):
        name = "borda-points" if outcome.rule == "Borda" else "first-choices"
        pictures.show(shares(stages, members, outcome.rule), name, "fitted")
    elif outcome.rule == "Instant runoff":
        for number, (title, running) in enumerate(stages.items(), 1):
            runoff(visit, running, [members], title, f"runoff-{number}")
    else:
        pictures.show(head_to_head(everyone, members, outcome.with_clones + outcome.with_one), "head-to-head")


def runoff(
    visit: Visit,
    election: Election,
    groups: Iterable[Iterable[str]],
    title: str = "In an instant runoff",
    name: str = "runoff",
) -> None:
    try:
        count = election.derived("runoff", partial(follow_votes, election, _RUNOFF_SECONDS))
    except OutOfTime:
        text.aside("This election is too large to draw where its votes go.")
        return
    if election.num_candidates > 1:
        title = f"{title}, {called(election, count.followed[:1])} wins"
        text.answer(f"{title}, with a tie broken on the way" if count.broke_ties else title, level=2)
        pictures.show(runoff_flows(election, count, groups, lookalike_colours(visit.election)), name)


def rule_table(rows: Sequence[Mapping[str, str]], changed: Sequence[str]) -> None:
    """`rows` follow `RULES`. Three are shown, first those under which the winner `changed`."""
    shown = list(dict.fromkeys([*changed, *_BEST_KNOWN]))[: len(_BEST_KNOWN)]
    by_rule = dict(zip(RULES, rows, strict=True))
    st.table([by_rule.pop(rule) for rule in shown], hide_index=True, border="horizontal")
    with st.expander(f"The other {len(by_rule)} rules"):
        st.table(list(by_rule.values()), hide_index=True, border="horizontal")

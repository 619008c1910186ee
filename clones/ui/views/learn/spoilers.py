"""The lesson on how clones split a vote."""

from functools import cache, partial

import streamlit as st

from clones.analysis.spoilers import RULES, keep_one, winners
from clones.analysis.spoilers.first_choices_figure import first_choice_bars, sole_first_choices
from clones.counting.voting import RULE_NOTES
from clones.drawing.scenes import by_groups
from clones.election import Election
from clones.kinds import Perfect
from clones.sharing import records
from clones.sharing.report import Result
from clones.ui import board, pictures, text
from clones.ui.sources import from_sample
from clones.ui.views.learn import pieces
from clones.ui.visit import Visit
from clones.words import listed

_SAMPLE = "club-outing"
_WALKS = ("Hill walk", "Coast walk")
_FIELDS = {"both": "Both walks", "hill": "Hill walk only", "coast": "Coast walk only"}
_KEPT = dict(zip(("hill", "coast"), _WALKS, strict=True))


def lesson(visit: Visit) -> None:
    source = from_sample(_SAMPLE)
    text.answer(
        "Clones split their vote, and someone else wins",
        "A club votes on an outing, and the most first choices win. That rule is called plurality. Most "
        "members would rather walk than bowl, but there are two walks to choose from.",
    )
    with pieces.beside_task("Make the club go for a walk, without changing anyone's mind."):
        field = pieces.switch(visit, "walks", "What is on the ballot?", _FIELDS)
    running = _election(field)
    votes = sole_first_choices(running)
    leader = max(votes, key=votes.__getitem__)
    headline = f"{leader} wins, with {votes[leader]} of the {running.num_voters} first choices"
    text.answer(headline, level=2)
    if leader in _WALKS:
        pieces.say_solved("The ballots are the same, but the walkers no longer split their first choices.")
    bars = first_choice_bars(source.election, running, _WALKS)
    pictures.show(bars, "first-choices", "fitted", with_key=False)
    text.answer(
        "Other rules count the same ballots differently",
        "A rule is fooled if withdrawing one walk decides whether the club walks at all. Some rules, such as "
        "instant runoff, are never fooled by clones that every voter ranks side by side. Looser clones can "
        "fool those too.",
        level=2,
    )
    rows = _winners()
    st.table(
        [{"Rule": row["Rule"], "How it counts": RULE_NOTES[row["Rule"]]} | row for row in rows],
        hide_index=True,
    )
    text.answer("The ballots behind it", "The walks are perfect clones: side by side for everyone.", level=2)
    board.picture(visit, by_groups(Perfect(2), [_WALKS]), source.election)
    withdrawal = f"\nlesson = keep_one(lesson, {_WALKS}, {_KEPT[field]!r})" if field in _KEPT else ""
    visit.result = Result(
        "lesson",
        headline,
        source.story,
        lambda: rows,
        partial(records.record, "lesson", running, first_choices=votes, winners=rows),
        f"from clones.analysis.spoilers import RULES, keep_one, winners\n{pieces.sample_code(_SAMPLE)}"
        f"{withdrawal}\nprint({{rule: winners(lesson, rule) for rule in RULES}})",
    )
    pieces.offer_to_open(visit, source, Perfect(2), "Spoilers")


def _election(field: str) -> Election:
    election = from_sample(_SAMPLE).election
    return keep_one(election, _WALKS, _KEPT[field]) if field in _KEPT else election


@cache
def _winners() -> list[dict[str, str]]:
    rows = [{"Rule": rule} for rule in RULES]
    for field, label in _FIELDS.items():
        for row in rows:
            won = winners(_election(field), row["Rule"], None)
            row[label] = f"{listed(won)} (tied)" if len(won) > 1 else listed(won)
    for row in rows:
        walking = {any(walk in row[label] for walk in _WALKS) for label in _FIELDS.values()}
        row["Fooled?"] = "Yes: a withdrawal decides if they walk" if len(walking) > 1 else "No"
    return rows

"""What the look-alikes did to several seats."""

from collections.abc import Sequence
from functools import partial

import streamlit as st

from clones.analysis.lookalikes.colours import lookalike_colours
from clones.analysis.lookalikes.names import name_of
from clones.analysis.spoilers import count_seats, elected, seats
from clones.analysis.spoilers.outcome_words import called, why_no_groups
from clones.analysis.spoilers.overview import most_voted
from clones.analysis.spoilers.seats import SeatEffect
from clones.analysis.spoilers.seats_figure import seat_flows
from clones.counting.seats import MOST_CANDIDATES
from clones.election import Election
from clones.lookalikes import find_lookalikes
from clones.sharing import records
from clones.sharing.report import Result
from clones.ui import links, pictures, text
from clones.ui.views import clone_views
from clones.ui.views.spoilers import setting
from clones.ui.visit import Visit
from clones.words import counted

_MOST_RECOUNTS_OFFERED = 4
# The first try gets at least this long, since starting a worker process would take as long.
_LEAST_SECONDS = 1


def _effects(
    election: Election, groups: tuple[tuple[str, ...], ...], num_seats: int, time_limit: float
) -> tuple[SeatEffect, ...]:
    return seats.seat_effects(election, groups, num_seats, max(time_limit, _LEAST_SECONDS))


def show(visit: Visit) -> None:
    election = visit.election
    if election.num_candidates > MOST_CANDIDATES:
        lead = f"Seats are counted among at most {MOST_CANDIDATES:,}. Leave some out, or fill one seat."
        text.answer(f"Too many {election.about.candidate.many} to count several seats", lead)
        return
    found = find_lookalikes(election)
    groups = most_voted(election, [group.members for group in found.groups])
    effects = clone_views.worked_out(visit, "Counting the seats", _effects, groups, visit.seats)
    if effects is None:
        return
    winners = effects[0].as_voted if effects else elected(election, visit.seats)
    outcome = seats.who_won(election, winners, effects, setting.is_supposed(visit, visit.seats))
    headline = setting.headline_for(visit, visit.seats, outcome)
    lead = seats.what_might_have_been(election, effects) if effects else f"{why_no_groups(election, found)}."
    if len(groups) < len(found.groups):
        lead += (
            f" Of the {len(found.groups):,} groups, the {len(groups)} with the most first choices were tried."
        )
    visit.result = Result(
        "seats",
        headline,
        f"{visit.title}: {counted(visit.seats, 'seat')}, by {seats.RULE}. {lead}".strip(),
        partial(records.seat_rows, election, visit.seats, effects),
        partial(records.of_seats, election, visit.seats, effects),
        "from clones.analysis import spoilers\nfrom clones.figures import seat_flows\n"
        f"groups = {list(map(list, groups))!r}\neffects = spoilers.seat_effects(e, groups, {visit.seats})\n"
        f"seat_flows(e, spoilers.count_seats(e, {visit.seats}), groups).show()",
    )
    text.answer(headline, visit.result.lead)
    setting.differences(visit, visit.seats)
    losers_first = sorted(effects, key=lambda effect: (effect.gain >= 0, not effect.may_have_lost))
    if effects:
        _table(election, sorted(effects, key=lambda effect: -effect.seats_of(winners)))
    _count(visit, losers_first)
    with st.expander("How the seats are counted"):
        text.bullets(seats.METHOD)
    text.aside(election.about.credit)


def _table(election: Election, effects: Sequence[SeatEffect]) -> None:
    def cell(effect: SeatEffect, winners: Sequence[str]) -> str:
        number = effect.seats_of(winners)
        return f":gray[{number}]" if number == effect.seats_of(effect.as_voted) else f"**{number}**"

    rows = [
        {
            "Group": text.literal(name_of(election, effect.members)),
            "Candidates": str(len(effect.members)),
            "Seats won": f"**{effect.seats_of(effect.as_voted)}**",
            "Seats if its weakest withdrew": cell(effect, effect.without_weakest),
            "Seats if its weakest's voters all switched to another member": cell(effect, effect.if_loyal),
            "Seats if only first choices counted": cell(effect, effect.by_first_choices),
        }
        for effect in effects
    ]
    st.table(rows, hide_index=True, border="horizontal")


def _count(visit: Visit, effects: Sequence[SeatEffect]) -> None:
    """The real count, or on request one of the recounts."""
    election, labels, recounts = visit.election, {"as-voted": "As voted"}, {}
    for effect in effects[:_MOST_RECOUNTS_OFFERED]:
        name, is_loyal = (
            links.written(election.indices([effect.weakest])),
            effect.may_have_lost and effect.gain >= 0,
        )
        label = text.literal(f"Without {called(election, [effect.weakest])}")
        labels[name] = f"{label}, if voters switched to another member" if is_loyal else label
        recounts[name] = partial(seats.without_weakest, election, effect.by_strength, is_loyal)
    above = st.container()
    chosen = clone_views.buttons(visit, "Count", "recount", labels) if recounts else "as-voted"
    running = recounts[chosen]() if chosen in recounts else election
    count, groups = count_seats(running, visit.seats), [effect.members for effect in effects]
    with above:
        winners = called(election, running.names(count.elected_at), 8)
        text.answer(f"{'This count elects' if running is election else 'It would elect'} {winners}", level=2)
    pictures.show(seat_flows(running, count, groups, lookalike_colours(election)), "seats", "wide")

"""Records of what clones do to winners, seats and budgets."""

from collections.abc import Sequence

from clones.analysis.spoilers import Outcome
from clones.analysis.spoilers.experiments import Addition, Withdrawal, is_perfect
from clones.analysis.spoilers.funding import GroupFunding
from clones.analysis.spoilers.overview import GroupEffect
from clones.analysis.spoilers.seats import SeatEffect
from clones.counting.seats import count_seats, elected
from clones.election import Election
from clones.sharing.records.envelope import Record, record


def outcome_rows(outcomes: Sequence[Outcome]) -> list[Record]:
    return [
        vars(o) | {"with_clones": " = ".join(o.with_clones), "with_one": " = ".join(o.with_one)}
        for o in outcomes
    ]


def of_experiment(election: Election, change: Withdrawal | Addition, outcomes: Sequence[Outcome]) -> Record:
    experiment = change.on(election)
    what = {"type": "add" if experiment.is_addition else "keep", **vars(change)}
    return record(
        "spoilers",
        election,
        experiment=what,
        members=list(experiment.members),
        perfect=is_perfect(experiment),
        outcomes=list(map(vars, outcomes)),
    )


def group_effect_rows(effects: Sequence[GroupEffect]) -> list[Record]:
    return [
        {"members": " + ".join(group.members), "kept": kept, **row}
        for group in effects
        for kept, row in zip(group.kept, outcome_rows(group.outcomes), strict=True)
    ]


def of_group_effects(election: Election, effects: Sequence[GroupEffect]) -> Record:
    groups = [
        {
            "members": list(group.members),
            "outcomes": [
                vars(o) | {"kept": kept} for o, kept in zip(group.outcomes, group.kept, strict=True)
            ],
        }
        for group in effects
    ]
    return record("lookalike-spoilers", election, groups=groups)


def funding_rows(groups: Sequence[GroupFunding]) -> list[Record]:
    return [
        vars(group)
        | {
            "members": " + ".join(group.members),
            "funded": None if group.funded is None else " + ".join(group.funded),
        }
        for group in groups
    ]


def of_funding(election: Election, groups: Sequence[GroupFunding]) -> Record:
    return record("funding", election, groups=list(map(vars, groups)))


def _of_seat_effect(effect: SeatEffect) -> Record:
    return {
        "members": list(effect.members),
        "weakest": effect.weakest,
        "seats_won": effect.seats_of(effect.as_voted),
        "seats_without_weakest": effect.seats_of(effect.without_weakest),
        "seats_if_loyal": effect.seats_of(effect.if_loyal),
        "seats_by_first_choices": effect.seats_of(effect.by_first_choices),
    }


def seat_effect_rows(effects: Sequence[SeatEffect]) -> list[Record]:
    return [_of_seat_effect(effect) | {"members": " + ".join(effect.members)} for effect in effects]


def seat_rows(election: Election, seats: int, effects: Sequence[SeatEffect]) -> list[Record]:
    """A row for each group, or failing any, for each winner."""
    return seat_effect_rows(effects) or [{"elected": name} for name in elected(election, seats)]


def of_seats(election: Election, seats: int, effects: Sequence[SeatEffect]) -> Record:
    return record(
        "seats",
        election,
        seats=seats,
        quota=count_seats(election, seats).quota,
        elected=list(elected(election, seats)),
        groups=list(map(_of_seat_effect, effects)),
    )

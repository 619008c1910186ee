"""Did a group win more or fewer seats by running this many? All text is plain."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from clones.analysis.lookalikes.names import name_of, slate_of
from clones.analysis.spoilers.answer import withdrawn
from clones.analysis.spoilers.outcome_words import called
from clones.counting.seats import count_seats, elected
from clones.deadline import Deadline, OutOfTime
from clones.election import CandidateSet, Election, members_of_each
from clones.errors import InputError
from clones.results import DisplayableRecord, Records, set_name
from clones.words import counted, listed

RULE = "Scotland's single transferable vote"
METHOD = (
    "The quota is one more than the whole part of voters ÷ (seats + 1). Whoever reaches it is elected.",
    "The largest surplus moves first: every one of the winner's papers goes on, at a share of its value.",
    "With no surplus left, whoever has the fewest votes goes out. Ties go by the latest stage that differed.",
    "A paper ends where it ranks candidates as equals.",
    "A withdrawal strikes the name from each ballot, and changes nobody's mind. That is much like an "
    "exclusion, so it seldom helps a group.",
    "At the other extreme, every voter would put another member of the group in that place. The ballots "
    "cannot say how many would.",
)
_MOST_GROUPS_NAMED = 2


@dataclass(frozen=True)
class SeatEffect(DisplayableRecord):
    """What running its weakest member does to a group's seats, as `seat_effects` returns it.

    Attributes
    ----------
    members : tuple of str
        The group's names.
    by_strength : tuple of str
        The members, by their first choices.
    as_voted : tuple of str
        All who are elected.
    without_weakest : tuple of str
        Who would be elected if the weakest member withdrew.
    by_first_choices : tuple of str
        Who would be elected by first choices alone.
    if_loyal : tuple of str
        Who would be elected without the weakest, if every ballot gave its place to another member.
    """

    members: tuple[str, ...]
    by_strength: tuple[str, ...]
    as_voted: tuple[str, ...]
    without_weakest: tuple[str, ...]
    by_first_choices: tuple[str, ...]
    if_loyal: tuple[str, ...]

    @property
    def weakest(self) -> str:
        return self.by_strength[-1]

    def seats_of(self, winners: Iterable[str]) -> int:
        return len(set(self.members).intersection(winners))

    @property
    def gain(self) -> int:
        """The seats that the group won by running its weakest member too. Below 0, it lost them."""
        return self.seats_of(self.as_voted) - self.seats_of(self.without_weakest)

    @property
    def may_have_lost(self) -> bool:
        return self.seats_of(self.if_loyal) > self.seats_of(self.as_voted)

    def __repr__(self) -> str:
        seats = f"{counted(self.seats_of(self.as_voted), 'seat')}, and {self.seats_of(self.without_weakest)}"
        return f"<SeatEffect: {set_name(self.members)}: {seats} without the weakest>"


def seat_effects(
    election: Election,
    groups: Iterable[CandidateSet],
    seats: int | None = None,
    time_limit: float | None = None,
) -> Records[SeatEffect]:
    """Compare the seats of each group of two or more with those that it wins without its weakest member.

    Parameters
    ----------
    election : Election
    groups : iterable of sets
        Each is a list of names or a record, as in a result's `groups`.
    seats : int, optional
        How many are elected. By default, `election.about.seats`.
    time_limit : float or None, default=None
        In seconds. None means no limit.

    Returns
    -------
    tuple of SeatEffect
        One for each group, with its `gain` in seats by running its `weakest` member.

    Raises
    ------
    TimeoutError
        If the time limit ends first.

    Examples
    --------
    >>> e = Election("ABCD", [(4, "A"), (3, "BA"), (5, "C"), (5, "D")])
    >>> [(effect.weakest, effect.gain) for effect in seat_effects(e, ["AB"], seats=2)]
    [('B', 0)]
    """
    deadline, count = Deadline(time_limit), count_seats(election, seats)
    as_voted, firsts = (
        election.names(count.elected_at),
        dict(zip(election.candidates, count.votes[0], strict=False)),
    )
    ranked = sorted(election.candidates, key=lambda name: -firsts[name])
    effects = []
    for group in members_of_each(election, groups):
        try:
            deadline.check()
        except OutOfTime:
            raise TimeoutError("The time limit ended before every group was counted.") from None
        members = election.names(election.indices(group))
        if len(set(members)) < 2:
            raise InputError("A group needs at least two members, so that one can withdraw.")
        by_strength = sorted(members, key=ranked.index)
        without, if_loyal = (
            elected(without_weakest(election, by_strength, is_loyal), len(as_voted))
            for is_loyal in (False, True)
        )
        effects.append(
            SeatEffect(
                members, tuple(by_strength), as_voted, without, tuple(ranked[: len(as_voted)]), if_loyal
            )
        )
    return Records(effects)


def without_weakest(election: Election, by_strength: Sequence[str], is_loyal: bool) -> Election:
    *mates, weakest = by_strength
    return withdrawn(_handed_on(election, weakest, mates) if is_loyal else election, [weakest])


def _handed_on(election: Election, leaving: str, mates: Sequence[str]) -> Election:
    """On each ballot the next of `mates` moves up beside `leaving`; of those that it omits, the first.

    Merely striking a name does what excluding it does, so that can hardly show what a party lost.
    """
    (own,), others, ranks = (
        election.indices([leaving]),
        np.array(election.indices(mates)),
        election.ranks.copy(),
    )
    places = election.first[:, others].astype(np.int64)
    is_behind = places > election.first[:, [own]]
    rows = np.flatnonzero(is_behind.any(axis=1) & (ranks[:, own] > 0))
    heirs = np.where(is_behind, places, election.num_candidates).argmin(axis=1)
    ranks[rows, others[heirs[rows]]] = ranks[rows, own]
    return election.with_ballots(election.candidates, ranks, election.counts.tolist())


def who_won(
    election: Election, winners: Sequence[str], effects: Sequence[SeatEffect], is_supposed: bool = False
) -> str:
    """A headline: the groups that hold the most seats, and then the other winners."""
    won, total = "win" if is_supposed else "won", len(winners)
    holders = sorted((e for e in effects if e.seats_of(winners)), key=lambda e: -e.seats_of(winners))
    if not holders or holders[0].seats_of(winners) == 1:  # Then the winners' own names say more.
        everyone = f"{called(election, winners, 5)} {won} the {counted(total, 'seat')}"
        if not 0 < len(holders) <= _MOST_GROUPS_NAMED:
            return everyone
        losers = listed([_unelected_lookalikes(election, effect, winners) for effect in holders])
        return f"{everyone}; {losers} {'would' if is_supposed else 'did'} not"
    holders = holders[:_MOST_GROUPS_NAMED]
    rest = [name for name in winners if not any(name in effect.members for effect in holders)]
    clauses: list[str] = []
    for effect in holders:
        own = [name for name in winners if name in effect.members]
        seats = str(len(own)) if clauses else f"{won} {_part_of_seats(len(own), total)}"
        # Parties alone could be those of many elections, so some winner is always named.
        is_named = len(own) < len(effect.members) or (not rest and slate_of(election, effect.members))
        which = f" ({called(election, own, 3)})" if is_named else ""
        clauses.append(f"{name_of(election, effect.members)} {f'{won} ' if clauses else ''}{seats}{which}")
    if rest:
        clauses.append(f"{called(election, rest, 3)} the {'other' if len(rest) == 1 else 'rest'}")
    return f"{', '.join(clauses[:-1])}, and {clauses[-1]}" if clauses[1:] else clauses[0]


def _unelected_lookalikes(election: Election, effect: SeatEffect, winners: Sequence[str]) -> str:
    """Of a group with one seat: "Cox's look-alike Roy"."""
    winner = called(election, [name for name in effect.members if name in winners])
    others = [name for name in effect.members if name not in winners]
    return f"{winner}'s look-alike{'s' if others[1:] else ''} {called(election, others, 3)}"


def _part_of_seats(number: int, total: int) -> str:
    if number < total:
        return f"{number:,} of the {total:,} seats"
    return "both seats" if total == 2 else f"all {total:,} seats"


def what_might_have_been(election: Election, effects: Sequence[SeatEffect]) -> str:
    """Sentences: first what the ballots show of a withdrawal, and then what would need loyal voters."""
    losers = [effect for effect in effects if effect.gain < 0]
    doubtful = [effect for effect in effects if effect.may_have_lost and effect not in losers]
    said = [_loss(election, effect) for effect in losers[:_MOST_GROUPS_NAMED]]
    if not losers:
        said.append("On these ballots, no group would gain a seat just by withdrawing its weakest member.")
    if doubtful:
        who = "For another group, voters" if losers else "Voters"
        said.append(f"{who} would have to change their rankings too: {_loss_if_loyal(election, doubtful[0])}")
    return " ".join(said)


def _seats(number: int) -> str:
    return "a seat" if number == 1 else counted(number, "seat")


def _loss(election: Election, effect: SeatEffect) -> str:
    """Only a party chooses how many to run, so any other group is not said to have run too many."""
    who, weakest = name_of(election, effect.members), called(election, [effect.weakest])
    if slate_of(election, effect.members):
        return (
            f"{who} lost {_seats(-effect.gain)} by running too many: they would win"
            f" {effect.seats_of(effect.without_weakest)} if {weakest} withdrew."
        )
    return f"{who} would gain {_seats(-effect.gain)} if {weakest} withdrew."


def _loss_if_loyal(election: Election, effect: SeatEffect) -> str:
    if slate_of(election, effect.members):
        heir = "a running mate"
    else:
        heir = called(election, effect.by_strength[:1]) if len(effect.members) == 2 else "another of them"
    more = effect.seats_of(effect.if_loyal) - effect.seats_of(effect.as_voted)
    weakest = called(election, [effect.weakest])
    return (
        f"{name_of(election, effect.members)} would gain {_seats(more)} if, with {weakest} gone, all voters"
        f" put {heir} in that place. The ballots cannot say if they would."
    )

"""Did a group win more or fewer seats by running this many? All text is plain."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from clones.analysis.lookalikes.names import name_of
from clones.analysis.spoilers.answer import withdrawn
from clones.counting.seats import count_seats, elected
from clones.deadline import Deadline, OutOfTime
from clones.election import Election
from clones.errors import InputError
from clones.lookalikes import Lookalikes
from clones.words import counted, shortened

RULE = "Scotland's single transferable vote"
METHOD = (
    "The quota is one more than the whole part of voters ÷ (seats + 1). Whoever reaches it is elected.",
    "The largest surplus moves first: every one of the winner's papers goes on, at a share of its value.",
    "With no surplus left, whoever has the fewest votes goes out. Ties go by the latest stage that differed.",
    "A paper ends where it ranks candidates as equals.",
    "A withdrawal strikes the name from each ballot, and changes nobody's mind. That is much like an "
    "exclusion, so it seldom helps a group.",
    "At the other extreme, every voter would put a running mate in that place. If only that wins the group "
    "more, it may have lost a seat.",
)


@dataclass(frozen=True)
class SeatEffect:
    members: tuple[str, ...]
    by_strength: tuple[str, ...]
    """The same, by their first choices."""
    as_voted: tuple[str, ...]
    """With the rest, all who are elected."""
    without_weakest: tuple[str, ...]
    by_first_choices: tuple[str, ...]
    if_loyal: tuple[str, ...]
    """Without the weakest, if every ballot gives its place to a running mate."""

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


def seat_effects(
    election: Election,
    groups: Iterable[Iterable[str]],
    seats: int | None = None,
    time_limit: float | None = None,
) -> tuple[SeatEffect, ...]:
    """Each group of two or more against itself less its weakest member. Raises `TimeoutError`.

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
    for group in groups:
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
    return tuple(effects)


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


def story(election: Election, effects: Sequence[SeatEffect]) -> tuple[str, str]:
    """A headline, and the sentences that go under it."""
    losers, winners = [e for e in effects if e.gain < 0], [e for e in effects if e.gain > 0]
    doubtful = [effect for effect in effects if effect.may_have_lost and effect not in losers]
    headline = "No look-alike group lost a seat by running too many"
    if len(shown := losers or doubtful) > 1:
        lost = "lost" if losers else "may have lost"
        headline = f"{len(shown)} look-alike groups {lost} seats by running too many"
    elif shown:
        lost = f"lost {_seats(-losers[0].gain)}" if losers else "may have lost a seat"
        headline = f"{name_of(election, shown[0].members)} {lost} by running {len(shown[0].members)}"
    lead = [_change(election, effect) for effect in [*losers, *doubtful, *winners][:2]]
    return headline, " ".join(lead) or "Each would have as many seats with its weakest member withdrawn."


def without_groups(election: Election, found: Lookalikes) -> str:
    if found.enough_voters:
        return "There are no look-alikes here, so none lost a seat"
    about = election.about
    return f"Too few {about.voter.many} to tell which {about.candidate.many} are look-alikes"


def _seats(number: int) -> str:
    return "a seat" if number == 1 else counted(number, "seat")


def _change(election: Election, effect: SeatEffect) -> str:
    who, has = name_of(election, effect.members), effect.seats_of(effect.as_voted)
    start = f"{who} won {counted(has, 'seat') if has else 'no seat'}, and would win"
    withdrew = f"if {shortened(effect.weakest, 30)} withdrew"
    if effect.may_have_lost and effect.gain >= 0:
        more = effect.seats_of(effect.if_loyal)
        loyal = "and all voters put a running mate there. The ballots cannot say if they would."
        return f"{start} {more} {withdrew} {loyal}"
    return f"{start} {effect.seats_of(effect.without_weakest) or 'none'} {withdrew}."

"""Did a group win more or fewer seats by running this many? All text is plain."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from clones.analysis import sentences
from clones.analysis.spoilers.answer import withdrawn
from clones.counting.seats import count_seats, elected
from clones.deadline import Deadline, OutOfTime
from clones.election import Election
from clones.errors import InputError
from clones.lookalikes import Lookalikes
from clones.words import counted, listed, shortened

RULE = "Scotland's single transferable vote"
METHOD = (
    "The quota is one more than the whole part of voters ÷ (seats + 1). Whoever reaches it is elected.",
    "The largest surplus moves first: every one of the winner's papers goes on, at a share of its value.",
    "With no surplus left, whoever has the fewest votes goes out. Ties go by the latest stage that differed.",
    "A paper ends where it ranks candidates as equals.",
    "A withdrawal changes nobody's mind: the name is struck from each ballot. One with no other is lost, "
    "though its voter might well have chosen someone else.",
)


@dataclass(frozen=True)
class SeatEffect:
    members: tuple[str, ...]
    weakest: str
    """The member with the fewest first choices."""
    as_voted: tuple[str, ...]
    """With the next two, all who are elected."""
    without_weakest: tuple[str, ...]
    by_first_choices: tuple[str, ...]

    def seats_of(self, winners: Iterable[str]) -> int:
        return len(set(self.members).intersection(winners))

    @property
    def gain(self) -> int:
        """The seats that the group won by running its weakest member too. Below 0, it lost them."""
        return self.seats_of(self.as_voted) - self.seats_of(self.without_weakest)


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
        weakest = max(members, key=ranked.index)
        without = elected(withdrawn(election, [weakest]), len(as_voted))
        effects.append(SeatEffect(members, weakest, as_voted, without, tuple(ranked[: len(as_voted)])))
    return tuple(effects)


def story(election: Election, effects: Sequence[SeatEffect]) -> tuple[str, str]:
    """A headline, and the sentences that go under it."""
    losers, winners = [e for e in effects if e.gain < 0], [e for e in effects if e.gain > 0]
    if losers:
        first = losers[0]
        who = sentences.briefly(election, first.members)
        headline = f"{who} lost {_seats(-first.gain)} by running {len(first.members)}"
        if len(losers) > 1:
            headline = f"{len(losers)} look-alike groups lost seats by running too many"
    else:
        headline = "No look-alike group lost a seat by running too many"
    lead = [_change(election, effect) for effect in [*losers, *winners][:2]]
    return headline, " ".join(lead) or "Each would have as many seats with its weakest member withdrawn."


def without_groups(election: Election, found: Lookalikes) -> str:
    if found.enough_voters:
        return "There are no look-alikes here, so none lost a seat"
    about = election.about
    return f"Too few {about.voter.many} to tell which {about.candidate.many} are look-alikes"


def _seats(number: int) -> str:
    return "a seat" if number == 1 else counted(number, "seat")


def _change(election: Election, effect: SeatEffect) -> str:
    who, has = sentences.briefly(election, effect.members), effect.seats_of(effect.as_voted)
    return (
        f"{who} won {counted(has, 'seat') if has else 'no seat'}, and would win "
        f"{effect.seats_of(effect.without_weakest) or 'none'} if {shortened(effect.weakest, 30)} withdrew."
    )


def in_place_of(effect: SeatEffect, winners: Sequence[str]) -> str:
    """How another count's winners differ from the real ones."""
    new = [shortened(name, 30) for name in winners if name not in effect.as_voted]
    old = [shortened(name, 30) for name in effect.as_voted if name not in winners]
    return f"{listed(new, 3)} in place of {listed(old, 3)}" if new and old else ""

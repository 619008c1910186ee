"""Who won by the simplest count, and who would win if a look-alike group ran only one of its members."""

from collections.abc import Mapping
from typing import NamedTuple

from clones.analysis.lookalikes.colours import lookalike_colours
from clones.analysis.spoilers import winners
from clones.analysis.spoilers.answer import effect_of, keep_one
from clones.analysis.spoilers.outcome_words import why_no_groups
from clones.drawing.palette import GREY
from clones.election import Election
from clones.lookalikes import find_lookalikes
from clones.words import listed


class VoteBar(NamedTuple):
    name: str
    votes: int
    colour: str
    """That of its look-alike group."""
    votes_before: int | None = None
    """What it had with everyone running, if this is another count."""
    is_running: bool = True


class Standings(NamedTuple):
    headline: str
    lead: str
    bars: list[VoteBar]
    """In the order of the real count, the longest first."""


class _Trial(NamedTuple):
    """The count with only `kept` running for a group."""

    members: tuple[str, ...]
    kept: str
    votes: dict[str, int]
    effect: str


def standings_of(election: Election) -> Standings:
    """
    >>> standings_of(Election("ABC", [(3, "ABC"), (2, "BAC"), (4, "CAB")]))[:2]
    ('C wins', 'By first choices. With instant runoff, A would win.')
    """
    votes = _votes(election)
    leaders = _leaders(votes)
    lead = f"By {election.ballot_type.votes}."
    runoff = winners(election, "Instant runoff") if election.ballot_type.has_places else ()
    if len(runoff) == 1 and list(runoff) != leaders:
        lead += f" With instant runoff, {runoff[0]} would win."
    if find_lookalikes(election).groups:
        lead += " Bars of one colour are look-alikes, and grey ones are in no group."
    return Standings(f"{listed(leaders, 3)} {'tie' if leaders[1:] else 'wins'}", lead, _bars(election))


def with_only_one(election: Election) -> Standings:
    """The same count, if a look-alike group ran only its strongest member.

    Each group is tried by itself. The bars are those of one that changes the winner, or else of the one
    with the most votes. Without a group there are no bars.

    >>> with_only_one(Election("ABC", [(3, "ABC"), (2, "BAC"), (4, "CAB")])).headline
    'No group was found, so there is none to take apart'
    """
    found, votes = find_lookalikes(election), _votes(election)
    if not found.groups:
        why = f"{why_no_groups(election, found)}."
        return Standings("No group was found, so there is none to take apart", why, [])
    trials = [_trial(election, group.members) for group in found.groups]
    trials.sort(key=lambda trial: (trial.effect == "nothing", -sum(votes[name] for name in trial.members)))
    shown, *others = trials
    leaders = _leaders(shown.votes)
    still = "still " if leaders == _leaders(votes) else ""
    headline = (
        f"If only {shown.kept} ran for its group, {listed(leaders, 3)} would"
        f" {still}{'tie' if leaders[1:] else 'win'}"
    )
    leaving = [name for name in shown.members if name != shown.kept]
    if election.ballot_type.has_places:
        lead = f"Without {listed(leaving)}, each ballot counts for its best choice that is left."
    else:
        lead = (
            f"Voters could tick the whole group, so no tick moves without {listed(leaving)}."
            " The ballots do not say whether anyone would then tick differently."
        )
    if also := [trial.kept for trial in others if trial.effect != "nothing"]:
        lead += f" The result also changes if {' or '.join(also)} runs alone for its group."
    elif others:
        lead += " No other group changes the winner by running only its strongest."
    bars = [
        VoteBar(name, shown.votes.get(name, 0), colour, before, name in shown.votes)
        for name, before, colour, *_ in _bars(election)
    ]
    return Standings(headline, lead, bars)


def _trial(election: Election, members: tuple[str, ...]) -> _Trial:
    votes = _votes(election)
    kept = max(members, key=votes.__getitem__)
    if election.ballot_type.has_places:
        after = _votes(keep_one(election, members, kept))
    else:
        after = {name: count for name, count in votes.items() if name == kept or name not in members}
    return _Trial(members, kept, after, effect_of(_leaders(votes), _leaders(after), members))


def _votes(election: Election) -> dict[str, int]:
    counts = election.counts @ ((election.first == 0) & election.chosen)
    return dict(zip(election.candidates, counts.tolist(), strict=True))


def _leaders(votes: Mapping[str, int]) -> list[str]:
    most = max(votes.values())
    return [name for name, count in votes.items() if count == most]


def _bars(election: Election) -> list[VoteBar]:
    colours = {name: colour for group, colour in lookalike_colours(election).items() for name in group}
    bars = [VoteBar(name, count, colours.get(name, GREY)) for name, count in _votes(election).items()]
    return sorted(bars, key=lambda bar: -bar.votes)

"""Who won by the simplest count, with each candidate in its look-alike group's colour."""

from typing import NamedTuple

from clones.analysis.lookalikes.colours import lookalike_colours
from clones.analysis.spoilers import winners
from clones.drawing.palette import GREY
from clones.election import Election
from clones.words import listed, shortened


class VoteBar(NamedTuple):
    name: str
    votes: int
    colour: str


class Standings(NamedTuple):
    headline: str
    lead: str
    bars: list[VoteBar]
    """The longest first."""


def standings_of(election: Election) -> Standings:
    """
    >>> standings_of(Election("ABC", [(3, "ABC"), (2, "BAC"), (4, "CAB")]))[:2]
    ('C wins', 'By first choices. With instant runoff, A would win.')
    """
    votes = (election.counts @ ((election.first == 0) & election.chosen)).tolist()
    colours = {name: colour for group, colour in lookalike_colours(election).items() for name in group}
    bars = [
        VoteBar(name, n, colours.get(name, GREY)) for name, n in zip(election.candidates, votes, strict=True)
    ]
    bars.sort(key=lambda bar: -bar.votes)
    leaders = [bar.name for bar in bars if bar.votes == bars[0].votes]
    lead = f"By {election.ballot_type.votes}."
    runoff = winners(election, "Instant runoff") if election.ballot_type.has_places else ()
    if len(runoff) == 1 and list(runoff) != leaders:
        lead += f" With instant runoff, {shortened(runoff[0], 40)} would win."
    names = listed([shortened(name, 40) for name in leaders], 3)
    return Standings(f"{names} wins" if len(leaders) == 1 else f"{names} tie", lead, bars)

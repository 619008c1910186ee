"""Who backs a set of candidates, segment by segment."""

from typing import NamedTuple

from clones.analysis.segments.ballots import ballot_figures
from clones.analysis.segments.division import Concentration, concentration, division_of
from clones.analysis.segments.luck import risk_per_claim
from clones.election import CandidateSet, Election, members_of
from clones.errors import InputError
from clones.lookalikes.cohesion import FEWEST_VOTERS
from clones.results import Displayable, set_name
from clones.words import counted, shortened


class SegmentRow(NamedTuple):
    value: str
    voters: int
    backers: int
    """Those who have a member as first choice, or approve two members."""
    cohesion: float | None
    """None where fewer than five of the segment's voters rank, or approve, two members."""


class _Totals(NamedTuple):
    members: tuple[str, ...]
    trait: str
    rows: tuple[SegmentRow, ...]
    stronghold: Concentration | None


class BySegment(_Totals, Displayable):
    """The totals of one set of candidates in each segment of the voters, as `by_segment` returns them.

    Attributes
    ----------
    members : tuple of str
        The names, in the election's order.
    trait : str
        The trait that divides the voters.
    rows : tuple of SegmentRow
        For each segment, its `value`, `voters`, `backers` and `cohesion`.
    stronghold : Concentration or None
        The segment that most clearly has more than its share of the backers, if that is beyond luck.

    Examples
    --------
    >>> from clones import generate
    >>> town = generate.samples()["four-districts"].election
    >>> by_segment(town, ["Computer course", "Safe road to school"], "district")
    <BySegment: Computer course + Safe road to school, by district: 4 segments, mostly Riverside>
    """

    @property
    def mostly(self) -> str | None:
        """The segment that has over half of the backers and twice its share of the voters, beyond luck."""
        return self.stronghold.value if self.stronghold and self.stronghold.is_most else None

    def __repr__(self) -> str:
        mostly = f", mostly {shortened(self.mostly, 40)}" if self.mostly else ""
        segments = f"by {shortened(self.trait, 40)}: {counted(len(self.rows), 'segment')}{mostly}"
        return f"<BySegment: {set_name(self.members)}, {segments}>"


def by_segment(election: Election, members: CandidateSet, trait: str) -> BySegment:
    """Count who backs some candidates, and who keeps them together, in each segment of the voters.

    Parameters
    ----------
    election : Election
    members : list of str, Clone or GroupCheck
        Two or more candidates.
    trait : str
        One of `election.voter_traits`.

    Returns
    -------
    BySegment
        Its `rows` have each segment's `value`, `voters`, `backers` and `cohesion`. Its `mostly` is the
        value of the segment whose choice the set mostly is, or None.

    Examples
    --------
    >>> from clones import generate
    >>> town = generate.samples()["four-districts"].election
    >>> by_segment(town, ["Computer course", "Safe road to school"], "district").mostly
    'Riverside'
    >>> by_segment(town, ["Ticket machine", "Ticket kiosk"], "district").mostly is None
    True
    """
    columns = sorted(set(election.indices(members_of(election, members))))
    if len(columns) < 2:
        raise InputError(f"Name at least two different {election.about.candidate.many}.")
    division, figures = division_of(election, trait), ballot_figures(election, columns)
    backers = division.voters_of(figures.backs)
    totals = zip(
        division.totals(figures.made),
        division.totals(figures.possible),
        division.voters_of(figures.named >= 2),
        strict=True,
    )
    cohesions = [made / possible if voters >= FEWEST_VOTERS else None for made, possible, voters in totals]
    rows = tuple(map(SegmentRow, division.values, division.sizes, backers, cohesions))
    stronghold = concentration(division, backers, risk_per_claim(election), FEWEST_VOTERS)
    return BySegment(election.names(columns), trait, rows, stronghold)

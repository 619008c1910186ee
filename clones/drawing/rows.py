"""Whether each ballot can have a row, and if so in what order and how tall."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from clones.election import About, Array, Election
from clones.words import shortened

MOST_ROOMY = 44  # More rows than this are too thin for labels and marks of their own.
_MOST_IN_FILE_ORDER = 60
_ALWAYS_ROWS = 12  # So few ballots read best as rows, however unequal their counts.
_MOST_ROWS = 120  # A row with a smaller share of the voters than one in this many is too thin to see.
_LONG_RANKING = 10  # Blocks show only the first few places, so rankings this long keep their rows for longer.
_TALLEST = 400  # Pixels, so that the picture fits a screen.
_MOST_KEPT_LEGIBLE = 30  # So many rows may exceed that, to keep a line of text each.
_SPARE_PLACES = 4  # Few ballots are cut short only if they use under half of the places besides these.


@dataclass(frozen=True)
class Rows:
    ballots: Array
    heights: Array
    """Proportional to the voters that each row stands for, and adding up to 1."""
    labels: list[str]
    note: str
    """How the rows relate to the voters, in words."""
    title: str
    """Where the rows are too many to name: what the axis of shares is of."""
    may_name_people: bool
    """Could the labels be voters' names? A saved picture then leaves them out."""

    @property
    def edges(self) -> Array:
        """In pixels. There is room for a label in the thinnest row, as far as that still fits on a screen."""
        count = len(self.ballots)
        wanted = max(32 * count, 23 / self.heights.min(), 40)
        edges: Array = np.cumsum([0, *self.heights])
        tallest = max(_TALLEST, 18 * count) if count <= _MOST_KEPT_LEGIBLE else _TALLEST
        return edges / edges[-1] * float(min(wanted, tallest))


def is_crowd(election: Election) -> bool:
    """Do blocks of voters read better than a row for each ballot?"""
    if election.num_ballots <= _ALWAYS_ROWS:
        return False
    if election.num_voters > _MOST_ROWS * int(election.counts.min()):
        return True
    is_long = election.ballot_type.has_places and np.median(election.num_ranked) >= _LONG_RANKING
    return election.num_ballots > MOST_ROOMY and election.labels is None and not is_long


def choose_rows(
    election: Election, keys: Sequence[Array], first: Array | None = None, always_sort: bool = False
) -> Rows:
    """Labelled ballots, and few rankings, keep their order. Others are sorted by `keys`.

    `first` puts some ballots on top.
    """
    voter, n = election.about.voter, election.num_ballots
    ballots = np.arange(n)
    note = f"Each row is one {voter.one}."
    if election.num_voters > n:
        note = f"Each row is one {election.ballot_type.one}, as tall as its number of {voter.many}."
    if election.labels is None:
        is_sorted = always_sort or n > _MOST_IN_FILE_ORDER or not election.ballot_type.has_places
        keys = [*([] if first is None else [~first]), *(keys if is_sorted else [])]
        ballots = np.lexsort([ballots, *reversed(keys)])
        if is_sorted:
            note += " Similar rows are sorted together."
    labels = [row_label(election, ballot) for ballot in ballots.tolist()]
    title = "" if election.labels or n <= MOST_ROOMY else f"share of the {voter.count(election.num_voters)}"
    return Rows(
        ballots,
        election.counts[ballots] / election.num_voters,
        labels,
        note,
        title,
        _may_name_people(election),
    )


def _may_name_people(election: Election) -> bool:
    """Only years are known to be no one's name or number."""
    return not all(re.fullmatch(r"(19|20)\d\d", label) for label in election.labels or ()) and (
        election.about.voter.one == About().voter.one
    )


def places_in_use(election: Election) -> int:
    """Where ballots are short, the last places are all unranked, and would squeeze the first."""
    longest, m = int(election.num_ranked.max()), election.num_candidates
    return longest + 1 if election.ballot_type.has_places and 2 * longest < m - _SPARE_PLACES else m


def about_places_left_out(election: Election, shown: int) -> str:
    longest = int(election.num_ranked.max())
    if shown >= longest:
        return f"No ballot ranks more than {longest:,}." if shown < election.num_candidates else ""
    return f"Places past {shown:,} are not drawn."


def row_label(election: Election, ballot: int) -> str:
    count, voter = int(election.counts[ballot]), election.about.voter
    if election.labels:
        return shortened(election.labels[ballot], 24) + (f" (×{count:,})" if count > 1 else "")
    return voter.count(count) if election.num_voters > election.num_ballots else f"{voter.one} {ballot + 1}"

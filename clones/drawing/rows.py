"""Which ballots a heatmap shows, in what order and how tall."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from clones.election import Array, Election
from clones.words import percent, shortened

FEW_RANKERS = 0.6  # Where a smaller share ranks any member of the one group shown, only they are drawn.
MOST_ROOMY = 44  # More rows than this are too thin for labels and marks of their own.
_MOST_IN_FILE_ORDER = 60
_MOST_ROWS = 200
_MOST_CELLS = 20_000
_USUAL = 0.85  # The share of a crowd whose ballots are drawn whole.
_FEWEST_PLACES = 4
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

    @property
    def edges(self) -> Array:
        """In pixels. There is room for a label in the thinnest row, as far as that still fits on a screen."""
        count = len(self.ballots)
        wanted = max(32 * count, 23 / self.heights.min(), 40)
        edges: Array = np.cumsum([0, *self.heights])
        tallest = max(_TALLEST, 18 * count) if count <= _MOST_KEPT_LEGIBLE else _TALLEST
        return edges / edges[-1] * float(min(wanted, tallest))


def is_crowd(election: Election) -> bool:
    """Are there so many ballots that they are sorted, and only their pattern can be read?"""
    return election.labels is None and election.num_ballots > _MOST_IN_FILE_ORDER


def choose_rows(
    election: Election,
    num_columns: int,
    keys: Sequence[Array],
    first: Array | None = None,
    only: Array | None = None,
    always_sort: bool = False,
) -> Rows:
    """Labelled ballots, and few rankings, keep their order. Others are sorted by `keys`.

    `first` puts some ballots on top, and `only` leaves out all but some.
    """
    voter, n = election.about.voter, election.num_ballots
    ballots = np.arange(n)
    note = f"Each row is one {voter.one}."
    if election.num_voters > n:
        note = f"Each row is one {election.ballot_type.one}, as tall as its number of {voter.many}."
    if election.labels is None:
        is_sorted = always_sort or is_crowd(election) or not election.ballot_type.has_places
        keys = [*([] if first is None else [~first]), *(keys if is_sorted else [])]
        ballots = np.lexsort([ballots, *reversed(keys)])
        if is_sorted:
            note += " Similar rows are sorted together."
    if only is not None:
        ballots = ballots[only[ballots]]
    weights = election.counts[ballots]
    total, most = int(weights.sum()), min(_MOST_ROWS, max(12, _MOST_CELLS // num_columns))
    if len(ballots) > most:
        # Evenly spaced voters, so that every block of rows keeps its true share.
        picks = np.searchsorted(np.cumsum(weights), (np.arange(most) + 0.5) * total / most)
        places, weights = np.unique(picks, return_counts=True)
        ballots = ballots[places]
        note = f"Rows: an even sample of {most} of the {voter.count(total)}."
    labels = [row_label(election, ballot) for ballot in ballots.tolist()]
    is_named = election.labels or len(ballots) <= MOST_ROOMY
    title = "" if is_named else f"share of the {voter.count(total)}"
    return Rows(ballots, weights / weights.sum(), labels, note, title)


def places_in_use(election: Election) -> int:
    """Where ballots are short, the last places are nearly all unranked, and would squeeze the first."""
    if not election.ballot_type.has_places:
        return election.num_candidates
    longest = int(election.num_ranked.max())
    if is_crowd(election):
        voters = np.bincount(election.num_ranked, election.counts).cumsum()
        usual = max(int(np.searchsorted(voters, _USUAL * election.num_voters)), min(longest, _FEWEST_PLACES))
        return usual if usual < election.num_candidates - 1 else election.num_candidates
    return longest + 1 if 2 * longest < election.num_candidates - _SPARE_PLACES else election.num_candidates


def about_places_left_out(election: Election, shown: int) -> str:
    longest = int(election.num_ranked.max())
    if shown >= longest:
        return f"No ballot ranks more than {longest:,}." if shown < election.num_candidates else ""
    if shown < places_in_use(election):
        return f"Places past {shown:,} are not drawn."
    longer = percent(int(election.counts @ (election.num_ranked > shown)) / election.num_voters)
    return f"Places past {shown:,} are not drawn: only {longer} of the {election.about.voter.many} use them."


def row_label(election: Election, ballot: int) -> str:
    count, voter = int(election.counts[ballot]), election.about.voter
    if election.labels:
        return shortened(election.labels[ballot], 24) + (f" (×{count:,})" if count > 1 else "")
    return voter.count(count) if election.num_voters > election.num_ballots else f"{voter.one} {ballot + 1}"

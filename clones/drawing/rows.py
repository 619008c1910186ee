"""Which ballots a heatmap shows, in what order and how tall."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from clones.election import Array, Election
from clones.words import shortened

_MOST_IN_FILE_ORDER = 60
_MOST_ROWS = 200
_MOST_CELLS = 20_000


@dataclass(frozen=True)
class Rows:
    ballots: Array
    heights: Array
    """Proportional to the voters that each row stands for, and adding up to 1."""
    labels: list[str]
    note: str
    """How the rows relate to the voters, in words."""


def choose_rows(
    election: Election, num_columns: int, keys: Sequence[Array], first: Array | None = None
) -> Rows:
    """Few or labelled ballots keep their order. Others are sorted by `keys`; `first` puts some on top."""
    voter, n = election.about.voter, election.num_ballots
    ballots = np.arange(n)
    note = f"Each row is one {voter.one}."
    if election.num_voters > n:
        note = f"Each row is one ranking, as tall as its number of {voter.many}."
    if election.labels is None:
        keys = [*([] if first is None else [~first]), *(keys if n > _MOST_IN_FILE_ORDER else [])]
        ballots = np.lexsort([ballots, *reversed(keys)])
        note += " Similar rows are sorted together." * (n > _MOST_IN_FILE_ORDER)
    weights = election.counts[ballots]
    most = min(_MOST_ROWS, max(12, _MOST_CELLS // num_columns))
    if n > most:
        # Evenly spaced voters, so that every block of rows keeps its true share.
        picks = np.searchsorted(np.cumsum(weights), (np.arange(most) + 0.5) * election.num_voters / most)
        places, weights = np.unique(picks, return_counts=True)
        ballots = ballots[places]
        order = "in the file's order" if election.labels else "with similar ones sorted together"
        note = (
            f"The rows are an even sample of {most} of the {voter.count(election.num_voters)}, {order}. "
            f"All figures count every {voter.one}."
        )
    return Rows(
        ballots, weights / weights.sum(), [row_label(election, ballot) for ballot in ballots.tolist()], note
    )


def places_in_use(election: Election) -> int:
    """Where every ballot is short, the places past the longest are all unranked, and one is enough."""
    longest = int(election.num_ranked.max())
    return longest + 1 if 2 * longest < election.num_candidates - 4 else election.num_candidates


def row_label(election: Election, ballot: int) -> str:
    count, voter = int(election.counts[ballot]), election.about.voter
    if election.labels:
        return shortened(election.labels[ballot], 24) + (f" (×{count:,})" if count > 1 else "")
    return voter.count(count) if election.num_voters > election.num_ballots else f"{voter.one} {ballot + 1}"

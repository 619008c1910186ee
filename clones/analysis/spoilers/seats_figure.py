"""Where the votes go when several seats are filled."""

from collections.abc import Iterable, Mapping

import numpy as np
import plotly.graph_objects as go

from clones.analysis.spoilers.flows_figure import Stages, flows
from clones.counting.seats import WHOLE, Count
from clones.drawing.palette import Group, assign_colours
from clones.election import CandidateSet, Election, members_of_each

MOST_FOLLOWED = 14


def seat_flows(
    election: Election,
    count: Count,
    groups: Iterable[CandidateSet] = (),
    colours: Mapping[Group, str] | None = None,
) -> go.Figure:
    """Draw where the votes go when several seats are filled, with a column for each stage.

    Parameters
    ----------
    election : Election
    count : Count
        From `spoilers.count_seats`.
    groups : iterable of sets, optional
        The members of each get neighbouring lanes, in one colour.
    colours : dict, optional
        A colour for each frozenset of names. By default they are given out in order.

    Returns
    -------
    plotly.graph_objects.Figure

    Examples
    --------
    >>> from clones.analysis.spoilers import count_seats
    >>> e = Election("ABC", [(7, "AB"), (1, "B"), (3, "C")])
    >>> figure = seat_flows(e, count_seats(e, seats=2), [["A", "B"]])
    """
    m, excluded = election.num_candidates, [move.candidate for move in count.moves if not move.is_surplus]
    runners_up = sorted(
        set(range(m)).difference(count.elected_at, excluded), key=lambda c: -count.votes[-1, c]
    )
    followed = [*count.elected_at, *runners_up, *excluded[::-1]][:MOST_FOLLOWED]
    others = len(followed)
    lane_of = np.full(m + 1, others)
    lane_of[followed], lane_of[m] = range(others), others + 1
    votes = np.zeros((others + 2, len(count.votes)))
    np.add.at(votes, lane_of, count.votes.T.astype(float) / WHOLE)
    sources = [int(lane_of[move.candidate]) for move in count.moves]
    # The stages within a run of moves from the others are left out.
    shown = [x for x in range(len(count.votes)) if not x or sources[x - 1 : x + 1] != [others, others]]
    moves = [count.moves[x] for x in shown[:-1]]
    events = {(x, sources[shown[x]]): "out" for x, move in enumerate(moves) if move.candidate in excluded}
    events = {cell: event for cell, event in events.items() if cell[1] != others}
    for candidate in filter(followed.__contains__, count.elected_at):
        events[int(np.searchsorted(shown, count.elected_at[candidate])), int(lane_of[candidate])] = "✓"
    titles = ["first choices", *("surplus" if move.is_surplus else "exclusion" for move in moves)]
    key = [
        f"✓ is elected: by reaching the quota of {count.quota:,}, or by being among the last left.",
        "Votes beyond the quota move on as a surplus. With none, whoever has the fewest goes out.",
    ]
    if m > others:
        key.append(f"The last {election.about.candidate.count(m - others)} are drawn as one.")
    if count.drew_lots:
        key.append("The rules would settle a tie by lot. Here the earlier name on the ballot was favoured.")
    stages = Stages(
        election.names(followed), m - others, votes.T[shown], [sources[x] for x in shown[:-1]], titles, events
    )
    return flows(election, stages, assign_colours(members_of_each(election, groups), colours), key)

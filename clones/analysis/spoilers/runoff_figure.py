"""Where the votes go in instant runoff."""

from collections.abc import Iterable, Mapping

import plotly.graph_objects as go

from clones.analysis.spoilers.flows_figure import Stages, flows
from clones.counting.runoff import Runoff
from clones.drawing.palette import Group, assign_colours
from clones.election import CandidateSet, Election, members_of_each


def runoff_flows(
    election: Election,
    count: Runoff,
    groups: Iterable[CandidateSet] = (),
    colours: Mapping[Group, str] | None = None,
) -> go.Figure:
    """Draw where the votes go in an instant runoff, with a column for each round.

    Parameters
    ----------
    election : Election
    count : Runoff
        From `spoilers.follow_votes`.
    groups : iterable of sets, optional
        The members of each get neighbouring lanes, in one colour.
    colours : dict, optional
        A colour for each frozenset of names. By default they are given out in order.

    Returns
    -------
    plotly.graph_objects.Figure

    Examples
    --------
    >>> from clones.analysis.spoilers import follow_votes
    >>> e = Election("ABC", [(4, "A"), (3, "BC"), (2, "CB")])
    >>> figure = runoff_flows(e, follow_votes(e), [["B", "C"]])
    """
    last, gone_at_once = len(count.out), max(1, count.num_others)
    titles = [f"{election.num_candidates - gone_at_once - x:,} left" for x in range(last)]
    events = dict.fromkeys(enumerate(count.out), "out") | {(last, 0): "wins"}
    key = ["Whoever has the fewest votes goes out, and each of those ballots moves to its next choice."]
    if election.has_ties:
        key = [
            "Whoever is top on the fewest ballots, alone or tied, goes out. The bars split each ballot among"
            " its tied favourites, so the one who goes out may not have the smallest number here."
        ]
    if count.num_others > 1:
        key.append(
            f"The first {election.about.candidate.count(count.num_others)} to go out are drawn as one."
        )
    if count.broke_ties:
        key.append(
            "A tie for last went against the worse average place; another tie-break could end differently."
        )
    stages = Stages(
        count.followed, count.num_others, count.votes, count.out, ["first choices", *titles], events
    )
    return flows(election, stages, assign_colours(members_of_each(election, groups), colours), key)

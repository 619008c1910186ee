"""Each party's, or other label's, cohesion beside that of the reshuffles."""

import plotly.graph_objects as go

from clones.analysis.labels.check import check_labels
from clones.analysis.labels.words import label_name
from clones.analysis.lookalikes.colours import lookalike_colours
from clones.analysis.lookalikes.figure import against_reshuffles
from clones.election import Election


def labels_chart(election: Election, trait: str = "party") -> go.Figure:
    """Draw the cohesion of the candidates who share each value of a trait, such as a party.

    Parameters
    ----------
    election : Election
    trait : str, default="party"
        One of `election.candidate_traits`.

    Returns
    -------
    plotly.graph_objects.Figure

    Examples
    --------
    >>> from clones import generate
    >>> council = generate.samples()["council"].election
    >>> figure = labels_chart(council, "party")
    """
    checks = check_labels(election, trait)
    names = [label_name(election, trait, *each) for each in checks.items()]
    return against_reshuffles(election, list(checks.values()), lookalike_colours(election), names=names)

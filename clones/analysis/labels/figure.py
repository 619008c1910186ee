"""Each party's, or other label's, cohesion beside that of the reshuffles."""

import plotly.graph_objects as go

from clones.analysis.labels.check import check_labels
from clones.analysis.labels.words import label_name
from clones.analysis.lookalikes.colours import lookalike_colours
from clones.analysis.lookalikes.figure import against_reshuffles
from clones.election import Election


def labels_chart(election: Election, trait: str = "party") -> go.Figure:
    """A row for each value of a candidates' trait that two or more share. Groups get their colour."""
    checks = check_labels(election, trait)
    names = [label_name(election, trait, *each) for each in checks.items()]
    return against_reshuffles(election, list(checks.values()), lookalike_colours(election), names=names)

"""The q and w at which one set is a clone."""

import plotly.graph_objects as go

from clones.analysis.examination.answer import ApprovalExamination, Examination
from clones.analysis.sentences import closeness
from clones.drawing.canvas import (
    HOVER,
    LABELLED_AXIS,
    LEGEND_ABOVE,
    Trace,
    finish,
    named_ticks,
    scatter,
    whole_ticks,
)
from clones.drawing.labels import plain
from clones.drawing.palette import COLOURS, GREY, faded
from clones.kinds import Kind
from clones.lookalikes import baseline_of
from clones.lookalikes.approvals import ApprovalBaseline
from clones.lookalikes.rankings import RankingBaseline

_CROWDED_STEPS, _CROWDED_BARS = 40, 6  # From so many on, large marks would touch.
_MOST_TICKS = 8


def support_curve(found: Examination, kind: Kind | None = None) -> go.Figure:
    """Draw how many voters accept a set as more intruders are allowed, beside its reshuffles.

    For approvals, it shows how many voters chose one member, two, and so on.

    Parameters
    ----------
    found : Examination
        From `examine`.
    kind : Kind, optional
        A setting to mark on the curve.

    Returns
    -------
    plotly.graph_objects.Figure

    Examples
    --------
    >>> from clones import Election
    >>> from clones.analysis.examination import examine
    >>> figure = support_curve(examine(Election("ABCD", [(5, "ABCD"), (2, "ACDB")]), ["A", "B"]))
    """
    if isinstance(found, ApprovalExamination):
        return _by_members(found)
    election, blue = found.election, COLOURS[0]
    n, voters = election.num_voters, plain(election.about.voter.many)
    widest = election.num_candidates - len(found.members)
    setting = min(found.allowed(kind), widest) if kind else 0
    last = min(widest, max(len(found.support) + 1, setting + 1))
    stairs = [*((q - 0.5, w) for q, w in found.steps), (last + 0.5, n)]
    edge = {"color": blue, "width": 2.5, "shape": "hv"}
    dot = {"color": blue, "size": 9 if len(found.steps) < _CROWDED_STEPS else 4}
    hovers = [f"With q = {q:,}: a clone up to w = {w:,}" for q, w in found.steps]
    traces = [
        scatter("a clone here", "lines", stairs, fill="tozeroy", fillcolor=faded(blue, 0.22), line=edge),
        _expected(found, last),
        scatter(
            "steps", "markers", found.steps, showlegend=False, cliponaxis=False, marker=dot, hovertext=hovers
        ),
    ]
    if kind:
        w = kind.voters_needed(election)
        star = {"symbol": "star", "size": 18, "color": COLOURS[1]}
        story = [f"Your setting: {closeness(setting)} for at least {w:,}"]
        traces.append(
            scatter("your setting", "markers", [(setting, w)], marker=star, hovertext=story, cliponaxis=False)
        )
    key = [
        "The set is a clone at every setting in the shaded area, if b is large enough.",
        "Independent clones are on the left (q = 0), approximate ones at the top, and hybrid ones between.",
    ]
    axis = LABELLED_AXIS | {"tickformat": ",d"}
    across = {"range": [-0.5, last + 0.5], "title": {"text": "intruders allowed (q)"}}
    up = {"range": [0, n * 1.06], "showgrid": True, "title": {"text": f"{voters} who must agree (w)"}}
    return finish(
        traces,
        key,
        280,
        xaxis=axis | whole_ticks(last, _MOST_TICKS) | across,
        yaxis=axis | whole_ticks(n, _MOST_TICKS) | up,
        **LEGEND_ABOVE,
    )


def _expected(found: Examination, last: int) -> Trace:
    baseline = baseline_of(found.election)
    assert isinstance(baseline, RankingBaseline)
    expected = baseline.expected_by_intruders(found.election.indices(found.members))
    points = enumerate(expected[: last + 1].round(2).tolist())
    line = {"color": GREY, "width": 2, "dash": "dash"}
    return scatter("expected from popularity", "lines", points, line=line)


def _by_members(found: ApprovalExamination) -> go.Figure:
    election, size, baseline = found.election, len(found.members), baseline_of(found.election)
    assert isinstance(baseline, ApprovalBaseline)
    real, expected = found.by_members[1:], baseline.expected_by_members(election.indices(found.members))[1:]
    labels = (
        ["only one", "both"]
        if size == 2
        else [*(f"{k} of the {size}" for k in range(1, size)), f"all {size}"]
    )
    hovers = [
        f"{r:,} chose {label}; {e:,.0f} expected" for r, e, label in zip(real, expected, labels, strict=True)
    ]
    bars = {
        "type": "bar",
        "name": "the real ballots",
        "orientation": "h",
        "x": real,
        "y": list(range(size)),
        "marker": {"color": [*[faded(COLOURS[0], 0.42)] * (size - 1), COLOURS[0]]},
        "showlegend": False,
        "hovertext": hovers,
        **HOVER,
    }
    length = 26 if size < _CROWDED_BARS else 10
    tick = {"symbol": "line-ns", "size": length, "line": {"width": 3, "color": COLOURS[1]}}
    marks = scatter(
        "expected from popularity", "markers", zip(expected.tolist(), range(size), strict=True), marker=tick
    )
    names = [f"chose {label}: <b>{voters:,}</b>" for label, voters in zip(labels, real, strict=True)]
    key = [f"Not drawn: the {election.about.voter.count(found.by_members[0])} who chose none of them."]
    across, down = (
        LABELLED_AXIS | {"showgrid": True, "rangemode": "tozero"},
        LABELLED_AXIS | named_ticks(names),
    )
    return finish([bars, marks], key, min(400, 80 + 42 * size), xaxis=across, yaxis=down, **LEGEND_ABOVE)

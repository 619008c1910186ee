"""Plotly figures, for the dashboard and for notebooks."""

import sys

from clones.analysis.examination.figure import support_curve
from clones.analysis.ground.figure import ground_map
from clones.analysis.labels.figure import labels_chart
from clones.analysis.lookalikes.figure import against_reshuffles
from clones.analysis.lookalikes.map_figure import candidate_map, lookalike_heatmap
from clones.analysis.network.figure import network_diagram
from clones.analysis.pairs.figure import pair_heatmap
from clones.analysis.segments.figure import segment_backers, segment_cohesion
from clones.analysis.spoilers.funding_figure import funding_bars
from clones.analysis.spoilers.runoff_figure import runoff_flows
from clones.analysis.spoilers.seats_figure import seat_flows
from clones.analysis.trade_offs import figure as trade_offs
from clones.analysis.tree.families_figure import family_tree
from clones.analysis.tree.figure import tree_diagram
from clones.drawing.heatmap import heatmap, rankings

__all__ = [
    "against_reshuffles",
    "candidate_map",
    "family_tree",
    "funding_bars",
    "ground_map",
    "heatmap",
    "labels_chart",
    "lookalike_heatmap",
    "network_diagram",
    "pair_heatmap",
    "rankings",
    "runoff_flows",
    "seat_flows",
    "segment_backers",
    "segment_cohesion",
    "support_curve",
    "tree_diagram",
]

sys.modules[f"{__name__}.trade_offs"] = trade_offs  # Saved Share code imports `curves` from there.

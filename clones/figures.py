"""Plotly figures, for the dashboard and for notebooks."""

import sys

from clones.analysis.examination.figure import support_curve
from clones.analysis.network.figure import network_diagram
from clones.analysis.pairs.figure import pair_heatmap
from clones.analysis.trade_offs import figure as trade_offs
from clones.analysis.tree.figure import tree_diagram
from clones.drawing.heatmap import heatmap
from clones.drawing.rankings import rankings

__all__ = ["heatmap", "network_diagram", "pair_heatmap", "rankings", "support_curve", "tree_diagram"]

sys.modules[f"{__name__}.trade_offs"] = trade_offs  # Shared Python imports `curves` from there.

"""Plotly figures, for the dashboard and for notebooks."""

from clones.figures.clone_map import heatmap
from clones.figures.network_map import network_diagram
from clones.figures.pair_map import pair_heatmap
from clones.figures.ranking_map import rankings
from clones.figures.support_map import support_curve
from clones.figures.tree_map import tree_diagram

__all__ = ["heatmap", "network_diagram", "pair_heatmap", "rankings", "support_curve", "tree_diagram"]

"""Plotly figures, for the dashboard and for notebooks."""

from clones.figures.clone_map import heatmap
from clones.figures.ranking_map import rankings

__all__ = ["heatmap", "rankings"]

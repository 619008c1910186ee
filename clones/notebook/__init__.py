"""Elections and results in a notebook: as DataFrames, and as the dashboard's pictures."""

from clones.notebook.output import html_of
from clones.notebook.tables import frame_of

__all__ = ["frame_of", "html_of"]

"""How often clones appear in many elections. `docs/survey.md` describes the columns and the findings."""

from clones.survey.columns import COLUMNS
from clones.survey.folder import Totals, survey_folder
from clones.survey.row import survey_election

__all__ = ["COLUMNS", "Totals", "survey_election", "survey_folder"]

"""The path under which the survey was released."""

from clones.survey import COLUMNS, Totals, survey_election, survey_folder

__all__ = ["COLUMNS", "Totals", "survey_election", "survey_folder"]

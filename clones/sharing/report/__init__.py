"""A result in the forms that it can be taken away in: CSV, JSON and a web page that needs no network."""

from clones.sharing.report.explorer import Explorer, make_explorer
from clones.sharing.report.page import explorer_page, page_for, to_html
from clones.sharing.report.result import Result, Row, Shown, to_csv, to_json

__all__ = [
    "Explorer",
    "Result",
    "Row",
    "Shown",
    "explorer_page",
    "make_explorer",
    "page_for",
    "to_csv",
    "to_html",
    "to_json",
]

"""What the formats that hold a participatory budget's projects share."""

from collections.abc import Sequence
from dataclasses import replace

from clones.election import Election, Project
from clones.formats.tables.sheets.cells import any_number
from clones.words import Noun


def cost_in(text: str) -> float | None:
    """The cost in a cell, as a whole number if it is one."""
    cost = any_number(text.strip())
    if cost is None or cost < 0:
        return None
    return int(cost) if float(cost).is_integer() else cost


def with_projects(election: Election, projects: Sequence[Project], currency: str) -> Election:
    """The election that was just read, now as one of projects if there are any."""
    if projects:
        noun = Noun("project", "projects")
        election.about = replace(election.about, candidate=noun, projects=tuple(projects), currency=currency)
    return election

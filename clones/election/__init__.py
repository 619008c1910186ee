"""The election: its candidates and ballots, and what it is of."""

from clones.election.about import About, Project
from clones.election.arrays import (
    MAX_CANDIDATES,
    MAX_CELLS,
    MAX_VOTERS,
    Array,
    check_size,
    distinct_rows,
    row_chunks,
)
from clones.election.ballots import Ballot, Election

__all__ = [
    "MAX_CANDIDATES",
    "MAX_CELLS",
    "MAX_VOTERS",
    "About",
    "Array",
    "Ballot",
    "Election",
    "Project",
    "check_size",
    "distinct_rows",
    "row_chunks",
]

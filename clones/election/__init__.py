"""The election: its candidates and ballots, and what it is of."""

from clones.election.about import BLANKS, About, Project
from clones.election.arrays import (
    MAX_CANDIDATES,
    MAX_CELLS,
    MAX_VOTERS,
    Array,
    check_size,
    distinct_rows,
    row_chunks,
)
from clones.election.ballot_types import APPROVALS, RANKINGS, BallotType
from clones.election.ballots import Ballot, Election

__all__ = [
    "APPROVALS",
    "BLANKS",
    "MAX_CANDIDATES",
    "MAX_CELLS",
    "MAX_VOTERS",
    "RANKINGS",
    "About",
    "Array",
    "Ballot",
    "BallotType",
    "Election",
    "Project",
    "check_size",
    "distinct_rows",
    "row_chunks",
]

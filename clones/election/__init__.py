"""The election: its candidates and ballots, and what it is of."""

from clones.election.about import BLANKS, CANDIDATE_TRAITS, About, Project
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
from clones.election.sets import CandidateSet, listed_sets, members_of, members_of_each
from clones.election.voter_traits import FEWEST_IN_SEGMENT, NOT_STATED, POOLED, Trait, VoterRecords

__all__ = [
    "APPROVALS",
    "BLANKS",
    "CANDIDATE_TRAITS",
    "FEWEST_IN_SEGMENT",
    "MAX_CANDIDATES",
    "MAX_CELLS",
    "MAX_VOTERS",
    "NOT_STATED",
    "POOLED",
    "RANKINGS",
    "About",
    "Array",
    "Ballot",
    "BallotType",
    "CandidateSet",
    "Election",
    "Project",
    "Trait",
    "VoterRecords",
    "check_size",
    "distinct_rows",
    "listed_sets",
    "members_of",
    "members_of_each",
    "row_chunks",
]

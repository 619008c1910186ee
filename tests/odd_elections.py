"""The smallest and the most lopsided elections, for which every page must still have an answer."""

import pytest

from clones import Election

ODD_ELECTIONS = {
    "one candidate": Election(["Solo"], [(37, ["Solo"])]),
    "two candidates, one voter": Election("AB", [(1, "BA")]),
    "everyone tied": Election("ABCD", [(2, [["A", "B", "C", "D"]])]),
    "short ballots, huge counts": Election("ABCDE", [(10**12, "A"), (1, "CB"), (3, ["E", ["A", "B"]])]),
    "one approval each": Election.from_approvals("ABCD", [(5, "A"), (3, "B")]),
    "everyone approves everyone": Election.from_approvals("AB", [(10**12, "AB")]),
    "one candidate to approve": Election.from_approvals(["Solo"], [(3, ["Solo"])]),
}
_ALWAYS_OPENED = "short ballots, huge counts", "one candidate to approve"
ODD_PAGES = [
    pytest.param(election, id=name, marks=() if name in _ALWAYS_OPENED else pytest.mark.thorough)
    for name, election in ODD_ELECTIONS.items()
]
"""For tests that open pages. A quick run checks the others' answers as data."""

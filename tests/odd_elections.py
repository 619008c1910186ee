"""The smallest and the most lopsided elections, for which every page must still have an answer."""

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

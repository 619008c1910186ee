"""The questions about approval ballots, and their words, against the definitions."""

from itertools import combinations

import pytest

from clones import Election, Independent, InputError, Overlap, measure
from clones.analysis import sentences
from clones.analysis.examination import examine
from clones.analysis.pairs import pair_table
from clones.election import About, Project
from tests import brute_force

PROJECTS = (Project(9000, "", True), Project(16500, "", False), Project(1, "", True), Project())
BUDGET = Election.from_approvals(
    "ABCD", [(133, "AB"), (12, "A"), (6, "BC"), (50, "C")], about=About(projects=PROJECTS, currency="PLN")
)


@pytest.mark.parametrize("name", brute_force.APPROVAL_NAMES)
def test_an_examination_agrees_with_the_definitions(name):
    for election, kind in brute_force.cases(name, 40, most_candidates=5):
        for members in (m for size in (2, 3) for m in combinations(election.candidates, size)):
            found = examine(election, members)
            assert found.is_clone(kind) == brute_force.is_clone(election, kind, members)
            assert found.accepting(kind) == brute_force.support(election, kind, members)
            agreeing = brute_force.support(election, Independent(1, 3), members)
            assert sum(breaker.voters for breaker in found.breakers(kind)) == election.num_voters - agreeing
            assert all(brute_force.is_clone(election, strict, members) for strict in found.tightest(kind))


def test_every_pair_has_its_overlap():
    for election, _ in brute_force.cases("approval overlap", 40):
        pairs = pair_table(election).closest()
        assert len(pairs) == election.num_candidates * (election.num_candidates - 1) // 2
        assert [pair.share for pair in pairs] == sorted((pair.share for pair in pairs), reverse=True)
        for pair in pairs:
            both = brute_force.support(election, Overlap(0, 2), pair[:2])
            assert (pair.side_by_side, pair.share) == (
                both,
                both / max(1, brute_force.approving_any(election, pair[:2])),
            )
    with pytest.raises(InputError, match="one of share, not 'worst'"):
        pair_table(BUDGET).closest("worst")


@pytest.mark.parametrize(
    ("members", "together", "budget"),
    [
        (
            "AB",
            "133 of the 151 who chose either chose both",
            "Cost: 9,000 and 16,500 PLN. Only the first was funded.",
        ),
        ("AC", "none of the 201 who chose either chose both", "Cost: 9,000 and 1 PLN. Both were funded."),
        ("ABD", "none of the 151 who chose any chose all 3", ""),
    ],
)
def test_a_card_says_it_plainly(members, together, budget):
    kind = Overlap(0.5, 3)
    assert sentences.evidence(BUDGET, kind, measure(BUDGET, kind, list(members))) == together
    assert sentences.budget(BUDGET, members) == budget


def test_long_names_that_start_alike_are_told_apart():
    names = [f"A flower meadow in the village, on plot {number} by the stream" for number in (13, 16)]
    assert sentences.joined(names, width=28) == "A flower meado…13 by the st… + A flower meado…16 by the st…"

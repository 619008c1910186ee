from itertools import combinations

import pytest

import clones
from tests import brute_force


def test_the_tree_finds_a_clone_and_its_pools_hold_exactly_the_clones():
    for election, kind in brute_force.cases("approximate", 250):
        q, size = kind.q, kind.b
        expected = {
            x for x in combinations(election.candidates, size) if brute_force.is_clone(election, kind, x)
        }
        found = clones.find_approximate_clone(election, q=q, size=size)
        assert found.members in expected if expected else found is None
        pools = clones.approximate_clone_pools(election, q, size)
        assert {members for pool in pools for members in combinations(pool, size)} == expected
        assert len(pools) <= election.num_candidates * 2**q


def test_an_undecided_search_does_not_claim_that_there_is_none():
    election = clones.Election("ABCD", [(1, "ABCD"), (1, "BDAC")])
    with pytest.raises(TimeoutError, match="undecided"):
        clones.find_approximate_clone(election, q=1, size=2, time_limit=0)

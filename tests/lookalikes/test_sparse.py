"""Sums over the pairs on ballots equal those over whole tables."""

import random

import numpy as np
import pytest

from clones.lookalikes import likeness, sparse
from clones.lookalikes.search import draw_baseline
from tests.brute_force import random_approvals, random_election, some


def both_ways(monkeypatch, compute, *arguments):
    for is_sparse in (True, False):
        monkeypatch.setattr(sparse, "is_sparse", lambda *_, answer=is_sparse: answer)
        yield compute(*arguments)


@pytest.mark.parametrize("random_ballots", [random_election, random_approvals])
def test_correlations_are_the_same(random_ballots, monkeypatch):
    rng = random.Random(0)
    for _ in range(some(60, quick=20)):
        baseline = draw_baseline(random_ballots(rng), 0, 3)
        m = baseline.election.num_candidates
        candidates = np.array(rng.sample(range(m), rng.randint(1, m)))
        (of_pairs, _), (of_tables, _) = both_ways(
            monkeypatch, likeness._correlations, baseline, 4, candidates
        )
        assert of_pairs == pytest.approx(of_tables, abs=1e-4)


def test_the_scan_of_approvals_is_the_same(monkeypatch):
    rng = random.Random(0)
    for _ in range(some(60, quick=20)):
        of_pairs, of_bits = both_ways(monkeypatch, draw_baseline(random_approvals(rng), 0, 19)._scan)
        assert of_pairs == of_bits

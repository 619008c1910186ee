from collections import Counter
from itertools import combinations, permutations

import numpy as np
import pytest

from benchmarks import survey_twins
from clones import Election


def swaps(one, other):
    return sum((one[a] < one[b]) != (other[a] < other[b]) for a, b in combinations(range(len(one)), 2))


def mallows_law(m, phi):
    weights = {places: phi ** swaps(places, range(m)) for places in permutations(range(m))}
    return {places: weight / sum(weights.values()) for places, weight in weights.items()}


@pytest.mark.parametrize("phi", [0.0, 0.5, 1.0])
def test_the_sampler_follows_the_mallows_law(phi):
    drawn = Counter(
        map(tuple, survey_twins.mallows_places(4, 50_000, phi, np.random.default_rng(0)).tolist())
    )
    for places, share in mallows_law(4, phi).items():
        assert drawn[places] / 50_000 == pytest.approx(share, abs=0.006)


@pytest.mark.parametrize("phi", [0.1, 0.6, 0.999])
def test_expected_disagreement(phi):
    law = mallows_law(4, phi)
    expected = sum(law[one] * law[other] * swaps(one, other) for one in law for other in law)
    assert survey_twins.expected_disagreement(4, phi) == pytest.approx(expected)


def test_disagreement_is_over_pairs_of_different_voters():
    assert survey_twins.disagreement(Election("ABC", [(2, "ABC"), (1, "CBA")])) == (0 + 3 + 3) / 3


def test_a_twin_has_the_size_and_the_dispersion_of_its_election():
    rng = np.random.default_rng(1)
    election = Election.from_ranks("ABCDEFGHIJ", survey_twins.mallows_places(10, 3_000, 0.7, rng) + 1)
    for model, phi in (("mallows", 0.7), ("impartial", 1)):
        twin = survey_twins.twin(election, model, rng)
        assert (twin.num_candidates, twin.num_voters) == (10, 3_000)
        assert survey_twins.fitted_phi(twin) == pytest.approx(phi, abs=0.03)

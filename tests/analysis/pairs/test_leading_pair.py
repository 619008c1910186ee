import numpy as np

from clones import Election, generate
from clones.analysis.pairs import digest


def favourites_and_a_pair():
    """Nearly everyone puts A and B first. C and D are alike, though less often side by side."""
    noise = np.random.default_rng(0).normal(size=(400, 8))
    noise[:, 3] = noise[:, 2] + 0.5 * noise[:, 3]
    return Election.from_ranks("ABCDEFGH", (-noise - [5, 5, 0, 0, 0, 0, 0, 0]).argsort().argsort() + 1)


def test_look_alikes_lead_a_closer_pair_that_popularity_explains():
    election = favourites_and_a_pair()
    closest = digest.digest(election).closest["share"]
    assert set(closest[0][:2]) == {"A", "B"}
    assert set(digest.leading_pair(election, closest)[:2]) == {"C", "D"}
    assert digest.headline(election, closest, "share").startswith("The closest look-alikes are")
    assert "popularity explains it" in digest.passed_over(election, closest)


def test_without_look_alikes_the_closest_pair_leads_with_its_verdict():
    election = generate.mallows(6, 200)
    closest = digest.digest(election).closest["share"]
    assert digest.leading_pair(election, closest) == closest[0]
    assert digest.headline(election, closest, "share").endswith("popularity explains it")
    assert digest.passed_over(election, closest) == ""

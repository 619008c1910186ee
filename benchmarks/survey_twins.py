"""Random twins of a real election: as many candidates and voters, and no reason to have clones.

prefsampling inserts each candidate of each voter in Python, which would take hours for the archive. Here
all voters insert a candidate at once.
"""

import numpy as np

from clones.election import Array, Election
from clones.generate.common import from_orders


def disagreement(election: Election) -> float:
    """How many pairs of candidates two different voters order differently, on average."""
    n, places = election.num_voters, election.first
    above = np.array([election.counts @ (places[:, [c]] < places) for c in range(places.shape[1])], float)
    return float((above * above.T).sum() / (n * (n - 1))) if n > 1 else 0.0


def expected_disagreement(num_candidates: int, phi: float) -> float:
    """The same in the Mallows model, where a pair's order depends only on its gap in the central ranking."""
    gaps = np.arange(1, num_candidates)
    in_order = (gaps + 1) / (1 - phi ** (gaps + 1)) - gaps / (1 - phi**gaps)
    return float((num_candidates - gaps) @ (2 * in_order * (1 - in_order)))


def fitted_phi(election: Election) -> float:
    """The dispersion at which Mallows voters disagree as much as these do."""
    wanted, low, high = disagreement(election), 0.0, 1.0
    for _ in range(20):
        middle = (low + high) / 2
        too_little = expected_disagreement(election.num_candidates, middle) < wanted
        low, high = (middle, high) if too_little else (low, middle)
    return low


def mallows_places(num_candidates: int, num_voters: int, phi: float, rng: np.random.Generator) -> Array:
    """`places[voter, candidate]`, by repeated insertion. With `phi` 1 every ranking is equally likely."""
    places = np.zeros((num_candidates, num_voters), np.int16)
    for candidate in range(1, num_candidates):
        weights = np.cumsum(phi ** np.arange(candidate + 1))
        places[candidate] = candidate - np.searchsorted(weights, rng.random(num_voters) * weights[-1])
        places[:candidate] += places[:candidate] >= places[candidate]
    return places.T


def twin(election: Election, model: str, rng: np.random.Generator) -> Election:
    """`model` is "mallows" or "impartial"."""
    phi = fitted_phi(election) if model == "mallows" else 1.0
    places = mallows_places(election.num_candidates, election.num_voters, phi, rng)
    return from_orders(np.argsort(places, axis=1), f"{model}, phi = {phi:.4f}")

"""Random elections from the standard statistical cultures, drawn by prefsampling.

Each takes the number of candidates, the number of voters and a seed, and gives the same election for
the same arguments.

>>> mallows(5, 20, seed=1, dispersion=0.0).ballots
(Ballot(count=20, tiers=(('A',), ('B',), ('C',), ('D',), ('E',))),)
"""

from contextlib import suppress
from functools import partial
from typing import Any

import numpy as np

from clones.election import Election
from clones.errors import whole_number
from clones.generate.common import check_dimensions, check_share, from_orders

_MOST_HALVINGS = 100
_SWAP_TOLERANCE = 1e-5
_MOST_IN_RANDOM_TREE = 25


def impartial(num_candidates: int, num_voters: int, seed: int = 0) -> Election:
    """Draw every ranking with equal probability, so that any clone is a coincidence.

    Parameters
    ----------
    num_candidates : int
    num_voters : int
    seed : int, default=0
        The same seed gives the same result.

    Returns
    -------
    Election

    Examples
    --------
    >>> impartial(5, 20, seed=1)
    <Election: 5 candidates, 20 voters>
    """
    return _sampled("impartial", "Impartial culture", num_candidates, num_voters, seed)


def mallows(num_candidates: int, num_voters: int, seed: int = 0, dispersion: float = 0.3) -> Election:
    """Draw noisy copies of one ranking.

    Parameters
    ----------
    num_candidates : int
    num_voters : int
    seed : int, default=0
        The same seed gives the same result.
    dispersion : float, default=0.3
        The normalised phi: 0 is unanimous, and 1 is impartial.

    Returns
    -------
    Election

    Examples
    --------
    >>> mallows(5, 20, seed=1)
    <Election: 5 candidates, 20 voters>
    """
    check_share(dispersion, "The dispersion")
    check_dimensions(num_candidates, num_voters, seed)
    phi = _phi(num_candidates, float(dispersion))
    return _sampled("mallows", "Mallows model", num_candidates, num_voters, seed, phi=phi)


def _phi(m: int, dispersion: float) -> float:
    """The phi at which a voter makes `dispersion` times the swaps of a random one, by bisection.

    prefsampling's own bisection never ends where rounding exceeds its tolerance. This one takes the same
    steps, since seeds must keep their elections, but only so many.
    """
    wanted, low, high = dispersion * (m * (m - 1)) / 4, 0.0, 1.0
    for _ in range(_MOST_HALVINGS):
        if (phi := (low + high) / 2) == 1 or dispersion == 1:
            return 1.0
        swaps = phi * m / (1 - phi)
        for j in range(1, m + 1):
            swaps += j * phi**j / (phi**j - 1)
        if abs(swaps - wanted) < _SWAP_TOLERANCE:
            break
        low, high = (phi, high) if swaps < wanted else (low, phi)
    return phi


def urn(num_candidates: int, num_voters: int, seed: int = 0, contagion: float = 0.3) -> Election:
    """Draw rankings of which each may copy an earlier one.

    Parameters
    ----------
    num_candidates : int
    num_voters : int
    seed : int, default=0
        The same seed gives the same result.
    contagion : float, default=0.3
        The urn's alpha: 0 is impartial.

    Returns
    -------
    Election

    Examples
    --------
    >>> urn(5, 20, seed=1)
    <Election: 5 candidates, 20 voters>
    """
    check_share(contagion, "The contagion")
    return _sampled("urn", "Urn model", num_candidates, num_voters, seed, alpha=contagion)


def euclidean(num_candidates: int, num_voters: int, seed: int = 0, dimensions: int = 2) -> Election:
    """Voters and candidates are uniform points in a cube, and voters prefer nearer candidates.

    Parameters
    ----------
    num_candidates : int
    num_voters : int
    seed : int, default=0
        The same seed gives the same result.
    dimensions : int, default=2
        Those of the cube.

    Returns
    -------
    Election

    Examples
    --------
    >>> euclidean(5, 20, seed=1)
    <Election: 5 candidates, 20 voters>
    """
    check_dimensions(num_candidates, num_voters, seed)
    whole_number(dimensions, "The number of dimensions", 1, 100)
    # Drawn together: from one seed prefsampling would put the first voters exactly on the candidates.
    points = np.random.default_rng(seed).random((num_candidates + num_voters, dimensions))
    places = {"candidates_positions": points[:num_candidates], "voters_positions": points[num_candidates:]}
    return _sampled(
        "euclidean", "Euclidean model", num_candidates, num_voters, seed, num_dimensions=dimensions, **places
    )


def single_peaked(num_candidates: int, num_voters: int, seed: int = 0) -> Election:
    """Candidates stand on a line, and each voter likes them less the further they are from a favourite.

    Parameters
    ----------
    num_candidates : int
    num_voters : int
    seed : int, default=0
        The same seed gives the same result.

    Returns
    -------
    Election

    Examples
    --------
    >>> single_peaked(5, 20, seed=1)
    <Election: 5 candidates, 20 voters>
    """
    return _sampled("single_peaked_conitzer", "Single-peaked", num_candidates, num_voters, seed)


def single_crossing(num_candidates: int, num_voters: int, seed: int = 0) -> Election:
    """Voters stand on a line, along which each pair of candidates changes order at most once.

    Parameters
    ----------
    num_candidates : int
    num_voters : int
    seed : int, default=0
        The same seed gives the same result.

    Returns
    -------
    Election

    Examples
    --------
    >>> single_crossing(5, 20, seed=1)
    <Election: 5 candidates, 20 voters>
    """
    return _sampled("single_crossing", "Single-crossing", num_candidates, num_voters, seed)


def group_separable(num_candidates: int, num_voters: int, seed: int = 0) -> Election:
    """Candidates form a tree of nested groups that no voter mixes, so perfect clones abound.

    The tree is random while prefsampling can count the profiles as floats, which takes at most 25 candidates
    and about a thousand candidates times voters. Otherwise it is balanced.

    Parameters
    ----------
    num_candidates : int
    num_voters : int
    seed : int, default=0
        The same seed gives the same result.

    Returns
    -------
    Election

    Examples
    --------
    >>> group_separable(5, 20, seed=1)
    <Election: 5 candidates, 20 voters>
    """
    from prefsampling.ordinal import TreeSampler

    sample = partial(_sampled, "group_separable", "Group-separable", num_candidates, num_voters, seed)
    check_dimensions(num_candidates, num_voters, seed)
    if num_candidates <= _MOST_IN_RANDOM_TREE:
        with suppress(OverflowError, FloatingPointError), np.errstate(over="raise"):
            return sample(tree_sampler=TreeSampler.SCHROEDER)
    return sample(tree_sampler=TreeSampler.BALANCED)


def _sampled(
    sampler: str, title: str, num_candidates: int, num_voters: int, seed: int, **options: Any
) -> Election:
    from prefsampling import ordinal

    check_dimensions(num_candidates, num_voters, seed)
    return from_orders(getattr(ordinal, sampler)(num_voters, num_candidates, seed=seed, **options), title)

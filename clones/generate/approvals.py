"""Random approval elections: one with nothing to find, and one with clones planted in it.

Every voter approves at least one candidate, so that no ballot is dropped.
"""

import numpy as np

from clones.election import About, Array, Election
from clones.errors import whole_number
from clones.generate.common import check_dimensions, check_share
from clones.generate.planting import Planted
from clones.kinds import Overlap
from clones.structure.approvals import overlap
from clones.words import letters


def random_approvals(num_candidates: int, num_voters: int, seed: int = 0) -> Election:
    """Candidates differ in popularity and voters in how many they approve, and nothing else holds.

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
    >>> random_approvals(5, 20, seed=1)
    <Election: 5 candidates, 20 voters>
    """
    check_dimensions(num_candidates, num_voters, seed)
    table = _choices(np.random.default_rng(seed), num_candidates, num_voters)
    return _election(table, list(map(letters, range(num_candidates))), "Random approvals")


def planted_approvals(
    num_candidates: int, num_voters: int, seed: int = 0, size: int = 3, noise: float = 0.3
) -> Planted:
    """Voters approve whole groups of `size`, but judge each candidate afresh with probability `noise`.

    Parameters
    ----------
    num_candidates : int
    num_voters : int
    seed : int, default=0
        The same seed gives the same result.
    size : int, default=3
        The number of members of a group.
    noise : float, default=0.3
        From 0 to 1.

    Returns
    -------
    Planted
        Its `election`, the planted `groups`, and the `kind` to look for them with.

    Examples
    --------
    >>> made = planted_approvals(num_candidates=4, num_voters=20, size=2, noise=0)
    >>> made.groups, made.kind
    ((('A1', 'A2'), ('B1', 'B2')), Overlap(share=1.0, b=2))
    """
    check_dimensions(num_candidates, num_voters, seed)
    whole_number(size, "The size of the planted clones", 2, num_candidates)
    check_share(noise, "The noise")
    rng, homes = np.random.default_rng(seed), np.arange(num_candidates) // size
    as_groups = _choices(rng, homes[-1] + 1, num_voters)[:, homes]
    afresh = rng.random(as_groups.shape) < as_groups.mean(axis=0)
    table = np.where(rng.random(as_groups.shape) < noise, afresh, as_groups)
    table = np.where(table.any(axis=1, keepdims=True), table, as_groups)
    names = [f"{letters(c // size)}{c % size + 1}" for c in range(num_candidates)]
    election = _election(table, names, "Planted overlap clones")
    members = [np.flatnonzero(homes == home).tolist() for home in range(homes[-1] + 1)]
    least = min(overlap(election, group) for group in members if len(group) > 1)
    return Planted(election, tuple(map(election.names, members)), Overlap.met_by(least, size))


def _choices(rng: np.random.Generator, num_candidates: int, num_voters: int) -> Array:
    """By the Rasch model, whose ballots given their lengths and totals are exactly a reshuffle."""
    odds = rng.normal(-1, 0.6, num_candidates) + rng.normal(0, 0.5, (num_voters, 1))
    table = np.zeros(odds.shape, bool)
    while len(blank := np.flatnonzero(~table.any(axis=1))):
        table[blank] = odds[blank] + rng.logistic(size=(len(blank), num_candidates)) > 0
    return table


def _election(table: Array, names: list[str], title: str) -> Election:
    return Election.from_ranks(
        names, table, about=About(title, "Generated at random.", origin="synthetic"), approval=True
    )

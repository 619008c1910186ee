"""Random elections from the standard statistical cultures, drawn by prefsampling.

Each takes the number of candidates, the number of voters and a seed, and gives the same election for
the same arguments.

>>> mallows(5, 20, seed=1, dispersion=0.0).ballots
(Ballot(count=20, tiers=(('A',), ('B',), ('C',), ('D',), ('E',))),)
"""

from typing import Any

import numpy as np

from clones.election import Election
from clones.errors import whole_number
from clones.generate.common import check_dimensions, check_share, from_orders


def impartial(num_candidates: int, num_voters: int, seed: int = 0) -> Election:
    """Every ranking is equally likely, so any clone is a coincidence."""
    return _sampled("impartial", "Impartial culture", num_candidates, num_voters, seed)


def mallows(num_candidates: int, num_voters: int, seed: int = 0, dispersion: float = 0.3) -> Election:
    """Noisy copies of one ranking. `dispersion` is the normalised phi: 0 is unanimous, 1 impartial."""
    check_share(dispersion, "The dispersion")
    return _sampled(
        "norm_mallows", "Mallows model", num_candidates, num_voters, seed, norm_phi=float(dispersion)
    )


def urn(num_candidates: int, num_voters: int, seed: int = 0, contagion: float = 0.3) -> Election:
    """Each voter may copy an earlier one. `contagion` is the urn's alpha: 0 is impartial."""
    check_share(contagion, "The contagion")
    return _sampled("urn", "Urn model", num_candidates, num_voters, seed, alpha=contagion)


def euclidean(num_candidates: int, num_voters: int, seed: int = 0, dimensions: int = 2) -> Election:
    """Voters and candidates are uniform points in a cube, and voters prefer nearer candidates."""
    check_dimensions(num_candidates, num_voters, seed)
    whole_number(dimensions, "The number of dimensions", 1, 100)
    # Drawn together: from one seed prefsampling would put the first voters exactly on the candidates.
    points = np.random.default_rng(seed).random((num_candidates + num_voters, dimensions))
    places = {"candidates_positions": points[:num_candidates], "voters_positions": points[num_candidates:]}
    return _sampled(
        "euclidean", "Euclidean model", num_candidates, num_voters, seed, num_dimensions=dimensions, **places
    )


def single_peaked(num_candidates: int, num_voters: int, seed: int = 0) -> Election:
    """Candidates stand on a line, and each voter likes them less the further they are from a favourite."""
    return _sampled("single_peaked_conitzer", "Single-peaked", num_candidates, num_voters, seed)


def single_crossing(num_candidates: int, num_voters: int, seed: int = 0) -> Election:
    """Voters stand on a line, along which each pair of candidates changes order at most once."""
    return _sampled("single_crossing", "Single-crossing", num_candidates, num_voters, seed)


def group_separable(num_candidates: int, num_voters: int, seed: int = 0) -> Election:
    """Candidates form a tree of nested groups that no voter mixes, so perfect clones abound.

    The tree is random up to 25 candidates. Beyond that prefsampling's sampler overflows, so it is balanced.
    """
    from prefsampling.ordinal import TreeSampler

    check_dimensions(num_candidates, num_voters, seed)
    tree = TreeSampler.SCHROEDER if num_candidates <= 25 else TreeSampler.BALANCED
    return _sampled("group_separable", "Group-separable", num_candidates, num_voters, seed, tree_sampler=tree)


def _sampled(
    sampler: str, title: str, num_candidates: int, num_voters: int, seed: int, **options: Any
) -> Election:
    from prefsampling import ordinal

    check_dimensions(num_candidates, num_voters, seed)
    return from_orders(getattr(ordinal, sampler)(num_voters, num_candidates, seed=seed, **options), title)

"""Find the candidates in an election who are near-copies of each other."""

from clones.election import Election
from clones.errors import InputError
from clones.formats import read
from clones.kinds import Approximate, Hybrid, Independent, Kind, Perfect, Subelection
from clones.structure import (
    Clone,
    Structure,
    approximate_clone_pools,
    chance_support,
    find_approximate_clone,
    find_clones,
    measure,
)

__all__ = [
    "Approximate",
    "Clone",
    "Election",
    "Hybrid",
    "Independent",
    "InputError",
    "Kind",
    "Perfect",
    "Structure",
    "Subelection",
    "approximate_clone_pools",
    "chance_support",
    "find_approximate_clone",
    "find_clones",
    "measure",
    "read",
]

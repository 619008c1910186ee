"""Find the candidates in an election who are near-copies of each other."""

from clones.election import Election
from clones.errors import InputError
from clones.formats import read
from clones.kinds import Approximate, Hybrid, Independent, Kind, Perfect, Subelection

__all__ = [
    "Approximate",
    "Election",
    "Hybrid",
    "Independent",
    "InputError",
    "Kind",
    "Perfect",
    "Subelection",
    "read",
]

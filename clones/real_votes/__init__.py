"""Real votes that others publish. We hold their addresses, and download each the first time it is wanted."""

from clones.real_votes.cache import fetch, is_saved, save
from clones.real_votes.entries import RealVote, catalogue, named

__all__ = ["RealVote", "catalogue", "fetch", "is_saved", "named", "save"]

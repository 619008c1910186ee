"""Real votes that others publish. We hold their addresses, and download each the first time it is wanted."""

from clones.real_votes.cache import fetch, is_saved, save
from clones.real_votes.entries import RealVote, catalogue, named
from clones.real_votes.knowledge import as_published, recognised

__all__ = ["RealVote", "as_published", "catalogue", "fetch", "is_saved", "named", "recognised", "save"]

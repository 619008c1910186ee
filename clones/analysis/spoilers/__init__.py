"""Do clones change who wins?"""

from clones.analysis.spoilers.answer import CLONE_PROOF, Outcome, add_clone, compare, keep_one
from clones.analysis.spoilers.voting import RULES, winners

__all__ = ["CLONE_PROOF", "RULES", "Outcome", "add_clone", "compare", "keep_one", "winners"]

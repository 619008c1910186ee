"""How do the clones overlap?"""

from clones.analysis.network.answer import CloneFamily, drawable, families

__all__ = ["CloneFamily", "drawable", "families"]

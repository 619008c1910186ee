"""How do the clones overlap?"""

from clones.analysis.network.answer import Family, drawable, families

__all__ = ["Family", "drawable", "families"]

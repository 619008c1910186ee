"""Elections made on the spot: samples, statistical cultures and planted clones."""

from clones.generate.catalogue import samples
from clones.generate.countries import gapminder
from clones.generate.cultures import (
    euclidean,
    group_separable,
    impartial,
    mallows,
    single_crossing,
    single_peaked,
    urn,
)
from clones.generate.planting import Planted, planted

__all__ = [
    "Planted",
    "euclidean",
    "gapminder",
    "group_separable",
    "impartial",
    "mallows",
    "planted",
    "samples",
    "single_crossing",
    "single_peaked",
    "urn",
]

"""Elections made on the spot: samples, statistical cultures, planted clones and hard puzzles."""

from clones.generate.approvals import planted_approvals, random_approvals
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
from clones.generate.hardness.clique import clique_to_subelection_partition
from clones.generate.hardness.cover_approximate import exact_cover_to_approximate_partition
from clones.generate.hardness.cover_independent import exact_cover_to_independent_partition
from clones.generate.hardness.cover_subelection import exact_cover_to_subelection_partition
from clones.generate.hardness.independent_sets import (
    independent_set_to_approximate_clone,
    independent_sets_to_approximate_partition,
)
from clones.generate.hardness.perfect_code import perfect_code_to_independent_partition
from clones.generate.hardness.reduction import Reduction
from clones.generate.planting import Planted, planted

__all__ = [
    "Planted",
    "Reduction",
    "clique_to_subelection_partition",
    "euclidean",
    "exact_cover_to_approximate_partition",
    "exact_cover_to_independent_partition",
    "exact_cover_to_subelection_partition",
    "gapminder",
    "group_separable",
    "impartial",
    "independent_set_to_approximate_clone",
    "independent_sets_to_approximate_partition",
    "mallows",
    "perfect_code_to_independent_partition",
    "planted",
    "planted_approvals",
    "random_approvals",
    "samples",
    "single_crossing",
    "single_peaked",
    "urn",
]

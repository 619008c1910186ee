"""Finding clones."""

from clones.structure.clone import Clone, chance_support, measure
from clones.structure.exact_size import approximate_clone_pools, find_approximate_clone
from clones.structure.pq_tree import CloneTree, TreeNode, clone_tree
from clones.structure.ranking import Structure, find_clones

__all__ = [
    "Clone",
    "CloneTree",
    "Structure",
    "TreeNode",
    "approximate_clone_pools",
    "chance_support",
    "clone_tree",
    "find_approximate_clone",
    "find_clones",
    "measure",
]

"""Find the candidates in an election who are near-copies of each other."""

from types import ModuleType

from clones.analysis.labels.check import check_labels
from clones.analysis.segments.answer import by_segment
from clones.election import Election
from clones.errors import InputError
from clones.formats import AmbiguousInput, read, to_pref_voting, write
from clones.kinds import Approximate, Hybrid, Independent, Kind, Overlap, Perfect, Subelection
from clones.lookalikes import (
    Axis,
    GroupCheck,
    Lookalikes,
    check_group,
    expected_support,
    find_axis,
    find_lookalikes,
    single_peaked_voters,
)
from clones.partition import METHODS, Partition, find_partition
from clones.results import Displayable, remembering_origin
from clones.structure import (
    Clone,
    CloneTree,
    Structure,
    approximate_clone_pools,
    chance_support,
    clone_tree,
    find_approximate_clone,
    find_clones,
    measure,
)

__version__ = "0.1.0"

# The results of these know their election, so that they can draw themselves in a notebook.
by_segment = remembering_origin(by_segment)
check_group = remembering_origin(check_group)
check_labels = remembering_origin(check_labels)
clone_tree = remembering_origin(clone_tree)
find_approximate_clone = remembering_origin(find_approximate_clone)
find_axis = remembering_origin(find_axis)
find_clones = remembering_origin(find_clones)
find_lookalikes = remembering_origin(find_lookalikes)
find_partition = remembering_origin(find_partition)
measure = remembering_origin(measure)


def _display() -> ModuleType:
    """It loads pandas and Plotly, so it waits until something is shown."""
    from clones import notebook

    return notebook


Displayable._load_display = _display

__all__ = [
    "METHODS",
    "AmbiguousInput",
    "Approximate",
    "Axis",
    "Clone",
    "CloneTree",
    "Election",
    "GroupCheck",
    "Hybrid",
    "Independent",
    "InputError",
    "Kind",
    "Lookalikes",
    "Overlap",
    "Partition",
    "Perfect",
    "Structure",
    "Subelection",
    "approximate_clone_pools",
    "by_segment",
    "chance_support",
    "check_group",
    "check_labels",
    "clone_tree",
    "expected_support",
    "find_approximate_clone",
    "find_axis",
    "find_clones",
    "find_lookalikes",
    "find_partition",
    "measure",
    "read",
    "single_peaked_voters",
    "to_pref_voting",
    "write",
]

"""Look-alikes: telling likeness from popularity, by comparing an election with its reshuffles."""

from clones.lookalikes.axis import Axis, find_axis
from clones.lookalikes.baseline import Baseline, Comparison
from clones.lookalikes.fit import LineFit, line_fit
from clones.lookalikes.group_check import Family, GroupCheck
from clones.lookalikes.search import (
    Lookalikes,
    baseline_of,
    check_group,
    compare,
    expected_support,
    find_lookalikes,
    is_known,
)
from clones.lookalikes.single_peaked import single_peaked_voters

__all__ = [
    "Axis",
    "Baseline",
    "Comparison",
    "Family",
    "GroupCheck",
    "LineFit",
    "Lookalikes",
    "baseline_of",
    "check_group",
    "compare",
    "expected_support",
    "find_axis",
    "find_lookalikes",
    "is_known",
    "line_fit",
    "single_peaked_voters",
]

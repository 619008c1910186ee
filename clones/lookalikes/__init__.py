"""Look-alikes: telling likeness from popularity, by comparing an election with its reshuffles."""

from clones.lookalikes.baseline import Baseline, Comparison
from clones.lookalikes.search import (
    Lookalikes,
    baseline_of,
    compare,
    expected_support,
    find_lookalikes,
    is_known,
)

__all__ = [
    "Baseline",
    "Comparison",
    "Lookalikes",
    "baseline_of",
    "compare",
    "expected_support",
    "find_lookalikes",
    "is_known",
]

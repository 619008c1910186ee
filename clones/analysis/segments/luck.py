"""Tests against luck. Each asks how often a trait that was shuffled among the voters would show as much."""

import math

import numpy as np

from clones.election import Election

_RISK = 0.05
_KINDS_OF_CLAIM = 2  # A page says who backs a group, and who sees it as alike.
_MOST_TERMS = 1_000


def risk_per_trait(election: Election) -> float:
    """The risk of a false claim is divided among all the claims that are tried (Bonferroni's correction)."""
    return _RISK / max(1, len(election.voter_traits))


def risk_per_claim(election: Election) -> float:
    """Groups never cross, so there are fewer of them than candidates. Any set is held to that bound."""
    return risk_per_trait(election) / (_KINDS_OF_CLAIM * max(1, election.num_candidates - 1))


def log_chance_of_at_least(both: int, segment: int, chosen: int, voters: int) -> float:
    """The log of the chance that `both` or more of the `chosen` fall in a segment: Fisher's exact test.

    Each term of the sum is a smaller share of the last, so a geometric series bounds all but the first few.
    """
    if both * voters <= segment * chosen:
        return 0.0
    first = _log_choose(segment, both) + _log_choose(voters - segment, chosen - both)
    counts = both + np.arange(min(_MOST_TERMS, min(segment, chosen) - both + 1), dtype=float)
    ratios = (segment - counts) * (chosen - counts) / (counts + 1) / (voters - segment - chosen + counts + 1)
    terms = np.cumprod(ratios)
    total = 1 + terms[:-1].sum() + terms[-1] / max(1 - ratios[-1], 1e-15)
    return min(0.0, first - _log_choose(voters, chosen) + math.log(total))


def log_chance_of_sum(total: float, variance: float, largest: float) -> float:
    """Bernstein's bound for a sum of terms with mean 0, none beyond `largest`, being this far from 0.

    The normal curve would understate the chance where a segment has few voters.
    """
    return math.log(2) - total**2 / (2 * (variance + largest * abs(total) / 3)) if total else 0.0


def _log_choose(n: int, k: int) -> float:
    return math.lgamma(n + 1) - math.lgamma(k + 1) - math.lgamma(n - k + 1)

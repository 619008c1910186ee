"""Settings that give an interesting answer for a given election."""

import math

import numpy as np

from clones.election import Election
from clones.kinds import Approximate, Hybrid, Independent, Kind, Perfect, make_kind, parameters
from clones.structure import chance_support, find_clones

_SECONDS = 0.5  # A suggestion is never worth a wait.
_SUBELECTION_PAIRS = 3


def starting_kind(election: Election, name: str) -> Kind:
    """Parameters at which a good share of the candidates has a clone, and not just any set is one."""
    parameters(name)
    return election.derived(f"starting {name}", lambda: _starting_kind(election, name))


def _starting_kind(election: Election, name: str) -> Kind:
    m, n = election.num_candidates, election.num_voters
    b = max(2, min(4, m // 2))
    if name in ("perfect", "approximate"):
        return make_kind(name, q=_typical_q(election, b) if name == "approximate" else 0, b=b)
    q = max(1, m // 15) if name == "hybrid" else 0
    pairs = find_clones(election, Hybrid(q, 1, 2), limit=max(1, m // 2), time_limit=_SECONDS).clones
    w = _clear_of_luck(election, Hybrid(q, 1, 2), [pair.support for pair in pairs]) if pairs else n // 2
    if name == "subelection":
        w = _shared_by_best_pairs(election, [election.indices(pair.members) for pair in pairs])
    return make_kind(name, q=q, w=min(n, max(2, w)), b=b)


def _clear_of_luck(election: Election, kind: Kind, supports: list[int]) -> int:
    """The lowest of these descending supports at which luck explains under a third of the pairs."""
    mean, num_pairs = chance_support(election, kind, 2), math.comb(election.num_candidates, 2)
    for count, w in reversed(list(enumerate(supports, 1))):
        if w > mean > 0:
            # A Poisson tail: its first term, times the geometric series that bounds the rest.
            log_tail = w * math.log(mean) - mean - math.lgamma(w + 1) - math.log1p(-mean / (w + 1))
            if log_tail <= math.log(count / 3 / num_pairs):
                return w
    return supports[-1]


def _typical_q(election: Election, b: int) -> int:
    """The least q that gives about one clone for every three candidates."""
    m = election.num_candidates
    tightest = find_clones(election, Approximate(m, b), limit=max(1, m // 3), time_limit=_SECONDS).clones
    return min(max(1, tightest[-1].intruders if tightest else m // 3), max(0, m - 2))


def _shared_by_best_pairs(election: Election, pairs: list[list[int]]) -> int:
    """How many voters recognize a few of the best pairs at once."""
    agree, taken = np.ones(election.num_ballots, bool), set[int]()
    for pair in pairs:
        together = agree & Perfect(2).accepting(election, pair)
        if taken.isdisjoint(pair) and election.counts @ together >= max(2, election.num_voters // 50):
            agree = together
            taken.update(pair)
            if len(taken) == 2 * _SUBELECTION_PAIRS:
                break
    return int(election.counts @ agree)


def nearest_with_clones(election: Election, kind: Kind) -> Kind | None:
    """For a setting that finds nothing, the closest one that finds something. None if there is none."""
    m = election.num_candidates
    if m < 2:
        return None
    if kind.largest(election) < 2:
        return kind.changed(b=2)

    def best(loosest: Kind) -> tuple[int, int, int] | None:
        found = find_clones(election, loosest, limit=1, time_limit=_SECONDS).clones
        return (len(found[0].members), found[0].support, found[0].intruders) if found else None

    if kind.name == Perfect.name:
        if larger := best(Perfect(m - 1)):
            return Perfect(larger[0])
        kind = Independent(election.num_voters, kind.b)
    if kind.takes("w") and (supported := best(kind.changed(w=1))):
        return kind.changed(w=supported[1])
    if not kind.takes("w") and not kind.limits_span and (tightest := best(kind.changed(q=m))):
        return kind.changed(q=tightest[2])
    if pair := best(Approximate(m, 2)):
        b = kind.largest(election)
        return kind.changed(q=max(0, pair[2] + 2 - b), b=b) if kind.limits_span else Approximate(pair[2], b)
    return None

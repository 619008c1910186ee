"""Settings that give an interesting answer for a given election."""

from collections.abc import Iterator, Sequence
from itertools import accumulate

import numpy as np

from clones.deadline import Deadline
from clones.election import Election
from clones.kinds import (
    KINDS,
    Approximate,
    Hybrid,
    Independent,
    Kind,
    Overlap,
    Perfect,
    make_kind,
    parameters,
)
from clones.lookalikes import find_lookalikes
from clones.lookalikes.baseline import LEAST_EXCESS
from clones.partition import find_partition
from clones.structure import find_clones, measure
from clones.structure.approvals import approvers, overlap
from clones.structure.spans import consensus_order

_SECONDS = 0.5  # A suggestion is never worth a wait.
_SECONDS_TO_CHOOSE = 1.5  # Seldom needed, but a busy machine should choose as an idle one does.
_MOST_TRIED = 6
_SUBELECTION_PAIRS = 3
_MOST_PAIRED = 1_000
_ONE_VOTER_IN = 50  # A subelection of fewer voters than this share shows nothing.


def starting_kind(election: Election, name: str) -> Kind:
    """The parameters whose partition best shows the look-alikes; without any, those of the closest sets."""
    parameters(name)
    KINDS[name].check_suits(election)
    return election.derived(f"starting {name}", lambda: _starting_kind(election, name))


def _starting_kind(election: Election, name: str) -> Kind:
    m = election.num_candidates
    like = make_kind(name, q=max(1, m // 15), w=1, share=0, b=max(2, min(4, m // 2)))
    # A large group can stand apart though hardly anyone has it whole. A rule that admits it admits anything.
    found = find_lookalikes(election).groups
    groups = [group.members for group in found if group.rankers_support > LEAST_EXCESS * group.rankers]
    if not groups:
        return _for_closest_sets(election, like)
    options = list(dict.fromkeys(_admitting(election, like, groups)))
    options = list(dict.fromkeys(options[round(n)] for n in np.linspace(0, len(options) - 1, _MOST_TRIED)))
    if len(options) == 1:
        return options[0]
    deadline = Deadline(_SECONDS_TO_CHOOSE)

    def merit(kind: Kind) -> float:
        """A point for each look-alike group that is a group of the partition, less a half for any other."""
        found = find_partition(election, kind, time_limit=deadline.remaining / 2).groups
        return sum(1 if group.members in groups else -0.5 for group in found if len(group.members) > 1)

    return max(options, key=merit)


def _admitting(election: Election, like: Kind, groups: Sequence[Sequence[str]]) -> Iterator[Kind]:
    """The strictest settings that admit the best supported group, then the best two, and so on."""
    if like.takes("share"):
        shares = sorted(((overlap(election, election.indices(g)), len(g)) for g in groups), reverse=True)
        for (share, _), b in zip(shares, accumulate((size for _, size in shares), max), strict=True):
            yield Overlap.met_by(share, b)
        return
    clones = [measure(election, like, members) for members in groups]
    clones.sort(key=lambda clone: -clone.support if like.takes("w") else clone.intruders)
    sizes = accumulate((len(clone.members) for clone in clones), max)
    agree = np.ones(election.num_ballots, bool)
    for clone, b in zip(clones, sizes, strict=True):
        if like.shares_voters:
            agree &= like.accepting(election, election.indices(clone.members))
            if agree.any():
                yield like.changed(b=b, w=int(election.counts @ agree))
        else:
            yield (
                like.changed(b=b, w=clone.support)
                if like.takes("w")
                else like.changed(b=b, q=clone.intruders)
            )


def _for_closest_sets(election: Election, like: Kind) -> Kind:
    """The strictest setting that gives about one clone for every three candidates."""
    m, n = election.num_candidates, election.num_voters
    if like.takes("share"):
        return Overlap.met_by(_closest_shares(election, max(1, m // 3))[-1], like.b)
    if not like.takes("w"):
        return like.changed(q=_typical_q(election, like.b)) if like.takes("q") else like
    loosest = Hybrid(like.allowed_intruders(2), 1, 2) if like.takes("q") else Independent(1, 2)
    pairs = find_clones(election, loosest, limit=max(1, m // 3), time_limit=_SECONDS).clones
    w = pairs[-1].support if pairs else n // 2
    if like.shares_voters:
        w = _shared_by_best_pairs(election, [election.indices(pair.members) for pair in pairs])
    return like.changed(w=min(n, max(2, w)))


def _closest_shares(election: Election, count: int) -> list[float]:
    """The greatest overlaps of pairs, leaving out any of 0. Just 1 if there is no other."""
    best = np.zeros(0)
    for _, both, either in approvers(election).of_pairs(consensus_order(election)[:_MOST_PAIRED]):
        best = -np.sort(-np.append(best, both[both > 0] / either[both > 0]))[:count]
    return best.tolist() or [1.0]


def _typical_q(election: Election, b: int) -> int:
    m = election.num_candidates
    tightest = find_clones(election, Approximate(m, b), limit=max(1, m // 3), time_limit=_SECONDS).clones
    return min(max(1, tightest[-1].intruders if tightest else m // 3), max(0, m - 2))


def _shared_by_best_pairs(election: Election, pairs: list[list[int]]) -> int:
    """How many voters recognize a few of the best pairs at once."""
    agree, taken = np.ones(election.num_ballots, bool), set[int]()
    fewest = max(2, election.num_voters // _ONE_VOTER_IN)
    for pair in pairs:
        together = agree & Perfect(2).accepting(election, pair)
        if taken.isdisjoint(pair) and election.counts @ together >= fewest:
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

    if not election.ballot_type.has_places and not kind.takes("w"):
        if election.num_ranked.max() < 2:
            return None
        return Overlap.met_by(_closest_shares(election, 1)[0], kind.b)
    if not election.ballot_type.has_places:
        pair = best(Independent(1, 2))
        return kind.changed(w=pair[1]) if pair else None
    if kind.name == Perfect.name:
        if larger := best(Perfect(m - 1)):
            return Perfect(larger[0])
        kind = Independent(election.num_voters, kind.b)
    if kind.takes("w") and (supported := best(kind.changed(w=1))):
        return kind.changed(w=supported[1])
    b = kind.largest(election)
    if kind.limits_span:
        pair = best(Approximate(m, 2))
        return kind.changed(q=max(0, pair[2] + 2 - b), b=b) if pair else None
    # Where candidates are tied, a larger set can have fewer intruders than any pair.
    tightest = best(Approximate(m, b)) or best(Approximate(m, 2))
    return Approximate(tightest[2], b) if tightest else None

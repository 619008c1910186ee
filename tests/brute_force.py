"""The definitions, written out slowly and sharing nothing with the code under test."""

import os
import random
from fractions import Fraction
from functools import cache
from itertools import combinations

from clones import Approximate, Election, Hybrid, Independent, Overlap, Perfect, Subelection

KIND_NAMES = ["perfect", "approximate", "window", "independent", "subelection", "hybrid"]
APPROVAL_NAMES = ["approval perfect", "approval independent", "approval subelection", "approval overlap"]
ALL_NAMES = [*KIND_NAMES, *APPROVAL_NAMES]


def intruders(election, tiers, members):
    if len(members) == 1 or election.is_approval:
        return 0
    unranked = set(election.candidates).difference(*tiers)
    members, touched, position = set(members), [], 0
    for tier in [*tiers, unranked]:
        if not members.isdisjoint(tier):
            touched += [position + 1, position + len(tier)]
        position += len(tier)
    return max(touched) - min(touched) + 1 - len(members)


def accepts(election, kind, tiers, members):
    if election.is_approval:
        approved = len(set(members) & set(tiers[0]))
        return approved == len(members) or (approved == 0 and not isinstance(kind, Overlap))
    between = intruders(election, tiers, members)
    if getattr(kind, "reading", None) == "window":
        return between + len(members) <= kind.q + kind.b
    return between <= getattr(kind, "q", 0)


def support(election, kind, *groups):
    return sum(
        count for count, tiers in election.ballots if all(accepts(election, kind, tiers, g) for g in groups)
    )


def approving_any(election, members):
    return sum(count for count, (approved,) in election.ballots if set(members) & set(approved))


def is_clone(election, kind, members):
    if isinstance(kind, Overlap):
        some = approving_any(election, members)
        enough = some and Fraction(support(election, kind, members), some) >= Fraction(str(kind.share))
        return len(members) == 1 or (len(members) <= kind.b and enough)
    return len(members) <= kind.b and support(election, kind, members) >= getattr(
        kind, "w", election.num_voters
    )


def _clones(election, kind):
    for size in range(2, kind.b + 1):
        yield from (
            group for group in combinations(election.candidates, size) if is_clone(election, kind, group)
        )


def has_clone(election, kind):
    return any(_clones(election, kind))


def all_clones(election, kind):
    """Maps each clone's members to its support and its worst intruders."""
    return {
        members: (
            support(election, kind, members),
            max(intruders(election, tiers, members) for _, tiers in election.ballots),
        )
        for members in _clones(election, kind)
    }


def is_partition(election, kind, groups):
    return (
        sorted(name for group in groups for name in group) == sorted(election.candidates)
        and all(is_clone(election, kind, group) for group in groups)
        and (not isinstance(kind, Subelection) or support(election, kind, *groups) >= kind.w)
    )


def fewest_groups(election, kind):
    groups = [*_clones(election, kind), *((name,) for name in election.candidates)]
    voters = {
        frozenset(group): frozenset(
            row for row, (_, tiers) in enumerate(election.ballots) if accepts(election, kind, tiers, group)
        )
        for group in groups
    }
    everyone = frozenset(range(len(election.ballots)))

    @cache
    def fewest(left, common):
        if sum(election.ballots[row].count for row in common) < getattr(kind, "w", 0):
            return float("inf")
        if not left:
            return 0
        return 1 + min(
            fewest(left - group, common & voters[group] if isinstance(kind, Subelection) else common)
            for group in voters
            if min(left) in group and group <= left
        )

    return fewest(frozenset(election.candidates), everyone)


def random_election(rng, most_candidates=8, most_ballots=6):
    """Noisy copies of one ranking, so that clones are common. Some have ties, gaps or huge counts."""
    names = [f"c{number}" for number in range(rng.randint(1, most_candidates))]
    base = rng.sample(names, len(names))
    noise, ties, cut = rng.choice([1, 2, 4, 20]), rng.choice([0, 0, 0.25]), rng.choice([0, 0, 0.4])
    most_count = rng.choice([1, 1, 4, 10**12])
    ballots = []
    for _ in range(rng.randint(1, most_ballots)):
        tiers = []
        for name in sorted(base, key=lambda name: base.index(name) + rng.uniform(-noise, noise)):
            if tiers and rng.random() < ties:
                tiers[-1].append(name)
            else:
                tiers.append([name])
        ballots.append(
            (rng.randint(1, most_count), tiers[: rng.randint(1, len(tiers))] if rng.random() < cut else tiers)
        )
    return Election(names, ballots)


def random_approvals(rng, most_candidates=8, most_ballots=6):
    """Candidates are noisy copies of a few, and some are approved by nobody."""
    names = [f"c{number}" for number in range(rng.randint(1, most_candidates))]
    models = {name: rng.randrange(3) for name in names}
    noise, most_count = rng.choice([0.05, 0.2, 0.5]), rng.choice([1, 1, 4, 10**12])
    running = rng.sample(names, rng.randint(1, len(names))) if rng.random() < 0.3 else names
    ballots = []
    for _ in range(rng.randint(1, most_ballots)):
        likes = [rng.random() < 0.4 for _ in range(3)]
        approved = [name for name in running if likes[models[name]] != (rng.random() < noise)]
        ballots.append((rng.randint(1, most_count), approved or running[:1]))
    return Election.from_approvals(names, ballots)


def strict_election(rng, most_count):
    names = "ABCDE"[: rng.randint(2, 5)]
    return Election(names, [(rng.randint(1, most_count), rng.sample(names, len(names))) for _ in range(6)])


def random_kind(rng, election, name):
    b, q = rng.randint(1, election.num_candidates + 1), rng.randint(0, 3)
    if rng.random() < 0.6:
        b = rng.randint(2, 4)
    some = [count for count, _ in election.ballots if rng.random() < 0.5]
    w = min(election.num_voters, max(1, sum(some) + rng.randint(0, 1)))
    if name == "overlap":
        return Overlap(rng.choice([0, 0, 0.1, 0.2, 0.25, 0.3, 0.5, 0.6, 0.7, 1]), b)
    return {
        "perfect": Perfect(b),
        "approximate": Approximate(q, b),
        "window": Approximate(q, b, reading="window"),
        "independent": Independent(w, b),
        "subelection": Subelection(w, b),
        "hybrid": Hybrid(q, w, b),
    }[name]


def some(number, quick=None):
    """How many random cases to try: all in a thorough run such as CI's, else `quick` or a third."""
    return number if os.environ.get("CLONES_THOROUGH") else quick or -(-number // 3)


def some_of(every, one_in=3, turn=0):
    """All in a thorough run, else one in so many. Tests that differ in `turn` take different ones."""
    step = some(1, quick=one_in)
    return list(every)[turn % step :: step]


def cases(name, number, quick=None, **sizes):
    """Seeded pairs of an election and a kind."""
    rng = random.Random(name)
    for _ in range(some(number, quick)):
        election = (random_approvals if name in APPROVAL_NAMES else random_election)(rng, **sizes)
        yield election, random_kind(rng, election, name.removeprefix("approval "))

import random
from functools import cache
from itertools import permutations

import pytest

from clones.counting.voting import RULES, winners
from clones.generate import samples
from tests.brute_force import random_election, some, strict_election


def elections(number, **sizes):
    return [random_election(random.Random(seed), **sizes) for seed in range(number)]


def by_definition(election):
    """Each rule's winners, from its definition and without pref_voting."""
    names = election.candidates
    ballots = [
        (count, {c: next((i for i, tier in enumerate(tiers) if c in tier), len(tiers)) for c in names})
        for count, tiers in election.ballots
    ]
    margin = {
        (a, b): sum(n * ((at[a] < at[b]) - (at[a] > at[b])) for n, at in ballots)
        for a in names
        for b in names
    }

    def best(score, among=names):
        return {c for c in among if score(c) == max(map(score, among))}

    def votes(c, running):
        return sum(n for n, at in ballots if at[c] == min(at[d] for d in running))

    @cache
    def runoff(running):
        losers = best(lambda c: -votes(c, running), running)
        return running if len(running) == 1 else frozenset().union(*(runoff(running - {c}) for c in losers))

    def widest(a, b, through):
        """The strongest chain of wins from a to b."""
        onward = (min(margin[a, c], widest(c, b, through - {c})) for c in through if margin[a, c] > 0)
        return max([0, margin[a, b], *onward])

    path = {(a, b): widest(a, b, set(names) - {a, b}) for a, b in permutations(names, 2)}

    def is_stack(order):
        """Zavist and Tideman: these are the rankings that ranked pairs can give."""

        def attains(i, j, needed):
            steps = (k for k in range(i + 1, j + 1) if margin[order[i], order[k]] >= needed)
            return i == j or any(attains(k, j, needed) for k in steps)

        return all(attains(i, j, margin[order[j], order[i]]) for j in range(len(order)) for i in range(j))

    return {
        "Plurality": best(lambda c: votes(c, names)),
        "Borda": best(lambda c: sum(margin[c, d] for d in names)),
        "Instant runoff": runoff(frozenset(names)),
        "Copeland": best(lambda c: sum((margin[c, d] > 0) - (margin[c, d] < 0) for d in names)),
        "Minimax": best(lambda c: min(margin[c, d] for d in names)),
        "Schulze": {c for c in names if all(path[c, d] >= path[d, c] for d in names if d != c)},
        "Ranked pairs": {order[0] for order in permutations(names) if is_stack(order)},
        "Split Cycle": {c for c in names if all(margin[d, c] <= path[c, d] for d in names if d != c)},
    }


def test_winners_follow_the_definitions():
    for election in elections(some(250), most_candidates=6, most_ballots=7):
        assert {rule: set(winners(election, rule, None)) for rule in RULES} == by_definition(election)


def test_winners_agree_with_pref_voting(monkeypatch):
    monkeypatch.setenv("NUMBA_DISABLE_JIT", "1")  # Compiling its rules takes far longer than running them.
    pytest.importorskip("pref_voting", reason="pref_voting does not install on this Python")
    from pref_voting import c1_methods, iterative_methods, scoring_methods
    from pref_voting import margin_based_methods as by_margins
    from pref_voting.profiles import Profile

    theirs = {
        "Plurality": scoring_methods.plurality,
        "Borda": scoring_methods.borda,
        "Instant runoff": iterative_methods.instant_runoff_put,
        "Copeland": c1_methods.copeland,
        "Minimax": by_margins.minimax,
        "Schulze": by_margins.beat_path,
        "Ranked pairs": lambda profile: profile.num_cands < 5 and by_margins.ranked_pairs_with_test(profile),
        "Split Cycle": by_margins.split_cycle,
    }
    for seed in range(150):
        e = strict_election(random.Random(seed), 3)
        profile = Profile(e.order.tolist(), e.counts.tolist())
        for rule in RULES:
            if outside := theirs[rule](profile):
                assert winners(e, rule, None) == e.names(outside), rule


def test_every_rule_is_decided_on_every_sample():
    rankings = [sample.election for sample in samples().values() if not sample.election.is_approval]
    assert all(winners(election, rule, 20) for election in rankings for rule in RULES)

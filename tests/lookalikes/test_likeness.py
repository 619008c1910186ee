"""Likeness, its tree and affinity, against their definitions."""

import math
import random
from itertools import combinations, product
from statistics import fmean

import numpy as np
import pytest

from benchmarks.made_up import NOTHING_TO_FIND, from_orders, slates
from clones.lookalikes import baseline_of
from clones.lookalikes.affinity import affinity
from clones.lookalikes.likeness import measure_likeness
from clones.lookalikes.linkage import Blocks, Node, best_totals, tree
from clones.lookalikes.search import draw_baseline
from tests.brute_force import random_approvals, random_election, some


def scores(election):
    """For each candidate, what each voter gives them: a tick, or minus the middle of their tier's places."""
    given = {name: [] for name in election.candidates}
    for count, tiers in election.ballots:
        above = 0
        for tier in [*tiers, set(given).difference(*tiers)]:
            for name in tier:
                given[name] += [above == 0 if election.is_approval else -above - (len(tier) - 1) / 2] * count
            above += len(tier)
    return {name: np.array(values, float) for name, values in given.items()}


def correlations(election, names):
    given = scores(election)
    varies = {name: np.ptp(given[name]) > 0 for name in names}
    return np.array(
        [
            [np.corrcoef(given[a], given[b])[0, 1] if varies[a] and varies[b] else 0 for b in names]
            for a in names
        ]
    )


@pytest.mark.parametrize("make", [random_election, random_approvals])
def test_likeness_is_the_correlation_less_its_mean_in_the_reshuffles(make):
    rng, checked = random.Random(3), 0
    for _ in range(some(30, quick=15)):
        election = make(rng, most_candidates=6, most_ballots=10)
        if election.num_voters > 100:
            continue
        baseline = draw_baseline(election, 0, 5)
        likeness = measure_likeness(baseline)
        names = election.names(likeness.candidates)
        assert set(names) <= {name for name, given in scores(election).items() if np.ptp(given)}
        if len(names) < 2:
            continue
        real, reshuffled = (
            correlations(election, names),
            [correlations(baseline.reshuffle(n), names) for n in range(5)],
        )
        off_diagonal = 1 - np.eye(len(names))
        assert likeness.correlation == pytest.approx(real, abs=1e-4)
        assert likeness.excess == pytest.approx((real - np.mean(reshuffled, axis=0)) * off_diagonal, abs=1e-4)
        assert likeness.deviation == pytest.approx(np.std(reshuffled, axis=0), abs=1e-4)
        if election.is_approval:
            assert likeness.closeness == pytest.approx(likeness.excess)
        checked += 1
    assert checked > some(10)


def test_closeness_lowers_those_whom_a_slate_pushes_to_the_extremes():
    orders, _ = slates([[6], [1], [1]], 1000, np.random.default_rng(0), noise=0.3)
    likeness = measure_likeness(baseline_of(from_orders(orders)))
    lowered = likeness.excess - likeness.closeness
    assert lowered[tuple(likeness.rows([6, 7]))] > 0 > lowered[tuple(likeness.rows([0, 1]))]


def test_the_tree_joins_the_closest_sets_and_sums_their_pairs():
    rng = np.random.default_rng(0)
    for k in list(range(9)) * 5:
        table = np.triu(rng.normal(size=(k, k)), 1)
        table, sets = table + table.T, {frozenset([row]) for row in range(k)}
        for node, total in tree(table):
            links = {
                frozenset(two): fmean(table[pair] for pair in product(*two)) for two in combinations(sets, 2)
            }
            subclusters = frozenset(map(frozenset, node))
            assert subclusters == max(links, key=links.get) and node.link(table) == pytest.approx(
                links[subclusters]
            )
            pairs = [table[pair] for pair in combinations(node.members, 2)]
            assert total == pytest.approx(sum(pairs) / math.sqrt(len(pairs)))
            sets = sets - subclusters | {frozenset(node.members)}
        assert len(sets) == min(k, 1)


def test_many_trees_at_once_have_the_totals_of_each_alone():
    tables = np.random.default_rng(0).normal(size=(20, 15, 15)).round(1)
    tables += tables.transpose(0, 2, 1)
    assert best_totals(tables).tolist() == [max(total for _, total in tree(table)) for table in tables]


def test_ties_are_joined_in_few_rounds_and_a_chain_in_its_order():
    *_, (root, total) = tree(np.zeros((256, 256)))
    assert len(root.left) == len(root.right) == 128 and total == pytest.approx(0, abs=1e-4)
    pull = -np.arange(40.0)
    assert [sorted(node.members) for node, _ in tree(pull[:, None] + pull)] == [
        list(range(size)) for size in range(2, 41)
    ]


def test_blocks_measure_all_nodes_as_each_is_measured_alone():
    rng = np.random.default_rng(0)
    for k in list(range(2, 14)) * 3:
        table, other = (square + square.T for square in rng.normal(size=(2, k, k)))
        nodes = [node for node, _ in tree(table)]
        blocks = Blocks(nodes)
        assert blocks.links(other) == pytest.approx([node.link(other) for node in nodes])
        assert blocks.num_pairs.tolist() == [len(node.left) * len(node.right) for node in nodes]
        for node, nearest in zip(nodes, blocks.nearest_outsiders(other), strict=True):
            outsiders = set(range(k)).difference(node.members)
            links = [fmean(other[half, outsider]) for half in node for outsider in outsiders]
            assert nearest == pytest.approx(max(links, default=-math.inf))


def transfer(places, givers, takers, outsider):
    """The mean log odds ratio, weighted by precision, its variance, and the backers' log odds."""
    odds, weights, own = [], [], []
    for x, y in product(givers, takers):
        cells = dict.fromkeys(product((True, False), repeat=2), 0.5)
        for voter in places:
            if voter[y] != voter[outsider]:
                cells[voter[x] <= min(voter[y], voter[outsider]), voter[y] < voter[outsider]] += 1
        odds.append(
            math.log(cells[True, True] / cells[True, False] * cells[False, False] / cells[False, True])
        )
        own.append(math.log(cells[True, True] / cells[True, False]))
        weights.append(1 / sum(1 / cell for cell in cells.values()))
    return fmean(odds, weights), 1 / fmean(weights) / math.sqrt(len(odds)), fmean(own, weights)


@pytest.mark.parametrize("make", [random_election, random_approvals])
def test_affinity_is_the_odds_ratio_of_its_definition(make):
    rng, checked = random.Random(4), 0
    for _ in range(some(40, quick=20)):
        election = make(rng, most_candidates=7, most_ballots=25)
        if election.num_voters > 300:
            continue
        likeness = measure_likeness(draw_baseline(election, 0, 2))
        if (k := len(likeness.candidates)) < 3:
            continue
        places = np.repeat(election.first[:, likeness.candidates], election.counts, axis=0).tolist()
        rows, (middle, end) = rng.sample(range(k), k), sorted(rng.sample(range(1, k), 2))
        node = Node(rows[:middle], rows[middle:end])
        both_ways = [np.add(transfer(places, *node, o), transfer(places, *node[::-1], o)) for o in rows[end:]]
        odds, variances, own = np.transpose(both_ways)
        expected = (
            fmean(odds, 1 / variances) / 2,
            fmean(1 / variances) ** -0.5 / 2,
            fmean(own, 1 / variances) / 2,
        )
        assert affinity(likeness, node) == pytest.approx(expected)
        checked += 1
    assert checked > some(10)


def test_popularity_alone_gives_no_affinity():
    election = from_orders(NOTHING_TO_FIND["Plackett-Luce"](6, 2000, np.random.default_rng(0)))
    likeness = measure_likeness(baseline_of(election))
    for a, b in combinations(range(6), 2):
        found = affinity(likeness, Node([a], [b]))
        assert abs(found.log_odds) < 3 * found.error

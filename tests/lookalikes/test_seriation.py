"""Moves along a line, against working out the cost of every order afresh."""

from itertools import combinations, permutations

import numpy as np
import pytest

from clones.lookalikes.seriation import _Line, cost, seriate
from tests.brute_force import some


def plain_cost(weights, order):
    return sum(weights[order[i], order[j]] * (j - i) for i, j in combinations(range(len(order)), 2))


def are_whole(order, sets):
    spans = ([at for at, row in enumerate(order) if row in members] for members in sets)
    return all(span[-1] - span[0] == len(span) - 1 for span in spans)


def random_case(rng, most):
    """Weights, nested sets, and an order that keeps them whole."""
    k = int(rng.integers(2, most + 1))
    weights, order, sets = np.triu(rng.normal(size=(k, k)), 1), rng.permutation(k), []
    for _ in range(rng.integers(4)):
        start = rng.integers(k - 1)
        members = frozenset(order[start : start + rng.integers(2, 5)].tolist())
        if len(members) < k and all(members < s or members > s or members.isdisjoint(s) for s in sets):
            sets.append(members)
    return weights + weights.T, sets, order


def moves_to_the_right(order, block, sets):
    order = list(order)
    start = min(map(order.index, block))
    before, rows, after = order[:start], order[start : start + len(block)], order[start + len(block) :]
    orders = (
        before + after[:n] + way + after[n:] for n in range(len(after) + 1) for way in (rows, rows[::-1])
    )
    return [each for each in orders if are_whole(each, sets)]


def test_each_move_is_the_best_of_its_block():
    rng, moved = np.random.default_rng(0), 0
    for _ in range(some(150)):
        weights, sets, order = random_case(rng, 9)
        holds = np.array([np.isin(range(len(order)), list(s)) for s in sets], bool).reshape(-1, len(order))
        line = _Line(weights, order, holds)
        for block in [*map(list, sets), *([row] for row in range(len(order)))]:
            before = plain_cost(weights, line.order)
            assert cost(weights, line.order) == pytest.approx(before)
            assert set(line.restless()) == {
                row
                for row in order
                if min(plain_cost(weights, o) for o in moves_to_the_right(line.order, [row], []))
                < before - 1e-9
            }
            options = moves_to_the_right(line.order, block, sets)
            has_moved = line.move(block)
            after = plain_cost(weights, line.order)
            assert line.order.tolist() in options and has_moved == (after < before - 1e-9)
            assert after == pytest.approx(min(plain_cost(weights, each) for each in options))
            moved += has_moved
    assert moved > some(200)


def test_no_single_move_improves_the_result():
    rng = np.random.default_rng(1)
    for _ in range(some(100)):
        weights, sets, _ = random_case(rng, 11)
        order = seriate(weights, rng.random((2, len(weights))), sets).tolist()
        assert sorted(order) == list(range(len(weights))) and are_whole(order, sets)
        blocks = [*sets, *([row] for row in order)]
        nearby = (o for way in (order, order[::-1]) for b in blocks for o in moves_to_the_right(way, b, sets))
        assert min(plain_cost(weights, each) for each in nearby) > plain_cost(weights, order) - 1e-6


def test_a_short_line_is_nearly_always_the_best_of_all():
    rng, best = np.random.default_rng(2), 0
    for _ in range(100):
        weights, sets, _ = random_case(rng, 6)
        least = min(plain_cost(weights, o) for o in permutations(range(len(weights))) if are_whole(o, sets))
        best += plain_cost(weights, seriate(weights, rng.random((4, len(weights))), sets)) < least + 1e-6
    assert best >= 95

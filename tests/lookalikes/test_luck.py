"""Verdicts that look at only some reshuffles, against those that look at them all."""

from itertools import permutations

import numpy as np
import pytest

from benchmarks import made_up
from clones import Election, find_lookalikes
from clones.lookalikes import families, likeness, luck
from clones.lookalikes.axis import clear_directions, has_direction
from clones.lookalikes.evidence import Measures
from clones.lookalikes.families import Families
from clones.lookalikes.linkage import best_totals
from clones.lookalikes.luck import Luck, luck_bar
from clones.lookalikes.search import draw_baseline
from tests.brute_force import some


@pytest.fixture(autouse=True)
def one_table_at_a_time(monkeypatch):
    monkeypatch.setattr(luck, "_CELLS_AT_ONCE", 1)


def only_entries(tables):
    return tables[:, 0, 0]


def few_voters(number):
    """Fewer voters than candidates, which is where there are ceilings."""
    rng = np.random.default_rng(0)
    for turn in range(number):
        n, noise = int(rng.integers(2, 20)), rng.choice([0.1, 0.3, 1])
        if turn % 2:
            orders, _ = made_up.slates([[2], [3], [2, 2], *[[1]] * 12], n, rng, noise=noise)
            yield made_up.from_orders(orders)
        else:
            yield made_up.cast(made_up.spectrum(21, n, rng), list(made_up.BALLOTS)[turn // 2 % 3], rng)


def test_a_value_beats_luck_just_when_it_is_above_the_bar():
    rng = np.random.default_rng(0)
    for count in [1, 2, 19, 39, 40, 59, 199] * 5:
        best = rng.integers(30, size=count).astype(float)
        ceilings = best + rng.choice([0, 1, 5, np.inf], count)
        lazy, settled = (Luck(best[:, None, None], only_entries, ceilings) for _ in range(2))
        settled.settle()
        for value in rng.permutation(np.arange(-1, 36, 0.5)):
            assert lazy.is_beaten_by(value) == settled.is_beaten_by(value) == (value > luck_bar(best))


def test_a_clear_verdict_computes_few_figures():
    best, seen = np.arange(39.0), []
    lazy = Luck(best[:, None, None], lambda tables: seen.append(1) or only_entries(tables), best + 5)
    assert lazy.is_beaten_by(50) and not seen
    assert not lazy.is_beaten_by(10) and len(seen) == 2


def test_no_eigenvalue_is_above_its_ceiling_and_no_total_above_the_eigenvalue(monkeypatch):
    class Unsettled(Luck):
        def __init__(self, tables, best_of, ceilings):
            super().__init__(tables, best_of, ceilings)
            self.given = tables, ceilings

    monkeypatch.setattr(likeness, "Luck", Unsettled)
    bounded = 0
    for election in few_voters(some(60, quick=18)):
        tables, ceilings = likeness.measure_likeness(draw_baseline(election, 0, 19)).luck.given
        first = np.linalg.eigvalsh(tables).max(axis=1, initial=0)
        assert (first <= ceilings).all() and (best_totals(tables) <= first + 1e-5).all()
        bounded += np.isfinite(ceilings).all()
    assert bounded > some(60, quick=18) / 2


def figures(found):
    return {g.members: (g.lead, g.error, g.nearest, g.affinity, g.is_run) for g in found.groups}


def test_the_short_cuts_change_no_group_and_no_direction(monkeypatch):
    with_groups, directions = 0, set()
    for election in few_voters(some(60, quick=12)):
        baseline = draw_baseline(election, 0, 39)
        quick = Families(Measures(baseline))
        with monkeypatch.context() as patch:
            patch.setattr(families, "_proposals", lambda measures: [*{*measures.branches, *measures.runs}])
            patch.setattr(likeness, "_above_eigenvalues", lambda _: np.inf)
            full = Families(Measures(baseline))
        assert figures(quick) == figures(full)
        assert has_direction(quick) == bool(clear_directions(full)[1].size)
        with_groups += bool(full.groups)
        directions.add(has_direction(quick))
    assert with_groups > 1 and directions == {True, False}


def test_a_tie_with_the_reshuffles_beats_nothing():
    tied = Luck(np.full((39, 1, 1), 0.7, np.float32), only_entries, np.full(39, np.inf))
    assert not tied.is_beaten_by(0.7) and tied.is_beaten_by(0.701)


def test_three_candidates_in_complete_rankings_have_no_group():
    """Each one's count of each place settles every correlation, so all reshuffles tie with the ballots."""
    rng = np.random.default_rng(0)
    for _ in range(some(60, quick=15)):
        counts = rng.multinomial(rng.integers(30, 600), rng.dirichlet(np.ones(6))).tolist()
        election = Election("ABC", zip(counts, permutations("ABC"), strict=True))
        assert not find_lookalikes(election).families

import random

import pytest

from clones import Approximate, Election, Hybrid, Independent, InputError, Perfect, generate
from clones.analysis.trade_offs import answer as trade_offs
from clones.analysis.trade_offs.advice import advise
from clones.analysis.trade_offs.answer import explore
from tests import brute_force


def groups_of(election, point):
    grouped = {name for clone in point.clones for name in clone}
    return [*point.clones, *((name,) for name in election.candidates if name not in grouped)]


@pytest.mark.parametrize("name", brute_force.ALL_NAMES)
def test_every_point_is_the_fewest_whether_searched_or_inferred(name):
    for election, kind in brute_force.cases(name, 8, most_candidates=6, most_ballots=4):
        found = explore(election, kind, time_limit=None)
        assert found.complete
        for point in random.Random(0).sample(found.points, min(40, len(found.points))):
            assert point.num_groups == brute_force.fewest_groups(election, point.kind), point
            assert brute_force.is_partition(election, point.kind, groups_of(election, point))
            assert len(groups_of(election, point)) == point.num_groups


def test_monotonicity_spares_most_searches(monkeypatch):
    asked, find = [], trade_offs.find_partition
    monkeypatch.setattr(
        trade_offs, "find_partition", lambda e, k, **more: asked.append(k) or find(e, k, **more)
    )
    sample = generate.samples()["tea-tasting"]
    found = explore(sample.election, sample.kind, time_limit=None)
    assert set(asked) == {point.kind for point in found.points if point.searched}
    assert len(set(asked)) < len(found.points) / 2


def test_early_answers_are_bounds_and_join_up(monkeypatch):
    monkeypatch.setattr(trade_offs, "_SECONDS_BETWEEN_REPORTS", 0)
    sample, reports = generate.samples()["film-night"], []
    final = explore(sample.election, sample.kind, time_limit=None, on_progress=reports.append)
    nothing = explore(sample.election, sample.kind, time_limit=0)
    assert not nothing.complete and not reports[3].complete
    for early in (nothing, *reports):
        for guess, truth in zip(early.points, final.points, strict=True):
            assert guess.lower_bound <= truth.num_groups <= guess.num_groups
    assert nothing.joined(final).points == final.points
    assert final.joined(reports[3]).complete


def test_long_axes_are_sampled_from_end_to_end():
    names = [f"c{number}" for number in range(500)]
    found = explore(Election(names, [(10**12, names)]), Independent(1, 7), time_limit=0)
    qs, ws = [p.kind.q for p in found.curves["approximate"]], [p.kind.w for p in found.curve]
    assert (qs[0], qs[-1], ws[0], ws[-1]) == (0, 498, 10**12, 1)
    assert qs == sorted(set(qs)) and ws == sorted(set(ws), reverse=True) and max(len(qs), len(ws)) < 60
    assert list(found.grid) == [2, 3, 4, 5, 6, 7, 8]


@pytest.mark.parametrize("name", ["tea-tasting", "film-night", "bread-contest", "team-holiday", "music-club"])
def test_the_advice_is_the_setting_that_a_sample_was_made_for(name):
    sample = generate.samples()[name]
    advice = advise(sample.election, explore(sample.election, sample.kind, time_limit=None).curve)
    assert advice.point.kind == sample.kind
    assert f"{advice.point.num_groups} parts" in advice.headline


@pytest.mark.parametrize("kind", [Independent(1, 2), Approximate(0, 4), Hybrid(2, 1, 4), Perfect(8)])
def test_nothing_is_advised_for_random_ballots(kind):
    election = generate.impartial(num_candidates=8, num_voters=200, seed=1)
    advice = advise(election, explore(election, kind, time_limit=None).curve)
    assert advice.point is None and "luck" in advice.headline


@pytest.mark.parametrize("voters", [10, 40, 1000])
def test_nothing_is_advised_where_voters_merely_agree(voters):
    advised, seeds = 0, brute_force.some(4, quick=1)
    for seed in range(seeds):
        election = generate.mallows(9, voters, seed)
        curve = explore(election, Independent(1, 3), time_limit=None).curve
        advised += advise(election, curve, None).point is not None
    assert advised <= seeds // 4


def test_the_advice_for_the_council_shows_its_slates():
    election = generate.samples()["council"].election
    advice = advise(election, explore(election, Independent(1, 3), time_limit=None).curve, None)
    assert ("Alder (Harbour)", "Ash (Harbour)", "Aspen (Harbour)") in advice.point.clones
    assert advice.is_settled and min(advice.reshuffled[advice.point.kind].found) > advice.point.num_groups


def test_bad_arguments_are_refused():
    with pytest.raises(InputError, match="intruders"):
        explore(Election("AB", [(1, "AB")]), Perfect(2), hybrid_q=-1)

"""The axis of elections whose line, or lack of one, is known."""

import numpy as np
import pytest

from benchmarks import made_up
from clones import Election, InputError, find_axis, generate, single_peaked_voters
from clones.lookalikes.neighbours import settled
from clones.lookalikes.search import families_of
from tests.brute_force import some


def shuffled(election, rng):
    columns = rng.permutation(election.num_candidates)
    ranks = election.ranks[:, columns]
    return Election.from_ranks(election.names(columns), ranks, election.counts, approval=election.is_approval)


@pytest.mark.parametrize(("m", "n"), [(3, 50), (4, 20), (5, 300), (8, 30), (12, 500), (25, 200)])
def test_the_axis_of_a_single_peaked_election_fits_every_voter(m, n):
    for seed in range(some(3)):
        election = shuffled(generate.single_peaked(m, n, seed), np.random.default_rng(seed))
        assert single_peaked_voters(election, find_axis(election).order) == n


@pytest.mark.parametrize("ballots", made_up.BALLOTS)
def test_an_even_noisy_line_is_found_exactly(ballots):
    rng = np.random.default_rng(0)
    election = made_up.cast(made_up.spectrum(10, 1000, rng), ballots, rng)
    axis = find_axis(shuffled(election, rng))
    assert axis.order in (election.candidates, election.candidates[::-1]) and axis.dimensions == 1
    x, y = np.transpose([axis.points[name] for name in axis.order])
    assert (np.diff(x) > 0).all() and not y.any()


def test_popularity_alone_has_no_direction():
    for election in (generate.impartial(8, 300), generate.mallows(8, 300)):
        axis = find_axis(election)
        assert (axis.dimensions, set(axis.points.values())) == (0, {(0, 0)})


def test_a_square_has_two_directions_and_its_neighbours_stay_near():
    grid = np.array([(x, y) for x in range(4) for y in range(4)])
    voters = np.random.default_rng(0).uniform(-0.5, 3.5, (1000, 1, 2))
    axis = find_axis(made_up.from_orders(np.linalg.norm(voters - grid, axis=2).argsort()))
    points = np.array(list(axis.points.values()))
    true, drawn = (np.linalg.norm(each[:, None] - each, axis=2).ravel() for each in (grid, points))
    assert axis.dimensions == 2 and np.corrcoef(true, drawn)[0, 1] > 0.9


@pytest.mark.parametrize("seed", [-1, 0.5])
def test_a_bad_seed_is_refused(seed):
    with pytest.raises(InputError, match="seed"):
        find_axis(generate.impartial(4, 4), seed)


@pytest.mark.parametrize("ballots", made_up.BALLOTS)
def test_voters_on_either_side_settle_the_ends_of_a_line_but_break_no_group(ballots):
    rng = np.random.default_rng(0)
    likeness = families_of(made_up.cast(made_up.spectrum(14, 2000, rng, noise=0.2), ballots, rng)).likeness
    line = likeness.candidates.argsort()
    folded = line[[1, 0, *range(2, 12), 13, 12]]
    assert settled(likeness, folded, []).tolist() == line.tolist()
    assert settled(likeness, folded, [frozenset(folded[1:3].tolist())])[0] == folded[0]

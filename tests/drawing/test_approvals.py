import numpy as np

from clones import Election, Overlap, generate
from clones.figures import heatmap, rankings
from tests import brute_force


def drawn_ballots(figure):
    """Each row's height, and the names of its filled cells."""
    cells, names = figure.data[0], np.array(figure.layout.xaxis.ticktext)
    return [
        (height, frozenset(names[~np.isnan(row)]))
        for height, row in zip(np.diff(cells.y), cells.z, strict=True)
    ]


def test_the_cells_are_the_ballots():
    for election, kind in brute_force.cases("approval overlap", 40):
        for figure in (rankings(election), heatmap(election, kind, [election.candidates[1:3]])):
            rows = drawn_ballots(figure)
            total = sum(height for height, _ in rows)
            shares = {approved: round(height / total, 6) for height, approved in rows}
            assert shares == {frozenset(t[0]): round(n / election.num_voters, 6) for n, t in election.ballots}


def test_groups_stand_together_and_only_whole_ones_are_strong():
    election = Election.from_approvals("ABCD", [(3, "AD"), (2, "AB"), (6, "BC")])
    figure = heatmap(election, Overlap(0.5, 2), ["AD"])
    assert figure.layout.xaxis.ticktext == ("A", "D", "B", "C")
    assert np.nan_to_num(figure.data[0].z, nan=-1).tolist() == [
        [1, 1, -1, -1],
        [0, -1, 2, -1],
        [-1, -1, 2, 2],
    ]


def test_a_large_budget_stays_small_and_its_names_stay_text():
    made = generate.planted_approvals(150, 7_000)
    names = [f"<i>{name}</i> {'word ' * 18}" for name in made.election.candidates]
    election = Election.from_ranks(names, made.election.ranks, made.election.counts, approval=True)
    figure = heatmap(election, made.kind, [names[:3], names[3:6]], positions=(1, 43))
    cells, written = figure.data[0], figure.layout.yaxis.ticktext
    assert len(cells.x) == 3 * (6 + 5), "The two sets and five others, by each set's voters and the rest."
    assert "All 7,000 voters" in figure.layout.xaxis.title.text
    assert "<i>" not in "".join([*written, *cells.hovertext]) and len(set(written)) == len(written)

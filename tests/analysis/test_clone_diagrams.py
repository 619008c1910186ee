from itertools import combinations

import numpy as np
import plotly.graph_objects as go
import pytest

from clones import Election, Independent, clone_tree, find_clones, generate
from clones.analysis.examination.answer import examine
from clones.analysis.network import answer as network
from clones.analysis.pairs.table import pair_table
from clones.analysis.tree.figure import fits_one_picture
from clones.figures import network_diagram, pair_heatmap, support_curve, tree_diagram


def traces(figure, name):
    go.Figure(figure.to_dict())  # The figures skip Plotly's checks for speed, so they are made here.
    return [trace for trace in figure.data if trace.name == name]


def test_the_pair_heatmap_shows_the_table_in_its_order():
    election = Election(["<b>A</b>", "B", "C"], [(3, ["<b>A</b>", "C", "B"]), (1, ["B", "<b>A</b>", "C"])])
    figure = pair_heatmap(election, pair_table(election))
    assert list(figure.layout.yaxis.ticktext) == ["&lt;b&gt;A&lt;/b&gt;", "C", "B"]
    expected = [[np.nan, 100, 25], [100, np.nan, 75], [25, 75, np.nan]]
    np.testing.assert_array_equal(traces(figure, "pairs")[0].z, expected)


def test_the_tree_draws_each_node_and_folds_what_does_not_fit():
    small = tree_diagram(clone_tree(Election("ABCD", [(1, "ABCD"), (1, "CBAD"), (1, "DABC")])))
    assert list(small.layout.yaxis.ticktext) == list("ABCD")
    assert [trace.text[0] for trace in traces(small, "node")] == ["Q", "P"]

    names = [f"c{number}" for number in range(200)]
    tree = clone_tree(Election(names, [(1, names), (1, [names[place ^ 1] for place in range(200)])]))
    assert not fits_one_picture(tree)
    assert len(tree_diagram(tree).layout.yaxis.ticktext) == 60
    assert list(tree_diagram(tree, top=100).layout.yaxis.ticktext) == ["c198", "c199"]


@pytest.mark.parametrize("name", ["europe-income", "film-night"])
def test_the_network_has_a_mark_for_each_clone_and_keeps_candidates_apart(name):
    sample = generate.samples()[name]
    clones = find_clones(sample.election, sample.kind).clones[:24]
    figure = network_diagram(sample.election, sample.kind, clones)
    assert len(traces(figure, "clone")) == len(clones)
    points = {
        label: np.array(spot)
        for trace in traces(figure, "candidates")
        for label, *spot in zip(trace.text, trace.x, trace.y, strict=True)
    }
    assert set(points) == {member for clone in clones for member in clone.members}
    assert min(np.linalg.norm(a - b) for a, b in combinations(points.values(), 2)) > 14


def test_a_network_is_cut_to_what_can_be_read():
    election = generate.samples()["world-life"].election
    clones = find_clones(election, Independent(1, 3), limit=500).clones
    drawn = network.drawable(election, clones)
    assert drawn == list(clones[: len(drawn)])
    points = len({name for c in drawn for name in c.members}) + sum(len(c.members) > 2 for c in drawn)
    assert network.MOST_POINTS - 4 < points <= network.MOST_POINTS


def test_the_support_curve_marks_the_steps_and_the_setting():
    found = examine(Election("ABCD", [(5, "ABCD"), (2, "ACDB")]), ["A", "B"])
    figure = support_curve(found, Independent(w=6, b=2))
    for name, expected in (("steps", [(0, 5), (2, 7)]), ("your setting", [(0, 6)])):
        (trace,) = traces(figure, name)
        assert list(zip(trace.x, trace.y, strict=True)) == expected

"""The map of the candidates, and the other pictures of the look-alikes."""

from itertools import combinations
from math import dist

import numpy as np
import plotly.graph_objects as go
import pytest

from clones import Election, figures, find_axis, find_lookalikes, generate
from clones.analysis.lookalikes.answer import lookalike_answer
from clones.analysis.lookalikes.colours import lookalike_colours
from clones.analysis.lookalikes.map import map_of
from clones.drawing.map import FONT_SIZE, label_width
from clones.drawing.palette import faded
from tests import shapes

BLOCS = generate.samples()["parties-in-blocs"].election
LIKE_MARKUP = Election.from_ranks([f"<i>{name}" for name in BLOCS.candidates], BLOCS.ranks, BLOCS.counts)
FIGURES = figures.lookalike_heatmap, figures.candidate_map, figures.family_tree


@pytest.fixture(params=["8", "35", "150 approval", "line"])
def election(request):
    size, *ballots = request.param.split()
    return shapes.on_a_line(35) if size == "line" else shapes.in_blocs(int(size), *ballots)


def depth_in(ring, x, y):
    """How far a point lies inside a ring's outline."""
    radius = ring.width / 2
    nearest = np.clip(y, ring.y + radius, ring.y + ring.height - radius)
    return radius - dist((x, y), (ring.x + radius, nearest))


def test_every_compared_candidate_has_a_dot_of_its_own_in_the_picture(election):
    drawn = map_of(election)
    compared = set(election.candidates) - set(find_axis(election).left_out)
    assert sorted(dot.candidate for dot in drawn.dots) == sorted(election.indices(compared))
    assert all(0 < dot.x < drawn.width and 0 < dot.y < drawn.height for dot in drawn.dots)
    for one, other in combinations(drawn.dots, 2):
        assert dist((one.x, one.y), (other.x, other.y)) >= one.radius + other.radius


@pytest.mark.parametrize("case", [(8,), (35,), (150, "approval")], ids=str)
def test_rings_hold_exactly_their_members_and_nest(case):
    election = shapes.in_blocs(*case)
    drawn, colours = map_of(election), lookalike_colours(election)
    assert colours and {frozenset(election.names(r.members)): r.colour for r in drawn.rings} == colours
    for ring in drawn.rings:
        for dot in drawn.dots:
            depth = depth_in(ring, dot.x, dot.y)
            assert depth >= dot.radius if dot.candidate in ring.members else depth <= -dot.radius
    for outer, inner in combinations(drawn.rings, 2):
        if set(outer.members) & set(inner.members):
            radius = inner.width / 2
            for y in (inner.y + radius, inner.y + inner.height - radius):
                assert depth_in(outer, inner.x + radius, y) > radius


def test_a_label_stays_in_the_picture_and_covers_no_other_label_or_dot(election):
    drawn = map_of(election)
    assert len(drawn.labels) >= min(len(drawn.dots), 20)
    assert len({label.text for label in drawn.labels}) == len(drawn.labels)
    for label in drawn.labels:
        right = label.x + label_width(label.text)
        assert right <= drawn.width and FONT_SIZE / 2 <= label.y <= drawn.height - FONT_SIZE / 2
        assert not [d for d in drawn.dots if label.x < d.x < right and abs(d.y - label.y) < FONT_SIZE / 2]
    for one, other in combinations(sorted(drawn.labels, key=lambda label: label.x), 2):
        assert other.x >= one.x + label_width(one.text) or abs(one.y - other.y) >= FONT_SIZE - 1


def test_one_dimension_is_a_line_in_the_axis_order():
    election = shapes.on_a_line(35)
    drawn = map_of(election)
    assert {dot.x for dot in drawn.dots} == {drawn.line[0]} and not drawn.rings
    down = [election.candidates[dot.candidate] for dot in sorted(drawn.dots, key=lambda dot: dot.y)]
    assert down == list(find_axis(election).order)
    tints = lookalike_answer(election).pictures[0].colouring.tints
    assert all(dot.colour == tints[dot.candidate] for dot in drawn.dots)
    assert map_of(shapes.in_blocs(35)).line is None


def test_without_a_dimension_there_is_no_map():
    election = shapes.impartial(8, 200)
    assert lookalike_answer(election).map is None
    assert "no map" in figures.candidate_map(election).layout.meta["key"][0]


def test_the_figures_show_every_group_in_its_colour():
    colours = lookalike_colours(BLOCS)
    heatmap, plane, tree = (make(BLOCS) for make in FIGURES)
    for figure in (heatmap, plane, tree):
        go.Figure(figure.to_dict())  # Figures are built unchecked: this applies Plotly's schema.
    assert any(family.depth for family in find_lookalikes(BLOCS).families)
    scene = lookalike_answer(BLOCS).pictures[0].scene(BLOCS)
    shades = [scene.shades[tile.shade] for tile in scene.bands[0].tiles]
    assert list(heatmap.data[0].marker.color) == [faded(shade.colour, shade.light) for shade in shades]
    assert {line.line.color for line in heatmap.select_traces({"name": "brackets"})} == set(colours.values())
    assert sorted(ring.line.color for ring in plane.layout.shapes) == sorted(colours.values())
    assert sorted(next(plane.select_traces({"name": "candidates"})).hovertext) == sorted(BLOCS.candidates)
    leaves = tree.layout.yaxis.ticktext
    forks = {fork.marker.color: (fork.x[0], fork.y[0]) for fork in tree.select_traces({"name": "group"})}
    assert leaves == tuple(find_axis(BLOCS).order) and sorted(forks) == sorted(colours.values())
    for group, colour in colours.items():
        x, y = forks[colour]
        assert min(map(leaves.index, group)) < y < max(map(leaves.index, group))
        assert all(forks[colours[inner]][0] < x for inner in colours if inner < group)


@pytest.mark.parametrize("make", FIGURES)
def test_names_stay_text_in_the_figures(make):
    written = str(make(LIKE_MARKUP).to_dict())
    assert "&lt;i&gt;" in written and "<i>" not in written


def test_a_map_of_more_than_two_dimensions_says_plainly_that_it_is_rough():
    election = shapes.in_blocs(35)
    assert find_axis(election).dimensions > 2
    assert "no flat map fits these ballots well" in map_of(election).key

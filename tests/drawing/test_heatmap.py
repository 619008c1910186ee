import random

import numpy as np
import plotly.graph_objects as go
import pytest

import clones
from clones import Approximate, Election, Independent, Perfect, Subelection, generate
from clones.drawing.labels import short_labels
from clones.drawing.palette import assign_colours
from clones.figures import heatmap, rankings
from tests import brute_force


def trace(figure, name):
    return next((trace for trace in figure.data if trace.name == name), None)


def key(figure):
    return " ".join(figure.layout.meta["key"])


@pytest.mark.parametrize("name", brute_force.KIND_NAMES)
def test_strong_cells_are_exactly_the_accepted_groups(name):
    for election, kind in brute_force.cases(name, 15):
        election = Election.from_ranks(election.candidates, election.ranks)
        kind = type(kind)(**vars(kind) | ({"w": 1} if "w" in vars(kind) else {}))
        groups = [g.members for g in clones.find_partition(election, kind).groups if len(g.members) > 1]
        figure = heatmap(election, kind, groups)
        go.Figure(
            figure.to_dict()
        )  # Figures are built unchecked, so check them against Plotly's schema here.
        strong = trace(figure, "accepted labels")
        expected = [
            member
            for _, tiers in election.ballots
            for group in groups
            if brute_force.accepts(election, kind, tiers, group)
            for member in group
        ]
        assert sorted(strong.text if strong is not None else []) == sorted(expected)


def test_intruders_ties_and_the_unranked_are_marked():
    election = Election("ABCDE", [(1, "ACBDE"), (1, ["D", ["A", "B"]])])
    figure = heatmap(election, Approximate(1, 2), [["A", "B"]])
    assert list(trace(figure, "intruders").x) == [2]
    assert list(trace(figure, "ties").x) == [2.5]
    assert (np.nanmin(trace(figure, "unranked").x), np.nanmax(trace(figure, "unranked").x)) == (3.5, 5.5)
    hovers = trace(figure, "rankings").text
    assert "1 intruder here: close enough" in hovers[0][0]
    assert "tied in places 2 to 3" in hovers[1][1]
    assert "not ranked" in hovers[1][4]


def test_a_subelections_voters_are_set_apart():
    election = Election("ABCD", [(1, "ACBD"), (1, "ABCD"), (1, "CABD"), (1, "DCAB")])
    figure = heatmap(election, Subelection(2, 2), ["AB", "CD"])
    assert list(figure.layout.yaxis.ticktext) == ["voter 2", "voter 4", "voter 1", "voter 3"]
    assert "the 2 voters for whom every clone" in key(figure)


def test_years_keep_their_order():
    election = generate.gapminder()
    figure = heatmap(election, Independent(4, 2), [["Norway", "Switzerland"]])
    assert tuple(figure.layout.yaxis.ticktext) == election.labels


def test_names_stay_text():
    election = Election(["<b>x", "a&b"], [(1, ["<b>x", "a&b"])], labels=["<i>y"])
    for figure in (heatmap(election, Perfect(2), [election.candidates]), rankings(election)):
        assert list(trace(figure, "accepted labels").text) == ["&lt;b&gt;x", "a&amp;b"]
        assert list(figure.layout.yaxis.ticktext) == ["&lt;i&gt;y"]
        assert "<i>" not in str(trace(figure, "rankings").text)


def test_short_labels_are_distinct():
    rng = random.Random(0)
    for _ in range(200):
        names = {"".join(rng.choices("ab1 (", k=rng.randint(0, 12))) + "z" for _ in range(rng.randint(1, 30))}
        labels = short_labels(Election(sorted(names), [(1, [min(names)])]), rng.randint(3, 10))
        assert len(set(labels)) == len(names)
        assert all(labels)


def test_colours_stay_with_their_groups():
    before = assign_colours(["AB", "CD", "EF"])
    after = assign_colours(["GH", "EFI", "AB"], before)
    assert after[frozenset("AB")] == before[frozenset("AB")]
    assert after[frozenset("EFI")] == before[frozenset("EF")]
    assert after[frozenset("GH")] not in before.values()


def test_places_that_no_ballot_reaches_are_left_out():
    election = Election("ABCDEFGHIJKLMNOP", [(2, "AB"), (1, "CAD")])
    for figure in (heatmap(election, Independent(2, 2), ["AB"]), rankings(election)):
        assert trace(figure, "rankings").z.shape == (2, 4)
        assert "No ballot ranks more than 3." in key(figure)

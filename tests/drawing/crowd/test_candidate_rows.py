"""The rows of a crowd's approvals, against counts made ballot by ballot."""

import json
import random
from fractions import Fraction

import pytest

from clones import Election, Overlap, generate
from clones.analysis.lookalikes.answer import lookalike_answer
from clones.drawing.crowd.row_scene import row_scene
from clones.drawing.palette import COLOURS
from clones.drawing.scene import Colouring
from tests import brute_force


def crowds(way):
    rng = random.Random(way)
    for _ in range(brute_force.some(90)):
        election = brute_force.random_approvals(rng, most_candidates=12, most_ballots=150)
        names = rng.sample(election.candidates, election.num_candidates)
        parts = [names[:2], names[2:6], names[6:9], *[names[:6]] * (way != "clones")]
        sets = list(dict.fromkeys(frozenset(part) for part in parts if len(part) > 1)) * (way != "plain")
        yield (
            election,
            Colouring(
                tuple(zip(sets, COLOURS, strict=False)),
                Overlap(0.5, 4) if way == "clones" else None,
                focus=rng.choice(sets) if sets and way == "focus" else None,
                order=tuple(election.indices(names)) if way == "line" else (),
            ),
        )


def approving(election, *names):
    return sum(count for count, (approved,) in election.ballots if set(names) <= set(approved))


@pytest.mark.parametrize("way", ["plain", "groups", "clones", "focus", "line"])
def test_the_columns_hold_every_voter_once_and_each_row_its_own_approvals(way):
    for election, colouring in crowds(way):
        scene = row_scene(election, colouring)
        json.dumps(scene.plain())
        assert sum(column.voters for column in scene.columns) == election.num_voters
        assert sum(column.width for column in scene.columns) == pytest.approx(1)
        if "not to scale" not in scene.columns[-1].label:
            assert [c.width for c in scene.columns] == [c.voters / election.num_voters for c in scene.columns]
        rows = [row for section in scene.sections for row in section.rows]
        assert len({row.candidate for row in rows}) == len(rows)
        for row in rows:
            assert sum(row.chosen) == approving(election, election.candidates[row.candidate])
            assert all(0 <= strength <= 1 for strength in row.strengths)


@pytest.mark.parametrize("way", ["groups", "clones"])
def test_a_cell_counts_those_who_chose_the_most_of_its_columns_set(way):
    checked = 0
    for election, colouring in crowds(way):
        sets = [group for group, _ in colouring.groups]
        if len(sets) < 2:
            continue
        outermost = [group for group in sets if not any(group < other for other in sets)]

        def is_backed(group, approved):
            return len(group & set(approved)) >= (len(group) if way == "clones" else 2)

        backers = {g: sum(n for n, (own,) in election.ballots if g & set(own)) for g in outermost}
        columns = {}
        for count, (approved,) in election.ballots:
            backed = [group for group in outermost if group & set(approved)]
            merits = {g: (Fraction(len(g & set(approved)) ** 2, len(g)), -backers[g]) for g in backed}
            at = outermost.index(max(backed, key=merits.get)) if backed else len(outermost)
            columns.setdefault(at, []).append((count, set(approved)))
        for section in row_scene(election, colouring).sections:
            for row in section.rows:
                name = election.candidates[row.candidate]
                assert row.chosen == [
                    sum(n for n, own in columns[at] if name in own) for at in sorted(columns)
                ]
                for group in (group for group in outermost if name in group):
                    ballots = election.ballots
                    assert row.together == sum(
                        n for n, (own,) in ballots if name in own and is_backed(group, own)
                    )
                    checked += 1
    assert checked


def test_only_those_who_chose_a_whole_clone_give_it_strong_colour():
    election = Election.from_approvals("ABC", [(10, "AB"), (20, "A"), (5, "BC"), (965, "C")])
    scene = row_scene(election, Colouring(((frozenset("AB"), COLOURS[0]),), Overlap(0.1, 2)))
    assert [column.voters for column in scene.columns] == [10, 20, 5, 965]
    assert [row.strengths for row in scene.sections[0].rows] == [[1, 0.35, 0, 0], [1, 0, 0.35, 0]]
    assert scene.columns[-1].label == "none: 96%, not to scale"


def test_a_picture_that_is_sorted_by_its_groups_offers_a_reshuffle():
    samples = generate.samples()
    budget, council = samples["neighbourhood-budget"].election, samples["council"].election
    answer = lookalike_answer(budget)
    real, control = (picture.scene(budget) for picture in (answer.pictures[0], answer.control))
    assert real.is_sorted_by_sets and lookalike_answer(council).control is None
    grouped = [
        [row for each in scene.sections if each.members for row in each.rows] for scene in (real, control)
    ]
    assert grouped[0]
    for ours, theirs in zip(*grouped, strict=True):
        assert ours.share == theirs.share and ours.together > theirs.together

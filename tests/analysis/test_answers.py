"""Answers as data, at every stop of their sliders."""

import json
from collections import defaultdict

import pytest

from clones import Independent, find_clones, find_lookalikes, find_partition, generate
from clones.analysis.clone_list.answer import list_at
from clones.analysis.lookalikes.answer import lookalike_answer
from clones.analysis.lookalikes.colours import lookalike_colours
from clones.analysis.partition.answer import partition_at
from clones.analysis.slider import slider_for, sliding_parameter
from clones.drawing.palette import muted
from clones.kinds import kinds_for, make_kind
from clones.ui.views.learn.spectrum import Beach, answer_at
from tests import shapes, wording
from tests.odd_elections import ODD_ELECTIONS

SAMPLES = generate.samples()
_AMPLE = 600  # Seconds, so that no answer depends on the machine.


def expect_whole(election, answer):
    """It is JSON, and each scene names real candidates and shades."""
    assert answer.headline and json.dumps(answer.plain(), allow_nan=False)
    for picture in answer.all_pictures():
        scene = json.loads(json.dumps(picture.scene(election).plain(), allow_nan=False))
        assert len(scene["shade"]) == len(scene["candidates"]) == scene["width"] * len(scene["heights"])
        assert (
            max(scene["shade"]) < len(scene["shades"]) and max(scene["candidates"]) < election.num_candidates
        )


@pytest.mark.parametrize(
    "name",
    [
        "film-night",
        "parties-in-blocs",
        *(pytest.param(name, marks=pytest.mark.thorough) for name in ("tea-tasting", "neighbourhood-budget")),
    ],
)
def test_a_group_keeps_its_colour_at_every_stop(name):
    election, kind = SAMPLES[name].election, SAMPLES[name].kind
    seen = defaultdict(set)
    for value in slider_for(election, kind).stops:
        answer = partition_at(kind, "auto", election, value, _AMPLE)
        partition = find_partition(
            election, kind.changed(**{sliding_parameter(kind): value}), time_limit=None
        )
        colours = {frozenset(election.names(card.members)): card.colour for card in answer.cards}
        assert set(colours) == {frozenset(g.members) for g in partition.groups if len(g.members) > 1}
        assert colours == dict(answer.pictures[0].colouring.groups)
        muting = [card.is_muted for card in answer.cards]
        assert muting == sorted(muting)
        for card in (*answer.cards, *list_at(kind, "support", election, value, _AMPLE).cards):
            seen[frozenset(election.names(card.members))].add((card.colour, card.is_muted))
    assert len(seen) > 1
    for group, looks in seen.items():
        own = {colour for colour, is_muted in looks if not is_muted} or {
            lookalike_colours(election).get(group)
        }
        assert len(own) == 1 and len({colour for colour, is_muted in looks if is_muted}) <= 1
        if group in lookalike_colours(election):
            colour = lookalike_colours(election)[group]
            assert looks <= {(colour, False), (muted(colour), True)}


@pytest.mark.parametrize("election", ODD_ELECTIONS.values(), ids=ODD_ELECTIONS)
def test_odd_elections_have_answers_at_both_ends_of_every_slider(election):
    for is_beside in (False, True):
        expect_whole(election, lookalike_answer(election, is_beside))
    for name in kinds_for(election):
        kind = make_kind(name, q=0, w=1, share=0.5, b=min(2, election.num_candidates))
        stops = slider_for(election, kind).stops
        for value in (stops[0], stops[-1]):
            expect_whole(election, partition_at(kind, "auto", election, value, _AMPLE))
            expect_whole(election, list_at(kind, "support", election, value, _AMPLE))


def test_a_list_has_a_card_and_a_picture_for_each_clone_and_opens_on_the_picked():
    election, kind = SAMPLES["film-night"].election, Independent(5, 2)
    answer = list_at(kind, "support", election, 5, _AMPLE)
    clones = [clone.members for clone in find_clones(election, kind).clones]
    assert len(clones) > 1 and [election.names(card.members) for card in answer.cards] == clones
    for members, card in zip(clones, answer.cards, strict=True):
        assert answer.shown(card.members)[-1].colouring.groups == ((frozenset(members), card.colour),)
    assert answer.shown(None)[-1] == answer.cards[0].closer


@pytest.mark.parametrize(
    ("election", "headline"),
    [
        (SAMPLES["council"].election, wording.COUNCIL),
        (shapes.single_peaked(12, 500), wording.ONE_LINE),
        (shapes.impartial(12, 200), wording.NOTHING_ALIKE),
    ],
    ids=["groups", "line", "nothing"],
)
def test_the_shape_of_an_election_is_one_sentence(election, headline):
    assert headline in lookalike_answer(election).headline


def test_a_partys_card_is_inside_its_blocs():
    election = SAMPLES["parties-in-blocs"].election
    cards, around = lookalike_answer(election).cards, []
    assert [election.names(card.members) for card in cards] == [
        family.members for family in find_lookalikes(election).families
    ]
    for card in cards:
        around[card.depth :] = [set(card.members)]
        assert all(outer > around[-1] for outer in around[:-1])
    assert any(card.depth for card in cards)


def test_a_reshuffle_is_coloured_like_the_ballots_and_differs_from_them():
    election = SAMPLES["council"].election
    real, reshuffled = lookalike_answer(election, beside_reshuffle=True).pictures
    assert real.colouring == reshuffled.colouring and real.key != reshuffled.key
    assert real.scene(election).plain() != reshuffled.scene(election).plain()


def test_the_beach_has_no_group_until_it_is_pulled_into_its_three_clumps():
    even, pulled = (answer_at(Beach(0)(), pull, _AMPLE) for pull in (0, 100))
    assert wording.ONE_LINE in even.headline and not any(ring.members for ring in even.map.rings)
    stalls = sorted((dot.y, dot.candidate) for dot in even.map.dots if dot.radius > 3)
    assert [candidate for _, candidate in stalls] == list(range(12))
    ringed = [ring.members for ring in pulled.map.rings if ring.members]
    assert sorted(ringed) == [tuple(range(at, at + 4)) for at in (0, 4, 8)]
    assert even.pictures[0].key != pulled.pictures[0].key

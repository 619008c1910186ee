"""The blocks of a crowd's rankings, against counts made ballot by ballot."""

import json
import random
from collections import Counter

import pytest

import clones
from clones import Election, Independent, Subelection, generate
from clones.analysis.lookalikes.answer import lookalike_colouring
from clones.drawing.ballot_rows import BallotRows
from clones.drawing.crowd.block_scene import block_scene
from clones.drawing.crowd.blocks import NOBODY, Blocks
from clones.drawing.crowd.candidate_rows import CandidateRows
from clones.drawing.palette import COLOURS
from clones.drawing.scene import EMPTY, Colouring
from clones.drawing.scenes import by_candidate, by_groups, scene_of
from clones.figures import heatmap
from tests import brute_force

TIE, ENDED = "a tie", "ended"


def choice_at(election, tiers, place):
    position = 0
    for tier in tiers:
        position += len(tier)
        if place < position:
            is_tie_for_last = position == election.num_candidates and len(tier) < position
            return tier[0] if len(tier) == 1 else ENDED if is_tie_for_last else TIE
    return ENDED


def highest_place(tiers, members):
    before = [
        tier for at, tier in enumerate(tiers) if not any(set(members) & set(t) for t in tiers[: at + 1])
    ]
    return sum(map(len, before))


def path_to(band, tile):
    """The tiles that it lies beside, one in each column."""
    return [
        other
        for column in range(tile.column + 1)
        for other in band.tiles
        if other.column <= column < other.column + other.columns
        and other.above <= tile.above
        and tile.above + tile.voters <= other.above + other.voters
    ]


def crowds(name):
    """Elections of up to 150 ballots, with disjoint sets under a kind or nested groups without one."""
    rng = random.Random(name)
    for _ in range(brute_force.some(90)):
        election = brute_force.random_election(rng, most_candidates=12, most_ballots=150)
        names = rng.sample(election.candidates, election.num_candidates)
        parts = [names[:2], names[2:5], names[5:7], *[names[:5]] * (name == "groups")][: rng.randint(1, 4)]
        sets = list(dict.fromkeys(frozenset(part) for part in parts if len(part) > 1))
        kind = None if name == "groups" else brute_force.random_kind(rng, election, name)
        # The definitions say nothing of a set that is larger than b.
        kind = kind and kind.changed(b=max(kind.b, 3))
        yield election, Colouring(tuple(zip(sets, COLOURS, strict=False)), kind, close_up=rng.random() < 0.3)


@pytest.mark.parametrize("name", ["groups", *brute_force.KIND_NAMES])
def test_each_column_holds_every_voter_once_and_a_block_lies_within_the_one_before(name):
    for election, colouring in crowds(name):
        scene = block_scene(election, colouring)
        json.dumps(scene.plain())
        for band in scene.bands:
            for column in range(len(scene.headings)):
                own = [tile for tile in band.tiles if tile.column <= column < tile.column + tile.columns]
                edge = 0
                for tile in sorted(own, key=lambda tile: tile.above):
                    assert tile.above == edge and tile.voters > 0
                    edge += tile.voters
                assert edge == election.num_voters
            assert all(len(path_to(band, tile)) == tile.column + 1 for tile in band.tiles)


@pytest.mark.parametrize("name", ["groups", *brute_force.KIND_NAMES])
def test_a_block_with_a_name_holds_exactly_the_voters_who_made_those_choices(name):
    """So no label covers the voters of another candidate."""
    seen = Counter()
    for election, colouring in crowds(name):
        scene, kind = block_scene(election, colouring), colouring.kind
        is_lined_up, sets = "choice" not in scene.headings[0], [group for group, _ in colouring.groups]
        for band in scene.bands:
            members = election.names(band.brackets[0].members) if is_lined_up else election.candidates
            shown = [group for group in sets if group <= set(members)]
            homes = {c: max((g for g in shown if c in g), key=len, default=None) for c in election.candidates}
            direct = Counter()
            for count, tiers in election.ballots:
                start = highest_place(tiers, members)
                is_framed = bool(band.framed) and all(
                    brute_force.accepts(election, kind, tiers, g) for g in sets
                )
                path, before = (is_framed,), None
                for column in range(len(scene.headings)):
                    chosen = choice_at(election, tiers, start + column)
                    home = homes.get(chosen)
                    is_strong = bool(home) and (
                        brute_force.accepts(election, kind, tiers, home)
                        if kind
                        else not column or home == before
                    )
                    path, before = (*path, (chosen, is_strong)), home
                    direct[path] += count
            for tile in band.tiles:
                *earlier, _ = tiles = path_to(band, tile)
                if any(each.candidate == NOBODY for each in earlier) or (tile.label and tile.shade != EMPTY):
                    continue
                if is_lined_up and not tile.column and tile.label:
                    continue
                steps = [
                    (ENDED, False)
                    if each.label
                    else (election.candidates[each.candidate], scene.shades[each.shade].light == 1)
                    for each in tiles
                ]
                assert tile.voters == direct[tile.above < band.framed, *steps]
                seen[is_lined_up, tile.column > 0] += 1
    assert len(seen) == 4


@pytest.mark.parametrize("name", brute_force.KIND_NAMES)
def test_lined_up_on_a_clone_the_strong_blocks_are_its_support(name):
    for election, colouring in crowds(name):
        for group, colour in colouring.groups[:1]:
            scene = block_scene(election, Colouring(((group, colour),), colouring.kind, close_up=True))
            first = [tile for tile in scene.bands[0].tiles if not tile.column and tile.shade != EMPTY]
            strong = sum(tile.voters for tile in first if scene.shades[tile.shade].light == 1)
            assert strong == brute_force.support(election, colouring.kind, group)


def test_a_bracket_spans_the_first_choices_of_its_group_however_few():
    for election, colouring in crowds("groups"):
        scene = block_scene(election, colouring)
        if "choice" in scene.headings[0] and not election.has_ties:
            found = {frozenset(election.names(each.members)): each.voters for each in scene.bands[0].brackets}
            for group, _ in colouring.groups:
                assert found.get(group, 0) == sum(n for n, tiers in election.ballots if tiers[0][0] in group)


def test_thin_blocks_are_pooled_by_colour_and_an_ended_ballot_never_is():
    seconds = {"B": 500, "C": 15, "D": 15, "E": 15, "F": 15}
    election = Election("ABCDEF", [*((n, ["A", c]) for c, n in seconds.items()), (1, "A"), (439, "BA")])
    scene = block_scene(election, Colouring(((frozenset("AB"), COLOURS[0]), (frozenset("CD"), COLOURS[1]))))
    after_a = [(tile.label, tile.voters) for tile in scene.bands[0].tiles if tile.column and tile.above < 561]
    assert after_a == [("", 500), ("C or D", 30), ("others", 30), ("no 2nd choice", 1)]
    story = next(tile.story for tile in scene.bands[0].tiles if tile.column)
    assert story == "A → B\n500 voters, 50% of all and 89% of the block before"


def test_clones_keep_their_order_and_groups_go_by_size():
    election = Election("ABCDE", [(10, "AB"), (30, "CD"), (20, "E")])
    sets = ((frozenset("AB"), COLOURS[0]), (frozenset("CD"), COLOURS[1]))
    for kind, order in ((Independent(1, 2), "ACE"), (None, "CEA")):
        tiles = block_scene(election, Colouring(sets, kind)).bands[0].tiles
        assert "".join(election.candidates[tile.candidate] for tile in tiles if not tile.column) == order


def test_a_subelections_voters_are_framed():
    election = generate.samples()["council"].election
    groups = [election.candidates[:2], election.candidates[3:5]]
    scene = block_scene(election, by_groups(Subelection(1, 2), groups))
    assert scene.bands[0].framed == brute_force.support(election, Subelection(1, 2), *groups) > 0


def test_groups_that_are_seldom_first_are_lined_up():
    rng, others = random.Random(0), [f"c{number}" for number in range(20)]
    orders = [rng.sample(others, 20) for _ in range(300)]
    election = Election([*others, "X", "Y"], [(1, [*order[:12], "X", "Y", *order[12:]]) for order in orders])
    (band,) = scene_of(election, by_groups(Independent(300, 2), ["XY"])).bands
    assert [tile.story.partition("\n")[0] for tile in band.tiles if tile.column < 2] == ["X", "X → Y"]


def test_each_election_gets_the_picture_that_reads_best():
    def form(election):
        return type(scene_of(election, by_candidate(election)))

    samples, rng = generate.samples(), random.Random(0)
    ratings = [[rng.randint(1, 3) for _ in range(9)] for _ in range(300)]
    assert form(samples["film-club"].election) is form(samples["club-outing"].election) is BallotRows
    assert form(samples["council"].election) is Blocks
    assert form(samples["neighbourhood-budget"].election) is CandidateRows
    assert form(Election.from_ranks("ABCDEFGHI", ratings)) is CandidateRows


def test_the_leader_of_a_real_ward_has_a_block_of_its_own_share(corpus):
    election = clones.read(corpus / "scotland" / "aberdeenshire_2022_ward1.blt")
    first = [
        tile for tile in scene_of(election, lookalike_colouring(election)).bands[0].tiles if not tile.column
    ]
    largest = max(first, key=lambda tile: tile.voters)
    assert (election.short_names[largest.candidate], largest.share) == ("Reynolds", "32%")


def test_names_stay_text_in_the_plotly_figure():
    council = generate.samples()["council"].election
    election = Election.from_ranks([f"<i>{c}" for c in council.candidates], council.ranks, council.counts)
    figure = heatmap(election, Independent(1, 3), [election.candidates[:3]])
    assert "<i>" not in str(figure.to_dict()) and any("&lt;i&gt;" in text for text in figure.data[0].text)

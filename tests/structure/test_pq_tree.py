import pickle
import random
from itertools import combinations

import pytest

from clones import Election, InputError, Perfect, clone_tree, find_clones, generate, read
from tests import brute_force


def nested_election(rng):
    """Ballots drawn from a random tree, so that clones nest and overlap. Some parts are tied."""

    def grow(names):
        if len(names) == 1:
            return names[0]
        cuts = [0, *sorted(rng.sample(range(1, len(names)), rng.randint(1, len(names) - 1))), len(names)]
        return rng.choice("PQ"), [grow(names[cuts[i] : cuts[i + 1]]) for i in range(len(cuts) - 1)]

    def tiers(tree):
        if isinstance(tree, str):
            return [[tree]]
        shape, parts = tree
        parts = rng.sample(parts, len(parts)) if shape == "P" else parts[:: rng.choice([1, -1])]
        drawn = [tier for part in parts for tier in tiers(part)]
        return [[name for tier in drawn for name in tier]] if rng.random() < 0.06 else drawn

    names = list("ABCDEFGHI"[: rng.randint(1, 9)])
    tree = grow(rng.sample(names, len(names)))
    return Election(names, [(1, tiers(tree)) for _ in range(rng.randint(1, 5))])


@pytest.mark.parametrize("make", [brute_force.random_election, nested_election])
def test_the_tree_holds_exactly_the_perfect_clones(make):
    rng, types = random.Random(1), set()
    for _ in range(brute_force.some(400)):
        election = make(rng)
        tree = clone_tree(election)
        expected = brute_force.all_clones(election, Perfect(election.num_candidates))
        assert sorted(map(sorted, tree.clones())) == sorted(map(sorted, expected))
        assert tree.num_clones == len(expected)
        parts = {part for node in tree.nodes for part in tree.parts(node) if len(part) > 1}
        assert parts == {tree.members(node) for node in tree.nodes[1:]}
        types.update(node.type for node in tree.nodes)
    assert types == {"P", "Q"}


def test_keeping_a_set_counts_only_its_voters():
    rng = random.Random(2)
    for _ in range(60):
        election = brute_force.random_election(rng, most_candidates=6)
        for pair in combinations(election.candidates[:3], 2):
            kept = [b for b in election.ballots if not brute_force.intruders(election, b.tiers, pair)]
            if kept:
                assert clone_tree(election, pair) == clone_tree(Election(election.candidates, kept))
            else:
                with pytest.raises(InputError, match="No voter ranks"):
                    clone_tree(election, pair)


def test_ties_and_the_unranked_are_never_parted():
    tree = clone_tree(Election("ABCDEF", [(1, ["A", ["B", "C"], "D"])]))
    assert [(node.type, ["".join(part) for part in tree.parts(node)]) for node in tree.nodes] == [
        ("Q", ["A", "BC", "D", "EF"]),
        ("P", ["B", "C"]),
        ("P", ["E", "F"]),
    ]


def test_a_tree_deeper_than_python_recurses():
    names = [f"c{number}" for number in range(1500)]
    outwards = [*names[1::2][::-1], *names[::2]]
    tree = clone_tree(Election(names, [(1, names), (1, outwards)]))
    assert len(tree.nodes) > 1400
    assert pickle.loads(pickle.dumps(tree)) == tree


def test_the_time_limit_is_kept():
    with pytest.raises(TimeoutError):
        clone_tree(generate.samples()["world-life"].election, time_limit=0)


@pytest.mark.parametrize("name", ["00001-00000002.soi", "00043-00000190.soc"])
def test_real_elections_agree_with_the_list(corpus, name):
    election = read(corpus / "preflib" / name)
    listed = find_clones(election, Perfect(election.num_candidates)).clones
    assert set(map(frozenset, clone_tree(election).clones())) == {frozenset(c.members) for c in listed}

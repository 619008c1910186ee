"""Each reduction against brute force on its puzzle, on instances with and without a solution."""

import random
from functools import partial
from itertools import combinations, permutations, product

import networkx as nx
import numpy as np
import pytest
from ortools.sat.python import cp_model

from clones import InputError, find_clones, generate
from tests import brute_force

CYCLE = ["123", "234", "345", "456", "561", "612"]
WITHOUT_COVER = [
    ["124", "235", "346", "451", "562", "613"],
    ["123", "139", "178", "248", "269", "346", "457", "568", "579"],
]


def random_edges(vertices, rng, density=None):
    density = rng.random() if density is None else density
    return [pair for pair in combinations(vertices, 2) if rng.random() < density]


def random_colours(vertices, k, rng):
    shuffled = rng.sample(list(vertices), len(vertices))
    cuts = [0, *sorted(rng.sample(range(1, len(vertices)), k - 1)), len(vertices)]
    return [shuffled[cuts[i] : cuts[i + 1]] for i in range(k)]


def random_family(k, rng):
    while True:
        slots = rng.sample(list(range(3 * k)) * 3, 9 * k)
        triples = [slots[start : start + 3] for start in range(0, 9 * k, 3)]
        if all(len(set(triple)) == 3 for triple in triples):
            return triples


def covers(triples):
    choices = combinations(range(len(triples)), len(triples) // 3)
    return [c for c in choices if len({item for i in c for item in triples[i]}) == len(triples)]


def is_independent(chosen, edges):
    return not any(set(edge) <= set(chosen) for edge in edges)


def agree(reduction, solutions, canonical=frozenset):
    """Searching the election finds a solution just when there is one, and each makes valid clones."""
    known = set(map(canonical, solutions))
    found = reduction.solve()
    assert (found is None) == (not known)
    assert found is None or canonical(found) in known
    for solution in solutions[:2]:
        groups = reduction.groups_for(solution)
        if reduction.t is not None:
            assert len(groups) <= reduction.t
            assert brute_force.is_partition(reduction.election, reduction.kind, groups)
        assert canonical(reduction.solution_from(groups)) in known
    return bool(known)


def test_independent_set_on_every_graph_of_up_to_five_vertices():
    answers = {
        agree(
            generate.independent_set_to_approximate_clone(graph.nodes, graph.edges, k),
            [c for c in combinations(graph, k) if is_independent(c, graph.edges)],
        )
        for graph in nx.graph_atlas_g()[2:53]
        for k in range(2, len(graph) + 1)
    }
    assert answers == {True, False}


@pytest.mark.parametrize(("r", "k"), [(2, 1), (4, 2), (6, 2), (6, 3)])
def test_partition_into_independent_sets(r, k):
    rng, answers = random.Random(r * k), set()
    splits = {frozenset(frozenset(order[i::k]) for i in range(k)) for order in permutations(range(r))}
    for _ in range(12):
        edges = random_edges(range(r), rng)
        solutions = [split for split in splits if all(is_independent(part, edges) for part in split)]
        reduction = generate.independent_sets_to_approximate_partition(range(r), edges, k)
        answers.add(agree(reduction, solutions, lambda parts: frozenset(map(frozenset, parts))))
    assert answers == {True, False}


@pytest.mark.parametrize(
    "reduce",
    [
        generate.exact_cover_to_independent_partition,
        generate.exact_cover_to_subelection_partition,
        partial(generate.exact_cover_to_subelection_partition, b=3),
    ],
)
def test_exact_cover(reduce):
    rng = random.Random(3)
    families = [random_family(k, rng) for k in (1, 2, 2, 2, 3, 3)] + WITHOUT_COVER
    families = [triples for triples in families if len(triples) <= brute_force.some(9, quick=6)]
    assert {agree(reduce(triples), covers(triples)) for triples in families} == {True, False}


def full_groups(election, kind):
    """A partition in which every approximate clone has exactly b members, or None if there is none.

    Such a clone is any b candidates of a maximal clique of those never too far apart. So each candidate
    must pick a clique, and each clique be picked by a multiple of b.
    """
    places = election.first.astype(np.int32)
    widest = np.max([abs(row[:, None] - row) for row in places], axis=0) + 1
    cliques = list(nx.find_cliques(nx.from_numpy_array(widest <= kind.q + kind.b)))
    model = cp_model.CpModel()
    picks = [{c: model.new_bool_var("") for c in clique} for clique in cliques]
    for candidate in range(election.num_candidates):
        model.add_exactly_one(pick[candidate] for pick in picks if candidate in pick)
    for pick in picks:
        model.add(sum(pick.values()) == kind.b * model.new_int_var(0, len(pick), ""))
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = 1
    if solver.solve(model) == cp_model.INFEASIBLE:
        return None
    taken = [election.names(c for c, picked in pick.items() if solver.value(picked)) for pick in picks]
    return [names[start : start + kind.b] for names in taken for start in range(0, len(names), kind.b)]


def test_exact_cover_to_approximate_clones_by_a_search_for_full_groups():
    rng, answers = random.Random(5), set()
    for triples in [*(random_family(k, rng) for k in (1, 2, 2)), WITHOUT_COVER[0]]:
        reduction = generate.exact_cover_to_approximate_partition(triples)
        assert reduction.election.num_voters <= 17
        assert reduction.t * reduction.kind.b == reduction.election.num_candidates
        groups = full_groups(reduction.election, reduction.kind)
        assert reduction.solution_from(groups) in covers(triples) if groups else not covers(triples)
        answers.add(bool(groups))
    assert answers == {True, False}


@pytest.mark.parametrize("k", [2, 3, 4])
def test_exact_cover_to_approximate_clones_from_a_known_solution(k):
    triples = [[(start + step) % (3 * k) for step in range(3)] for start in range(3 * k)]
    reduction = generate.exact_cover_to_approximate_partition(triples)
    groups = reduction.groups_for(solution := covers(triples)[-1])
    assert (len(groups), reduction.solution_from(groups)) == (reduction.t, solution)
    if k == 2:
        assert brute_force.is_partition(reduction.election, reduction.kind, groups)


def perfect_codes(colours, edges):
    vertices = sorted(u for colour in colours for u in colour)
    near = {u: {u}.union(*(edge for edge in edges if u in edge)) for u in vertices}
    return [code for code in product(*colours) if sorted(v for u in code for v in near[u]) == vertices]


def test_multicolored_perfect_code():
    rng, answers = random.Random(7), []
    for _ in range(brute_force.some(50)):
        r = rng.randint(2, 7)
        colours, edges = random_colours(range(r), rng.randint(1, min(r, 4)), rng), random_edges(range(r), rng)
        reduction = generate.perfect_code_to_independent_partition(colours, edges)
        answers.append(agree(reduction, perfect_codes(colours, edges)))
    assert 16 <= 100 * sum(answers) / len(answers) <= 84


@pytest.mark.parametrize("density", [0, 0.4, 1])
def test_no_clone_of_the_perfect_code_election_mixes_dummies_with_others(density):
    edges = random_edges("ABCDEFGH", random.Random(1), density)
    reduction = generate.perfect_code_to_independent_partition(["A", "B", "C", "DEFGH"], edges)
    structure = find_clones(reduction.election, reduction.kind)
    assert structure.complete and structure.clones
    assert all(len({name[0] in "abde" for name in clone.members}) == 1 for clone in structure.clones)


def test_multicolored_clique():
    rng, answers = random.Random(2), []
    for r, k in [(3, 3), (4, 3), (5, 3), (6, 3), (4, 4), (5, 4)] * brute_force.some(4, quick=1):
        colours, edges = random_colours(range(r), k, rng), random_edges(range(r), rng, rng.choice([0.4, 0.8]))
        cliques = [c for c in product(*colours) if set(combinations(sorted(c), 2)) <= set(edges)]
        answers.append(agree(generate.clique_to_subelection_partition(colours, edges), cliques))
    assert len(answers) <= 6 * sum(answers) <= 5 * len(answers)


@pytest.mark.parametrize(
    ("reduction", "wrong"),
    [
        (generate.independent_set_to_approximate_clone("ABCD", ["AB"], 3), "ABC"),
        (generate.independent_set_to_approximate_clone("ABCD", ["AB"], 3), "CD"),
        (generate.independent_sets_to_approximate_partition("ABCD", ["AB"], 2), ["AB", "CD"]),
        (generate.exact_cover_to_approximate_partition(CYCLE), [0, 1]),
        (generate.exact_cover_to_independent_partition(CYCLE), [0]),
        (generate.exact_cover_to_subelection_partition(CYCLE), [0, 1, 3]),
        (generate.perfect_code_to_independent_partition(["AB", "CD"], ["AB", "BC", "CD"]), "BC"),
        (generate.clique_to_subelection_partition(["AB", "C", "D"], ["AC", "CD", "BD"]), "ACD"),
    ],
)
def test_what_is_no_solution_is_refused_in_both_directions(reduction, wrong):
    with pytest.raises(InputError, match="does not solve the puzzle"):
        reduction.groups_for(wrong)
    with pytest.raises(InputError, match="do not answer"):
        reduction.solution_from([name] for name in reduction.election.candidates)


@pytest.mark.parametrize(
    ("reduce", "arguments", "words"),
    [
        (generate.independent_set_to_approximate_clone, ("ABC", ["AD"], 2), "no vertex D"),
        (generate.independent_set_to_approximate_clone, ("ABC", ["AB", "CC"], 2), "Edge 2 must join"),
        (generate.independent_set_to_approximate_clone, ("ABA", [], 2), "A is listed twice"),
        (generate.independent_set_to_approximate_clone, ("ABC", [], 4), "at most 3"),
        (generate.independent_set_to_approximate_clone, ("ABC", [], 1), "at least 2"),
        (generate.independent_sets_to_approximate_partition, ("ABC", [], 2), "do not split"),
        (generate.exact_cover_to_independent_partition, (CYCLE[1:],), "exactly 3 sets, but 2 is in 2"),
        (generate.exact_cover_to_subelection_partition, (["112"],), "Set 1 must hold three"),
        (generate.exact_cover_to_subelection_partition, ([],), "no sets"),
        (generate.exact_cover_to_approximate_partition, (random_family(6, random.Random(0)),), "the limit"),
        (generate.perfect_code_to_independent_partition, (["AB", ""], []), "Colour 2 has no"),
        (generate.perfect_code_to_independent_partition, (["A"], []), "at least 2 vertices"),
        (generate.clique_to_subelection_partition, (["A", "B"], ["AB"]), "at least 3 colours"),
    ],
)
def test_bad_puzzles_are_refused(reduce, arguments, words):
    with pytest.raises(InputError, match=words):
        reduce(*arguments)


def test_an_undecided_search_is_not_a_no():
    with pytest.raises(TimeoutError):
        generate.exact_cover_to_approximate_partition(CYCLE).solve(time_limit=0.01)

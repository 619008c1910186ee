"""The examples of docs/hardness.md: what goes wrong when the constructions are taken as printed."""

import pytest

from clones import (
    Approximate,
    Election,
    Independent,
    Subelection,
    find_approximate_clone,
    find_partition,
    generate,
    measure,
)
from clones.generate.hardness.cover_approximate import _Layout
from clones.generate.hardness.puzzles import SetFamily
from clones.reshape import leave_out_voters


def test_the_two_dummies_pass_for_an_independent_set_of_two():
    reduction = generate.independent_set_to_approximate_clone("ABC", ["AB", "AC", "BC"], k=2)
    printed = leave_out_voters(reduction.election, ["dummies apart"])
    assert find_approximate_clone(printed, q=1, size=2).members == ("d₁", "d₂")
    assert reduction.solve() is None


def test_the_voter_of_an_empty_class_splits_the_spare_tokens():
    layout = _Layout(SetFamily(["123", "234", "345", "456", "561", "612"]))
    assert [] in layout.family.classes()
    fillers = [name for block in layout.blocks for name in block][: 8 * 8 - 1 - len(layout.tokens)]
    election = Election(layout.candidates, [(1, [*layout.core, *layout.tokens, *fillers, *layout.spare])])
    waiting = layout.groups_for((0, 3))[2]
    assert measure(election, Approximate(q=56, b=8), waiting).intruders == 58


def printed_perfect_code(colours, edges):
    """With only the indices mended, so that no vote lists a dummy twice."""
    vertices = "".join(colours)
    r, k = len(vertices), len(colours)
    dummies = {x: [f"{x}{i}" for i in range(1, r + 1)] for letter in "abde" for x in (letter, f"{letter}′")}
    terminals = [f"{x}{i}" for i in range(1, k + 1) for x in "st"]
    candidates = [*vertices, *terminals, *(name for names in dummies.values() for name in names)]
    ballots = []
    for j, u in enumerate(vertices):
        i = next(i for i, colour in enumerate(colours, 1) if u in colour)
        near = [v for v in vertices if v == u or {u, v} in map(set, edges)]
        for (p, q), fences in [("be", "ad"), ("ad", "be")]:
            vote = [f"s{i}", *near, f"t{i}", dummies[p][j]]
            vote += [name for x in (p, f"{p}′", q, f"{q}′") for name in dummies[x]]
            for x, names in zip(fences, (vertices, terminals), strict=True):
                for place, name in enumerate(names, j):
                    vote += [dummies[x][place % r], name, dummies[f"{x}′"][place % r]]
            ballots.append((1, list(dict.fromkeys(vote + candidates))))
    return Election(candidates, ballots), Independent(w=2, b=r), k + 8


@pytest.mark.parametrize(
    ("colours", "edges", "has_code"),
    [(["ABC"], ["AB", "BC"], True), (["A", "B", "C", "DEFGH"], [], False)],
    ids=["a neighbourhood is too large", "dummies carry vertices along"],
)
def test_the_printed_perfect_code_election_gives_the_wrong_answer(colours, edges, has_code):
    assert find_partition(*printed_perfect_code(colours, edges), time_limit=None).fits is (not has_code)
    assert (generate.perfect_code_to_independent_partition(colours, edges).solve() is not None) is has_code


def test_a_stretch_of_one_printed_vote_comes_back_in_the_next():
    election, kind, _ = printed_perfect_code(["A", "B", "C", "DEFGH"], [])
    assert measure(election, kind, ["D", "a′4", "a5"]).support == 2


def test_the_election_for_pairs_says_nothing_about_clones_of_three():
    no_cover = ["124", "235", "346", "451", "562", "613"]
    pairs = generate.exact_cover_to_subelection_partition(no_cover)
    assert len(find_partition(pairs.election, Subelection(pairs.kind.w, b=3)).groups) == 6 < pairs.t
    assert generate.exact_cover_to_subelection_partition(no_cover, b=3).solve() is None

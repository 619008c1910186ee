import random
from itertools import combinations

from clones import Approximate, Election
from clones.analysis.search_steps.answer import search_steps
from clones.analysis.search_steps.figure import search_outline
from tests import brute_force


def test_the_steps_find_every_clone_once_and_give_true_reasons():
    rng, outcomes = random.Random(0), set()
    for _ in range(40):
        election = Election("ABCDEFGH", [(1, rng.sample("ABCDEFGH", 8)) for _ in range(rng.randint(2, 4))])
        q, size = rng.randint(1, 4), rng.randint(2, 5)
        steps = search_steps(election, q, size)
        found = [
            tuple(sorted(step.kept + others))
            for step in steps
            if step.outcome == "found"
            for others in combinations(step.optional, size - len(step.kept))
        ]
        expected = [c for c in brute_force.all_clones(election, Approximate(q, size)) if len(c) == size]
        assert sorted(found) == sorted(expected)
        for step in steps:
            outcomes.add(step.outcome)
            assert step.depth <= q + 1
            if step.evidence:
                is_close = brute_force.is_clone(election, Approximate(q, size, "window"), step.evidence)
                assert is_close == (step.outcome == "found")
    assert outcomes == {"split", "found", "dead end"}


def test_the_outline_shows_the_steps_so_far():
    election = Election(["<A>", "B", "C", "D"], [(1, ["<A>", "B", "C", "D"]), (1, ["B", "<A>", "D", "C"])])
    steps = search_steps(election, q=1, size=2)
    figure = search_outline(election.candidates, steps, shown=1)
    assert len(steps) > 1
    assert next(figure.select_traces({"name": "choices"})).text == ("start at &lt;A&gt;",)

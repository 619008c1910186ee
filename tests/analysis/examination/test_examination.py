import random
from dataclasses import replace

import pytest

from clones import Election, Hybrid, InputError, Perfect
from clones.analysis.examination.answer import examine, nearest_outsiders
from clones.analysis.examination.words import who_breaks
from tests import brute_force


@pytest.mark.parametrize("name", brute_force.KIND_NAMES)
def test_verdicts_steps_and_breakers_against_the_definitions(name):
    rng = random.Random(name)
    for election, kind in brute_force.cases(name, 60):
        members = rng.sample(election.candidates, rng.randint(1, min(4, election.num_candidates)))
        found = examine(election, members)
        assert found.is_clone(kind) == brute_force.is_clone(election, kind, members)
        for q in range(election.num_candidates):
            most = max((w for least, w in found.steps if least <= q), default=0)
            assert most == brute_force.support(election, Hybrid(q, 1, 4), members)
        kind = replace(kind, b=max(kind.b, len(members)))  # A window is defined only for sets that fit.
        assert {b.ballot: len(b.intruders) for b in found.breakers(kind)} == {
            row: brute_force.intruders(election, tiers, members)
            for row, (_, tiers) in enumerate(election.ballots)
            if not brute_force.accepts(election, kind, tiers, members)
        }
        for setting in found.tightest(kind):
            assert brute_force.is_clone(election, setting, members)
            for key, step in (("q", -1), ("w", 1)):
                if key in vars(setting):
                    stricter = replace(setting, **{key: vars(setting)[key] + step})
                    assert not brute_force.is_clone(election, stricter, members)


def test_ties_and_the_unranked_intrude():
    election = Election("ABCDE", [(4, "ABCDE"), (2, ["A", ["B", "C"]]), (1, "CA")])
    found = examine(election, ["B", "A"])
    assert found.breakers(Perfect(2)) == [(2, 1, ("D", "E"), ("B",)), (1, 2, ("C",), ())]
    headline, line = who_breaks(found, Perfect(2))
    assert headline == "3 of 7 voters break them up"
    assert line.startswith("Intruding most often: C (for 2). ")  # The unranked were put nowhere.
    assert "unranked for 1 of them" in line
    assert nearest_outsiders(found, 1) == ("C",)


def test_a_set_needs_a_member():
    with pytest.raises(InputError, match="at least one"):
        examine(Election("AB", [(1, "AB")]), [])

"""The tables in docs/lookalikes.md are what the code gives."""

import re

import pytest

from benchmarks.dashboard import ROOT
from clones import Election, check_group, generate
from clones.lookalikes import rule

PAGE = (ROOT / "docs" / "lookalikes.md").read_text(encoding="utf-8").replace("−", "-")


def test_the_councils_sets():
    election = generate.samples()["council"].election
    names = {name.split()[0]: name for name in election.candidates}
    rows = re.findall(r"^\| ([\w, ]+) \| (\d+)% \| (\d+)% \| (\S+) \| `(.+)` \|$", PAGE, re.M)
    assert len(rows) == 5
    for members, *shown, reason in rows:
        found = check_group(election, map(names.get, members.split(", ")))
        assert found.reason == reason
        assert list(map(int, shown[:2])) == [
            round(100 * found.cohesion),
            round(100 * found.expected_cohesion),
        ]
        assert float(shown[2]) == pytest.approx(found.likeness, abs=0.005)


def test_the_two_ballots_make_one_join_of_three():
    assert check_group(Election("ABCD", [(1, "ABDC"), (1, "A")]), list("ABC")).cohesion == pytest.approx(
        1 / 3
    )


def test_the_list_of_tests():
    rows = re.findall(r"^\| \d+ \| `(\w+)` \|.*\| `([\w ]+)` \|$", PAGE, re.M)
    assert rows == [(test.name, test.reason) for test in rule.TESTS]

"""The table in docs/lookalikes.md is what the code gives."""

import re

import pytest

from benchmarks.dashboard import ROOT
from clones import Perfect, generate
from clones.lookalikes import compare
from clones.lookalikes.search import families_of

PAGE = (ROOT / "docs" / "lookalikes.md").read_text(encoding="utf-8").replace("−", "-")


def test_the_councils_pairs():
    election = generate.samples()["council"].election
    likeness, names = families_of(election).likeness, {name.split()[0]: name for name in election.candidates}
    rows = re.findall(r"^\| (\w+), (\w+) \| (\d+) \| (\d+) \| (\S+) \| \S+ \| (\S+) \|$", PAGE, re.M)
    assert len(rows) == 4
    for one, other, *shown in rows:
        (found,) = compare(election, Perfect(2), [pair := (names[one], names[other])])
        cell = tuple(likeness.rows(election.indices(pair)))
        figures = found.support, round(found.expected), likeness.correlation[cell], likeness.excess[cell]
        assert list(map(float, shown)) == pytest.approx(figures, abs=0.005)

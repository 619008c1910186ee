import re

import pytest

import clones
from clones import Election
from clones.analysis.answer import names_of
from clones.drawing.labels import short_labels
from tests.shapes import LONG_NAMES

JOHNS = [
    "Johnny Brady F.F.",
    "John Bruton F.G.",
    "John V Farrelly F.G.",
    "John Brady Lab",
    "Mary Wallace F.F.",
]


def expect_readable(election):
    """A label is a piece of its name, or initials, or the candidate's number, and never a mixture."""
    for labels in [*(short_labels(election, width) for width in range(3, 25)), *names_of(election)["labels"]]:
        assert len(set(labels)) == len(labels)
        for number, (name, label) in enumerate(zip(election.candidates, labels, strict=True), 1):
            initials = "".join(word[0] for word in re.findall(r"[\w'’-]+", name)).upper()
            assert label.removesuffix("…") in name or initials.startswith(label) or label == str(number)


@pytest.mark.parametrize("names", [JOHNS, LONG_NAMES], ids=["Johns", "projects"])
def test_names_that_start_alike_are_not_garbled(names):
    expect_readable(Election(names, [(1, names)]))


def test_meath_is_labelled_by_surname(corpus):
    meath = clones.read(corpus / "preflib" / "00001-00000003.soi")
    expect_readable(meath)
    assert {"Brady", "Bruton", "Farrelly"} <= set(short_labels(meath, 8))

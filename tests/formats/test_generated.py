"""Random elections, laid out in every way, are read right or asked about. They are never misread."""

import pytest

from clones import AmbiguousInput
from tests.formats.helpers import answered, read
from tests.formats.random_tables import LAYOUTS, random_case, scores

ROUNDS = 40


def questions(layout, awkward):
    """How many tables are asked about. Some answer to each must give the election."""
    asked = 0
    for seed in range(ROUNDS):
        election, text, options = random_case(layout, seed, awkward)
        try:
            assert read(text, **options) == election, text
        except AmbiguousInput:
            asked += 1
            assert awkward or election in answered(text, **options), text
    return asked


@pytest.mark.parametrize("layout", LAYOUTS)
def test_plain_names_are_seldom_asked_about(layout):
    # Among scores, nothing but its scale tells a shoe size from a candidate, which is worth a question.
    assert questions(layout, awkward=False) <= ROUNDS / (4 if layout is scores else 10)


@pytest.mark.parametrize("layout", LAYOUTS)
def test_names_like_headings_or_numbers_give_the_same_ballots_or_a_question(layout):
    assert questions(layout, awkward=True) < ROUNDS

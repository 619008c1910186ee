"""The rule that a page prints follows from what the kind allows, for a kind that is new too."""

from dataclasses import dataclass

import pytest

from clones import Approximate, Perfect, generate
from clones.analysis import sentences


@dataclass(frozen=True)
class Growing(Perfect):
    """A pair has no intruder, and each further member allows one."""

    def allowed_intruders(self, size):
        return size - 2


@pytest.mark.parametrize(
    ("kind", "ending"),
    [
        (Perfect(3), "ranks side by side."),
        (Approximate(2, 3), "ranks with at most 2 intruders among them."),
        (Approximate(2, 3, "window"), "ranks within 5 consecutive places."),
        (Growing(2), "ranks side by side."),
        (Growing(3), "at most 0 among 2 and 1 among 3."),
        (Growing(7), "at most 0 among 2, 1 among 3 and so on to 5 among 7."),
    ],
    ids=repr,
)
def test_the_rule_gives_the_intruders_allowed_at_every_size(kind, ending):
    assert sentences.rule(generate.impartial(9, 5), kind).endswith(ending)

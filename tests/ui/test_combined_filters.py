"""Two filters together must not set a handful of voters apart."""

import pytest

from clones import Election, InputError
from clones.ui.sources import Selection

ELECTION = Election(
    "AB",
    [(26, "AB"), (1, "BA"), (30, "AB"), (40, "BA")],
    voter_traits={
        "school": ["long", "short", "long", "short"],
        "region": ["North", "North", "South", "South"],
    },
)
BOTH, NORTH = ("school", ("long", "short")), ("region", ("North",))


@pytest.mark.parametrize("only", [(BOTH, NORTH), (NORTH, BOTH)])
def test_adding_a_segment_cannot_add_one_voter(only):
    with pytest.raises(InputError, match="not done"):
        Selection(only=only).apply(ELECTION)


def test_large_combinations_are_allowed():
    assert Selection(only=(("school", ("long",)), NORTH)).apply(ELECTION).num_voters == 26
    assert Selection(only=(BOTH, ("region", ("South",)))).apply(ELECTION).num_voters == 70

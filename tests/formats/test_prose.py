import pytest

import clones

INVENTORY = "\n".join(f"box {n}, box {n + 1}" for n in range(12)).encode()


def test_text_whose_names_never_recur_is_not_taken_for_an_election_in_silence():
    with pytest.raises(clones.AmbiguousInput, match="may not be an election") as asked:
        clones.read(INVENTORY)
    (layout,) = asked.value.choices
    assert clones.read(INVENTORY, layout=layout).num_voters == 12

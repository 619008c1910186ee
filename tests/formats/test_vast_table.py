import pytest

import clones
from clones.formats.tables import delimited

HEADER = "A,B,C,D,E,F,G,H\n"


@pytest.fixture(autouse=True)
def low_limit(monkeypatch):
    monkeypatch.setattr(delimited, "MAX_CELLS", 30)


def test_too_many_different_rows_are_refused_before_they_are_split():
    rows = (",".join(str((place + shift) % 8 + 1) for place in range(8)) for shift in range(8))
    with pytest.raises(clones.InputError, match="9 different rows: the limit is 30 cells"):
        clones.read((HEADER + "\n".join(rows)).encode())


def test_repeated_rows_do_not_count():
    assert clones.read((HEADER + "1,2,3,4,5,6,7,8\n" * 50).encode()).num_voters == 50

import pytest

import clones
from clones import election
from clones.formats import tables
from clones.formats.tables.sheets import delimited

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


def test_the_start_of_a_large_table_can_refuse_it_and_does_nothing_else(monkeypatch):
    monkeypatch.setattr(tables, "_WORTH_A_TRIAL", 0)
    monkeypatch.setattr(tables, "_TRIAL", 40)
    monkeypatch.setattr(tables, "_MANY_NAMES", 0)
    data = b"Rank 1,Rank 2\nA,B\nB,C\nC,A\n" + b"C,B\n" * 20
    assert clones.read(data).num_voters == 23
    monkeypatch.setattr(election.arrays, "MAX_CELLS", 8)
    with pytest.raises(clones.InputError, match=r"first .* alone, 4 different ballots of 3"):
        clones.read(data)

"""Files packed with gzip."""

import gzip
import io
import tarfile

import pytest

from clones import InputError
from clones.formats import MAX_BYTES, archive
from tests.formats.helpers import MESSY, REPORTED, read, votes, zipped


@pytest.mark.parametrize(
    "path",
    [MESSY / "rank_columns.csv", MESSY / "microsoft_forms.xlsx", REPORTED / "dominion_json.zip"],
    ids=lambda path: path.name,
)
def test_a_gzipped_file_reads_as_the_file_itself(path):
    assert read(gzip.compress(path.read_bytes())) == read(path)


def test_joined_parts_and_a_gzipped_file_in_a_zip():
    joined = gzip.compress(b"2: A > B\n") + gzip.compress(b"1: B > A\n")
    assert votes(joined) == votes(zipped({"votes.txt.gz": joined})) == {"A>B": 2, "B>A": 1}


def test_the_limits_hold(monkeypatch):
    million = gzip.compress(bytes(10**6))
    with pytest.raises(InputError, match=r"Unpacked, the \.gz file is larger than the limit of 100 MB"):
        read(million * (MAX_BYTES // 10**6 + 1))
    monkeypatch.setattr(archive, "MAX_ENTRIES", 3)
    with pytest.raises(InputError, match="limit of 3 parts"):
        read(gzip.compress(b"") * 4)


def test_what_cannot_be_unpacked_says_why():
    whole = gzip.compress(b"A > B\n" * 1000)
    for damaged in whole[:-9], whole[:-8] + bytes(8), whole[:12] + b"\xff" * 20:
        with pytest.raises(InputError, match=r"\.gz file is damaged"):
            read(damaged)
    with pytest.raises(InputError, match="unpack it first"):
        read(gzip.compress(whole))
    folder = io.BytesIO()
    with tarfile.open(fileobj=folder, mode="w:gz") as packed:
        packed.add(MESSY / "typed.txt", "typed.txt")
    with pytest.raises(InputError, match=r"\.tar\.gz\. Unpack it first"):
        read(folder.getvalue())

from dataclasses import replace

import pytest

from benchmarks.thumbnails import thumbnail_of
from clones import Election, real_votes
from clones.real_votes.thumbnails import thumbnail_file


def test_every_vote_has_a_small_thumbnail_and_no_other_is_kept():
    files = set(map(thumbnail_file, real_votes.catalogue()))
    assert files == set(thumbnail_file("meath").parent.iterdir())
    assert max(file.stat().st_size for file in files) < 20_000


@pytest.mark.parametrize("name", real_votes.catalogue())
def test_each_thumbnail_is_current(github, name):
    is_current = thumbnail_file(name).read_text() == thumbnail_of(
        real_votes.named(name), real_votes.fetch(name)
    )
    assert is_current, "Run python -m benchmarks.thumbnails"


def test_a_thumbnail_of_a_few_secret_ballots_shows_nothing_of_one_voters_later_choices():
    secret = real_votes.named("breakfast")
    public = replace(secret, has_public_ballots=True)
    one, other = (Election("ABCD", [(3, "ABCD"), (2, "BADC"), (1, last)]) for last in ("CABD", "CBAD"))
    assert thumbnail_of(secret, one) == thumbnail_of(secret, other)
    assert thumbnail_of(public, one) != thumbnail_of(public, other)

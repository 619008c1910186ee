"""The headlines of Clones and Partition relate their numbers to the groups, and say when they are noise."""

import re
from collections import Counter

import pytest

from clones import Approximate, Independent, find_clones, find_lookalikes, find_partition, generate
from clones.analysis.clone_list import answer as clone_list
from clones.analysis.partition import answer as partition
from clones.analysis.settings.suggest import starting_kind
from clones.lookalikes import compare

COUNCIL = generate.samples()["council"]
NOISE = "This looks like noise"


def headlines(election, kind):
    return (
        clone_list.headline(election, kind, find_clones(election, kind)),
        partition.headline(election, kind, find_partition(election, kind), None),
    )


def test_the_three_numbers_of_the_default_sample_add_up():
    assert headlines(COUNCIL.election, COUNCIL.kind) == (
        "8 clones: both groups (Harbour's three and Meadow's two), 3 within a group and 3 not alike",
        "5 parts: both groups (Harbour's three and Meadow's two), 1 clone not alike and 2 single candidates",
    )


@pytest.mark.parametrize("w", [150, 200, 260, 320])
def test_every_clone_is_named_or_counted_once_under_its_own_verdict(w):
    election, kind = COUNCIL.election, Independent(w, 3)
    reasons = Counter(
        c.reason for c in compare(election, kind, (c.members for c in find_clones(election, kind).clones))
    )
    headline = headlines(election, kind)[0]
    counts = {said: int(n) for n, said in re.findall(r"(\d+) (\w+)", headline)}
    groups = {"both": 2, "one": 1}[headline.split()[2]]
    assert counts.pop("clones") == reasons.total() == groups + sum(counts.values())
    assert (groups, counts.get("not", 0)) == (reasons["group"], reasons["left over"] + reasons["popularity"])


def test_a_cut_list_names_its_groups_and_counts_nothing_else():
    election, kind = COUNCIL.election, Independent(1, 3)
    assert clone_list.headline(election, kind, find_clones(election, kind, limit=20)) == (
        "Over 20 clones, among them both groups (Harbour's three and Meadow's two)"
    )


def test_the_green_banner_says_which_clones_it_speaks_for():
    election, kind = COUNCIL.election, COUNCIL.kind
    assert partition.partition_at(kind, "auto", election, kind.w, 60).verdict == (
        True,
        "Harbour's three and Meadow's two are alike beyond popularity, but Maple + Oak are not alike. "
        "Reshuffled ballots leave 7 parts.",
    )


@pytest.mark.parametrize("name", ["approximate", "independent"])
@pytest.mark.parametrize("size", [(6, 100), (12, 30), (40, 30)], ids=str)
@pytest.mark.parametrize("culture", [generate.impartial, generate.mallows])
def test_the_starting_setting_of_an_election_with_nothing_to_find_is_called_noise(culture, size, name):
    election = culture(*size)
    assert all(said.startswith(NOISE) for said in headlines(election, starting_kind(election, name)))


def test_among_few_voters_it_may_be_noise():
    election = generate.impartial(12, 12)
    for said in headlines(election, starting_kind(election, "independent")):
        assert said.startswith("With so few voters this may be only noise")


@pytest.mark.parametrize(
    "election",
    [
        generate.euclidean(12, 30),
        generate.single_peaked(12, 30),
        generate.planted("approximate", 12, 30, size=3, noise=0.6).election,
    ],
    ids=repr,
)
def test_a_line_a_map_and_planted_clones_are_not_called_noise(election):
    for name in ("approximate", "independent"):
        assert not any("noise" in said for said in headlines(election, starting_kind(election, name)))


def test_a_setting_that_misses_the_groups_does_not_make_the_election_noise():
    election = COUNCIL.election
    assert find_lookalikes(election).groups
    assert not any("noise" in said for said in headlines(election, Approximate(7, 2)))

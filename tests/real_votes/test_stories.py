"""What the gallery says to look for is there. Whoever changes a story changes its test."""

import csv

import pytest

from clones import Perfect, find_clones, find_lookalikes, real_votes
from clones.analysis.lookalikes.words import strength
from clones.analysis.spoilers import keep_one, winners

pytestmark = pytest.mark.usefixtures("github")


def lookalikes(name):
    return find_lookalikes(real_votes.fetch(name)).groups


def parties(group):
    return sorted(member.split()[-1].strip("()") for member in group.members)


def test_meath():
    first, second, *_ = lookalikes("meath")
    assert sorted(map(parties, (first, second))) == [["F.F."] * 3, ["F.G."] * 3]
    assert min(first.ratio, second.ratio) > 5


def test_burlington():
    election = real_votes.fetch("burlington")
    assert [winners(election, rule) for rule in ("Plurality", "Instant runoff", "Borda")] == [
        ("Kurt Wright",), ("Bob Kiss",), ("Andy Montroll",),
    ]  # fmt: skip
    assert set(map(strength, lookalikes("burlington"))) == {"mild"}


def test_glasgow():
    election, labour = real_votes.fetch("glasgow"), lookalikes("glasgow")[0]
    assert parties(labour) == ["Lab"] * 3
    assert winners(election, "Plurality") == ("Patricia Duffy (SNP)",)
    for kept in labour.members:
        assert winners(keep_one(election, labour.members, kept), "Plurality") == (kept,)


def test_minneapolis():
    pair, *others = lookalikes("minneapolis")
    [leaders] = [group for group in others if "BETSY HODGES" in group.members]
    assert [name.split()[0] for name in pair.members] == ["CHRISTOPHER"] * 2 and pair.rankers < 2000
    assert len(leaders.members) == 3 and leaders.support > 10 * pair.support and leaders.ratio < 2


def test_breakfast():
    found = {group.members for group in lookalikes("breakfast")}
    assert {("Jelly donut", "Glazed donut"), ("Buttered toast", "Toast and margarine")} <= found


def test_dublin_west():
    first, *others = lookalikes("dublin-west")
    assert (parties(first), strength(first)) == (["F.F."] * 2, "clear")
    assert [(len(set(parties(group))), strength(group)) for group in others] == [(2, "mild")] * 2


def test_aberdeen():
    assert sorted(map(parties, lookalikes("aberdeen"))) == [["Con", "LD"], ["Lab"] * 2, ["SNP"] * 2]


def test_debian():
    groups = lookalikes("debian")
    assert [(len(group.members), strength(group)) for group in groups] == [(2, "mild")] * 3
    assert any("None Of The Above" in group.members for group in groups)


def test_sushi():
    election = real_votes.fetch("sushi")
    by_mean_place = election.names((election.counts @ election.first).argsort())
    assert (by_mean_place[0], by_mean_place[-1]) == ("toro (fatty tuna)", "kappa-maki (cucumber roll)")
    assert "one place off" in election.about.credit
    pairs = [{name.partition("(")[2][:-1] for name in group.members} for group in lookalikes("sushi")]
    assert {"tuna", "fatty tuna"} in pairs and {"shrimp", "squid"} in pairs


def test_formula_1():
    found = find_lookalikes(real_votes.fetch("formula-1"))
    assert found.enough_voters and not found.groups


def test_skating():
    election = real_votes.fetch("skating")
    assert find_clones(election, Perfect(4)).clones
    assert not find_lookalikes(election).enough_voters
    assert [group.support for group in lookalikes("skating")] == [3]
    assert not find_lookalikes(election, seed=3).groups


def test_france():
    ratios = {group.members: group.ratio for group in lookalikes("france")}
    assert real_votes.fetch("france").is_approval
    assert min(ratios["Megret", "LePen"], ratios["Jospin", "Hue"]) > 2


def test_wieliczka():
    election, meadows = real_votes.fetch("wieliczka"), lookalikes("wieliczka")[0]
    assert (election.is_approval, election.num_candidates) == (True, 64)
    assert [name.startswith("Kwietna łąka w Czarnochowicach") for name in meadows.members] == [True] * 2
    assert (meadows.support, meadows.rankers) == (133, 151)


def test_toulouse():
    lines = real_votes.save("toulouse").read_text(encoding="utf-8").splitlines()
    projects = csv.DictReader(lines[lines.index("PROJECTS") + 1 : lines.index("VOTES")], delimiter=";")
    districts = {" ".join(row["name"].split()): row["subunit"] for row in projects}
    groups = [group.members for group in lookalikes("toulouse")]
    assert not real_votes.fetch("toulouse").is_approval
    assert (
        sorted(len({districts[name] for name in group}) == 1 for group in groups) == [False] * 2 + [True] * 5
    )
    assert ("Halte aux moustiques !", "Nichoirs pour mésanges") in groups


def test_chicago():
    groups = lookalikes("chicago")
    most_chosen = max(groups, key=lambda group: group.support)
    assert real_votes.fetch("chicago").is_approval and [len(group.members) for group in groups] == [2] * 8
    assert most_chosen.ratio == min(group.ratio for group in groups) < 2

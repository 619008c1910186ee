"""What the gallery says to look for is there. Whoever changes a story changes its test."""

import csv
from collections import Counter

import pytest

from clones import Perfect, find_axis, find_clones, find_lookalikes, real_votes
from clones.analysis.spoilers import elected, follow_votes, keep_one, seat_effects, winners
from clones.lookalikes import compare
from clones.ui import links

pytestmark = pytest.mark.usefixtures("github")


def lookalikes(name):
    return find_lookalikes(real_votes.fetch(name)).groups


def parties(group):
    return sorted(member.split()[-1].strip("()") for member in group.members)


def party_names(name, group):
    election = real_votes.fetch(name)
    return {election.candidate_traits["party"][c] for c in election.indices(group.members)}


def test_meath():
    first, second, *_ = lookalikes("meath")
    assert sorted(map(parties, (first, second))) == [["F.F."] * 3, ["F.G."] * 3]
    assert min(first.ratio, second.ratio) > 5
    assert all(group.cohesion > 2 * group.expected_cohesion for group in (first, second))
    assert party_names("meath", first) | party_names("meath", second) == {"Fianna Fáil", "Fine Gael"}


def test_burlington():
    election = real_votes.fetch("burlington")
    assert [winners(election, rule) for rule in ("Plurality", "Instant runoff", "Borda")] == [
        ("Kurt Wright",), ("Bob Kiss",), ("Andy Montroll",),
    ]  # fmt: skip
    axis = find_axis(election)
    assert not find_lookalikes(election).groups and axis.dimensions == 1
    assert [name for name in axis.order if name.endswith(("Wright", "Kiss", "Montroll"))][
        1
    ] == "Andy Montroll"


def test_glasgow():
    election, labour = real_votes.fetch("glasgow"), lookalikes("glasgow")[0]
    assert parties(labour) == ["Lab"] * 3 and party_names("glasgow", labour) == {"Labour"}
    assert [election.short_names[c] for c in election.indices(labour.members)] == [
        "Glass",
        "Morrison",
        "O'Rourke",
    ]
    assert (election.about.seats, set(labour.members) < set(elected(election))) == (4, True)
    effects = seat_effects(election, [group.members for group in lookalikes("glasgow")])
    assert [(effect.gain, effect.may_have_lost) for effect in effects] == [(1, False), (0, True)]
    assert winners(election, "Plurality") == ("Patricia Duffy (SNP)",)
    for kept in labour.members:
        assert winners(keep_one(election, labour.members, kept), "Plurality") == (kept,)


def test_minneapolis():
    election = real_votes.fetch("minneapolis")
    (pair,) = find_lookalikes(election).families
    front_runners = election.names((election.counts @ (election.first == 0)).argsort()[-3:])
    (leaders,) = compare(election, Perfect(3), [front_runners])
    assert [name.split()[0] for name in pair.members] == ["CHRISTOPHER"] * 2 and pair.rankers < 2000
    assert leaders.support > 10 * pair.support and leaders.ratio < 2


def test_minneapolis_gives_the_published_totals_where_overvotes_are_skipped():
    election = real_votes.fetch("minneapolis", at_overvote="skip")
    assert (election.num_voters, *follow_votes(election).votes[-1, :2]) == (79_415, 38_870, 24_972)
    visit = links.visit_from({"real": "minneapolis", "overvote": "skip"})
    assert visit.election is election and links.parameters_of(visit)["overvote"] == "skip"
    assert links.visit_from({"real": "minneapolis"}).election.num_voters == 79_358


def test_meath_fills_five_seats_from_its_two_large_parties():
    assert (
        sorted(name.split()[-1] for name in elected(real_votes.fetch("meath"))) == ["F.F."] * 3 + ["F.G."] * 2
    )


def test_breakfast():
    election = real_votes.fetch("breakfast")
    (pair,), order = find_lookalikes(election).families, find_axis(election).order
    assert pair.members == ("Toast and marmalade", "Buttered toast and jelly")
    assert {frozenset(order[:3]), frozenset(order[-3:])} == {
        frozenset({"Jelly donut", "Glazed donut", "Danish pastry"}),
        frozenset({"Toast and margarine", "Buttered toast", "Hard rolls and butter"}),
    }


def test_dublin_west():
    election = real_votes.fetch("dublin-west")
    (pair,), order = find_lookalikes(election).families, find_axis(election).order
    assert parties(pair) == ["F.F."] * 2 and party_names("dublin-west", pair) == {"Fianna Fáil"}
    assert {order[0].split()[-1], order[-1].split()[-1]} == {"F.F.", "S.F."}


def test_aberdeen():
    assert sorted(map(parties, lookalikes("aberdeen"))) == [["Lab"] * 2, ["SNP"] * 2]
    assert real_votes.fetch("aberdeen").num_candidates == 4 + 5


def test_debian():
    election = real_votes.fetch("debian")
    found = find_lookalikes(election)
    assert found.enough_voters and not found.groups and find_axis(election).dimensions > 1


def test_sushi():
    election = real_votes.fetch("sushi")
    by_mean_place = election.names((election.counts @ election.first).argsort())
    assert (by_mean_place[0], by_mean_place[-1]) == ("toro (fatty tuna)", "kappa-maki (cucumber roll)")
    assert "one place off" in election.about.credit
    pairs = [{name.partition("(")[2][:-1] for name in group.members} for group in lookalikes("sushi")]
    assert pairs == [{"tuna", "tuna roll"}] and find_axis(election).dimensions > 2


def test_formula_1():
    found = find_lookalikes(real_votes.fetch("formula-1"))
    assert found.enough_voters and not found.groups


def test_skating():
    election = real_votes.fetch("skating")
    assert find_clones(election, Perfect(4)).clones
    assert not find_lookalikes(election).enough_voters
    assert not find_lookalikes(election).groups


def test_france():
    pair, trio, seven = sorted((set(group.members) for group in lookalikes("france")), key=len)
    assert real_votes.fetch("france").is_approval
    assert (pair, trio) == ({"Megret", "LePen"}, {"Chirac", "Bayrou", "Madelin"})
    assert len(seven) == 7 and seven > {"Jospin", "Hue"}


def test_wieliczka():
    election = real_votes.fetch("wieliczka")
    families = find_lookalikes(election).families
    meadows = max(families, key=lambda group: group.cohesion)
    assert (election.is_approval, election.num_candidates) == (True, 64)
    assert [name.startswith("Kwietna łąka w Czarnochowicach") for name in meadows.members] == [True] * 2
    assert (meadows.support, meadows.rankers) == (133, 151)
    assert meadows.likeness == pytest.approx(max(group.likeness for group in families), abs=0.01)
    assert [len(group.members) for group in families if meadows.members[0] in group.members] == [6, 4, 2]


def test_katowice():
    lines = real_votes.save("katowice").read_text(encoding="utf-8").splitlines()
    projects = csv.DictReader(lines[lines.index("PROJECTS") + 1 : lines.index("VOTES")], delimiter=";")
    ids = {" ".join(row["name"].split()): row["project_id"] for row in projects}
    voters = list(csv.DictReader(lines[lines.index("VOTES") + 1 :], delimiter=";"))
    largest_share = {}
    for group in lookalikes("katowice"):
        both = {ids[name] for name in group.members}
        homes = Counter(row["district"] for row in voters if both <= set(row["vote"].split(",")))
        largest_share[group.members] = max(homes.values()) / homes.total()
    (smog, dumps), *local = sorted(largest_share, key=largest_share.get)
    assert [len(pair) == 2 and largest_share[pair] > 0.5 for pair in local] == [True] * 3
    assert "smog" in smog and "wysypiskom" in dumps and largest_share[smog, dumps] < 0.15
    assert not real_votes.fetch("katowice").is_approval and "max_sum_points;3" in lines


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
    election, groups = real_votes.fetch("chicago"), lookalikes("chicago")
    most_popular = election.candidates[(election.counts @ election.chosen).argmax()]
    assert (election.is_approval, election.num_candidates) == (True, 22)
    assert sorted(len(group.members) for group in groups) == [2, 3]
    assert not any(most_popular in group.members for group in groups)

import random
from dataclasses import replace
from fractions import Fraction

import pytest

from clones import Election, InputError, find_lookalikes, generate
from clones.analysis.spoilers import funding_story, group_funding
from clones.election import About, Project
from clones.figures import funding_bars
from clones.words import percent
from tests.brute_force import some

NAMES = "ABCDEF"


def budget(ballots, projects, names=NAMES, approval=False):
    ranks = [
        [(1 if approval else order.index(name) + 1) if name in order else 0 for name in names]
        for _, order in ballots
    ]
    about = About(projects=tuple(projects), currency="EUR")
    return Election.from_ranks(names, ranks, [n for n, _ in ballots], about=about, approval=approval)


@pytest.mark.parametrize("approval", [False, True])
def test_the_shares_are_those_of_their_definitions(approval):
    rng = random.Random(approval)
    for _ in range(some(100)):
        ballots = [(rng.randint(1, 9), rng.sample(NAMES, rng.randint(1, 6))) for _ in range(7)]
        projects = {
            name: Project(rng.randint(1, 99), "", name == "C" or rng.random() < 0.5) for name in NAMES
        }
        groups = [NAMES[:2], NAMES[2:5], NAMES[5:]]
        found = group_funding(budget(ballots, projects.values(), approval=approval), groups)
        voters = [
            set(order[:1] if len(order) == 6 and not approval else order)
            for n, order in ballots
            for _ in range(n)
        ]
        spent = {name: project.cost for name, project in projects.items() if project.funded}
        for members, group in zip(groups, found, strict=True):
            share = sum(Fraction(len(chose & set(members)), len(chose)) for chose in voters) / len(voters)
            assert group.voter_share == pytest.approx(share)
            assert group.voters == sum(bool(chose & set(members)) for chose in voters)
            assert group.funded == tuple(name for name in members if name in spent)
            assert group.money == sum(spent.get(name, 0) for name in members)
            assert group.money_share == pytest.approx(group.money / sum(spent.values()))
        assert sum(group.cost_share for group in found) == pytest.approx(1)


@pytest.mark.parametrize(
    ("costs", "funded", "outcome", "caveat", "bars"),
    [
        ((10, 30, 60), (True, True, False), ": funded, with 25% of the money and", "", 2),
        ((10, 30, None), (False, True, False), ": not funded, with", "what every project cost", 2),
        ((10, 30, 60), (None,) * 3, ": 10% of all costs, and", "not say what was funded", 2),
        (
            (10, 30, 60),
            (True, None, False),
            ": 10% of all costs, and",
            "of every project whether",
            2,
        ),
        ((10, 30, 60), (False,) * 3, ": not funded, with", "marks no project as funded", 2),
        ((10, None, 60), (True, True, False), ": funded, with", "what every project cost", 1),
        ((None,) * 3, (None,) * 3, " had", "what was funded, or what every project cost", 1),
    ],
)
def test_the_story_says_only_what_the_file_does(costs, funded, outcome, caveat, bars):
    projects = [Project(cost, "", fate) for cost, fate in zip(costs, funded, strict=True)]
    election = budget([(2, "A"), (2, "AB")], projects, "ABC", approval=True)
    found = find_lookalikes(election)
    groups = group_funding(election, funding_story.sets_to_show(election, found))
    headline, lead = funding_story.story(election, found, groups)
    assert headline == f"“A”{outcome} 75% of the support"
    assert caveat in lead and ("The file" in lead) == bool(caveat)
    assert sum(trace.type == "bar" for trace in funding_bars(election, groups).data) == bars


def test_the_picture_lists_the_funded_first_and_keeps_names_as_text():
    names = ["A", "B", "C", "D", "<i>E"]
    election = budget([(1, "AB")], [Project(5, "", name == "<i>E") for name in names], names)
    figure = funding_bars(election, group_funding(election, [names]))
    assert figure.layout.yaxis.ticktext == ("<b>&lt;i&gt;E ✓</b><br>A ✗<br>and 3 more, none funded",)


def test_an_election_without_projects_is_refused():
    with pytest.raises(InputError, match="no participatory budget"):
        group_funding(Election("AB", [(1, "AB")]), ["AB"])


def test_a_bloc_is_shown_whole_with_the_funded_project_outside_its_inner_pair():
    election = budget([(3, "ABC"), (1, "D")], [Project(5, "", name in "CD") for name in NAMES])
    found = find_lookalikes(generate.planted("independent", num_candidates=6, num_voters=60, size=2).election)
    pair = replace(found.groups[0], members=("A", "B"), depth=1)
    found = replace(found, groups=(pair,), families=(replace(pair, members=("A", "B", "C"), depth=0), pair))
    groups = group_funding(election, funding_story.sets_to_show(election, found))
    headline, _ = funding_story.story(election, found, groups)
    assert headline == "A + B + C: 1 of 3 funded, with 50% of the money and 75% of the support"


def test_one_percent_is_written_one_way():
    assert [percent(share) for share in (0.0094, 0.0095, 0.0099, 0.012)] == ["0.9%", "1%", "1%", "1%"]

import pytest

import clones
from clones import Approximate, Election, Hybrid, Independent, InputError, Overlap, Perfect, Subelection
from clones.analysis import spoilers
from tests.brute_force import some

RANKINGS = Election("ABC", [(2, "ABC"), (1, "CAB")])
APPROVALS = Election.from_approvals("ABCD", [(7, "AB"), (3, "AC")])


@pytest.mark.parametrize(
    "ask",
    [
        clones.find_clones,
        clones.find_partition,
        lambda e, kind: clones.measure(e, kind, "AB"),
        lambda e, kind: clones.expected_support(e, kind, ["A", "B"]),
        lambda e, kind: clones.chance_support(e, kind, 2),
    ],
)
@pytest.mark.parametrize(
    ("election", "kind"),
    [(APPROVALS, Approximate(1, 2)), (APPROVALS, Hybrid(1, 1, 2)), (RANKINGS, Overlap(0.5, 2))],
)
def test_a_kind_refuses_the_wrong_ballots_and_names_the_right_kinds(ask, election, kind):
    with pytest.raises(InputError, match=r"approval ballots.* The kinds for them are .*independent"):
        ask(election, kind)


@pytest.mark.parametrize(
    ("method", "kind"),
    [("intervals", Perfect(2)), ("segments", Perfect(2)), ("guess-cuts", Subelection(1, 2))],
)
def test_methods_that_need_an_order_say_so(method, kind):
    with pytest.raises(InputError, match="approval ballots have no order"):
        clones.find_partition(APPROVALS, kind, method=method)


@pytest.mark.parametrize(
    "ask",
    [
        clones.clone_tree,
        spoilers.follow_votes,
        lambda e: spoilers.winners(e, "Borda"),
        lambda e: spoilers.add_clone(e, "A"),
        lambda e: spoilers.keep_one(e, "AB", "A"),
    ],
)
def test_questions_about_rankings_refuse_approvals(ask):
    with pytest.raises(InputError, match="needs rankings"):
        ask(APPROVALS)


@pytest.mark.parametrize("share", [-0.1, 1.5, 50, float("nan"), "0.5", True, None])
def test_a_share_is_from_0_to_1(share):
    with pytest.raises(InputError, match="from 0 to 1"):
        Overlap(share, 2)


def test_a_share_that_is_just_met_is_met():
    for whole in range(1, some(60, quick=30)):
        for part in range(1, whole):
            election = Election.from_approvals("AB", [(part, "AB"), (whole - part, "A")])
            assert clones.find_clones(election, Overlap(part / whole, 2)).clones


def test_support_counts_those_who_approve_neither_except_for_overlap():
    assert clones.measure(APPROVALS, Independent(1, 2), ["C", "D"]).support == 7
    assert clones.measure(APPROVALS, Overlap(0.5, 2), ["C", "D"]).support == 0

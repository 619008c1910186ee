"""Every page's answer agrees with the look-alikes, in words, order and colour."""

import csv
from dataclasses import replace

import pytest

from clones import Election, Independent, find_clones, find_lookalikes, find_partition, generate
from clones.analysis.clone_list.answer import in_order, list_at
from clones.analysis.examination import examine
from clones.analysis.examination.words import headline
from clones.analysis.lookalikes.answer import lookalike_answer
from clones.analysis.lookalikes.colours import palette
from clones.analysis.spoilers.standings import standings_of
from clones.analysis.trade_offs import explore
from clones.analysis.trade_offs.advice import advise
from clones.lookalikes import compare
from clones.sharing import records, report

GALLERY = [name for name, sample in generate.samples().items() if sample.is_listed and not sample.is_real]
HARBOUR, MEADOW = ("Alder (Harbour)", "Ash (Harbour)", "Aspen (Harbour)"), ("Bay (Meadow)", "Birch (Meadow)")


@pytest.fixture(scope="module")
def council():
    return generate.samples()["council"]


@pytest.mark.parametrize("name", GALLERY)
def test_a_made_up_sample_in_the_gallery_shows_its_look_alikes_as_a_partition_too(name):
    sample = generate.samples()[name]
    alike = {group.members for group in find_lookalikes(sample.election).groups}
    parts = {group.members for group in find_partition(sample.election, sample.kind).groups}
    assert alike
    assert all(any(set(group) <= set(part) for part in parts) for group in alike)


def test_starts_three_clones_are_the_look_alikes():
    sample = generate.samples()["film-club"]
    clones = {clone.members for clone in find_clones(sample.election, sample.kind).clones}
    assert len(clones) == 3
    assert clones == {family.members for family in find_lookalikes(sample.election).families}


def test_a_group_has_one_colour_and_one_verdict_everywhere(council):
    election, kind = council.election, council.kind
    cards = lookalike_answer(election).cards
    listed = list_at(kind, "alike", election, kind.w, 600).cards
    for card, same, members in zip(cards, listed, (HARBOUR, MEADOW), strict=False):
        assert (card.members, card.colour, card.verdict) == (same.members, same.colour, same.verdict)
        assert palette(election, kind, [("Maple", "Oak"), members])[frozenset(members)] == card.colour
        assert headline(examine(election, members), kind).endswith(card.verdict)


def test_a_list_that_ran_out_of_time_still_opens_on_the_look_alikes(council):
    election, kind = council.election, council.kind
    whole = find_clones(election, kind)
    cut = replace(whole, clones=whole.clones[:2], complete=False, timed_out=True)
    assert (
        in_order(election, kind, cut, "alike").clones[:2]
        == in_order(election, kind, whole, "alike").clones[:2]
    )
    stricter = in_order(election, Independent(300, 3), replace(cut, clones=()), "alike")
    assert [clone.members for clone in stricter.clones] == [HARBOUR]


@pytest.mark.parametrize("seed", range(3))
def test_random_ballots_are_never_called_alike(seed):
    election, kind = generate.impartial(6, 100, seed), Independent(20, 2)
    sets = [clone.members for clone in find_clones(election, kind).clones]
    assert sets
    assert {found.reason for found in compare(election, kind, sets)} <= {"popularity", "too few voters"}


def test_the_advice_keeps_both_parties_and_waits_for_its_searches(council):
    found = explore(council.election, council.kind, time_limit=None)
    advice = advise(council.election, found.curve, None)
    assert {HARBOUR, MEADOW} <= set(advice.point.clones)
    assert records.of_trade_offs(council.election, found, advice)["suggested"]["w"] == advice.point.kind.w
    unproved = [replace(point, lower_bound=1) for point in found.curve]
    assert advise(council.election, unproved, None).point is None


def test_a_saved_list_has_the_ratio_and_the_verdict(council):
    clones = find_clones(council.election, council.kind).clones
    rows = records.clone_rows(council.election, council.kind, clones)
    saved = report.to_csv(report.Result("structure", "", "", lambda: rows, dict, ""))
    by_members = {row["members"]: row for row in csv.DictReader(saved.splitlines())}
    assert by_members["Maple + Oak"]["verdict"] == "popularity explains it"
    assert by_members["Maple + Oak"]["reason"] == "left over"
    party = by_members[" + ".join(MEADOW)]
    assert (party["verdict"], party["reason"]) == ("strongly alike", "group")
    assert float(party["cohesion"]) > 3 * float(party["expected_cohesion"]) > 0
    assert float(party["ratio"]) == pytest.approx(
        int(party["support"]) / float(party["expected_support"]), 1e-4
    )


def test_a_closed_poll_names_every_tied_winner_and_counts_ticks():
    tied = standings_of(Election("ABC", [(2, "AB"), (2, "BC"), (1, "C")]))
    assert (tied.headline, [bar.votes for bar in tied.bars]) == ("A and B tie", [2, 2, 1])
    ticked = standings_of(Election.from_approvals("ABC", [(2, "AB"), (1, "BC")]))
    assert (ticked.headline, [bar.votes for bar in ticked.bars]) == ("B wins", [3, 2, 1])

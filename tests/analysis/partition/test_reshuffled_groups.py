import pytest

from clones import Independent, find_partition, generate
from clones.analysis.partition.answer import reshuffled_groups, verdict
from clones.lookalikes import baseline_of
from tests import brute_force, shapes


def judged(election, kind):
    clones = [group.members for group in find_partition(election, kind).groups if len(group.members) > 1]
    assert clones
    return verdict(election, kind, clones, reshuffled_groups(election, kind, None))


def test_the_figures_are_the_fewest_groups_of_five_reshuffles():
    election, kind = generate.impartial(7, 60), Independent(18, 3)
    fewest = tuple(
        brute_force.fewest_groups(baseline_of(election).reshuffle(number), kind) for number in range(5)
    )
    assert reshuffled_groups(election, kind, None).found == fewest
    hurried = reshuffled_groups(election, kind, 0)
    assert not hurried.is_proved and max(hurried.bounds) <= min(fewest)


@pytest.mark.parametrize("name", ["council", "fruit-bowl", "tea-tasting", "film-night", "team-holiday"])
def test_a_real_pattern_beats_its_reshuffles(name):
    sample = generate.samples()[name]
    assert judged(sample.election, sample.kind)[0]


@pytest.mark.parametrize("election", [generate.impartial(12, 20), generate.mallows(12, 20)], ids=repr)
def test_luck_and_agreement_do_not(election):
    is_more, sentence = judged(election, Independent(6, 4))
    assert not is_more and sentence.startswith(("Popularity explains it", "Cannot tell"))


def test_the_partitions_verdict_is_no_surer_than_its_groups():
    assert judged(shapes.impartial(12, 200), Independent(42, 4))[1].startswith("Cannot tell it from luck")

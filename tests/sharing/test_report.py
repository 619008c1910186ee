import pytest

from clones import Election, Independent, Perfect, find_partition, generate
from clones.analysis.lookalikes.answer import lookalike_answer
from clones.analysis.partition.answer import headline, partition_at
from clones.analysis.slider import slider_for, sliding_parameter
from clones.figures import rankings
from clones.sharing import report

SAMPLES = generate.samples()
RESULT = report.Result("election", "<b>Head</b>", "Lead", list, dict, "")


def partitions(explorer):
    return dict(explorer.boards["partition"]["answers"])


def on_cards(election, answer):
    return sorted(election.names(card["members"]) for card in answer["cards"])


def grouped(partition):
    return sorted(group.members for group in partition.groups if len(group.members) > 1)


def test_the_widest_sample_is_under_3_mb_even_with_a_plotly_figure():
    sample = max(SAMPLES.values(), key=lambda sample: sample.election.num_candidates)
    explorer = report.make_explorer(sample.election, sample.kind, time_limit=1)
    page = report.to_html(RESULT, [rankings(sample.election)], "", explorer)
    assert len(page.encode()) < 3_000_000 and "<b>Head" not in page


def test_without_time_only_the_partition_on_show_is_offered():
    sample = SAMPLES["film-night"]
    shown = find_partition(sample.election, sample.kind, method="solver")
    [view] = partitions(report.make_explorer(sample.election, sample.kind, "", shown, time_limit=0)).values()
    assert view["headline"] == headline(sample.election, sample.kind, shown, None)
    assert on_cards(sample.election, view) == grouped(shown)
    assert view["verdict"][0] is False


@pytest.mark.parametrize("kind", [Perfect(2), Independent(1, 2)], ids=repr)
@pytest.mark.parametrize(
    "election",
    [
        Election(["Solo"], [(37, ["Solo"])]),
        Election("ABCD", [(2, [["A", "B", "C", "D"]])]),
        Election("ABCDE", [(10**12, "A"), (1, "CB"), (3, ["E", ["A", "B"]])]),
        Election.from_approvals("ABCD", [(10**12, "A"), (3, "BC")]),
    ],
    ids=["one candidate", "all tied", "huge counts", "approvals"],
)
def test_an_odd_election_has_a_report_that_starts_at_its_setting(election, kind):
    explorer = report.make_explorer(election, kind)
    start = partitions(explorer)[explorer.boards["partition"]["looks"]["value"]]
    assert (
        start["headline"]
        == partition_at(kind, "auto", election, explorer.boards["partition"]["looks"]["value"], 60).headline
    )
    assert on_cards(election, start) == grouped(find_partition(election, kind))


def test_every_stop_has_the_answer_that_a_search_of_its_own_gives():
    sample = SAMPLES["europe-income"]
    explorer = report.make_explorer(sample.election, sample.kind, time_limit=600)
    stops = slider_for(sample.election, sample.kind).stops
    assert explorer.is_final and sorted(partitions(explorer)) == list(stops)
    for value, answer in partitions(explorer).items():
        kind = sample.kind.changed(**{sliding_parameter(sample.kind): value})
        found = find_partition(sample.election, kind, time_limit=None)
        assert on_cards(sample.election, answer) == grouped(found)
        assert answer["pictures"][0]["scene"] in explorer.boards["partition"]["scenes"]


def test_its_answers_are_those_of_the_dashboards_stops():
    election, kind = SAMPLES["film-night"].election, SAMPLES["film-night"].kind
    explorer = report.make_explorer(election, kind, time_limit=600)
    assert explorer.boards["look-alikes"]["answers"] == [(None, lookalike_answer(election).plain())]
    for value, answer in partitions(explorer).items():
        assert answer == partition_at(kind, "auto", election, value, 600).plain()

import pytest
from clones.sharing.report.slider import MOST_STOPS, slider_for

from clones import Election, Independent, Perfect, find_partition, generate
from clones.analysis.sentences import partition_headline
from clones.figures import rankings
from clones.sharing import report

SAMPLES = generate.samples()
RESULT = report.Result("election", "<b>Head</b>", "Lead", list, dict, "")


@pytest.mark.parametrize("sample", SAMPLES.values(), ids=SAMPLES)
def test_a_slider_holds_its_start_in_order_among_a_few_stops(sample):
    stops = [tuple(stop.settings.values()) for stop in slider_for(sample.election, sample.kind).stops]
    assert tuple(sample.kind.settings.values()) in stops
    assert stops == sorted(stops) and 1 < len(stops) <= MOST_STOPS + 2


def test_the_widest_sample_is_under_3_mb_even_with_a_plotly_figure():
    sample = max(SAMPLES.values(), key=lambda sample: sample.election.num_candidates)
    explorer = report.make_explorer(sample.election, sample.kind, time_limit=1)
    page = report.to_html(RESULT, [rankings(sample.election)], "", explorer)
    assert len(page.encode()) < 3_000_000 and "<b>Head" not in page


def test_without_time_only_the_partition_on_show_is_offered():
    sample = SAMPLES["film-night"]
    shown = find_partition(sample.election, sample.kind, method="solver")
    [view] = report.make_explorer(sample.election, sample.kind, "", shown, time_limit=0).data["slider"][
        "views"
    ]
    assert view["headline"] == partition_headline(sample.election, shown)
    assert [sample.election.names(group["members"]) for group in view["groups"]] == [
        group.members for group in shown.groups if len(group.members) > 1
    ]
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
    slider = report.make_explorer(election, kind).data["slider"]
    start = slider["views"][slider["start"]]
    assert start["headline"] == partition_headline(election, find_partition(election, kind))


def test_every_stop_has_the_answer_that_a_search_of_its_own_gives():
    sample = SAMPLES["europe-income"]
    explorer = report.make_explorer(sample.election, sample.kind, time_limit=600)
    stops = slider_for(sample.election, sample.kind).stops
    assert explorer.is_final
    for kind, view in zip(stops, explorer.data["slider"]["views"], strict=True):
        groups = find_partition(sample.election, kind, time_limit=None).groups
        assert [sample.election.names(group["members"]) for group in view["groups"]] == [
            group.members for group in groups if len(group.members) > 1
        ]

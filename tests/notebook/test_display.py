"""Results as frames, as text and as HTML, and what knowing their election must not change."""

import base64
import gzip
import html
import json
import pickle
import re
import weakref
from dataclasses import asdict
from gc import collect

import pandas as pd
import pytest

import clones
from clones import generate, partition
from clones.analysis.lookalikes.answer import lookalike_answer
from clones.analysis.spoilers import count_seats, group_effects
from clones.sharing import records
from tests.notebook.results import PICTURED, TABULATED, results, sample


def content_of(result):
    page = html.unescape(re.search(r'srcdoc="([^"]*)"', result._repr_html_())[1])
    return json.loads(gzip.decompress(base64.b64decode(re.search(r'id="packed-content">([^<]*)', page)[1])))


@pytest.mark.parametrize("name", PICTURED + TABULATED)
def test_every_result_has_a_frame_a_short_repr_and_html(name):
    result = results()[name]
    frame, shown = result.to_frame(), result._repr_html_()
    assert isinstance(frame, pd.DataFrame) and (len(frame) or name == "advice")
    assert len(repr(result)) < 320 and "\n" not in repr(result)
    assert ("<iframe" in shown) == (name in PICTURED)
    assert ("<table" in shown) == bool(len(frame)) and shown.count("<tr") <= 11
    assert len(shown) < (3_000_000 if name in ("tree", "labels") else 100_000)


def test_the_lookalikes_are_the_dashboards_answer():
    shown = content_of(results()["lookalikes"])["answers"][0][1]
    assert shown == json.loads(json.dumps(lookalike_answer(results()["election"]).plain()))


def test_a_limit_on_size_shows_only_the_groups_that_it_leaves():
    cards = content_of(results()["small-lookalikes"])["answers"][0][1]["cards"]
    assert sorted(len(card["members"]) for card in cards) == [2, 2, 3, 3]


def test_frames_have_the_rows_of_the_csv():
    e, kind = sample("council"), clones.Independent(w=150, b=2)
    found, listed = clones.find_lookalikes(e), clones.find_clones(e, kind)
    assert found.to_frame().to_dict("records") == records.lookalike_rows(found)
    assert listed.to_frame().equals(pd.DataFrame(records.clone_rows(e, kind, listed.clones)))


def test_a_long_list_has_every_clone_and_verdicts_on_the_first():
    listed = clones.find_clones(generate.mallows(22, 30), clones.Approximate(q=20, b=2))
    frame = listed.to_frame()
    assert frame["support"].tolist() == [clone.support for clone in listed.clones]
    assert frame["reason"].notna().tolist() == [True] * 200 + [False] * 31


def test_an_elections_frame_has_places_and_blanks():
    e = clones.Election(["count", "B", "C"], [(3, ["B", ["count", "C"]]), (2, ["C"])], labels=["x", "y"])
    assert e.to_frame().fillna(0).to_dict("index") == {
        "x": {"count_": 3, "count": 2, "B": 1, "C": 2},
        "y": {"count_": 2, "count": 0, "B": 0, "C": 1},
    }


@pytest.mark.parametrize("name", ["council", "tea-tasting", "four-districts"])
def test_an_elections_frame_reads_back_as_the_election(name):
    assert clones.read(sample(name).to_frame()) == sample(name)


def test_an_elections_frame_holds_no_trait_of_a_voter():
    town = sample("four-districts")
    assert town.voter_traits and list(town.to_frame()) == ["count", *town.candidates]


def test_every_stage_of_a_count_has_all_the_votes():
    e = clones.Election("ABC", [(6, "AB"), (3, "B"), (2, "C")])
    frame = count_seats(e, 2).to_frame().set_index("candidate")
    assert frame["stage_1"].to_dict() == {"A": 6, "B": 3, "C": 2, "(exhausted)": 0}
    assert frame.sum().tolist() == pytest.approx([11] * frame.shape[1], abs=0.001)


def test_finding_nothing_keeps_the_columns_and_still_shows():
    e = generate.impartial(6, 80)
    found, listed = clones.find_lookalikes(e), clones.find_clones(e, clones.Perfect(2))
    assert list(found.to_frame()) == list(results()["lookalikes"].to_frame())
    for result in (found, listed, clones.clone_tree(e), clones.find_axis(e), group_effects(e, [])):
        assert len(result.to_frame().columns) and result._repr_html_()
    assert "the order means nothing" in clones.find_axis(e)._repr_html_()


@pytest.mark.parametrize("name", PICTURED[2:])
def test_a_pickle_leaves_the_election_behind_and_is_still_equal(name):
    result = results()[name]
    pickled = pickle.dumps(result)
    copy = pickle.loads(pickled)
    assert copy == result and b"Election" not in pickled
    assert "<table" in copy._repr_html_() and "<iframe" not in copy._repr_html_()


def test_knowing_the_election_changes_no_field_or_hash():
    e, kind = sample("council"), clones.Independent(w=150, b=2)
    knowing, plain = clones.find_partition(e, kind), partition.find_partition(e, kind)
    assert (knowing, hash(knowing), vars(knowing)) == (plain, hash(plain), vars(plain))
    assert json.dumps(asdict(knowing)) == json.dumps(asdict(plain))
    assert pickle.loads(pickle.dumps(clones.find_partition)) is clones.find_partition


def test_only_the_public_functions_keep_the_election_alive():
    def outlives(find):
        e = generate.mallows(5, 20)
        result, seen = find(e, clones.Perfect(2)), weakref.ref(e)
        del e
        collect()
        return bool(result and seen())

    assert outlives(clones.find_partition) and not outlives(partition.find_partition)


def test_a_group_inside_a_result_draws_itself():
    for part in (results()["lookalikes"].groups[0], results()["partition"].groups[0]):
        assert "<iframe" in part._repr_html_()


def test_long_names_and_many_clones_print_briefly():
    names = [f"{number} {'long name ' * 20}" for number in range(30)]
    e = clones.Election(names, [(5, names)])
    for result in (clones.find_clones(e, clones.Perfect(9)), clones.find_partition(e, clones.Perfect(9))):
        assert len(repr(result)) < 250

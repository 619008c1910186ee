"""What a visitor is told when a worker dies, a poll has gone, or the solver is not installed."""

import os
import sys
from functools import partial

import pytest
import streamlit as st
from packaging.requirements import Requirement
from streamlit.testing.v1 import AppTest

import clones
from clones import InputError, generate
from clones.paths import DASHBOARD
from clones.ui import jobs, reports, searches
from clones.ui.voting.served import polls
from clones.work import Died


def progress_of(search):
    def page(search):
        from clones.ui import progress

        progress.show(search)

    return AppTest.from_function(page, args=(search,), default_timeout=60).run()


@pytest.fixture
def buttons(monkeypatch):
    """What each download button of the page would run, by its label."""
    found = {}
    monkeypatch.setattr(st, "download_button", lambda label, data, *_, **__: found.update({label: data}))
    return found


def with_share_menu(app):
    app.session_state["share menu"] = True
    return app.run()


def test_a_search_whose_worker_dies_says_so_and_can_always_be_tried_again(monkeypatch):
    submit = jobs.SEARCHES.submit
    monkeypatch.setattr(jobs.SEARCHES, "submit", lambda *_, **__: submit(partial(os._exit, 1)))
    search = searches.PageSearch("dying", print, bool, max, 0)
    for _ in range(len(searches.TIME_LIMITS) + 1):
        search.search_longer()
        assert isinstance(search.job.exception(), Died) and search.refresh()
        assert search.longer_limit == searches.TIME_LIMITS[0]
    app = progress_of(search)
    assert "stopped before it was done" in app.warning[0].value and app.button[0].label == "Try again"


def test_the_end_of_the_longest_search_is_stated():
    app = progress_of(searches.PageSearch("long", print, bool, max, 0, time_limit=searches.TIME_LIMITS[-1]))
    assert "longest search" in app.caption[0].value and not app.button


def test_a_report_whose_worker_dies_says_so_on_the_page(open_page, buttons, monkeypatch):
    monkeypatch.setattr(reports, "explorer", lambda *_: jobs.REPORTS.run(partial(os._exit, 1)))
    app = with_share_menu(open_page("Election", sample="council"))
    with pytest.raises(Died):
        buttons["Report (HTML)"]()
    assert "stopped before it was done" in app.run().warning[0].value


def test_no_button_gives_the_ballots_of_a_poll_that_another_program_deleted(open_page, buttons):
    poll = polls().update(polls().create("Lunch?", ["Pizza", "Pasta", "Soup"]).key, shares_result=True)
    polls().cast(poll.code, "a", ["Soup", "Pizza"])
    app = open_page("Election", poll=poll.code)
    app.session_state["election tab"] = next(tab.label for tab in app.tabs if "Save" in tab.label)
    with_share_menu(app)
    assert {"Report (HTML)", "Save as PrefLib"} <= buttons.keys() and "Soup" in buttons["Results (CSV)"]()
    polls().delete(poll.key)
    for make in buttons.values():
        with pytest.raises(InputError, match="deleted"):
            make()


@pytest.mark.parametrize("method", ["auto", "solver"])
def test_without_or_tools_a_partition_stays_unproved_and_says_why(monkeypatch, method):
    for name in ["ortools", *(name for name in sys.modules if name.startswith("ortools."))]:
        monkeypatch.setitem(sys.modules, name, None)
    easy = clones.find_partition(generate.impartial(40, 6), clones.Independent(4, 2), method=method)
    assert easy.optimal
    with pytest.warns(UserWarning, match="Windows on ARM"):
        found = clones.find_partition(generate.impartial(60, 20), clones.Independent(3, 2), method=method)
    assert not found.optimal and sum(len(group.members) for group in found.groups) == 60
    search = searches.PageSearch("unsolved", print, lambda partition: partition.optimal, max, found)
    assert "Windows on ARM" in progress_of(search).warning[0].value


@pytest.mark.parametrize(
    ("system", "machine", "is_asked_for"),
    [
        ("win32", "ARM64", False),
        ("win32", "AMD64", True),
        ("darwin", "arm64", True),
        ("linux", "aarch64", True),
    ],
)
def test_or_tools_is_required_only_where_it_has_a_wheel(system, machine, is_asked_for):
    lines = (DASHBOARD / "requirements.txt").read_text(encoding="utf-8").splitlines()
    [marker] = [Requirement(line.partition(" #")[0]).marker for line in lines if line.startswith("ortools")]
    assert marker.evaluate({"sys_platform": system, "platform_machine": machine}) == is_asked_for

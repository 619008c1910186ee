from concurrent.futures import CancelledError

import pytest

import clones
from clones import Independent, generate
from clones.ui import searches
from clones.ui.searches import Searches
from clones.work import MEMORY

HARD = generate.impartial(60, 40), clones.Subelection(12, 3), "guess-voters"


@pytest.fixture(autouse=True)
def nothing_is_quick(monkeypatch):
    monkeypatch.setattr(searches, "QUICK", 0)
    MEMORY.clear()


def test_a_first_answer_comes_at_once_and_the_background_proves_the_best():
    election, kind = generate.gapminder(), Independent(4, 4)
    own = Searches()
    search = own.partition(election, kind)
    assert (search.running, search.best.optimal) == (True, False)
    search.job.result()
    assert own.partition(election, kind).best == clones.find_partition(election, kind)
    assert (search.running, search.longer_limit) == (False, None)
    assert not Searches().partition(election, kind).running


def test_a_new_question_or_another_page_ends_the_search():
    own = Searches()
    obsolete = own.partition(*HARD).job
    current = own.partition(HARD[0], clones.Subelection(13, 3), HARD[2]).job
    assert isinstance(obsolete.exception(8), CancelledError)
    own.begin_run()
    own.end_run()
    assert isinstance(current.exception(8), CancelledError)


def test_an_unproved_answer_offers_a_longer_search(monkeypatch):
    monkeypatch.setattr(searches, "TIME_LIMITS", (0.1, 60))
    own = Searches()
    search = own.partition(*HARD)
    search.job.result()
    search.refresh()
    assert (search.best.optimal, search.longer_limit) == (False, 60)


def test_visitors_share_a_search_until_the_last_has_left():
    one, other = Searches(), Searches()
    job = one.partition(*HARD).job
    assert other.partition(*HARD).job is job
    one.begin_run()
    one.end_run()
    assert Searches().partition(*HARD).job is job and not job.done()
    other.begin_run()
    other.end_run()
    assert isinstance(job.exception(), CancelledError)

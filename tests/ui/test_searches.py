import threading
import time
from functools import partial

import pytest

import clones
from clones import Independent, InputError, generate
from clones.ui import searches
from clones.ui.jobs import Job, run_apart
from clones.ui.searches import Searches

HARD = generate.impartial(60, 40), clones.Subelection(12, 3), "guess-voters"


@pytest.fixture(autouse=True)
def nothing_is_quick(monkeypatch):
    monkeypatch.setattr(searches, "QUICK", 0)
    monkeypatch.setattr(searches, "_final", type(searches._final)())


def test_a_first_answer_comes_at_once_and_the_background_proves_the_best():
    election, kind = generate.gapminder(), Independent(4, 4)
    own = Searches()
    search = own.partition(election, kind)
    assert (search.running, search.best.optimal) == (True, False)
    search.job.finished.wait()
    assert own.partition(election, kind).best == clones.find_partition(election, kind)
    assert (search.running, search.longer_limit) == (False, None)
    assert not Searches().partition(election, kind).running


def test_a_new_question_or_another_page_ends_the_search():
    own = Searches()
    obsolete = own.partition(*HARD).job
    current = own.partition(HARD[0], clones.Subelection(13, 3), HARD[2]).job
    assert obsolete.finished.wait(8)
    own.begin_run()
    own.end_run()
    assert current.finished.wait(8)


def test_an_unproved_answer_offers_a_longer_search(monkeypatch):
    monkeypatch.setattr(searches, "TIME_LIMITS", (0.1, 60))
    own = Searches()
    search = own.partition(*HARD)
    search.job.finished.wait()
    search.refresh()
    assert (search.best.optimal, search.longer_limit) == (False, 60)


def test_a_job_waits_for_a_slot_and_can_be_cancelled_meanwhile():
    job = Job(partial(time.sleep, 0), threading.Semaphore(0))
    job.cancel()
    job.finished.wait()
    assert job.started is None


def test_work_done_apart_returns_its_result_or_its_refusal():
    assert run_apart(partial(clones.read, b"3: Ash > Elm")).num_voters == 3
    with pytest.raises(InputError, match="empty"):
        run_apart(partial(clones.read, b""))

"""Answers for the pages: a quick try first, then a background search that a moved slider ends."""

import weakref
from collections.abc import Callable, Hashable
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, Generic, TypeVar

from clones.analysis.clone_list.answer import MOST_CLONES
from clones.election import Election
from clones.kinds import Kind
from clones.partition import Partition, find_partition
from clones.structure import Clone, Structure, find_approximate_clone, find_clones
from clones.ui import jobs
from clones.work import MEMORY, Job, key_of

QUICK = 0.25
TIME_LIMITS = (10, 60, 300)

T = TypeVar("T")


@dataclass
class PageSearch(Generic[T]):
    key: Hashable
    call: Callable[..., T]
    is_final: Callable[[T], bool]
    better: Callable[[T, T], T]
    best: T
    reports_progress: bool = False
    job: Job[T] | None = None
    time_limit: int = 0
    failure: str = ""
    """Why the last try ended without an answer, if it did. The next then gets the same time."""

    @property
    def running(self) -> bool:
        return self.job is not None

    @property
    def longer_limit(self) -> int | None:
        """The time that another try would get, if one could help."""
        if self.failure and not self.is_final(self.best):
            return self.time_limit
        more = [seconds for seconds in TIME_LIMITS if seconds > self.time_limit]
        return more[0] if more and not self.running and not self.is_final(self.best) else None

    def search_longer(self) -> None:
        if seconds := self.longer_limit:
            self.time_limit, self.failure = seconds, ""
            call = partial(self.call, time_limit=seconds)
            self.job = jobs.SEARCHES.submit(
                call, (self.key, seconds), reports_progress=self.reports_progress, on_result=self._remember
            )

    def refresh(self) -> bool:
        """Take in what the job has found. True if that changes what the page should show."""
        if (job := self.job) is None:
            return False
        before, finished = self.best, job.done()
        if job.latest is not None:
            self.best = (
                job.latest if finished and self.is_final(job.latest) else self.better(before, job.latest)
            )
        if finished:
            self.job = None
            if error := job.exception():
                self.failure = str(error) or "The work stopped before it was done."
            self._remember(self.best)
        return finished or self.best != before

    def stop(self) -> None:
        if self.job:
            self.job.leave()
            self.job = None

    def _remember(self, found: T) -> None:
        MEMORY.put(self.key, found, self.is_final(found))


@dataclass(frozen=True)
class Verdict:
    """Whether there is an approximate clone of an exact size."""

    decided: bool
    clone: Clone | None = None


class Searches:
    """One visitor's searches.

    A search is stopped when a run of the page no longer asks for it, or asks the same function with other
    arguments.
    """

    def __init__(self) -> None:
        self._current: dict[Hashable, PageSearch[Any]] = {}
        self._wanted: set[Hashable] = set()
        weakref.finalize(self, _stop_all, self._current)

    def begin_run(self) -> None:
        self._wanted = set()

    def end_run(self) -> None:
        for sort in self._current.keys() - self._wanted:
            self._current.pop(sort).stop()

    def partition(self, election: Election, kind: Kind, method: str = "auto") -> PageSearch[Partition]:
        call = partial(find_partition, election, kind, method=method)
        return self.ask(election, call, lambda p: p.optimal, _best_of_both, reports_progress=True)

    def clones(self, election: Election, kind: Kind) -> PageSearch[Structure]:
        call = partial(find_clones, election, kind, limit=MOST_CLONES)
        return self.ask(election, call, lambda s: not s.timed_out, lambda _, later: later)

    def exact_size(self, election: Election, q: int, size: int) -> PageSearch[Verdict]:
        return self.ask(
            election, partial(_verdict, election, q, size), lambda v: v.decided, lambda _, later: later
        )

    def ask(
        self,
        election: Election,
        call: partial[T],
        is_final: Callable[[T], bool],
        better: Callable[[T, T], T],
        reports_progress: bool = False,
    ) -> PageSearch[T]:
        """`call` takes the election, then hashable arguments, and a `time_limit` that it keeps."""
        self._wanted.add(call.func)
        key = key_of(call)
        if search := self._current.get(call.func):
            if search.key == key:
                search.refresh()
                return search
            self._current.pop(call.func).stop()
        best = MEMORY.recall(key, partial(call, time_limit=QUICK), is_final)
        search = PageSearch(key, call, is_final, better, best, reports_progress)
        search.search_longer()
        self._current[call.func] = search
        return search


def _stop_all(searches: dict[Hashable, PageSearch[Any]]) -> None:
    while searches:
        searches.popitem()[1].stop()


def _best_of_both(earlier: Partition, later: Partition) -> Partition:
    """A longer search starts afresh, so it may lag behind an earlier one for a while."""
    smaller = later if len(later.groups) < len(earlier.groups) else earlier
    return replace(smaller, lower_bound=max(earlier.lower_bound, later.lower_bound))


def _verdict(election: Election, q: int, size: int, time_limit: float) -> Verdict:
    try:
        return Verdict(True, find_approximate_clone(election, q, size, time_limit))
    except TimeoutError:
        return Verdict(False)

"""Calls that take turns at some worker processes."""

import os
import threading
import time
from collections.abc import Callable, Hashable
from concurrent.futures import CancelledError, Future
from functools import partial
from typing import Any, TypeVar

from clones.work.process import Died, Process, after

CORES = (len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()) or 1

T = TypeVar("T")


class Job(Future[T]):
    """Several may wait for one job, so nobody can `cancel` it: each may `leave`."""

    def __init__(self, pool: "Pool", key: Hashable, on_result: Callable[[T], None]) -> None:
        super().__init__()
        self.set_running_or_notify_cancel()
        self.latest: T | None = None
        """What it last reported, and in the end its result."""
        self.started: float | None = None
        self._pool, self._key, self._on_result, self._askers = pool, key, on_result, 0

    def leave(self) -> None:
        """Once for each `submit`. When all have left, the job ends with `CancelledError`."""
        self._pool._leave(self)

    def _start(self) -> None:
        self.started = time.monotonic()

    def _report(self, value: T) -> None:
        self.latest = value


class Pool:
    """Up to `size` processes, started as needed. One that has been idle for `idle_seconds` ends.

    Unless the pool `interrupts`, a job that all have left runs on if it has begun, to keep its process warm.
    `environment` has defaults for the processes' variables.
    """

    def __init__(
        self,
        size: int,
        idle_seconds: float = 0,
        low_priority: bool = True,
        interrupts: bool = True,
        environment: dict[str, str] | None = None,
    ) -> None:
        self._size, self._idle_seconds = size, idle_seconds
        self._low_priority, self._interrupts = low_priority, interrupts
        self._environment = environment or {}
        self._by_key: dict[Hashable, Job[Any]] = {}
        self._waiting: dict[Job[Any], Callable[[Process], Any]] = {}
        self._running: dict[Job[Any], Process] = {}
        self._idle: dict[Process, threading.Timer] = {}
        self._is_closed = False
        self._lock = threading.RLock()

    def submit(
        self,
        call: Callable[..., T],
        key: Hashable = None,
        time_limit: float | None = None,
        reports_progress: bool = False,
        on_result: Callable[[T], None] = lambda _: None,
    ) -> Job[T]:
        """`call` must pickle, and takes `on_progress` if it `reports_progress`. Equal keys share one job.

        The first asker's `on_result` is called before the key is free again, so it can remember the result.
        The job raises the call's `InputError` or `TimeoutError`, `Overdue` at `time_limit`, or `Died`.
        """
        key = object() if key is None else key
        with self._lock:
            if self._is_closed:
                raise RuntimeError("The pool is closed.")
            if (job := self._by_key.get(key)) is None:
                job = self._by_key[key] = Job(self, key, on_result)
                self._waiting[job] = partial(
                    Process.run,
                    call=call,
                    on_start=job._start,
                    on_progress=job._report if reports_progress else None,
                    time_limit=time_limit,
                )
            job._askers += 1
            self._dispatch()
            return job

    def run(self, call: Callable[[], T], time_limit: float | None = None) -> T:
        return self.submit(call, time_limit=time_limit).result()

    def end_idle(self) -> None:
        with self._lock:
            for process in list(self._idle):
                self._retire(process)

    def close(self) -> None:
        with self._lock:
            self._is_closed = True
            for job in [*self._waiting, *self._running]:
                self._cancel(job)
            self.end_idle()
            running = list(self._running)
        for job in running:
            job.exception()  # Its process has ended by then.

    def _leave(self, job: Job[Any]) -> None:
        with self._lock:
            job._askers -= 1
            if not job._askers and (self._interrupts or job in self._waiting):
                self._cancel(job)

    def _cancel(self, job: Job[Any]) -> None:
        self._forget(job)
        if self._waiting.pop(job, None):
            job.set_exception(CancelledError())
        elif process := self._running.get(job):
            process.kill()

    def _forget(self, job: Job[Any]) -> bool:
        """False if it was forgotten already."""
        return self._by_key.get(job._key) is job and self._by_key.pop(job._key) is job

    def _dispatch(self) -> None:
        while self._waiting and len(self._running) < self._size:
            work = self._waiting.pop(job := next(iter(self._waiting)))
            try:
                self._running[job] = process = self._take()
            except OSError:
                self._forget(job)
                job.set_exception(Died())
            else:
                threading.Thread(target=self._run, args=(job, process, work), daemon=True).start()

    def _take(self) -> Process:
        while self._idle:
            process, timer = self._idle.popitem()
            timer.cancel()
            if process.is_usable:
                return process
            process.end()
        return Process(self._low_priority, self._environment)

    def _run(self, job: Job[Any], process: Process, work: Callable[[Process], Any]) -> None:
        error: BaseException | None = None
        try:
            job.latest = work(process)
            job._on_result(job.latest)
        except Exception as raised:
            error = raised
        with self._lock:
            del self._running[job]
            if not self._forget(job):
                error = CancelledError()
            if is_kept := process.is_usable and self._idle_seconds > 0:
                self._idle[process] = after(self._idle_seconds, partial(self._retire, process))
            self._dispatch()
        if not is_kept:
            process.end()
        if error:
            job.set_exception(error)
        else:
            job.set_result(job.latest)

    def _retire(self, process: Process) -> None:
        with self._lock:
            if timer := self._idle.pop(process, None):
                timer.cancel()
                process.end()

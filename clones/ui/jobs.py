"""Long work in a process of its own, where it cannot stall other visitors and can be ended at once."""

import os
import pickle
import subprocess
import sys
import threading
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

from clones.errors import InputError

_CORES = os.cpu_count() or 1
_LOW_PRIORITY = getattr(subprocess, "BELOW_NORMAL_PRIORITY_CLASS", 0)  # Elsewhere the worker lowers its own.
SEARCH_SLOTS = threading.BoundedSemaphore(2 * _CORES)
_OTHER_SLOTS = threading.BoundedSemaphore(_CORES)  # Apart, so that an upload never waits for a search.


class Job:
    """Starts as soon as one of `slots` is free. `call` must pickle."""

    def __init__(
        self, call: Callable[..., Any], slots: threading.Semaphore, reports_progress: bool = False
    ) -> None:
        self.latest: Any = None
        self.error: Exception | None = None
        self.started: float | None = None
        self.finished = threading.Event()
        self._cancelled = False
        self._process: subprocess.Popen[bytes] | None = None
        self._lock = threading.Lock()
        threading.Thread(target=self._run, args=(slots, call, reports_progress), daemon=True).start()

    def cancel(self) -> None:
        with self._lock:
            self._cancelled = True
            if self._process:
                self._process.kill()

    def _run(self, slots: threading.Semaphore, call: Callable[..., Any], reports_progress: bool) -> None:
        try:
            while not slots.acquire(timeout=0.5):
                if self._cancelled:
                    return
            try:
                self._converse(call, reports_progress)
            finally:
                slots.release()
        except (EOFError, OSError, pickle.UnpicklingError):
            self.error = InputError(
                "The work stopped before it was done. Perhaps the server ran out of memory."
            )
        finally:
            self.finished.set()

    def _converse(self, call: Callable[..., Any], reports_progress: bool) -> None:
        with self._lock:
            if self._cancelled:
                return
            command = [sys.executable, "-m", "clones.ui.worker"]
            self._process = subprocess.Popen(
                command,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                cwd=Path(__file__).parents[2],
                creationflags=_LOW_PRIORITY,
            )
        self.started = time.monotonic()
        with self._process as process:
            assert process.stdin and process.stdout
            pickle.dump((call, reports_progress), process.stdin)
            process.stdin.close()
            topic = "progress"
            while topic == "progress":
                topic, value = pickle.load(process.stdout)
                if topic == "error":
                    self.error = value
                else:
                    self.latest = value


def run_apart(call: Callable[[], Any], slots: threading.Semaphore = _OTHER_SLOTS) -> Any:
    """Wait for `call` to finish in another process."""
    job = Job(call, slots)
    job.finished.wait()
    if job.error:
        raise job.error
    return job.latest

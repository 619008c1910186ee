"""Measuring files in other processes, so that a slow or fatal file takes nothing else with it.

The standard process pool can end no single task, and fails them all when one process dies. Nor can Dask
end a task. So both only supply threads, and each thread hands its file to a process from here.
"""

import os
import pickle
import subprocess
import sys
import threading
from contextlib import suppress
from pathlib import Path

from clones.analysis.survey.columns import Row

_COMMAND = [sys.executable, "-m", "clones.analysis.survey.worker"]
_PIPE_ERRORS = (EOFError, OSError, pickle.UnpicklingError)

Process = subprocess.Popen[bytes]


class Processes:
    """Processes are started as needed and used again, since starting one costs as much as several files."""

    def __init__(self) -> None:
        self._idle: list[Process] = []
        self._busy: set[Process] = set()
        self._closed = False
        self._lock = threading.Lock()

    def measure(self, content: bytes, time_limit: float) -> Row:
        """The row of a file with this content, or just an `error`. Many threads may call this at once."""
        process, is_new = self._take()
        assert process.stdin and process.stdout
        overdue = threading.Event()

        def interrupt() -> None:
            overdue.set()
            process.kill()

        timer = threading.Timer(min(time_limit, threading.TIMEOUT_MAX), interrupt)
        row: Row | None = None
        with suppress(*_PIPE_ERRORS):
            if is_new:
                pickle.load(process.stdout)
            timer.start()
            pickle.dump((content, time_limit), process.stdin)
            process.stdin.flush()
            row = pickle.load(process.stdout)
        timer.cancel()
        if timer.is_alive():
            timer.join()
        self._give_back(process, is_sound=row is not None and not overdue.is_set())
        if row is None and overdue.is_set():
            return {"error": f"It took longer than the time limit of {time_limit:g} s."}
        return row or {"error": f"The process that measured it died, with exit code {process.returncode}."}

    def end_idle(self) -> None:
        with self._lock:
            while self._idle:
                _end(self._idle.pop())

    def close(self) -> None:
        with self._lock:
            self._closed = True
            for process in self._busy:
                process.kill()
        self.end_idle()

    def _take(self) -> tuple[Process, bool]:
        with self._lock:
            if self._closed:
                raise RuntimeError("The survey has ended.")
            while self._idle and self._idle[-1].poll() is not None:
                _end(self._idle.pop())
            is_new = not self._idle
            process = _start() if is_new else self._idle.pop()
            self._busy.add(process)
            return process, is_new

    def _give_back(self, process: Process, is_sound: bool) -> None:
        with self._lock:
            self._busy.remove(process)
            if is_sound and not self._closed:
                self._idle.append(process)
            else:
                _end(process)


def _start() -> Process:
    return subprocess.Popen(
        _COMMAND,
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        cwd=Path(__file__).parents[3],
        env=os.environ | {"OPENBLAS_NUM_THREADS": "1"},  # There is a process for each core already.
    )


def _end(process: Process) -> None:
    with suppress(OSError), process:
        process.kill()

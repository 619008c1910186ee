"""The parent's end of one worker process."""

import io
import os
import pickle
import subprocess
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

from clones.election import Election
from clones.errors import InputError

# Not `multiprocessing`, which runs `__main__` again: under Streamlit, that is whichever page ran last.
_COMMAND = [sys.executable, "-m", "clones.work.child"]
_ONE_THREAD = {"OPENBLAS_NUM_THREADS": "1"}  # There are processes enough for the cores.
_NICENESS = 10  # A tenth of a busy core. Less would stall searches for as long as the server is busy.
# Kept by one process, besides those of its present call. A class may have every sample open at once, and
# each that is dropped has its look-alikes found again.
_MOST_ELECTIONS, _MOST_CELLS = 32, 10_000_000


class Died(InputError):
    def __init__(self, exit_code: int | None = None) -> None:
        super().__init__("The work stopped before it was done. Perhaps the server ran out of memory.")
        self.exit_code = exit_code


class Overdue(InputError):
    """The process was killed at its time limit."""


class _CallWriter(pickle.Pickler):
    elections: dict[str, Election]

    def persistent_id(self, value: object) -> str | None:
        if not isinstance(value, Election):
            return None
        self.elections[value.fingerprint] = value
        return value.fingerprint


class Process:
    """It keeps the last elections that it was sent, and so all that it has derived from them."""

    def __init__(self, low_priority: bool, environment: dict[str, str]) -> None:
        self._popen = subprocess.Popen(
            _COMMAND,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            cwd=Path(__file__).parents[2],
            env=environment | os.environ | _ONE_THREAD,
            creationflags=getattr(subprocess, "BELOW_NORMAL_PRIORITY_CLASS", 0) if low_priority else 0,
        )
        if low_priority and hasattr(os, "setpriority"):
            with suppress(OSError):
                os.setpriority(os.PRIO_PROCESS, self._popen.pid, _NICENESS)
        self._is_killed = self._is_overdue = False
        self._cells: dict[str, int] = {}  # Of each election that it keeps, the longest unused first.

    @property
    def is_usable(self) -> bool:
        return not self._is_killed and self._popen.poll() is None

    def run(
        self,
        call: Callable[..., Any],
        on_start: Callable[[], None],
        on_progress: Callable[[Any], None] | None,
        time_limit: float | None,
    ) -> Any:
        assert self._popen.stdin and self._popen.stdout
        request, timer = self._request(call, on_progress is not None), None
        try:
            self._popen.stdin.write(request)
            self._popen.stdin.flush()
            pickle.load(self._popen.stdout)
            on_start()
            if time_limit is not None:
                timer = after(time_limit, self._interrupt)
            topic, value = pickle.load(self._popen.stdout)
            while on_progress and topic == "progress":
                on_progress(value)
                topic, value = pickle.load(self._popen.stdout)
        except (EOFError, OSError, pickle.UnpicklingError):
            self.end()
            if self._is_overdue:
                raise Overdue(f"It took longer than the time limit of {time_limit:g} s.") from None
            raise Died(self._popen.returncode) from None
        finally:
            if timer:
                timer.cancel()
                timer.join()  # Or it could kill the next call.
        if topic == "error":
            raise value
        return value

    def kill(self) -> None:
        """From any thread. A call that is running raises `Died`."""
        self._is_killed = True
        self._popen.kill()

    def end(self) -> None:
        with suppress(OSError), self._popen:
            self.kill()

    def _interrupt(self) -> None:
        self._is_overdue = True
        self.kill()

    def _request(self, call: Callable[..., Any], reports_progress: bool) -> bytes:
        writer = _CallWriter(pickled := io.BytesIO())
        needed: dict[str, Election] = {}
        writer.elections = needed
        writer.dump(call)
        new = {key: election for key, election in needed.items() if key not in self._cells}
        for key, election in needed.items():
            self._cells.pop(key, None)
            self._cells[key] = election.first.size
        dropped = []
        while len(self._cells) > len(needed) and (
            len(self._cells) > _MOST_ELECTIONS or sum(self._cells.values()) > _MOST_CELLS
        ):
            dropped.append(next(iter(self._cells)))
            del self._cells[dropped[-1]]
        return pickle.dumps((new, dropped, pickled.getvalue(), reports_progress))


def after(seconds: float, action: Callable[[], None]) -> threading.Timer:
    timer = threading.Timer(min(seconds, threading.TIMEOUT_MAX), action)
    timer.daemon = True
    timer.start()
    return timer

"""`one_blas_thread`: a decorator and context manager that runs linear algebra on a single thread.

OpenBLAS, which NumPy and SciPy each bring a copy of, spreads even small products over all cores, and its
threads spin while they wait for each other. When another program holds a core, that is many times slower than
one thread. Our matrices are too small to gain from more.
"""

import os
import sys
import threading
from collections.abc import Iterable
from contextlib import ContextDecorator
from typing import Any


class _OneThread(ContextDecorator):
    """The thread count belongs to the whole process, so it is put back only when the last caller leaves."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._callers = 0
        self._modules_at_scan = 0
        self._libraries: dict[str, Any] = {}
        self._no_library: Any = None
        self._counts_before: dict[str, int] = {}

    def __enter__(self) -> None:
        with self._lock:
            # Scanning takes milliseconds, and only an import can have loaded another library.
            if len(sys.modules) != self._modules_at_scan:
                self._scan()
            counts = {path: library.get_num_threads() for path, library in self._libraries.items()}
            too_many = {path: count for path, count in counts.items() if count > 1}
            self._counts_before |= too_many
            self._set((path, 1) for path in too_many)
            self._callers += 1

    def __exit__(self, *error: object) -> None:
        with self._lock:
            self._callers -= 1
            if not self._callers:
                self._set(self._counts_before.items())
                self._counts_before = {}

    def _scan(self) -> None:
        from threadpoolctl import ThreadpoolController

        self._modules_at_scan = len(sys.modules)
        controller = ThreadpoolController()
        # Other builds keep a count for each Python thread, which the last caller could not put back.
        shared = controller.select(internal_api="openblas").select(threading_layer="pthreads")
        self._libraries |= {library.filepath: library for library in shared.lib_controllers}
        self._no_library = controller.select(user_api=[])

    def _set(self, counts: Iterable[tuple[str, int]]) -> None:
        # Once a Python thread has set a count, threadpoolctl ignores all other threads until that one leaves
        # a `with` block of limits. This block limits nothing, and is only there to be left.
        for path, count in counts:
            with self._no_library.limit():
                self._libraries[path].set_num_threads(count)


one_blas_thread = _OneThread()


def keep_one_blas_thread() -> None:
    """For the rest of a process that is ours, and also for the libraries that it has yet to load."""
    os.environ["OPENBLAS_NUM_THREADS"] = "1"
    one_blas_thread.__enter__()

"""Where the files are measured: on this machine's cores, or on a Dask cluster."""

import math
import sys
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager, suppress
from functools import partial
from typing import NamedTuple

from clones.errors import InputError
from clones.survey.columns import Row
from clones.survey.isolation import measure
from clones.work import CORES, Pool

_CONNECT_SECONDS = 10
# glibc would hand each file's large arrays back to the system, and fetch them again page by page.
_KEEP_MEMORY = {"MALLOC_MMAP_THRESHOLD_": str(32 << 20), "MALLOC_TRIM_THRESHOLD_": str(128 << 20)}
_pool = partial(Pool, idle_seconds=math.inf, low_priority=False, environment=_KEEP_MEMORY)
# Dask can end no task, so its threads only hand their files to these processes, and set their number.
_ON_THIS_WORKER = _pool(sys.maxsize)


class Backend(NamedTuple):
    submit: Callable[[bytes, float], Future[Row]]
    """Takes a file's content and time limit. The future raises only when the whole survey must stop."""
    slots: Callable[[], int]
    """How many files can be measured at once just now."""


@contextmanager
def local(jobs: int | None) -> Iterator[Backend]:
    slots = jobs or CORES
    pool = _pool(slots)
    with ThreadPoolExecutor(slots) as threads:
        try:
            yield Backend(lambda *file: threads.submit(measure, pool, *file), lambda: slots)
        finally:
            pool.close()


@contextmanager
def cluster(address: str) -> Iterator[Backend]:
    try:
        import distributed
    except ImportError:
        raise InputError("A scheduler needs Dask: pip install 'imperfect-clones[dask]'.") from None
    if not address.strip():  # Dask would start a cluster of its own.
        raise InputError("The scheduler needs an address, such as tcp://127.0.0.1:8786.")
    try:
        client = distributed.Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(f"Cannot reach a Dask scheduler at {address}: {error}") from None

    def stopped(error: BaseException) -> InputError:
        return InputError(
            f"The cluster at {address} stopped working ({error!r}). Check that it is up and has this "
            "version of imperfect-clones, then run the same command to resume."
        )

    def settle(answer: Future[Row], task: distributed.Future) -> None:
        try:
            answer.set_result(task.result())
        except distributed.KilledWorker:
            answer.set_result({"error": "Every Dask worker that was given it died."})
        except BaseException as error:  # A lost scheduler cancels, and that is no fault of the file's.
            answer.set_exception(stopped(error))
        finally:
            task.release()

    def submit(content: bytes, time_limit: float) -> Future[Row]:
        answer: Future[Row] = Future()
        try:
            task = client.submit(_measure, content, time_limit, pure=False)
        except Exception as error:
            raise stopped(error) from None
        task.add_done_callback(partial(settle, answer))
        return answer

    def slots() -> int:
        try:
            return sum(client.nthreads().values())
        except Exception as error:
            raise stopped(error) from None

    with client:
        yield Backend(submit, slots)
        with suppress(OSError):
            client.run(_end_idle, on_error="ignore")


def _measure(content: bytes, time_limit: float) -> Row:
    return measure(_ON_THIS_WORKER, content, time_limit)


def _end_idle() -> None:
    _ON_THIS_WORKER.end_idle()

"""Linear algebra runs on one thread inside the package, and the caller's thread count is put back."""

import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest
import threadpoolctl

import clones
from clones import cli, generate
from clones.blas import one_blas_thread
from clones.lookalikes import compare, line_fit

ROOT = Path(__file__).parents[1]


def openblas():
    return (
        threadpoolctl.ThreadpoolController()
        .select(internal_api="openblas")
        .select(threading_layer="pthreads")
    )


def counts():
    return {library["num_threads"] for library in openblas().info()}


@pytest.fixture(autouse=True)
def three_threads(monkeypatch):
    if not counts():
        pytest.skip("This NumPy does not use OpenBLAS's own threads.")
    # A test that has imported the server has left the limit on for good.
    monkeypatch.setattr(one_blas_thread, "_callers", 0)
    monkeypatch.setattr(one_blas_thread, "_counts_before", {})
    with ThreadPoolExecutor(1) as thread:  # It ends at once, so threadpoolctl lets other threads set counts.
        limits = thread.submit(openblas().limit, limits=3).result()
    yield
    with ThreadPoolExecutor(1) as thread:
        thread.submit(limits.restore_original_limits).result()


def test_the_count_is_put_back_by_the_outermost_block_even_after_an_error():
    with pytest.raises(KeyError), one_blas_thread:
        with one_blas_thread:
            assert counts() == {1}
        assert counts() == {1}
        raise KeyError
    assert counts() == {3}


def test_the_last_python_thread_to_leave_need_not_be_the_first_that_entered():
    with ThreadPoolExecutor(1) as first, ThreadPoolExecutor(1) as second:
        first.submit(one_blas_thread.__enter__).result()
        second.submit(one_blas_thread.__enter__).result()
        first.submit(one_blas_thread.__exit__).result()
        assert counts() == {1}
        second.submit(one_blas_thread.__exit__).result()
        assert counts() == {3}


def test_many_python_threads_at_once():
    libraries = openblas()

    @one_blas_thread
    def inside(_):
        return max(library["num_threads"] for library in libraries.info())

    with ThreadPoolExecutor(8) as threads:
        assert set(threads.map(inside, range(500))) == {1}
    assert counts() == {3}


def test_libraries_are_not_scanned_on_every_call(monkeypatch):
    with one_blas_thread, monkeypatch.context() as patch:
        patch.setattr(threadpoolctl, "ThreadpoolController", None)
        with one_blas_thread:
            pass


def test_a_library_that_is_loaded_later_is_noticed():
    code = """
import sys, clones
assert "threadpoolctl" not in sys.modules
from threadpoolctl import threadpool_info, threadpool_limits
from clones.blas import keep_one_blas_thread, one_blas_thread

def counts():
    return {library["num_threads"] for library in threadpool_info() if library["user_api"] == "blas"}

with one_blas_thread:
    import scipy.linalg
with threadpool_limits(3):
    with one_blas_thread:
        assert counts() == {1}
    assert counts() == {3}
    keep_one_blas_thread()
    with one_blas_thread:
        pass
    assert counts() == {1}
"""
    subprocess.run([sys.executable, "-c", code], cwd=ROOT, check=True)


WAYS_IN = {
    "find_lookalikes": clones.find_lookalikes,
    "find_axis": clones.find_axis,
    "line_fit": lambda e: line_fit(e, clones.find_lookalikes(e), clones.find_axis(e)),
    "compare": lambda e: compare(e, clones.Perfect(2), [e.candidates[:2]]),
    "the command": lambda _: cli.main(["lookalikes", str(next((ROOT / "sample_data").glob("council.*")))]),
}


@pytest.mark.parametrize("way_in", WAYS_IN.values(), ids=WAYS_IN)
def test_every_way_in_uses_one_thread(way_in, monkeypatch):
    seen, eigenvalues = set(), np.linalg.eigvalsh
    monkeypatch.setattr(np.linalg, "eigvalsh", lambda tables: seen.update(counts()) or eigenvalues(tables))
    way_in(generate.single_peaked(6, 60))
    assert (seen, counts()) == ({1}, {3})

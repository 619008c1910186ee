"""A real Dask scheduler and workers, each a process of its own on loopback, with no dashboard."""

import json
import os
import subprocess
import sys
import time
from pathlib import Path
from types import SimpleNamespace

import pytest

from clones import InputError
from clones.survey import survey_folder
from tests.survey.conftest import read_rows

pytest.importorskip("distributed")

ON_LOOPBACK = [sys.executable, str(Path(__file__).with_name("on_loopback.py"))]
PRIVATE = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]


def wait_until(condition):
    give_up = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < give_up
        time.sleep(0.01)


@pytest.fixture
def start(tmp_path):
    processes, strays = [], tmp_path / "strays"

    def start(*arguments, cwd=tmp_path, stderr=None):
        environment = os.environ | {"STRAYS": str(strays), "DASK_TEMPORARY_DIRECTORY": str(tmp_path)}
        processes.append(
            subprocess.Popen([*ON_LOOPBACK, *arguments], cwd=cwd, env=environment, stderr=stderr)
        )
        return processes[-1]

    yield start
    for process in processes:
        with process:
            process.kill()
    assert not strays.exists(), strays.read_text()


@pytest.fixture
def cluster(start, tmp_path):
    contact = tmp_path / "scheduler.json"
    scheduler = start("distributed.cli.dask_scheduler", *PRIVATE, "--port", "0", "--scheduler-file", contact)
    wait_until(lambda: contact.exists() and contact.read_text().endswith("}"))
    address = json.loads(contact.read_text())["address"]
    worker = ["distributed.cli.dask_worker", address, *PRIVATE, "--no-nanny", "--nthreads", "1"]

    def survey(where, out):
        # The folder is named from a directory that the workers are not in.
        options = ["--out", out, "--scheduler", address, "--quiet"]
        return start("clones", "survey", ".", *options, cwd=where, stderr=subprocess.PIPE)

    return SimpleNamespace(scheduler=scheduler, workers=[start(*worker), start(*worker)], survey=survey)


def test_a_cluster_gives_the_same_rows(cluster, folder, surveyed, tmp_path):
    assert cluster.survey(folder, tmp_path / "same.csv").wait(120) == 0
    assert read_rows(tmp_path / "same.csv") == read_rows(surveyed)


@pytest.mark.thorough
def test_a_survey_outlives_a_worker_and_resumes_without_the_scheduler(cluster, tmp_path):
    doomed, survivor = cluster.workers
    many, out = tmp_path / "many", tmp_path / "many.csv"
    many.mkdir()
    for number in range(150):
        (many / f"{number:03}").write_text(f"{number + 1}: A > B > C")
    running = cluster.survey(many, out)
    wait_until(lambda: out.exists() and out.read_bytes().count(b"\n") > 2)
    doomed.kill()
    wait_until(lambda: out.read_bytes().count(b"\n") > 40)

    survivor.kill()  # So that the survey cannot finish before the scheduler is gone.
    cluster.scheduler.terminate()
    assert b"run the same command to resume" in running.communicate(timeout=120)[1]
    assert running.returncode == 2
    assert survey_folder(many, out, jobs=1).resumed >= 40
    assert [row["voters"] for row in read_rows(out)] == [str(number + 1) for number in range(150)]


def test_without_dask_the_refusal_says_what_to_install(folder, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    with pytest.raises(InputError, match=r"imperfect-clones\[dask\]"):
        survey_folder(folder, tmp_path / "out.csv", scheduler="unused")

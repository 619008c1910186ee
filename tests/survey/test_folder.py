import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import psutil
import pytest

from clones import InputError
from clones.cli import main
from clones.paths import DASHBOARD
from clones.survey import COLUMNS, results, survey_folder
from clones.survey.columns import VERSION_1, VERSION_2
from clones.work import process
from tests.brute_force import some
from tests.survey.conftest import SAMPLES, read_rows

# The real worker, with a reader that three file contents lead astray.
POSIX_ONLY = pytest.mark.skipif(os.name != "posix", reason="Windows has no such signals or file names")
UNLUCKY_WORKER = """
import os, time
from clones.survey import isolation
from clones.work import child
mishaps = {b"hang": lambda: time.sleep(600), b"die": lambda: os._exit(9), b"fail": lambda: 1 / 0}
read = isolation.read
isolation.read = lambda content: mishaps.get(content, lambda: read(content))()
child.main()
"""


def test_each_file_has_one_row(surveyed):
    rows = {row["file"]: row for row in read_rows(surveyed)}
    samples = {f"samples/{path.name}" for path in SAMPLES}
    assert rows.keys() == samples | {"'=typed, größe.txt", "table.csv", "empty.soc", "info.txt"}
    assert {name for name, row in rows.items() if row["error"]} == {"empty.soc", "info.txt"}
    assert tuple(rows["table.csv"]) == COLUMNS
    assert (rows["table.csv"]["voters"], rows["table.csv"]["pair_members"]) == ("3", "A + B")
    assert list(surveyed.parent.iterdir()) == [surveyed]


@pytest.mark.parametrize("kept", [10, 3_000, -1])
def test_resuming_after_a_cut_at_any_byte(folder, surveyed, tmp_path, kept):
    out = tmp_path / "out.csv"
    out.write_bytes(start := surveyed.read_bytes()[:kept])
    assert start != surveyed.read_bytes()
    totals = survey_folder(folder, out, jobs=1)
    assert read_rows(out) == read_rows(surveyed)
    assert totals == (len(read_rows(out)), max(0, start.count(b"\n") - 1), 2)


def resumed_from(released, tmp_path):
    """A folder with one file that the released results have a row for and one that they lack."""
    folder, out = tmp_path / "elections", tmp_path / "out.csv"
    folder.mkdir()
    for name in ("new.txt", "old.txt"):
        (folder / name).write_text("3: A > B > C > D\n2: D > B > A")
    out.write_bytes(released.read_bytes() + b"half a li")
    assert survey_folder(folder, out, jobs=1) == (2, 1, 0)
    return folder, out


def test_a_file_of_version_1_resumes_with_every_cell_kept(tmp_path):
    folder, out = resumed_from(released := Path(__file__).with_name("version_1.csv"), tmp_path)
    gone, new, old = read_rows(out)
    assert [{name: row[name] for name in VERSION_1} for row in (gone, old)] == read_rows(released)
    assert (old["lookalikes"], new["lookalikes"]) == ("", "0")
    assert survey_folder(folder, out, jobs=1, retry=True) == (2, 1, 0)
    assert read_rows(out) == [gone, new, new | {"file": "old.txt"}]
    assert all(old[name] == new[name] for name in VERSION_1[1:])


def test_a_file_of_version_2_resumes_with_every_cell_kept(tmp_path):
    folder, out = resumed_from(released := Path(__file__).with_name("version_2.csv"), tmp_path)
    new, old = read_rows(out)
    assert [{name: old[name] for name in VERSION_2}] == read_rows(released)
    assert (old["shape"], new["shape"]) == ("", "nothing")
    assert survey_folder(folder, out, jobs=1, retry=True) == (2, 1, 0)
    assert read_rows(out) == [new, new | {"file": "old.txt"}]


@pytest.mark.parametrize("how", ["killed", pytest.param("interrupted", marks=POSIX_ONLY)])
def test_resuming_after_being_stopped(tmp_path, how):
    files = some(120, quick=16)
    for number in range(files):
        (tmp_path / f"{number:03}.txt").write_text(f"{number + 1}: A > B > C > D")
    out = tmp_path / "out.csv"
    command = [sys.executable, "-m", "clones", "survey", tmp_path, "--out", out, "--jobs", "1", "--quiet"]
    # Tests that a shell runs in the background would hand down its deafness to Ctrl+C.
    hear = (lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)) if how == "interrupted" else None
    with psutil.Popen(command, cwd=DASHBOARD, stderr=subprocess.PIPE, preexec_fn=hear) as survey:
        while not out.exists() or out.read_bytes().count(b"\n") < 3:
            assert survey.poll() is None
            time.sleep(0.002)
        survey.kill() if how == "killed" else survey.send_signal(signal.SIGINT)
        assert survey.stderr.read() == b""  # Ends only once the workers, who share it, are gone too.
    assert 2 <= survey_folder(tmp_path, out, jobs=1).resumed < files
    assert [row["voters"] for row in read_rows(out)] == [str(number + 1) for number in range(files)]


def test_a_mishap_costs_one_row_and_can_be_retried(tmp_path, monkeypatch):
    monkeypatch.setattr(process, "_COMMAND", [sys.executable, "-c", UNLUCKY_WORKER])
    contents = ["die", "1: A > B", "fail", "hang", "1: A > B"]
    for number, content in enumerate(contents):
        (tmp_path / str(number)).write_text(content)
    before, out = psutil.Process().children(), tmp_path / "out.csv"
    assert survey_folder(tmp_path, out, jobs=1, time_limit=2).errors == 3
    assert [row["error"] for row in read_rows(out)] == [
        "The process that measured it died, with exit code 9.",
        "",
        "Measuring it failed with ZeroDivisionError('division by zero').",
        "It took longer than the time limit of 2 s.",
        "",
    ]
    assert set(psutil.Process().children()) <= set(before)

    for number in range(5):
        (tmp_path / str(number)).write_text("7: A > B")
    assert survey_folder(tmp_path, out) == (5, 5, 3)
    assert survey_folder(tmp_path, out, jobs=1, retry=True) == (5, 2, 0)
    assert [row["voters"] for row in read_rows(out)] == ["7", "1", "7", "7", "1"]


@POSIX_ONLY
def test_odd_files_get_a_row_each_and_only_once(tmp_path):
    (tmp_path / "dangling").symlink_to("nowhere")
    os.mkfifo(tmp_path / "pipe")
    for name in ("two\nlines", os.fsdecode(b"latin\xe9")):
        (tmp_path / name).write_text("1: A > B")
    out = tmp_path / "out.csv"
    assert survey_folder(tmp_path, out, jobs=1) == (4, 0, 2)
    assert survey_folder(tmp_path, out) == (4, 4, 2)
    assert [row["file"] for row in read_rows(out)] == ["dangling", r"latin\udce9", "pipe", r"two\nlines"]


def test_the_command_shows_progress_and_totals(folder, tmp_path, capsys):
    assert main(["survey", str(folder), "--out", str(tmp_path / "out.csv"), "--match", "e*"]) == 0
    printed, progress = capsys.readouterr()
    assert "the rows of 1 file.\n1 file could not be measured" in printed
    assert "1/1" in progress


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"folder": "no such folder"}, "Cannot open the folder"),
        ({"out": "."}, "not a regular file"),
        ({"match": "*.xyz"}, "no files named"),
        ({"jobs": 0}, "at least 1"),
        ({"time_limit": 0}, "above 0"),
        ({"time_limit": float("nan")}, "above 0"),
        ({"jobs": 1, "scheduler": ""}, "not both"),
        ({"scheduler": ""}, "needs an address"),
    ],
)
def test_bad_options_are_refused(folder, tmp_path, options, words):
    with pytest.raises(InputError, match=words):
        survey_folder(**{"folder": folder, "out": tmp_path / "out.csv"} | options)
    assert not list(tmp_path.iterdir())


def test_a_file_that_is_not_ours_to_extend_is_left_alone(folder, surveyed, tmp_path):
    out, ours = tmp_path / "out.csv", surveyed.read_bytes()
    for content, where, words in [
        (b"my,own\nda,ta", folder, "not a survey's file"),
        (ours.replace(b"\n", b"\nstray\n", 1), folder, "Line 2 of .* is damaged"),
        (ours, folder / "samples", "another folder"),
    ]:
        out.write_bytes(content)
        with pytest.raises(InputError, match=words):
            survey_folder(where, out)
        assert out.read_bytes() == content


def test_two_surveys_cannot_share_a_file(folder, tmp_path):
    with results.opened(tmp_path / "out.csv"), pytest.raises(InputError, match="Another survey"):
        survey_folder(folder, tmp_path / "out.csv")

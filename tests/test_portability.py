"""What can be checked of other systems from this one."""

import os
import subprocess
import sys

import pytest

from benchmarks.dashboard import ROOT

WITHOUT_POSIX = """
import os, signal, sys, pytest, psutil, streamlit, playwright.sync_api, multiprocessing
for name in "mkfifo fork nice setsid killpg sched_getaffinity".split():
    vars(os).pop(name, None)
for name in "SIGKILL SIGALRM SIGHUP SIGPIPE SIGUSR1 setitimer alarm".split():
    vars(signal).pop(name, None)
sys.modules.update(dict.fromkeys(["resource", "pwd", "grp", "termios"]))
sys.exit(pytest.main(["--collect-only", "--quiet", "-p", "no:cacheprovider", "tests"]))
"""


@pytest.mark.thorough
def test_the_tests_are_collected_without_what_only_posix_has():
    ran = subprocess.run([sys.executable, "-c", WITHOUT_POSIX], cwd=ROOT, capture_output=True)
    assert ran.returncode == 0, ran.stdout.decode(errors="replace")[-3000:]


def test_the_product_names_an_encoding_for_all_text():
    """Without one, Windows takes its code page."""
    check = ["ruff", "check", "--preview", "--select=PLW1514", "clones", "pages", "app.py", "benchmarks"]
    assert subprocess.run([sys.executable, "-m", *check], cwd=ROOT).returncode == 0


def test_names_reach_a_pipe_whole_whatever_its_code_page(tmp_path):
    (tmp_path / "names.txt").write_text("2: Łódź > 東京 > Αθήνα\n1: 東京 > Łódź", encoding="utf-8")

    def clones(*arguments):
        command = [sys.executable, "-m", "clones", *arguments]
        return subprocess.run(
            command, cwd=ROOT, capture_output=True, env=os.environ | {"PYTHONIOENCODING": "cp1252"}
        )

    assert "Łódź, 東京 and Αθήνα" in clones("info", tmp_path / "names.txt").stdout.decode()
    assert "東京" in clones("info", tmp_path / "東京.txt").stderr.decode()

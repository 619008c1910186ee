import csv
import shutil

import pytest

from clones.paths import SAMPLE_DATA
from clones.survey import survey_folder
from tests.brute_force import some_of

SAMPLES = some_of(sorted(path for path in SAMPLE_DATA.iterdir() if path.suffix != ".toml"))


def read_rows(path):
    with path.open(encoding="utf-8", newline="") as file:
        return sorted(csv.DictReader(file), key=lambda row: row["file"])


@pytest.fixture(scope="session")
def folder(tmp_path_factory):
    """Good files of several formats, and two bad ones. Tests must not change it."""
    root = tmp_path_factory.mktemp("elections")
    (root / "samples").mkdir()
    for sample in SAMPLES:
        shutil.copy(sample, root / "samples")
    (root / "=typed, größe.txt").write_text("3: A > B > C > D\n2: D > B = A", encoding="utf-8")
    (root / "table.csv").write_text("Rank 1,Rank 2,Rank 3\nA,B,C\nB,A,C\nC,A,B\n")
    (root / "empty.soc").touch()
    (root / "info.txt").write_text("Name: Tea\n\nAbbreviation: tea\n\nfile_name, title\na.soc, A\nb.soc, B\n")
    (root / ".hidden").write_text("1: A > B")
    return root


@pytest.fixture(scope="session")
def surveyed(folder, tmp_path_factory):
    """The results of an undisturbed survey of `folder`."""
    out = tmp_path_factory.mktemp("results") / "results.csv"
    survey_folder(folder, out, jobs=2)
    return out

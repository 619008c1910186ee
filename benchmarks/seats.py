"""The count of seats against the real winners: python -m benchmarks.seats CORPUS"""

import json
import tarfile
from pathlib import Path
from statistics import median

import clones
from benchmarks.common import out_of, print_table, run_parts, timed
from clones.analysis.spoilers import elected


def wards(corpus: Path) -> None:
    """`seats.json`, beside the corpus, has each ward's winners by their numbers from 1."""
    known = json.loads((corpus.parent / "seats.json").read_bytes())
    right, counting, reading = 0, [], []
    with tarfile.open(corpus / "scotland-half.tar.xz") as archive:
        for member in archive:
            name = "/".join(member.name.split("/")[-2:])
            if name in known and (file := archive.extractfile(member)):
                ward = clones.read(data := file.read())
                winners, seconds = timed(elected, ward)
                right += {column + 1 for column in ward.indices(winners)} == set(known[name])
                counting.append(1000 * seconds)
                reading.append(1000 * timed(lambda _: clones.read(data), ward)[1])
    figures = median(counting), max(counting), median(counting) / median(reading)
    print_table(
        "Scottish wards",
        ["the real winners", "median, ms", "slowest, ms", "ratio to reading the file"],
        [[out_of(right, len(known)), *(f"{figure:.1f}" for figure in figures)]],
    )


if __name__ == "__main__":
    run_parts("seats", {"wards": wards})

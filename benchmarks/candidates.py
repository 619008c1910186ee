"""Short names and parties against the wards' own files: python -m benchmarks.candidates CORPUS"""

import csv
import tarfile
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path

import clones
from benchmarks.common import out_of, print_table, run_parts
from clones.drawing.labels import short_labels

_CELL_WIDTH = 10


def _wards(corpus: Path) -> Iterator[tuple[clones.Election, list[list[str]]]]:
    """Each ward, with its candidates' names and parties as the csv module reads them."""
    with tarfile.open(corpus / "scotland-half.tar.xz") as archive:
        for member in archive:
            if member.name.endswith(".csv") and (file := archive.extractfile(member)):
                lines = (data := file.read()).decode().splitlines()
                rows = csv.reader(line for line in lines if line.startswith('"Candidate '))
                yield clones.read(data), [row[1:3] for row in rows]


def _by_surname(labels: Sequence[str], names: Sequence[str]) -> int:
    """The surname is taken to be a name's last word. It may be cut, and namesakes may have more before it."""
    surnames = [name.split()[-1].casefold() for name in names]
    uses = Counter(surnames)
    right = 0
    for label, surname in zip(labels, surnames, strict=True):
        shown = (label.split()[-1] if uses[surname] > 1 else label).casefold()
        right += shown == surname or (shown.endswith("…") and surname.startswith(shown[:-1]))
    return right


def _slates(parties: Sequence[str]) -> set[frozenset[int]]:
    return {frozenset(c for c, other in enumerate(parties) if other == party) for party in parties if party}


def wards(corpus: Path) -> None:
    """Each ward is also built again from its names alone, where only the brackets show the parties."""
    totals: dict[str, Counter[str]] = {"the file": Counter(), "its names alone": Counter()}
    for ward, rows in _wards(corpus):
        names = [name for name, _ in rows]
        slates = _slates(["" if party == "Independent (Ind)" else party for _, party in rows])
        bare = clones.Election(ward.candidates, [(1, ward.candidates)])
        for total, election in zip(totals.values(), (ward, bare), strict=True):
            total.update(wards=1, candidates=len(names))
            total["short"] += _by_surname(election.short_names, names)
            total["cells"] += _by_surname(short_labels(election, _CELL_WIDTH), names)
            total["parties"] += _slates(election.candidate_traits.get("party", ())) == slates
    print_table(
        "Scottish wards",
        [
            "from",
            "short name is the surname",
            f"so is a label of {_CELL_WIDTH} letters",
            "the file's parties",
        ],
        [
            [
                source,
                *(out_of(total[key], total["candidates"]) for key in ("short", "cells")),
                out_of(total["parties"], total["wards"]),
            ]
            for source, total in totals.items()
        ],
    )


if __name__ == "__main__":
    run_parts("candidates", {"wards": wards})

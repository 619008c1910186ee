"""Real elections about which something is known, read from the folder of real elections."""

import csv
import io
import json
import re
import tarfile
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

import numpy as np

import clones
from benchmarks.made_up import Groups

SHARES = "held out", "used to choose the constants"


def share_of(number: int) -> str:
    """Every third ward and budget, from the first, was looked at while the constants were chosen."""
    return SHARES[number % 3 == 0]


def _files(archive: Path, ending: str) -> Iterator[bytes]:
    with tarfile.open(archive) as opened:
        for member in opened:
            if member.name.endswith(ending) and (file := opened.extractfile(member)):
                yield file.read()


def wards(corpus: Path) -> Iterator[tuple[clones.Election, Groups]]:
    """Each ward of five or more candidates, with numbers for names, and its party slates."""
    for data in _files(corpus / "scotland-half.tar.xz", ".csv"):
        rows = csv.reader(io.StringIO(data.decode(errors="replace")))
        parties = [row[2] for row in rows if row and re.fullmatch(r"Candidate \d+", row[0])]
        slates = defaultdict(set)
        for number, party in enumerate(parties):
            if party.strip() and not party.startswith("Independent ("):
                slates[party].add(str(number))
        if len(parties) >= 5:
            named = clones.read(data)
            election = clones.Election.from_ranks(map(str, range(len(parties))), named.ranks, named.counts)
            yield election, {frozenset(slate) for slate in slates.values() if len(slate) > 1}


def budgets(corpus: Path) -> Iterator[clones.Election]:
    """The approval budgets of four or more projects in which a voter could choose several."""
    for election in map(clones.read, _files(corpus / "pabulib-sample.tar.xz", ".pb")):
        if election.is_approval and election.num_candidates >= 4 and election.num_ranked.max() > 1:
            yield election


def stations(corpus: Path) -> list[clones.Election]:
    """Polling stations of the French approval experiment of 2002."""
    return [clones.read(path) for path in sorted(corpus.glob("approval/00026-*.cat"))]


def terms(corpus: Path, rng: np.random.Generator) -> Iterator[clones.Election]:
    """The Supreme Court's opinions as approvals. A justice's name is their Martin-Quinn rank."""
    for term in json.loads((corpus / "supreme-court.json").read_bytes()).values():
        names = map(str, rng.permutation(len(term["by_martin_quinn"])))
        yield clones.Election.from_approvals(names, [(1, opinion) for opinion in term["opinions"]])

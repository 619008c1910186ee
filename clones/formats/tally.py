"""Collecting ballots one at a time, in memory that grows only with the different ones."""

import re
from array import array
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from itertools import islice

import numpy as np

from clones.election import MAX_CELLS, MAX_VOTERS, Array, Election, VoterRecords, check_size
from clones.errors import InputError
from clones.formats.marks import OVERVOTE, SKIP, about_marks, repair_notes
from clones.formats.text import quoted

Key = tuple[bytes, bytes, str | None]
"""What equal ballots have in common."""

_COUNT = re.compile(r"\+?(\d{1,18}|\d{1,3}(?:[,_ ]\d{3}){1,5})(?:\.0{1,2})?")


def parse_count(text: str, line: int) -> int:
    match = _COUNT.fullmatch(text.strip())
    count = int(re.sub("[,_ ]", "", match[1])) if match else -1
    if not 0 <= count <= MAX_VOTERS:
        raise InputError(
            f"The count on line {line} must be a whole number from 0 to {MAX_VOTERS:,}, not {quoted(text)}."
        )
    return count


def look_up(keys: Iterable[str], columns: Mapping[str, int], line: int) -> list[int]:
    """The columns of the candidates whom a ballot gives by their numbers."""
    try:
        return list(map(columns.__getitem__, keys))
    except KeyError as error:
        raise InputError(
            f"The ballot on line {line} ranks {quoted(error.args[0])}, which is not a candidate's number."
        ) from None


def refuse_if_vast(num_candidates: int, text: str, rankings: Iterable[str]) -> None:
    """Count a text's different rankings as they are written, which is far quicker than reading them."""
    most = MAX_CELLS // max(1, num_candidates)
    if max(text.count("\n"), text.count("\r")) < most:
        return
    seen: set[int] = set()
    hashes = map(hash, rankings)
    while some := list(islice(hashes, 10_000)):
        seen.update(some)
        check_size(num_candidates, len(seen))


class Tally:
    """Ballots over candidates who are numbered from 0."""

    def __init__(self, num_candidates: int = 0, at_overvote: str | None = None) -> None:
        check_size(num_candidates)
        self.num_candidates = num_candidates
        self.num_voters = 0
        self._at_overvote = at_overvote or "end"
        self._counts: dict[Key, int] = {}
        self._repairs: Counter[str] = Counter()

    def add(
        self, count: int, order: Sequence[int], ranks: Sequence[int] = (), label: str | None = None
    ) -> Key:
        """Add different candidates, best first unless `ranks` gives each one's rank from 1."""
        key = array("h", order).tobytes(), array("h", ranks).tobytes(), label
        if not count:
            self._repairs["uncast"] += 1
            return key
        self._counts[key] = self._counts.get(key, 0) + count
        self.num_voters += count
        check_size(self.num_candidates, len(self._counts))
        return key

    def add_marks(self, count: int, marks: Iterable[Sequence[int]], label: str | None = None) -> Key:
        """Add a ballot as it was marked: for each rank its candidates, or `SKIP`, or `OVERVOTE`."""
        ranks: dict[int, int] = {}
        repairs = set()
        rank, skipped = 0, False
        for tier in marks:
            if tier[0] == OVERVOTE:
                repairs.add(f"{self._at_overvote} overvote")
                if self._at_overvote == "end":
                    break
                continue
            if tier[0] == SKIP:
                skipped = True
                continue
            if skipped:
                repairs.add("skip")
            before = len(ranks)
            for candidate in tier if len(tier) == 1 else sorted(tier):
                ranks.setdefault(candidate, rank + 1)
            rank += len(ranks) > before
            if len(ranks) - before < len(tier):
                repairs.add("repeat")
        for repair in repairs:
            self._repairs[repair] += count
        return self.add(count, list(ranks), list(ranks.values()) if rank < len(ranks) else (), label)

    def rows(self, keys: Iterable[Key]) -> Array:
        """Where ballots stand in the table that `election` makes, for the `records` that it takes."""
        row_of = {key: row for row, key in enumerate(self._counts)}
        return np.fromiter(map(row_of.__getitem__, keys), np.int32)

    def election(
        self,
        names: Sequence[str],
        notes: Iterable[str] = (),
        title: str = "",
        approval: bool = False,
        records: VoterRecords | None = None,
    ) -> Election:
        check_size(len(names), len(self._counts))
        table = np.zeros((len(self._counts), len(names)), np.int16)
        places = np.arange(1, len(names) + 1)
        for row, (order, ranks, _) in zip(table, self._counts, strict=True):
            row[np.frombuffer(order, np.int16)] = (
                np.frombuffer(ranks, np.int16) if ranks else places[: len(order) // 2]
            )
        labels = [label for _, _, label in self._counts]
        return Election.from_ranks(
            names,
            table,
            self._counts.values(),
            labels=[label or "" for label in labels] if any(labels) else None,
            notes=[*notes, *repair_notes(self._repairs)],
            about=about_marks(title, self._repairs, self._at_overvote),
            approval=approval,
            voter_traits=records,
        )


def compare_voters(stated: str, tally: Tally) -> list[str]:
    """A note if the header's number of voters is not the file's, as when a download was cut short."""
    if not re.fullmatch(r"\d{1,18}", stated) or int(stated) == tally.num_voters:
        return []
    return [
        f"The header says there are {int(stated):,} voters, but the ballots add up to {tally.num_voters:,}."
    ]

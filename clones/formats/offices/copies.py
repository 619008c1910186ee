"""Counting each record of an export once, though its zip holds stray copies of some files."""

import marshal
import re
from collections.abc import Callable, Hashable
from typing import Any

from clones.formats.text import quoted
from clones.words import counted

# A file's folders, and what browsers and file managers add to the name of a copy.
_AROUND_NAME = re.compile(r"^(?:.*[/\\])?(?:copy of )?|(?: ?\(\d+\)| - copy| copy(?: \d+)?)(?=[ .])", re.I)


def fingerprint(record: Any) -> int:
    """Equal for records with the same content. Later versions of `marshal` also depend on shared objects."""
    return hash(marshal.dumps(record, 2))


class Copies:
    """Many voters mark the same ballot, so equal marks alone never make a record a copy."""

    def __init__(self) -> None:
        self._by_id: dict[Hashable, tuple[int, str]] = {}  # Each record's fingerprint and file.
        self._files: dict[Hashable, str] = {}
        self._repeats: dict[str, int] = {}
        self._originals: dict[str, None] = {}
        self._clashing: list[str] = []

    def new_records(
        self, name: str, records: list[Any], id_of: Callable[[Any], Hashable]
    ) -> list[tuple[int, Any]]:
        """Those of a file's records that no earlier file held, each with its number in the file.

        `id_of` gives None for a record without an id.
        """
        ids, contents = list(map(id_of, records)), list(map(fingerprint, records))
        # Two files of one ballot each are often equal by chance, so there the names must agree too.
        whole = hash(tuple(contents)), _AROUND_NAME.sub("", name).lower() if len(records) == 1 else ""
        repeated = {at for at, key in enumerate(ids) if key in self._by_id}
        originals = [self._by_id[ids[at]][1] for at in sorted(repeated)]
        if whole in self._files:
            repeated = set(range(len(records)))
            originals = [self._files[whole]] if records else []
        elif any(self._by_id[ids[at]][0] != contents[at] for at in repeated):
            # Each file may number its records afresh, and then those that agree do so by chance.
            self._clashing.append(name)
            repeated = set()
        self._files.setdefault(whole, name)
        for key, content in zip(ids, contents, strict=True):
            if key is not None:
                self._by_id.setdefault(key, (content, name))
        if repeated:
            self._repeats[name] = len(repeated)
            self._originals |= dict.fromkeys(originals)
        return [(at + 1, record) for at, record in enumerate(records) if at not in repeated]

    @property
    def notes(self) -> list[str]:
        notes = []
        if self._repeats:
            records = counted(sum(self._repeats.values()), "record")
            copies, originals = _some(list(self._repeats)), _some(list(self._originals))
            notes.append(f"Left out {records} in {copies}, already read from {originals}.")
        if self._clashing:
            notes.append(
                f"Records in {_some(self._clashing)} have the ids of different records in another file. All "
                "were counted, so if the zip holds two versions of one export, some voters count twice."
            )
        return notes


def _some(names: list[str]) -> str:
    return quoted(names[0]) + (f" and {counted(len(names) - 1, 'other file')}" if names[1:] else "")

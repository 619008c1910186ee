"""What a page shows, and the same as CSV and JSON."""

import csv
import io
import json
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from clones.analysis.answer import Answer
from clones.election import Election
from clones.formats import spreadsheet_safe
from clones.partition import Partition
from clones.sharing.records import Record

Row = Mapping[str, object]


@dataclass(frozen=True)
class Result:
    """What a page shows. `rows` and `record` are called only when a file is asked for."""

    name: str
    headline: str
    lead: str
    rows: Callable[[], Sequence[Row]]
    record: Callable[[], Record]
    code: str
    """Python that computes the result again, given `import clones` and the election as `e`."""
    partition: Partition | None = None
    """The one that the page shows, since a second search might find another that is as small."""
    needs_voter_traits: bool = False
    """Does `code` need the original file, since a saved election holds nothing about its voters?"""

    @property
    def is_about_open_election(self) -> bool:
        """A lesson brings its own election, and has no use for the open one."""
        return bool(re.search(r"\be\b", self.code))


class Shown(NamedTuple):
    """An answer as a page shows it."""

    election: Election
    answer: Answer
    picked: tuple[int, ...] | None = None


def to_csv(result: Result) -> str:
    rows = result.rows()
    text = io.StringIO()
    lines = [list(rows[0]), *(row.values() for row in rows)] if rows else []
    csv.writer(text).writerows(
        [spreadsheet_safe(c) if isinstance(c, str) else c for c in line] for line in lines
    )
    return "\ufeff" + text.getvalue()  # Without the mark, Excel misreads accents.


def to_json(result: Result) -> str:
    return json.dumps(result.record(), indent=1)

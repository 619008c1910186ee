"""The .order files of the SUSHI data: the number of items, then lines of 0, a length, and that many items."""

import re

from clones.election import Election
from clones.errors import InputError
from clones.formats.tally import Tally, look_up
from clones.formats.text import content_lines, opening_lines, quoted

_SIZES = re.compile(r"(\d{1,18})\s+1")


def _items(line: str) -> list[str] | None:
    words = line.split()
    return words[2:] if len(words) > 2 and words[:2] == ["0", str(len(words) - 2)] else None


def recognizes(text: str) -> bool:
    lines = opening_lines(text, 3)
    return len(lines) > 1 and bool(_SIZES.fullmatch(lines[0])) and all(map(_items, lines[1:]))


def parse(text: str) -> Election:
    lines = content_lines(text)
    number, line = next(lines, (1, ""))
    if not (sizes := _SIZES.fullmatch(line)):
        raise InputError(f"Expected the number of items and a 1 on line {number}, not {quoted(line)}.")
    tally = Tally(int(sizes[1]))
    columns = {str(item): item for item in range(tally.num_candidates)}
    for number, line in lines:
        if not (items := _items(line)):
            raise InputError(f"Expected an order such as “0 3 2 0 1” on line {number}, not {quoted(line)}.")
        tally.add_marks(1, ([column] for column in look_up(items, columns, number)))
    return tally.election(list(columns))

"""PrefLib's format before September 2022: the candidates, a line of totals, then the ballots."""

import re
from itertools import islice

from clones.election import Election
from clones.errors import InputError
from clones.formats.names import declared, trimmed
from clones.formats.preflib import add_order
from clones.formats.tally import Tally, compare_voters, parse_count, refuse_if_vast
from clones.formats.text import content_lines, opening_lines, quoted

_NAME = re.compile(r"(\d{1,9})\s*,(.*)")
_TOTALS = re.compile(r"\d+\s*,\s*(\d+)\s*,\s*\d+[\s,]*")


def recognizes(text: str) -> bool:
    lines = opening_lines(text, 2)
    return len(lines) == 2 and bool(re.fullmatch(r"\d+,*", lines[0]) and re.match(r"[01]\s*,", lines[1]))


def parse(text: str) -> Election:
    lines = content_lines(text)
    number, line = next(lines, (1, ""))
    tally = Tally(parse_count(line.rstrip(","), number))
    names: dict[str, str] = {}
    for number, line in islice(lines, tally.num_candidates):
        name = _NAME.fullmatch(line)
        if not name or name[1] in names:
            raise InputError(
                f"Expected a new candidate such as “1,Ash” on line {number}, not {quoted(line)}."
            )
        names[name[1]] = trimmed(name[2].rstrip(","))
    number, line = next(lines, (number + 1, ""))
    if not (totals := _TOTALS.fullmatch(line)):
        raise InputError(f"Expected three totals such as “482,482,428” on line {number}, not {quoted(line)}.")
    columns = {key: column for column, key in enumerate(names)}
    ballots = islice(content_lines(text), len(names) + 2, None)
    refuse_if_vast(len(names), text, (line.partition(",")[2] for _, line in ballots))
    for number, line in lines:
        count, _, order = line.partition(",")
        add_order(tally, parse_count(count, number), order, columns, number)
    notes = compare_voters(totals[1], tally)
    return tally.election(declared(names.values(), notes), notes)

"""The CSV form of Scottish council elections: sizes, ballots, a row for each candidate, and the ward."""

import csv
import re

from clones.election import Election
from clones.errors import InputError
from clones.formats.blt import with_party
from clones.formats.candidate_traits import with_parties
from clones.formats.names import declared, tidy
from clones.formats.seats import with_seats
from clones.formats.tally import Tally, look_up, parse_count, refuse_if_vast
from clones.formats.text import numbered_lines, opening_lines, quoted

_SIZES = re.compile(r'"?(\d{1,18})"? *([,;\t]) *"?(\d+)[",;\s]*')
_CANDIDATE = re.compile(r'"?Candidate \d+"? *[,;\t]', re.I)


def recognizes(text: str) -> bool:
    return any(map(_SIZES.fullmatch, opening_lines(text, 1))) and bool(_CANDIDATE.search(text))


def parse(text: str) -> Election:
    lines = numbered_lines(text)
    number, line = next(lines, (1, ""))
    if not (sizes := _SIZES.fullmatch(line)):
        raise InputError(f"Expected two sizes such as “9,3,” on line {number}, not {quoted(line)}.")
    tally, separator = Tally(int(sizes[1])), sizes[2]
    columns = {str(column + 1): column for column in range(tally.num_candidates)}
    refuse_if_vast(len(columns), text, (line.partition(separator)[2] for _, line in numbered_lines(text)))
    names: list[str] = []
    parties: list[str] = []
    title = ""
    for number, line in lines:
        if _CANDIDATE.match(line):
            name, party = _name_and_party(line, separator, number)
            names.append(with_party(name, party))
            parties.append(party)
        elif names:
            title = title or tidy(line.replace('"', " ")).strip(",; ")
        elif cells := line.replace(separator, " ").replace('"', " ").split():
            marks = [[column] for column in look_up(cells[1:], columns, number)]
            tally.add_marks(parse_count(cells[0], number), marks)
    if len(names) != tally.num_candidates:
        raise InputError(f"The file has {tally.num_candidates:,} candidates, but names {len(names):,}.")
    notes: list[str] = []
    election = with_seats(tally.election(declared(names, notes), notes, title), sizes[3])
    return with_parties(election, parties)


def _name_and_party(line: str, separator: str, number: int) -> list[str]:
    try:
        cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True))
    except csv.Error:
        raise InputError(f"The name on line {number} is not quoted properly.") from None
    return [tidy(cell) for cell in [*cells, "", ""][1:3]]

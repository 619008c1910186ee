"""VoteKit's CSV of a profile: candidates with their ids, then rows such as `{'0'},"{'1', '2'}",&,3.0,&`."""

import re
from itertools import islice

from clones.election import Election
from clones.errors import InputError
from clones.formats.marks import SKIP
from clones.formats.names import declared, tidy
from clones.formats.tables.sheets import delimited
from clones.formats.tally import Tally, look_up, parse_count
from clones.formats.text import quoted

_SIGNATURE = re.compile(r'\s*"?VoteKit (?:Rank|Score|Preference)Profile\b')
_CANDIDATE = re.compile(r"\((.*?)(?::(?:str|int))?:\s*([^:]*)\)", re.S)


def recognizes(text: str) -> bool:
    return bool(_SIGNATURE.match(text))


def parse(text: str) -> Election:
    data = text.encode()
    separator = "semicolon" if re.search(r'^"?="?;', text, re.M) else "comma"
    rows = ((line, row) for line, row in delimited.rows(data, separator) if any(row))
    names: dict[str, str] = {}
    for line, row in islice(rows, 2, 3):
        for cell in filter(None, row):
            if not (candidate := _CANDIDATE.fullmatch(cell.strip())):
                raise InputError(
                    f"Expected a candidate such as “(Ash:0)” on line {line}, not {quoted(cell)}."
                )
            names[candidate[2]] = tidy(candidate[1])
    header = next((row for _, row in rows if "Weight" in row), [])
    places = [at for at, heading in enumerate(header) if heading.startswith("Ranking_")]
    if not places:
        raise InputError("This VoteKit profile holds no rankings: it has no columns Ranking_1 and Weight.")
    weight = header.index("Weight")
    columns = {key: column for column, key in enumerate(names)}
    tally = Tally(len(names))
    for line, row in rows:
        if len(row) <= max(weight, *places):
            raise InputError(f"The ballot on line {line} has fewer cells than the header.")
        tiers = (re.findall(r"[^\s{}',][^{}',]*", row[at]) for at in places)
        marks = [look_up(tier, columns, line) or [SKIP] for tier in tiers]
        tally.add_marks(parse_count(row[weight], line), marks)
    notes: list[str] = []
    return tally.election(declared(names.values(), notes), notes)

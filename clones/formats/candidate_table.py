"""A table about the candidates, with a row for each, as it is pasted from a spreadsheet."""

import csv
import io
import re

from clones.election import Election
from clones.election.stating import SHORT_NAMES
from clones.errors import InputError
from clones.formats.names import loose_key, tidy
from clones.formats.text import quoted
from clones.words import listed

_HEADINGS = {
    SHORT_NAMES: "short ?names?",
    "party": "(?:political )?party(?: name)?|parties|slate",
    "category": "category",
    "latitude": "lat(?:itude)?",
    "longitude": "lon(?:g|gitude)?|lng",
}


def trait_under(heading: str) -> str | None:
    """The trait, or "short_names", that a column with this heading holds."""
    words = tidy(heading.replace("_", " "))
    return next((trait for trait, pattern in _HEADINGS.items() if re.fullmatch(pattern, words, re.I)), None)


def pasted_traits(election: Election, text: str) -> dict[str, dict[str, str]]:
    """What `with_candidate_traits` takes. The rows may be in any order, and an empty cell changes nothing.

    >>> pasted_traits(Election(["Ash", "Elm"], [(1, ["Ash"])]), "Name,Party\\nelm,Green")
    {'party': {'Elm': 'Green'}}
    """
    text = text.strip("\r\n")
    separator = max("\t;,", key=text.partition("\n")[0].count)
    try:
        header, *rows = list(csv.reader(io.StringIO(text, newline=""), delimiter=separator)) or [[]]
    except csv.Error as error:
        raise InputError(f"The pasted cells cannot be read: {error}.") from None
    columns = {at: trait for at, heading in enumerate(header) if (trait := trait_under(heading))}
    others = [at for at in range(len(header)) if at not in columns]
    if not columns or not others:
        raise InputError(
            "The first row must hold headings: one for the names, and any of Party, Short name, Category, "
            "Latitude and Longitude."
        )
    filled = {
        line: [*map(tidy, row), *[""] * len(header)]
        for line, row in enumerate(rows, 2)
        if "".join(row).strip()
    }
    if not filled:
        raise InputError("There are no rows under the headings.")
    known = _by_any_name(election)
    key = max(others, key=lambda at: sum(loose_key(row[at]) in known for row in filled.values()))
    traits: dict[str, dict[str, str]] = {trait: {} for trait in columns.values()}
    lines: dict[str, int] = {}
    for line, row in filled.items():
        names = [row[key]] if row[key] in election.candidates else list(known.get(loose_key(row[key]), ()))
        if len(names) != 1:
            fits = f"could be {listed(names, 4)}" if names else f"is no {election.about.candidate.one} here"
            raise InputError(f"{quoted(row[key])}, in row {line}, {fits}.")
        if lines.setdefault(names[0], line) != line:
            raise InputError(f"Rows {lines[names[0]]} and {line} are both about {quoted(names[0])}.")
        for at, trait in columns.items():
            if row[at]:
                traits[trait][names[0]] = row[at]
    return traits


def _by_any_name(election: Election) -> dict[str, dict[str, None]]:
    """The candidates, in order, whom each full, plain or short name may stand for."""
    known: dict[str, dict[str, None]] = {}
    for forms in zip(election.candidates, election.plain_names, election.short_names, strict=True):
        for form in forms:
            known.setdefault(loose_key(form), {})[forms[0]] = None
    return known

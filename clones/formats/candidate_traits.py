"""Candidates' traits and short names in files: those that others publish, and those that we save."""

import json
import math
import re
from collections.abc import Mapping, Sequence
from statistics import median
from typing import Any

from clones.election import Election, Project
from clones.election.parties import party_names
from clones.election.stating import SHORT_NAMES, stated, to_state
from clones.errors import InputError
from clones.formats.tables.sheets.cells import any_number
from clones.formats.text import quoted
from clones.words import counted, listed

Place = tuple[float, float]

_COMMENTS = {
    "party": "PARTIES",
    "category": "CATEGORIES",
    "latitude": "LATITUDES",
    "longitude": "LONGITUDES",
    SHORT_NAMES: "SHORT NAMES",
}
_COMMENT = re.compile(rf"# ({'|'.join(_COMMENTS.values())}): (\{{.*)")
_LINE_BREAKS = re.compile("[\x85\u2028\u2029]")  # JSON leaves these as they are.
# A place is taken for a slip if it is this many degrees, and this many usual distances, from the middle.
_FAR_DEGREES, _FAR_TIMES = 1.0, 30


def with_traits(election: Election, traits: Mapping[str, Any]) -> Election:
    """For an election that has just been read. What cannot be used leaves a note."""
    for trait, values in traits.items():
        try:
            election.about = stated(election, {trait: values})
        except InputError as error:
            note = f"Ignored what the file gives for {trait.replace('_', ' ')}. {error}"
            election.notes = (*election.notes, note)
    return election


def with_parties(election: Election, parties: Sequence[str]) -> Election:
    """For an election that has just been read, from the parties as its file writes them."""
    return with_traits(election, {"party": party_names(parties)}) if any(parties) else election


def with_places(election: Election, cells: Sequence[tuple[str, str]]) -> Election:
    """For an election that has just been read, from each candidate's latitude and longitude as written.

    Files write 0 for a place that they do not know, and some rows have the two numbers the wrong way round.
    """
    given = {c: place for c, pair in enumerate(cells) if (place := _place(*pair))}
    if not given:
        return election
    places = {c: place[::-1] if abs(place[0]) > 90 else place for c, place in given.items()}
    middle = [median(axis) for axis in zip(*places.values(), strict=True)]
    far = max(_FAR_DEGREES, _FAR_TIMES * median(math.dist(place, middle) for place in places.values()))
    usable = {}
    for c, place in places.items():
        for way in (place[::-1], place):
            if math.dist(way, middle) <= far and abs(way[0]) <= 90 and abs(way[1]) <= 180:
                usable[c] = way
    notes = []
    if swapped := sum(place != given[c] for c, place in usable.items()):
        notes.append(f"Swapped the latitude and longitude of {counted(swapped, 'place')}.")
    if lost := [quoted(election.candidates[c]) for c in given if c not in usable]:
        notes.append(f"Left out places that are impossible or far from all the others: {listed(lost, 4)}.")
    election.notes = (*election.notes, *notes)
    latitudes, longitudes = zip(*(usable.get(c, (None, None)) for c in range(len(cells))), strict=True)
    return with_traits(election, {"latitude": latitudes, "longitude": longitudes})


def _place(latitude: str, longitude: str) -> Place | None:
    north, east = (any_number(cell.replace(",", ".")) for cell in (latitude, longitude))
    return (north, east) if north and east else None


def to_comments(election: Election, projects: tuple[Project, ...] = ()) -> list[str]:
    """Comments for a file that holds these projects. They go by name, so they hold once it is edited."""
    lines = []
    for trait, values in to_state(election, projects).items():
        by_name = json.dumps(dict(zip(election.candidates, values, strict=True)), ensure_ascii=False)
        by_name = _LINE_BREAKS.sub(lambda found: f"\\u{ord(found[0]):04x}", by_name)
        lines.append(f"# {_COMMENTS[trait]}: {by_name}")
    return lines


def with_commented_traits(election: Election, text: str) -> Election:
    """For an election that has just been read, from what `to_comments` wrote."""
    found, traits = dict(_COMMENT.findall(text)), {}
    for trait, heading in _COMMENTS.items():
        if heading in found:
            try:
                by_name = json.loads(found[heading].rstrip(",; \t\r"))
                traits[trait] = {name: by_name[name] for name in election.candidates if name in by_name}
            except (ValueError, RecursionError):
                election.notes = (*election.notes, f"Ignored the line “# {heading}”, which is not JSON.")
    return with_traits(election, traits)

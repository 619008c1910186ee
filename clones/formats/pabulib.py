"""Pabulib's participatory budgets: the sections META, PROJECTS and VOTES, each a table with a header.

No message quotes any cell of a voter's row but the vote and its points.
"""

import re
from array import array
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import chain, groupby, islice

from clones.election import Election, Project, check_size
from clones.errors import InputError
from clones.formats import budgets, personal
from clones.formats.candidate_traits import with_places
from clones.formats.names import declared, tidy
from clones.formats.options import SEPARATORS, ReadOptions
from clones.formats.outline import Outline
from clones.formats.tables.sheets import delimited
from clones.formats.tables.sheets.cells import any_number
from clones.formats.tally import Tally, compare_voters, look_up
from clones.formats.text import quoted
from clones.formats.voter_traits import Roll
from clones.words import counted, listed

Rows = Iterable[tuple[int, list[str]]]

_SIGNATURE = re.compile(r'\s*+"?META"?[;,\t ]*+[\r\n][\s;,]*+"?key"? *([;,\t]) *"?value', re.I)
_SECTIONS = ("META", "PROJECTS", "VOTES")
_APPROVALS = ("approval", "choose-1")
_BY_POINTS = ("cumulative", "scoring")
_VOTE_TYPES = (*_APPROVALS, "ordinal", *_BY_POINTS)


def recognizes(text: str) -> bool:
    return bool(_SIGNATURE.match(text))


def parse(text: str, outline: Outline) -> Election:
    """Read as approvals, a vote of points approves the projects that get more than the default."""
    options = outline.options
    approval = options.approves_all_chosen
    mark = found[1] if (found := _SIGNATURE.match(text)) else ";"
    separator = next(name for name in SEPARATORS if SEPARATORS[name] == mark)
    sections = _sections(delimited.rows(text.encode(), separator))
    meta = {row[0].strip().lower(): tidy(mark.join(filter(None, row[1:]))) for _, row in next(sections)}
    vote_type = meta.get("vote_type", "").lower()
    if vote_type not in _VOTE_TYPES:
        raise InputError(
            f"The vote_type in META must be one of {', '.join(_VOTE_TYPES)}; not {quoted(vote_type)}."
        )
    notes: list[str] = []
    columns, names, projects, places = _projects(next(sections), notes)
    if (stated := meta.get("num_projects", "")) and stated != str(len(names)):
        notes.append(f"The header says there are {quoted(stated)} projects, but {len(names):,} are listed.")

    tally = Tally(len(names))
    default = _points(meta.get("default_score") or "0", "in META") if vote_type in _BY_POINTS else None
    repeats = 0
    votes, lines, roll = _votes(next(sections), default is not None, len(names))
    keys = []
    for (vote, points), line, count in zip(votes, lines, roll.voters(), strict=True):
        chosen = look_up(_items(vote), columns, line)
        if len(set(chosen)) < len(chosen):
            repeats += count
        if default is not None:
            tiers = _tiers(_scores(chosen, points, line), default, len(names), options)
            keys.append(tally.add_marks(count, tiers))
        else:
            keys.append(tally.add(count, list(dict.fromkeys(chosen))))
    del votes
    records = roll.records(tally.rows(keys), outline)
    del keys, roll
    if repeats:
        notes.append(f"Counted a repeated project once on {counted(repeats, 'ballot')}.")
    if default is not None:
        notes.append(
            "A voter approves the projects that they gave points to."
            if approval
            else "Ranked each voter's projects by their points, highest first."
        )
    notes += compare_voters(meta.get("num_votes", ""), tally)
    is_approval = vote_type in _APPROVALS or (approval and default is not None)
    election = tally.election(declared(names, notes), notes, _title(meta), is_approval, records)
    election.about = replace(election.about, credit=_credit(meta))
    return with_places(budgets.with_projects(election, projects, meta.get("currency", "")), places)


def _sections(rows: Rows) -> Iterator[Rows]:
    """The rows of each section in turn, without its name."""
    section = ""

    def name_of(numbered: tuple[int, list[str]]) -> str:
        nonlocal section
        first = numbered[1][0]
        if first.strip().upper() in _SECTIONS and not any(map(str.strip, numbered[1][1:])):
            section = first.strip().upper()
        return section

    groups = groupby(((line, row) for line, row in rows if any(row)), name_of)
    for wanted in _SECTIONS:
        name, group = next(groups, ("", iter(())))
        if name != wanted:
            raise InputError(f"The section {wanted} is missing. The order is META, PROJECTS, VOTES.")
        next(group)
        yield group


def _cells(rows: Rows, needed: list[str], optional: list[str]) -> Iterator[tuple[int, list[str]]]:
    """A section's cells under these headings."""
    rows = iter(rows)
    line, header = next(rows, (0, []))
    header = [heading.strip().lower() for heading in header]
    if missing := [name for name in needed if name not in header]:
        raise InputError(
            f"The header on line {line} lacks {quoted(missing[0])}." if line else "A section is empty."
        )
    places = [header.index(name) if name in header else -1 for name in needed + optional]
    last_needed = max(places[: len(needed)])
    for line, row in rows:
        if any(row[len(header) :]) or len(row) <= last_needed:
            raise InputError(
                f"Line {line} has {counted(len(row), 'cell')}, but its header has {len(header)}."
            )
        yield line, [row[at].strip() if 0 <= at < len(row) else "" for at in places]


def _projects(
    rows: Rows, notes: list[str]
) -> tuple[dict[str, int], list[str], list[Project], list[tuple[str, str]]]:
    """Each id's column, the names, what else is said of the projects, and their coordinates."""
    columns: dict[str, int] = {}
    names, projects, places, unreadable = [], [], [], []
    for line, (key, name, cost, category, selected, latitude, longitude) in _cells(
        rows, ["project_id"], ["name", "cost", "category", "selected", "latitude", "longitude"]
    ):
        if key in columns:
            raise InputError(f"Project {quoted(key)} is listed a second time on line {line}.")
        columns[key] = len(columns)
        check_size(len(columns))
        names.append(tidy(name) or f"Project {key}")
        amount = budgets.cost_in(cost)
        if cost and amount is None:
            unreadable.append(quoted(cost))
        # 2 and 3 mark projects that were funded from some other pot.
        funded = any(digit != "0" for digit in selected) if selected.isdecimal() else None
        projects.append(Project(amount, ", ".join(_items(tidy(category))), funded))
        places.append((latitude, longitude))
    if unreadable:
        notes.append(f"Left out costs that are not numbers: {listed(unreadable, 4)}.")
    return columns, names, projects, places


def _votes(rows: Rows, has_points: bool, size: int) -> tuple[list[tuple[str, str]], Sequence[int], Roll]:
    """Each different vote with its points, the first line of each, and who cast which."""
    rows = iter(rows)
    top = list(islice(rows, 1))
    headings = dict.fromkeys(heading.strip().lower() for _, header in top for heading in header)
    others = [one for one in headings if one not in ("vote", "points", "") and not personal.by_heading(one)]
    needed = ["vote", "points"] if has_points else ["vote"]
    votes: dict[tuple[str, str], int] = {}
    lines, roll = array("q"), Roll(others)
    for line, cells in _cells(chain(top, rows), needed, others):
        number = votes.setdefault((cells[0], cells[1] if has_points else ""), len(votes))
        roll.add(number, tuple(cells[len(needed) :]))
        if number == len(lines):
            lines.append(line)
            check_size(size, len(votes))
    return list(votes), lines, roll


def _items(cell: str) -> list[str]:
    return list(filter(None, map(str.strip, cell.split(","))))


def _points(text: str, place: str) -> float:
    if (value := any_number(text)) is None:
        raise InputError(f"Expected a number of points {place}, not {quoted(text)}.")
    return value


def _scores(chosen: list[int], points: str, line: int) -> dict[int, float]:
    values = [_points(item, f"on line {line}") for item in _items(points)]
    if len(values) != len(chosen):
        raise InputError(
            f"The vote on line {line} has {counted(len(chosen), 'project')}, but points for {len(values):,}."
        )
    scores: dict[int, float] = {}
    for project, value in zip(chosen, values, strict=True):
        scores[project] = scores.get(project, 0) + value
    return scores


def _tiers(scores: dict[int, float], default: float, size: int, options: ReadOptions) -> list[list[int]]:
    """Projects that a vote does not list have the default, which need not be the lowest score.

    Where blanks are unknown they have no score, and so differ from those listed with the default.
    """
    if options.blanks != "unknown":
        if not options.approves_all_chosen and min(scores.values(), default=default) < default:
            scores = dict.fromkeys(range(size), default) | scores
        else:
            scores = {project: score for project, score in scores.items() if score > default}
    best_first = sorted(scores, key=lambda project: -scores[project])
    return [list(tier) for _, tier in groupby(best_first, scores.get)]


def _title(meta: dict[str, str]) -> str:
    title = meta.get("description") or ", ".join(filter(None, map(meta.get, ("unit", "subunit"))))
    instance = meta.get("instance", "")
    return title if instance in title else f"{title.rstrip('.')}, {instance}".lstrip(", ")


def _credit(meta: dict[str, str]) -> str:
    place = ", ".join(filter(None, map(meta.get, ("unit", "country"))))
    source = f"From a Pabulib file ({place})." if place else "From a Pabulib file."
    return f"{source} {meta.get('acknowledgments', '')}".strip()

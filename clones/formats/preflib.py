"""PrefLib's files of rankings (.soc, .soi, .toc and .toi) and of categories (.cat)."""

import json
import re
from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from datetime import date
from itertools import takewhile

from clones.election import Election, Project, check_size
from clones.errors import InputError
from clones.formats import budgets
from clones.formats.blanks import with_stated_blanks
from clones.formats.candidate_traits import to_comments, with_commented_traits
from clones.formats.categories import meaning_of
from clones.formats.names import declared, numbered_apart, tidy, trimmed
from clones.formats.options import ReadOptions
from clones.formats.seats import with_seats
from clones.formats.tally import Tally, compare_voters, look_up, parse_count, refuse_if_vast
from clones.formats.text import content_lines, numbered_lines, quoted

DATA_TYPES = ("soc", "soi", "toc", "toi", "cat")

_ORIGINS = ("original", "induced", "imbued", "synthetic")
_SIGNATURE = re.compile(r"#\s*(ALTERNATIVE\s+NAME\s+\d+|DATA\s+TYPE|NUMBER\s+ALTERNATIVES)\s*:", re.I)
_CATEGORIES_SIGNATURE = re.compile(r"#\s*(DATA\s+TYPE\s*:\s*cat\s*$|NUMBER\s+CATEGORIES\s*:)", re.I)
_NAME = re.compile(r"(ALTERNATIVE|EXACT) NAME (\d{1,9})")
_CATEGORY = re.compile(r"CATEGORY NAME (\d{1,4})")
_TIER = re.compile(r"\{([^{}]*)\}|[^,]+")


def recognizes(text: str) -> bool:
    return any(map(_SIGNATURE.match, _header_lines(text)))


def has_categories(text: str) -> bool:
    return any(map(_CATEGORIES_SIGNATURE.match, _header_lines(text)))


def _header_lines(text: str) -> Iterator[str]:
    return takewhile(lambda line: line.startswith("#"), (line for _, line in numbered_lines(text)))


def parse(text: str, options: ReadOptions) -> Election:
    fields, names = _header(text)
    notes: list[str] = []
    categories = _category_names(fields) if has_categories(text) else []
    meaning = meaning_of(categories, options, notes) if categories else None
    columns = {key: column for column, key in enumerate(names)}
    tally = Tally(len(names))
    refuse_if_vast(len(names), text, (line.partition(":")[2] for _, line in content_lines(text)))
    for number, line in numbered_lines(text):
        if not line.startswith("#"):
            count, colon, order = line.partition(":")
            if not colon:
                raise InputError(
                    f"Expected a ballot such as “3: 1,2,4” on line {number}, not {quoted(line)}."
                )
            if meaning:
                add_order(Tally(len(names)), 1, order, columns, number)  # A slip in any category is refused.
                parts = _categories(order, len(categories), number)
                order = ",".join(parts[at] for at in meaning.counted if at < len(parts))
            add_order(tally, parse_count(count, number), order, columns, number)
    notes += compare_voters(fields.get("NUMBER VOTERS", ""), tally)
    is_approval = bool(meaning and meaning.is_approval)
    election = tally.election(declared(names.values(), notes), notes, fields.get("TITLE", ""), is_approval)
    election = with_seats(election, fields.get("NUMBER SEATS", ""))
    election = with_stated_blanks(election, fields.get("BLANKS", ""))
    if (origin := fields.get("MODIFICATION TYPE", "").lower()) in _ORIGINS:
        election.about = replace(election.about, origin=origin)
    stated = [fields.get(f"PROJECT {key}") for key in names]
    projects = [
        _project(value, key) if value else Project() for key, value in zip(names, stated, strict=True)
    ]
    election = budgets.with_projects(election, projects if any(stated) else [], fields.get("CURRENCY", ""))
    return with_commented_traits(election, "\n".join(_header_lines(text)))


def _header(text: str) -> tuple[dict[str, str], dict[str, str]]:
    """The header's fields, and the candidates' names by their numbers."""
    fields: dict[str, str] = {}
    names: dict[str, str] = {}
    for number, line in numbered_lines(text):
        if not line.startswith("#"):
            break
        key, _, value = line[1:].partition(":")
        key = tidy(key).upper()
        if not (name := _NAME.fullmatch(key)):
            fields[key] = value.strip() if key.startswith("PROJECT ") else tidy(value)
        elif name[1] == "EXACT":
            names[name[2]] = _exact_name(value, number)
        elif name[2] in names:
            raise InputError(f"Candidate {name[2]} is named a second time on line {number}.")
        else:
            names[name[2]] = trimmed(value)
        check_size(len(names))
    data_type = fields.get("DATA TYPE", "").lower()
    if data_type and data_type not in DATA_TYPES:
        raise InputError(
            f"PrefLib's type {quoted(data_type)} holds no ballots. Use soc, soi, toc, toi or cat."
        )
    stated = fields.get("NUMBER ALTERNATIVES", "")
    if re.fullmatch(r"\d{1,18}", stated):
        check_size(int(stated))
        names = names or {str(number): "" for number in range(1, int(stated) + 1)}
        if len(names) != int(stated):
            raise InputError(
                f"The header says there are {int(stated):,} candidates, but names {len(names):,}."
            )
    return fields, names


def _exact_name(value: str, line: int) -> str:
    try:
        return str(json.loads(value) if value.lstrip().startswith('"') else value.strip())
    except ValueError:
        raise InputError(f"The name on line {line} is not quoted properly.") from None


def add_order(tally: Tally, count: int, order: str, columns: Mapping[str, int], line: int) -> None:
    """Add a ballot such as "1,{2,3},4"."""
    if re.search(r"\d\s+\d", order):
        raise InputError(f"The ballot on line {line} needs commas between its candidates.")
    order = "".join(order.split())
    ranks: list[int] = []
    if "{" in order:
        keys: list[str] = []
        for tier in _TIER.finditer(order):
            tied = [tier[0]] if tier[1] is None else sorted(filter(None, tier[1].split(",")))
            ranks += [len(keys) + 1] * len(tied)
            keys += tied
    else:
        keys = list(filter(None, order.split(",")))
    candidates = look_up(keys, columns, line)
    if len(set(candidates)) < len(candidates):
        raise InputError(
            f"The ballot on line {line} ranks candidate {Counter(keys).most_common(1)[0][0]} twice."
        )
    tally.add(count, candidates, ranks)


def _categories(order: str, size: int, line: int) -> list[str]:
    """A ballot such as "{1,2},{},3", category by category."""
    found = [tier[0] for tier in _TIER.finditer(re.sub(r"\s*([{},])\s*", r"\1", order.strip()))]
    if len(found) > size:
        raise InputError(f"The ballot on line {line} has more than the header's {size:,} categories.")
    return found


def _category_names(fields: Mapping[str, str]) -> list[str]:
    """In the order of a ballot's parts. Files number them from 0 or from 1."""
    named = {int(match[1]): name for key, name in fields.items() if (match := _CATEGORY.fullmatch(key))}
    stated = fields.get("NUMBER CATEGORIES", "")
    size = int(stated) if re.fullmatch(r"\d{1,4}", stated) else len(named)
    if not size:
        raise InputError("The header of this cat file lacks NUMBER CATEGORIES.")
    start = 0 if 0 in named else 1
    return numbered_apart(named.get(start + at) or f"category {at + 1}" for at in range(size))


def _project(value: str, number: str) -> Project:
    with suppress(ValueError, RecursionError):
        match json.loads(value):
            case [None | int() | float() as cost, str(category), None | bool() as funded]:
                return Project(None if cost is None else budgets.cost_in(str(cost)), category, funded)
    raise InputError(f"Expected [cost, category, funded] for project {number}, not {quoted(value)}.")


def data_type(election: Election) -> str:
    """The most restrictive of PrefLib's types that fits, which is also the file's extension."""
    if election.is_approval:
        return "cat"
    return ("to" if election.has_ties else "so") + ("c" if election.is_complete else "i")


def to_preflib(election: Election, file_name: str = "") -> str:
    """The text of a PrefLib file. It has no place for voters' labels, so equal ballots are merged."""
    numbers = {name: str(number) for number, name in enumerate(election.candidates, 1)}
    orders: Counter[str] = Counter()
    for count, tiers in map(election.ballot, range(election.num_ballots)):
        if election.is_approval:
            chosen = set(tiers[0])
            tiers = (tiers[0], tuple(name for name in numbers if name not in chosen))
        parts = (",".join(map(numbers.__getitem__, tier)) for tier in tiers)
        orders[",".join(part if part.isdigit() else f"{{{part}}}" for part in parts)] += count
    header = {
        "FILE NAME": tidy(file_name) or f"election.{data_type(election)}",
        "TITLE": tidy(election.about.title),
        "DESCRIPTION": tidy(election.about.credit),
        "DATA TYPE": data_type(election),
        "MODIFICATION TYPE": election.about.origin if election.about.origin in _ORIGINS else "original",
        "RELATES TO": "",
        "RELATED FILES": "",
        "PUBLICATION DATE": date.today(),
        "MODIFICATION DATE": date.today(),
        "NUMBER ALTERNATIVES": election.num_candidates,
        "NUMBER VOTERS": election.num_voters,
        f"NUMBER UNIQUE {'PREFERENCES' if election.is_approval else 'ORDERS'}": len(orders),
    }
    if election.is_approval:
        header |= {"NUMBER CATEGORIES": 2, "CATEGORY NAME 1": "Yes", "CATEGORY NAME 2": "No"}
    # A header line cannot hold line breaks or outer spaces, and no two may have the same name.
    written = numbered_apart(tidy(name) or "Unnamed" for name in election.candidates)
    header |= {f"ALTERNATIVE NAME {number}": name for number, name in enumerate(written, 1)}
    for (name, number), changed in zip(numbers.items(), written, strict=True):
        if changed != name:
            header[f"EXACT NAME {number}"] = json.dumps(name)
    if election.about.seats:
        header["NUMBER SEATS"] = election.about.seats
    if election.about.blanks != "last":
        header["BLANKS"] = election.about.blanks
    if projects := election.about.projects:
        header["CURRENCY"] = tidy(election.about.currency)
        header |= {f"PROJECT {number}": json.dumps(one) for number, one in enumerate(projects, 1)}
    lines = [f"# {key}: {value}" for key, value in header.items()] + to_comments(election, projects)
    lines += [f"{count}: {order}" for order, count in orders.most_common()]
    return "\n".join(lines) + "\n"

"""The Condorcet Election Format: `#/` parameters, then lines such as `tag || Ash > Birch = Elm ^2 * 3`."""

import re
from collections import Counter
from collections.abc import Iterator

from clones.election import MAX_VOTERS, Election
from clones.errors import InputError
from clones.formats.names import declared, tidy
from clones.formats.seats import with_seats
from clones.formats.tally import Tally, parse_count, refuse_if_vast
from clones.formats.text import content_lines, numbered_lines, opening_lines, quoted
from clones.words import counted, listed

_PARAMETER = re.compile(r"#/\s*+([^:]++):(.*)")
_STANDARD = re.compile(
    r"^[ \t]*#/ *(?:candidates|number of seats?|implicit ranking|weight allowed) *:", re.I | re.M
)
_FACTORS = re.compile(r"(?:([*^]) ?(\d+) ?)(?:([*^]) ?(\d+))?$")
_BLANK = ("/EMPTY/", "/EMPTY_RANKING/")


def recognizes(text: str) -> bool:
    """Parameters are optional. Without them, tags and quantifiers tell it from typed lines."""
    if _STANDARD.search(text):
        return True
    lines = [line for line in opening_lines(text) if ">" in line]
    if any(re.match(r'\d+\s*:|"', line) or re.search("[,;\t]", line.rpartition("||")[2]) for line in lines):
        return False
    quantified = sum(bool(re.search(r"\* ?\d+$", line)) for line in lines)
    return 0 < quantified < len(lines) or any(re.search(r"^[^>|]+\|\|[^|]+$| \^\d", line) for line in lines)


def parse(text: str) -> Election:
    settings = _parameters(text)
    listed_names = list(filter(None, map(tidy, settings.get("candidates", "").split(";"))))
    columns = {name: column for column, name in enumerate(dict.fromkeys(listed_names))}
    refuse_if_vast(len(columns), text, (ranking for _, ranking, _ in _votes(text)))
    weighs = settings.get("weight allowed", "").lower() == "true"
    tally = Tally(len(columns))
    strangers: dict[str, None] = {}
    weighted = 0
    for number, ranking, factors in _votes(text):
        count, weight = (parse_count(factors.get(mark, "1"), number) for mark in "*^")
        if weight != 1:
            weighted += count
        if count * weight > MAX_VOTERS:
            raise InputError(f"The vote on line {number} weighs more than the limit of {MAX_VOTERS:,}.")
        tiers = _tiers(ranking, number)
        for name in (name for tier in tiers for name in tier if name not in columns):
            if listed_names:
                strangers[name] = None
            else:
                columns[name] = len(columns)
                tally.num_candidates = len(columns)
        marks = ([columns[name] for name in tier if name in columns] for tier in tiers)
        tally.add_marks(count * weight if weighs else count, filter(None, marks))
    notes = []
    if strangers:
        notes.append(
            f"Ignored names that are not among the candidates: {listed(list(map(quoted, strangers)))}."
        )
    if weighted and weighs:
        notes.append(f"Counted {counted(weighted, 'weighted vote')} as that many voters each.")
    elif weighted:
        notes.append(f"Ignored the weights of {counted(weighted, 'vote')}: the file does not allow weights.")
    if settings.get("implicit ranking", "").lower() == "false":
        notes.append("The file has no implicit ranking, but here the unranked are tied for last.")
    seats = settings.get("number of seats") or settings.get("number of seat", "")
    return with_seats(tally.election(declared(columns, notes), notes), seats)


def _parameters(text: str) -> dict[str, str]:
    settings = {}
    for _, line in numbered_lines(text):
        if not line.startswith("#"):
            break
        if parameter := _PARAMETER.match(line):
            settings[tidy(parameter[1]).lower()] = parameter[2].partition("#")[0].strip()
    return settings


def _votes(text: str) -> Iterator[tuple[int, str, dict[str, str]]]:
    """Each vote's line, ranking, and the numbers after `*` and `^`."""
    for number, line in content_lines(text):
        ranking = " ".join(line.partition("#")[0].rpartition("||")[2].split())
        found = _FACTORS.search(ranking[-60:]) if ranking[-1:].isdigit() else None
        factors = {found[1]: found[2], found[3]: found[4]} if found else {}
        yield number, ranking.removesuffix(found[0] if found else "").strip(), factors


def _tiers(ranking: str, line: int) -> list[list[str]]:
    if ranking in _BLANK:
        return []
    tiers = [[tidy(name) for name in tier.split("=")] for tier in ranking.split(">")]
    uses = Counter(name for tier in tiers for name in tier)
    if "" in uses or re.search(r"[<*^]|/EMPTY", ranking):
        raise InputError(f"Expected a vote such as “A > B = C * 3” on line {line}, not {quoted(ranking)}.")
    name, times = uses.most_common(1)[0]
    if times > 1:
        raise InputError(f"The vote on line {line} ranks {quoted(name)} twice.")
    return tiers

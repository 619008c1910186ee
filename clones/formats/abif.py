"""ABIF, the aggregated ballot information format: lines such as `27: DGM/5 > SBJ/2 = [Sue Ye]/2`."""

import re
from itertools import groupby

from clones.election import Election, check_size
from clones.errors import InputError
from clones.formats.names import declared, tidy
from clones.formats.tally import Tally, parse_count, refuse_if_vast
from clones.formats.text import content_lines, opening_lines, quoted
from clones.words import counted

_WORD = r'[^\s\[\]"/>=,:#*{]++'
_TOKEN = rf'\[[^\]]*\]|"[^"]*"|{_WORD}(?: ++{_WORD})*+'
_COMMENT = r"\s*+(?:#.*)?"
_DECLARATIONS = [
    re.compile(rf"=\s*+(?P<token>{_TOKEN})\s*+:\s*+(?P<name>\[[^\]]*\]|[^#]*+){_COMMENT}"),
    re.compile(rf"(?P<name>\[[^\]]*\])\s*+:\s*+(?P<token>{_TOKEN}){_COMMENT}"),
    re.compile(rf"(?P<token>(?![-+\d]){_WORD})\s*+:\s*+(?P<name>\[[^\]]*\]){_COMMENT}"),
]
_OBJECT = r'\{\s*+"?[\w -]++"?\s*+:.*\}'
_METADATA = re.compile(_OBJECT + _COMMENT)
_BALLOT = re.compile(r"\d+\s*:")
_TITLE = re.compile(r'\btitle"?\s*+:\s*+"([^"]*)"')
_ENTRY = re.compile(
    rf"\s*+({_TOKEN})\s*+(?:[/*]\s*+(-?\d{{1,15}}(?:\.\d+)?))?\s*+([>=,]|#.*|:?\s*+{_OBJECT}{_COMMENT}|$)"
)

Entry = tuple[str, str | None, str]
"""A candidate's token, its score or weight, and the mark after it."""
_MARKED_SHARE = 0.25  # Of the entries. Fewer brackets and scores may be parts of names.


def recognizes(text: str) -> bool:
    """Plain lines of names are left to the typed reader, which gives the same ballots."""
    lines = opening_lines(text, 1000)
    if any(map(_declaration, lines[:5])):
        return True
    ballots = [_entries(line.partition(":")[2]) if _BALLOT.match(line) else None for line in lines]
    if any(map(_METADATA.fullmatch, lines)) and any(map(_BALLOT.match, lines)):
        return True
    entries = [entry for ballot in ballots for entry in ballot or ()]
    # "Fahrenheit 9/11" is a name, since it always has the same number.
    scores = {(token, score) for token, score, _ in entries}
    rescored = len(scores) > len({token for token, _ in scores})
    marked = sum((bool(score) and " " not in token) or token.startswith("[") for token, score, _ in entries)
    annotated = any(mark.lstrip(": ").startswith("{") for _, _, mark in entries)
    is_marked = marked > _MARKED_SHARE * len(entries)
    return 2 * ballots.count(None) <= len(ballots) and (rescored or annotated or is_marked)


def parse(text: str) -> Election:
    columns: dict[str, int] = {}
    names: list[str] = []
    title = ""

    def column(token: str) -> int:
        token = _bare(token)
        if token not in columns:
            columns[token] = len(names)
            names.append(token)
            check_size(len(names))
        return columns[token]

    opening = (_entries(line.partition(":")[2]) for line in opening_lines(text, 5000) if _BALLOT.match(line))
    tokens = {token for entries in opening for token, _, _ in entries or ()}
    refuse_if_vast(len(tokens), text, (line.partition(":")[2] for _, line in content_lines(text)))
    # Declarations may follow the ballots that use them.
    for _, line in content_lines(text):
        if not line[0].isdigit() and (declaration := _declaration(line)):
            at, name = column(declaration["token"]), _bare(declaration["name"])
            names[at] = name or names[at]
            columns.setdefault(name, at)
    tally = Tally()
    scored = 0
    for number, line in content_lines(text):
        if line.startswith("{"):
            title = tidy(heading[1]) if (heading := _TITLE.search(line)) else title
        elif not _declaration(line):
            prefix, colon, ranking = line.partition(":")
            entries = _entries(ranking)
            if not colon or entries is None:
                raise InputError(
                    f"Expected a ballot such as “3: A > B = C” on line {number}, not {quoted(line)}."
                )
            count = parse_count(prefix, number)
            by_score = any(mark == "," for _, _, mark in entries)
            scored += count * by_score
            tiers = _tiers_by_score(entries, number) if by_score else _tiers_by_marks(entries)
            marks = [list(map(column, tier)) for tier in tiers]
            tally.num_candidates = len(names)
            tally.add_marks(count, marks)
    notes = [f"Ranked {counted(scored, 'ballot')} by their scores, highest first."] if scored else []
    return tally.election(declared(names, notes), notes, title)


def _declaration(line: str) -> re.Match[str] | None:
    return next(filter(None, (form.fullmatch(line) for form in _DECLARATIONS)), None)


def _bare(token: str) -> str:
    token = token.strip()
    return tidy(token[1:-1] if token.startswith(("[", '"')) else token)


def _entries(ranking: str) -> list[Entry] | None:
    """The entries of a ballot, or `None` if it is not one."""
    entries: list[Entry] = []
    if ranking.lstrip(" :").startswith(("#", '{"')):
        return entries
    position = 0
    while position < len(ranking):
        if not (entry := _ENTRY.match(ranking, position)):
            return None
        entries.append((entry[1], entry[2], entry[3]))
        position = entry.end()
    return entries


def _tiers_by_marks(entries: list[Entry]) -> list[list[str]]:
    tiers: list[list[str]] = [[]]
    for token, _, mark in entries:
        tiers[-1].append(token)
        if mark == ">":
            tiers.append([])
    return [tier for tier in tiers if tier]


def _tiers_by_score(entries: list[Entry], line: int) -> list[list[str]]:
    scores = [(-float(score), token) for token, score, _ in entries if score]
    if len(scores) < len(entries):
        raise InputError(
            f"Commas give no order, so each candidate on line {line} needs a score such as “A/5”."
        )
    return [[token for _, token in tier] for _, tier in groupby(sorted(scores), key=lambda pair: pair[0])]

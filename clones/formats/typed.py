"""Lines as people type them: `3: Ash > Birch = Cedar`, or `3: Ash, Birch` for approvals."""

import json
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import chain, islice

from clones.election import Election
from clones.errors import InputError
from clones.formats.blanks import with_stated_blanks
from clones.formats.candidate_traits import to_comments, with_commented_traits
from clones.formats.names import count_spellings, loose_key, merge_spellings, tidy
from clones.formats.options import NAME_READINGS, WHOLE
from clones.formats.outline import Outline
from clones.formats.run_together import Cutter, certain_way
from clones.formats.seats import with_seats
from clones.formats.tally import Tally, parse_count, refuse_if_vast
from clones.formats.text import content_lines, opening_lines, quoted, raw_lines

_STRING = r'(?<!\\)"(?:[^"\\]|\\.)*+"'
_BETTER = "->|>+|[≻→＞]"
_COUNT = r"[-+−]?\d[\d,._]*+(?: \d{3})*+"
_PREFIX = re.compile(
    rf"(?:(?P<count>{_COUNT})\s*+(?:voters?|votes?|ballots?|[x×])?\s*+)?(?P<label>{_STRING})?\s*+:"
    rf"|(?P<times>{_COUNT})(?:\s*\*| *×| *x\s)",
    re.I,
)
_BARE_PREFIX = re.compile(r'(?P<label>[^:>≻="]+):|(?P<count>\d+)\s+(?![>≻=~\s])')
_BULLET = re.compile(r"(?:[-*•]|\d+[.)]) +")
_SUFFIX = re.compile(r"(?:[:(*×]| x) ?(\d+)(?: vote(?:r?s)?)?\)?$")
_TIME_OF_DAY = re.compile(r"\d\d?:[0-5]\d(?::\d\d|\s*[,;\t]| [AP]M)", re.I)
_DECLARATION = re.compile(r"candidates\s*:", re.I)
_SEATS = re.compile(r"^# Seats: (\d+)[,;\s]*$", re.I | re.M)
_BLANKS = re.compile(r"^# Blanks: (\w+)[,;\s]*$", re.I | re.M)
_APPROVALS = re.compile(r"ballots\s*:\s*approvals?", re.I)
_WRAPPED = re.compile(r'"(?=#|.*[>≻])[^"]*"')
_COMMENT = re.compile(r"\s#(?!\d).*")
_NOT_PLAIN = re.compile('["<#=~∼≻→＞]|->')
_FOREIGN = re.compile(r"^[-*•] |^[^|]*+\|\||(?: ?[/*^] ?-?[\d.]++)++$|:? ?\{.*:.*\}$")
_CELL_OF_SEVERAL_LINES = re.compile(
    r'^(?:(?:"[^"\n]*+"|[^",;\t\n]*+)[,;\t])*+"[^"\n]*+\n[^"]*+"(?:[,;\t\r]|$)', re.M
)
_NUMBERED_RANKS = re.compile(r'[^>≻"]*?\b1: [^>≻":]++(?<=[ ;,]2): [^>≻"]*')
_MOST_HEADING_LINES = 5
_SAVED_NAME = rf"(?:{_STRING}|\w[\w.'’()&!?+-]*+(?: [\w.'’()&!?+-]++)*+)"
_SAVED_LINE = re.compile(
    rf"(?:\d+|(?:\d+ )?{_STRING}|Candidates):(?: {_SAVED_NAME}(?:(?: [>=]|,) {_SAVED_NAME})*+)?"
)
_MARKUP = re.compile(rf"</?\w[^<>]{{0,80}}>|{_STRING}")


def _splitter(marks: str) -> re.Pattern[str]:
    """Matches a name, in quotes or not, and the mark after it."""
    return re.compile(rf"\s*(?:({_STRING})\s*|((?:</?\w+>|.)*?))({marks}|\s#(?!\d).*|$)")


_BY_ARROWS = _splitter(rf"{_BETTER}|[=~∼]")
_BY_COMMAS = _splitter("[,;={}]")


@dataclass(frozen=True)
class _Style:
    """What only the file as a whole can tell."""

    arrows: bool = False
    commas: bool = False
    bullets: bool = False
    bare_prefixes: bool = False
    counts_last: bool = False
    cut: Cutter | None = None


def recognizes(text: str) -> bool:
    if _says_approval(text):
        return True
    if _CELL_OF_SEVERAL_LINES.search(text, 0, 10_000):
        return False
    lines = [line for line in _opening(text, 50) if not _DECLARATION.match(line)]
    if 2 * sum(bool(_NUMBERED_RANKS.fullmatch(line[:1000])) for line in lines) > len(lines):
        return False
    prefixed = sum(bool(_PREFIX.match(line)) and not _TIME_OF_DAY.match(line) for line in lines)
    if 2 * prefixed >= max(len(lines), 1):
        return True
    ranked = [bool(re.search(_BETTER, _MARKUP.sub("", line))) for line in lines]
    if not any(ranked):
        return False
    # In a table, the ranking is one cell among others, under a header or after a number.
    above, rows = lines[: ranked.index(True)], opening_lines(text)[ranked.index(True) :]
    header = any("\t" in line for line in above) or any(
        re.search(pattern, line) and all(pattern[0] in row for row in rows)
        for pattern in (r",\S", ";")
        for line in above
    )
    numbered = all(re.match(r"\d[\d/:. -]*[,;\t]", line) for line in lines[1:] or lines)
    return not header and not numbered and (ranked[0] or 3 * sum(ranked) >= len(lines))


def _says_approval(text: str) -> bool:
    return any(_APPROVALS.fullmatch(line.rstrip(",; \t")) for line in opening_lines(text, 2))


def parse(text: str, outline: Outline) -> Election:
    """With the option `approval`, or under the line `Ballots: approval`, commas list names in no order."""
    whole_text = text
    says_approval = _says_approval(text)
    heading, text = ([], text) if says_approval else _without_heading(text)
    first_lines = _opening(text, 1000)
    style = _style(first_lines, says_approval)
    is_approval = says_approval or (outline.options.approves_all_chosen and style.commas)
    style = replace(style, cut=_cutter(text, style, outline.options.read_names))
    outline.declares_names = False
    outline.may_be_saved = _may_be_saved(first_lines, style, says_approval)
    notes = ["Read the commas as “is better than”."] if style.commas and not is_approval else []
    if style.cut:
        outline.settle(read_names=style.cut.way)
        notes.append(f"No mark stands between the names, so {NAME_READINGS[style.cut.way]}.")
    if style.counts_last:
        notes.append("Read the number that ends each line as its count of voters.")
    exact: set[str] = set()
    # The candidates are found first, so that a file over the limit stops before its ballots are kept.
    opening = _ballots(_distinct_lines(islice(_lines(text), 5000)), style, exact)
    size = len(set(map(loose_key, {name for *_, tiers in opening for name in chain(*tiers)})))
    refuse_if_vast(size, text, (line.rpartition(":")[2] for line in raw_lines(text)))
    lines = _distinct_lines(_lines(text))
    uses = count_spellings((chain(*tiers), times) for times, _, _, tiers in _ballots(lines, style, exact))
    _refuse_other_formats(uses.keys() - exact, text)
    lone = "" if is_approval or heading or style.cut else _title(text, uses)
    del uses[lone]
    if title := heading[0] if heading else lone:
        notes.append(f"Took the first line, {quoted(title)}, as the title.")
    notes += [f"Ignored the line {quoted(line)} above the ballots." for line in heading[1:]]
    names, columns = merge_spellings(uses, notes, exact)
    tally = Tally(len(names))
    for times, count, label, tiers in _ballots(lines, style, exact):
        if count is not None and tiers != [[lone]]:
            tally.add_marks(times * count, [[columns[name] for name in tier] for tier in tiers], label)
    seats, blanks = _SEATS.search(whole_text), _BLANKS.search(whole_text)
    election = with_seats(tally.election(names, notes, title, is_approval), seats[1] if seats else "")
    return with_commented_traits(with_stated_blanks(election, blanks[1] if blanks else ""), whole_text)


def _lines(text: str) -> Iterator[tuple[int, str]]:
    """The lines of content, without the separators and quotes that a spreadsheet adds."""
    for number, line in content_lines(text):
        line = line.rstrip(",; \t")
        if _WRAPPED.fullmatch(line):
            line = line[1:-1]
        if line and line != "sep=" and not line.startswith("#") and not _APPROVALS.fullmatch(line):
            yield number, line


def _opening(text: str, most: int) -> list[str]:
    return [line for _, line in islice(_lines(text), most)]


def _style(lines: list[str], says_approval: bool) -> _Style:
    lines = [_COMMENT.sub("", line) for line in lines if not _DECLARATION.match(line)]
    rankings = [
        re.sub(_STRING, "", _PREFIX.sub("", line, 1) if _PREFIX.match(line) else line) for line in lines
    ]
    has_arrows = any(re.search(_BETTER, ranking) for ranking in rankings)
    commas = not has_arrows and any(re.search("[,;]", ranking) for ranking in rankings)
    if not has_arrows and (says_approval or not commas):
        return _Style(commas=commas)
    bullets = all(map(_BULLET.match, lines))
    lines = [_BULLET.sub("", line, 1) for line in lines] if bullets else lines
    # What stands around a ranking, as in "Ann: A > B" or "A > B (3)", may also be part of a name.
    ranked = [
        [tidy(name) for name in re.split("[,;=]" if commas else f"{_BETTER}|=", line)] for line in lines
    ]
    ranked = [names for names in ranked if len(names) > 1]
    later = {name for names in ranked for name in names[1:]}
    earlier = {name for names in ranked for name in names[:-1]}
    several = len(ranked) > 1 and not any(map(_PREFIX.match, lines))
    return _Style(
        arrows=has_arrows,
        commas=commas,
        bullets=bullets,
        bare_prefixes=several
        and all(_BARE_PREFIX.match(names[0]) and names[0] not in later for names in ranked),
        counts_last=several
        and all(_SUFFIX.search(names[-1]) and names[-1] not in earlier for names in ranked),
    )


def _cutter(text: str, style: _Style, way: str | None) -> Cutter | None:
    """What cuts a line such as `A B C` into names: as the caller says, or if nothing else is plausible."""
    if way == WHOLE or (not way and style.arrows):
        return None
    exact: set[str] = set()
    declared, texts = [], set()
    for _, count, _, tiers in _ballots(_distinct_lines(islice(_lines(text), 1000)), style, exact):
        names = list(chain(*tiers))
        if count is None:
            declared += names
        elif not way and (len(names) > 1 or exact):
            return None
        else:
            texts.update(names)
    texts -= exact
    way = way or certain_way(texts, declared)
    return Cutter(way, texts, declared if len(declared) > 1 else ()) if way else None


def _without_heading(text: str) -> tuple[list[str], str]:
    """The lines without a count above ballots that all have one, if they name nobody, and the rest."""
    top = _opening(text, _MOST_HEADING_LINES + 1)
    if not any(map(_PREFIX.match, top[1:])) or _PREFIX.match(top[0]):
        return [], text
    numbered = list(islice(_lines(text), 1000))
    counted = [bool(_PREFIX.match(line) or _DECLARATION.match(line)) for _, line in numbered]
    size = counted.index(True) if any(counted) else 0
    if not 0 < size <= _MOST_HEADING_LINES or len(counted) - size < 2 or not all(counted[size:]):
        return [], text
    heading = [tidy(line.strip('"')) for _, line in numbered[:size]]
    below = " ".join(_PREFIX.sub("", line, 1) for _, line in numbered[size:]).casefold()
    known = set(re.findall(r"\w+", below))
    for line in map(str.casefold, heading):
        words = set(re.findall(r"\w+", line))
        is_letters = line.isalpha() and any(set(line) <= set(word) for word in known)
        if re.search(_BETTER, line) or is_letters or 2 * len(words & known) >= len(words) > 0:
            return [], text
    start = numbered[size][0] - 1
    # Empty lines take the heading's place, so that messages still give the right line numbers.
    return heading, "\n" * start + "".join(islice(raw_lines(text), start, None))


def _may_be_saved(lines: list[str], style: _Style, is_approval: bool) -> bool:
    """Whether the lines are as `to_typed` writes them, and show by some mark where their names end."""
    has_marks = is_approval or any(_DECLARATION.match(line) or re.search('[>="]', line) for line in lines)
    return has_marks and style.commas <= is_approval and all(map(_SAVED_LINE.fullmatch, lines))


def _refuse_other_formats(names: set[str], text: str) -> None:
    """A name that is another name with a score, a tag or some data attached is a sign of another syntax."""
    for name in sorted(names):
        if (bare := _FOREIGN.sub("", name).strip()) != name and bare in names:
            line = next((number for number, line in content_lines(text) if name in tidy(line)), 1)
            raise InputError(
                f"{quoted(name)} on line {line} seems to be {quoted(bare)} with the marks of another format. "
                "Set the option format, or put the name in quotes."
            )


def _distinct_lines(numbered: Iterable[tuple[int, str]]) -> dict[str, tuple[int, int]]:
    """Each different line, with the number of the first like it and how often it occurs."""
    lines: dict[str, tuple[int, int]] = {}
    for number, line in numbered:
        first, times = lines.get(line, (number, 0))
        lines[line] = first, times + 1
    return lines


def _ballots(
    lines: dict[str, tuple[int, int]], style: _Style, exact: set[str]
) -> Iterator[tuple[int, int | None, str | None, list[list[str]]]]:
    """How often each line occurs, and its count, label and tiers. A list of candidates has no count."""
    for line, (number, times) in lines.items():
        if declaration := _DECLARATION.match(line):
            listed = _tiers(line[declaration.end() :], True, exact, number)
            yield times, None, None, _cut(listed, style.cut, exact) if len(listed) == 1 else listed
            continue
        line = _BULLET.sub("", line, 1) if style.bullets and _BULLET.match(line) else line
        if style.counts_last and (suffix := _SUFFIX.search(line)):
            line = f"{suffix[1]}: {line[: suffix.start()]}"
        prefix = _PREFIX.match(line) or (_BARE_PREFIX.match(line) if style.bare_prefixes else None)
        parts = prefix.groupdict() if prefix else {}
        count, label = parts.get("count") or parts.get("times"), parts.get("label")
        tiers = _tiers(line[prefix.end() :] if prefix else line, style.commas, exact, number)
        yield (
            times,
            parse_count(count, number) if count else 1,
            label and (_unquoted(label, number) if label.startswith('"') else tidy(label)),
            _cut(tiers, style.cut, exact),
        )


def _cut(tiers: list[list[str]], cut: Cutter | None, exact: set[str]) -> list[list[str]]:
    """In `A B = C D`, the tie joins only the names beside it."""
    if cut is None:
        return tiers
    found: list[list[str]] = []
    for tier in tiers:
        found.append([])
        for name in tier:
            first, *others = [name] if name in exact else cut(name)
            found[-1].append(first)
            found += [[other] for other in others]
    return found


def _tiers(ranking: str, commas: bool, exact: set[str], line: int) -> list[list[str]]:
    if not commas and not _NOT_PLAIN.search(ranking):
        tiers = [[tidy(name)] for name in ranking.split(">")]
        if [""] not in tiers:
            return tiers
    tiers = [[]]
    in_braces = False
    for string, plain, mark in (_BY_COMMAS if commas else _BY_ARROWS).findall(ranking):
        if string:
            name = _unquoted(string, line)
            exact.add(name)
        else:
            name = tidy(plain)
        if name:
            tiers[-1].append(name)
        elif not commas and mark.strip() and "#" not in mark:
            raise InputError(f"A name is missing before {quoted(mark)} on line {line}.")
        in_braces = mark == "{" or (in_braces and mark != "}")
        if tiers[-1] and not in_braces and mark not in ("=", "~", "∼"):
            tiers.append([])
    return [tier for tier in tiers if tier]


def _unquoted(string: str, line: int) -> str:
    try:
        return str(json.loads(string, strict=False))
    except ValueError:
        raise InputError(f"On line {line}, write a backslash inside quotes as two.") from None


def _title(text: str, uses: Counter[str]) -> str:
    """The first line, if it is a lone name without a count that no ballot mentions."""
    lines = _opening(text, 3)
    first = tidy(lines[0]) if len(lines) > 2 else ""
    key = loose_key(first)
    mentions = sum(times for name, times in uses.items() if loose_key(name) == key)
    return first if first in uses and mentions == 1 else ""


def to_typed(election: Election) -> str:
    """The election as lines to edit. Names that could be misread stand in quotes."""
    keys = Counter(map(loose_key, election.candidates))
    written = {
        name: name
        if re.fullmatch(r"\w[\w .'’()&!?+-]*(?<!-)", name)
        and tidy(name) == name
        and keys[loose_key(name)] == 1
        else json.dumps(name, ensure_ascii=False)
        for name in election.candidates
    }
    lines = ["Ballots: approval"] if election.is_approval else []
    if election.about.seats:
        lines.append(f"# Seats: {election.about.seats}")
    if election.about.blanks != "last":
        lines.append(f"# Blanks: {election.about.blanks}")
    equal = ", " if election.is_approval else " = "
    # Ballots of one name each do not show where a name ends.
    has_no_marks = election.num_ranked.max() < 2 and not election.is_approval
    if has_no_marks or not election.ranks.any(axis=0).all():
        lines.append(f"Candidates: {', '.join(written.values())}")
    for row, (count, tiers) in enumerate(election.ballots):
        prefix = str(count)
        if election.labels:
            label = json.dumps(election.labels[row], ensure_ascii=False)
            prefix = label if count == 1 else f"{count} {label}"
        lines.append(f"{prefix}: {' > '.join(equal.join(written[name] for name in tier) for tier in tiers)}")
    return "\n".join([*lines, *to_comments(election)]) + "\n"

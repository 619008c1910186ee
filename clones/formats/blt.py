"""BLT, the ballot file of single transferable vote counts: numbers first, then names and a title."""

import re
from collections.abc import Iterator
from itertools import islice

from clones.election import Election
from clones.errors import InputError
from clones.formats.names import declared, tidy
from clones.formats.tally import SKIP, Tally, look_up, parse_count
from clones.formats.text import numbered_lines, opening_lines, quoted
from clones.words import counted, listed

_SIZES = re.compile(r"(\d{1,18})\s+\d+")
_BALLOT_ID = re.compile(r"^\([^)]*\)")
_QUOTED = re.compile(r'"[^"]*"')
_NAME_COMMENT = re.compile(r"#\s*ALTERNATIVE NAME \d+\s*:", re.I)
_LETTER_SPACED = re.compile(r"[A-Z][a-z] [a-z]{1,2} \w{1,2} ")


def recognizes(text: str) -> bool:
    lines = [_numbers(line) for line in opening_lines(text)]
    return (
        len(lines) > 1
        and bool(_SIZES.fullmatch(lines[0]))
        and any(line.endswith(" 0") or line == "0" for line in lines[1:])
    )


def parse(text: str) -> Election:
    lines = numbered_lines(text)
    numbers = ((number, content) for number, line in lines if (content := _numbers(line)))
    number, line = next(numbers, (1, ""))
    if not (sizes := _SIZES.fullmatch(line)):
        raise InputError(
            f"Expected the numbers of candidates and seats on line {number}, not {quoted(line)}."
        )
    tally = Tally(int(sizes[1]))
    withdrawn = _read_ballots(numbers, tally)
    notes: list[str] = []
    names, title = _names_and_title((line for _, line in lines), tally.num_candidates, notes)
    if withdrawn:
        gone = [quoted(names[column]) for column in sorted(withdrawn)]
        notes.append(f"Left out {counted(len(gone), 'withdrawn candidate')}: {listed(gone)}.")
    standing = [name for column, name in enumerate(names) if column not in withdrawn]
    return tally.election(declared(standing, notes), notes, title)


def _numbers(line: str) -> str:
    """A line of the first part, without its comment or the commas that a spreadsheet adds."""
    return " ".join(line.partition("#")[0].split()).strip(", ")


def _read_ballots(lines: Iterator[tuple[int, str]], tally: Tally) -> set[int]:
    """Tally the ballots over the candidates who stand, and return those who withdrew."""
    everyone = {str(column + 1): column for column in range(tally.num_candidates)}
    columns = everyone | {"-": SKIP}
    withdrawn: set[int] = set()
    gone: set[str] = set()
    for number, line in lines:
        if line == "0":
            return withdrawn
        words = _BALLOT_ID.sub("", line).replace(" =", "=").replace("= ", "=").split()
        if not tally.num_voters and words and all(word.startswith("-") for word in words):
            gone.update(word[1:] for word in words)
            withdrawn.update(look_up((word[1:] for word in words), everyone, number))
            standing = (key for key in everyone if key not in gone)
            columns = {key: column for column, key in enumerate(standing)} | {"-": SKIP}
        elif len(words) < 2 or words[-1] != "0" or "=-" in line or "-=" in line:
            raise InputError(f"Expected a ballot such as “3 1 2 0” on line {number}, not {quoted(line)}.")
        else:
            tiers = ([key for key in word.split("=") if key not in gone] for word in words[1:-1])
            marks = [look_up(tier, columns, number) for tier in tiers if tier]
            tally.add_marks(parse_count(words[0], number), marks)
    raise InputError("The file ends before the line “0” that closes the ballots.")


def _names_and_title(lines: Iterator[str], size: int, notes: list[str]) -> tuple[list[str], str]:
    content = (_NAME_COMMENT.sub("", line) for line in lines if line[0] != "#" or _NAME_COMMENT.match(line))
    entries = [re.sub(r'(?<=")\s+#[^"]*$', "", line).strip(", ") for line in islice(content, size + 1)]
    if len(entries) < size:
        entries = _QUOTED.findall(" ".join(entries))  # Several names on one line.
    if len(entries) < size:
        raise InputError(
            f"The file has {size:,} candidates, but names only {len(entries):,} after the ballots."
        )
    parts = [_parts(entry) for entry in entries[:size]]
    title = tidy(entries[size].replace('"', " ")) if len(entries) > size else ""
    if all(re.match(r'"\w+ ""\w[^" ]* [^"]+""', entry) for entry in entries[:size]):
        parts = [pair[::-1] for pair in parts]  # A party's code, then the name in quotes.
    if size > 1 and all(_LETTER_SPACED.match(pieces[0]) for pieces in parts):
        parts, title = [list(map(_rejoined, pieces)) for pieces in parts], _rejoined(title)
        notes.append(f"Removed stray spaces from inside {counted(size, 'name')}.")
    return [with_party(*pieces) for pieces in parts], title


def _parts(entry: str) -> list[str]:
    """A name, and its party if the entry has one."""
    if '"' not in entry:
        return [tidy(re.sub(r",(?=\S)", " ", entry))]  # A spreadsheet split the name at its space.
    if re.fullmatch(r'"(?:[^"]|"")*"', entry):
        entry = entry[1:-1].replace('""', '"')
    pieces = [piece for piece in (tidy(piece).strip(", ") for piece in entry.split('"')) if piece]
    return pieces if len(pieces) in (1, 2) else [tidy(entry)]


def _rejoined(text: str) -> str:
    """Undo an export that put a space after every second letter, as in "St ew ar t AD AM S"."""
    text = re.sub(r"(?<=\b[A-Za-z]) (?=[a-z])|(?<=\b[A-Za-z]{2}) (?=[a-z]{2}|[a-z]\b(?! [a-z]))", "", text)
    return re.sub(r"(?<=[A-Z]) (?=[A-Z]+\b)|(?<=\bMc) ", "", text)


def with_party(name: str, party: str = "") -> str:
    """ "Ann Lee (Lab)": the party by its short form, if it has one in brackets."""
    short = re.search(r"\(([^()]+)\)$", party)
    return f"{name} ({short[1] if short else party})" if party else name

"""BLT, the ballot file of single transferable vote counts: numbers first, then names and a title."""

import re
from collections.abc import Iterator
from itertools import chain, islice

from clones.election import Election
from clones.errors import InputError
from clones.formats.candidate_traits import with_parties
from clones.formats.marks import SKIP
from clones.formats.names import declared, tidy
from clones.formats.seats import with_seats
from clones.formats.tally import Tally, look_up, parse_count, refuse_if_vast
from clones.formats.text import numbered_lines, opening_lines, quoted
from clones.words import counted, listed

Lines = Iterator[tuple[int, str]]

_SIZES = re.compile(r"(\d{1,18})\s+(\d+)(?= ?\[|$)")
_BLOCK_COMMENT = re.compile(r'("[^"\n]*+"|#.*+)|/\*(?s:.*?)(?:\*/|\Z)')
_OPTION = re.compile(r"\[ ?(\w++)([^][]*+)\]")
_BALLOT_ID = re.compile(r"\([^()]*+\)")
_QUOTED = re.compile(r'"[^"]*"')
_ONLY_QUOTED = re.compile(r'"[^"]++"(?:\s++"[^"]++")*+')
_NAME_COMMENT = re.compile(r"#\s*ALTERNATIVE NAME \d+\s*:", re.I)
_LETTER_SPACED = re.compile(r"[A-Z][a-z] [a-z]{1,2} \w{1,2} ")
_MOST_WORDS = 100_000
_AFTER_NAMES = 3  # A title, a source and a comment.


def recognizes(text: str) -> bool:
    lines = [_numbers(line) for line in opening_lines(_without_block_comments(text))]
    return (
        len(lines) > 1
        and bool(_SIZES.match(lines[0]))
        and any(line.endswith(" 0") or line == "0" for line in lines[1:])
    )


def parse(text: str) -> Election:
    text = _without_block_comments(text)
    lines = numbered_lines(text)
    numbers = ((number, content) for number, line in lines if (content := _numbers(line)))
    number, line = next(numbers, (1, ""))
    if not (sizes := _SIZES.match(line)):
        raise InputError(
            f"Expected the numbers of candidates and seats on line {number}, not {quoted(line)}."
        )
    tally = Tally(int(sizes[1]))
    refuse_if_vast(tally.num_candidates, text, _rankings(text))
    notes: list[str] = []
    keys, withdrawn, ballots = _options(chain([(number, line[sizes.end() :])], numbers), tally.num_candidates)
    _read_ballots(ballots, keys, withdrawn, tally, notes)
    entries, title = _names_and_title((line for _, line in lines), tally.num_candidates, notes)
    names = [with_party(*entry) for entry in entries]
    if withdrawn:
        gone = [quoted(names[column]) for column in sorted(withdrawn)]
        notes.append(f"Left out {counted(len(gone), 'withdrawn candidate')}: {listed(gone)}.")
    standing = [name for column, name in enumerate(names) if column not in withdrawn]
    election = with_seats(tally.election(declared(standing, notes), notes, title), sizes[2])
    return with_parties(election, ["".join(one[1:]) for at, one in enumerate(entries) if at not in withdrawn])


def _without_block_comments(text: str) -> str:
    if "/*" not in text:
        return text
    return _BLOCK_COMMENT.sub(lambda found: found[1] or " " + "\n" * found[0].count("\n"), text)


def _numbers(line: str) -> str:
    """A line of the first part, without its comment or the commas that a spreadsheet adds."""
    return " ".join(line.partition("#")[0].split()).strip(", ")


def _rankings(text: str) -> Iterator[str]:
    return (line.rpartition(")")[2].lstrip().partition(" ")[2] for _, line in numbered_lines(text))


def _options(lines: Lines, size: int) -> tuple[dict[str, int], set[int], Lines]:
    """What stands before the ballots: each candidate's numbers or nicknames, and who withdrew."""
    keys = {str(column + 1): column for column in range(size)}
    withdrawn: set[int] = set()
    for number, line in lines:
        for option, values in _OPTION.findall(line):
            if option == "nick":
                keys |= dict(zip(values.split(), range(size), strict=False))
            elif option == "withdrawn":
                withdrawn.update(look_up(values.split(), keys, number))
            elif option not in ("tie", "droop", "undeclared"):  # They affect the count, not the ballots.
                raise InputError(f"The option {quoted(option)} on line {number} is not known.")
        words = _OPTION.sub(" ", line).split()
        if not all(word.startswith("-") for word in words):
            return keys, withdrawn, chain([(number, " ".join(words))], lines)
        withdrawn.update(look_up((word[1:] for word in words), keys, number))
    return keys, withdrawn, lines


def _ballots(lines: Lines, notes: list[str]) -> Iterator[tuple[int, bool, list[str]]]:
    """Each ballot's line, whether it has an id, and its words before the closing 0."""
    words: list[str] = []
    start, has_id, run_on = 0, False, []
    for number, line in lines:
        if words:
            run_on.append(start)
        else:
            start, has_id = number, line.startswith("(")
        words += _BALLOT_ID.sub(" ", line).replace(" =", "=").replace("= ", "=").split()
        if "=-" in line or "-=" in line or '"' in line or len(words) > _MOST_WORDS:
            break
        done = 0
        while words[-1:] == ["0"] and len(words) - done > 1:
            end = words.index("0", done + 1)
            yield start, has_id, words[done:end]
            start, done = number, end + 1
        del words[:done]
        if words == ["0"] and has_id and not done:
            yield start, has_id, []
            words = []
        elif words == ["0"]:
            if run_on:
                notes.append(
                    f"Read {counted(len(run_on), 'ballot')} across lines, first on line {run_on[0]}."
                )
            return
    else:
        if not words:
            raise InputError("The file ends before the line “0” that closes the ballots.")
    raise InputError(f"Expected a ballot such as “3 1 2 0” on line {start}, not {quoted(' '.join(words))}.")


def _read_ballots(
    lines: Lines, keys: dict[str, int], withdrawn: set[int], tally: Tally, notes: list[str]
) -> None:
    """Tally the ballots over the candidates who stand."""
    standing = [column for column in range(tally.num_candidates) if column not in withdrawn]
    moved = {old: new for new, old in enumerate(standing)}
    gone = {key for key, column in keys.items() if column in withdrawn}
    columns = {key: moved[column] for key, column in keys.items() if key not in gone} | {"-": SKIP}
    ballots = _ballots(lines, notes)
    first = list(islice(ballots, 1000))
    id_is_weight = _id_stands_for_weight([words for _, has_id, words in first if has_id], keys)
    for number, has_id, words in chain(first, ballots):
        weight, *ranks = ["1", *words] if (has_id and id_is_weight) or not words else words
        tiers = ([key for key in rank.split("=") if key not in gone] for rank in ranks)
        tally.add_marks(parse_count(weight, number), [look_up(one, columns, number) for one in tiers if one])


def _id_stands_for_weight(ballots: list[list[str]], keys: dict[str, int]) -> bool:
    """Droop writes an id in place of the weight, and OpenSTV before it. A weight is often a rank too."""
    ranked = ["=".join(words).split("=") for words in ballots if words]
    return any(names[0] != "1" for names in ranked) and all(
        names[0] in keys and names[0] not in names[1:] for names in ranked
    )


def _names_and_title(lines: Iterator[str], size: int, notes: list[str]) -> tuple[list[list[str]], str]:
    """Each name, with its party if the file gives that apart, and the title."""
    content = (_NAME_COMMENT.sub("", line) for line in lines if line[0] != "#" or _NAME_COMMENT.match(line))
    entries = [
        re.sub(r'(?<=")\s+#[^"]*$', "", one).strip(", ") for one in islice(content, size + _AFTER_NAMES)
    ]
    if _share_lines(entries, size):
        entries = _QUOTED.findall(" ".join(entries))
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
    return parts, title


def _share_lines(entries: list[str], size: int) -> bool:
    """Are several texts on a line several names? In Scotland's files they are a name and a party."""
    if len(entries) < size:
        return True
    if not all(map(_ONLY_QUOTED.fullmatch, entries)):
        return False
    texts = [entry.count('"') // 2 for entry in entries]
    return max(texts[:size], default=0) > 2 or (
        set(texts[:size]) != {2} and sum(texts) <= size + _AFTER_NAMES
    )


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

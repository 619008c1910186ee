"""Tidying candidates' names, merging their spellings and keeping them apart."""

import re
import unicodedata
from collections import Counter
from collections.abc import Collection, Iterable, Mapping

from clones.election import MAX_CANDIDATES, check_size
from clones.errors import InputError
from clones.formats.text import quoted
from clones.words import counted, listed

_INVISIBLE = re.compile(r"\x1b\[[\d;]*m|[\x00-\x08\x0e-\x1b\x7f\u200b\ufeff]")
_NUMBER_IN_BRACKETS = re.compile(r"(?<=\S) ?[(\[](?:#|id:? ?)?\d+[)\]]$", re.I)
MOST_SPELLINGS = 10 * MAX_CANDIDATES
"""Merging spellings never brings so many down to the limit of candidates."""


def tidy(text: str) -> str:
    """Without invisible characters, with single spaces and with accents in one form."""
    if not text.isprintable():
        text = _INVISIBLE.sub("", text)
    return unicodedata.normalize("NFC", " ".join(text.split()))


def trimmed(text: str) -> str:
    """Less than `tidy`, for formats in which spacing may be all that tells two names apart."""
    return unicodedata.normalize("NFC", text.strip())


def loose_key(name: str) -> str:
    """Equal for names that differ only in case or spacing."""
    return "".join(unicodedata.normalize("NFKC", name).casefold().split())


def without_number(name: str) -> str:
    """The name without an office's number for the candidate, as in "Ash (5471)"."""
    return _NUMBER_IN_BRACKETS.sub("", name)


def count_spellings(mentions: Iterable[tuple[Iterable[str], int]]) -> Counter[str]:
    """How often each spelling is used. Stops early when there are far too many to be one election's."""
    uses: Counter[str] = Counter()
    for names, times in mentions:
        for name in names:
            uses[name] += times
        if len(uses) > MOST_SPELLINGS:
            raise InputError(
                f"There are over {len(uses) - 1:,} names, and the limit is {MAX_CANDIDATES:,} candidates."
            )
    return uses


def merge_spellings(
    uses: Mapping[str, int], notes: list[str], exact: Collection[str] = ()
) -> tuple[list[str], dict[str, int]]:
    """The candidates, each in its most used spelling, and the candidate's column for every spelling.

    Two `exact` spellings are never merged.
    """
    exact_keys = Counter(map(loose_key, exact))
    groups: dict[tuple[str, str], list[str]] = {}
    for spelling in uses:
        key = loose_key(spelling)
        groups.setdefault((key, spelling if exact_keys[key] > 1 else ""), []).append(spelling)
    check_size(len(groups))
    names = [
        max(group, key=lambda name: (uses[name], not name.isupper() and not name.islower()))
        for group in groups.values()
    ]
    columns = {spelling: column for column, group in enumerate(groups.values()) for spelling in group}
    merged = [f"{quoted(one)} into {quoted(names[at])}" for one, at in columns.items() if one != names[at]]
    if merged:
        notes.append(
            f"Merged {counted(len(merged), 'spelling')} that differed only in case or spacing: "
            f"{listed(merged, 5)}."
        )
    if alike := _alike(names):
        notes.append(f"Kept apart names that are nearly the same: {listed(alike, 6)}.")
    return names, columns


def _alike(names: list[str]) -> list[str]:
    """Names that may be slips for each other."""
    keys = ["".join(filter(str.isalnum, unicodedata.normalize("NFKD", name))).casefold() for name in names]
    times = Counter(keys)
    return [quoted(name) for key, name in sorted(zip(keys, names, strict=True)) if key and times[key] > 1]


def numbered_apart(names: Iterable[str]) -> list[str]:
    """The names, with "(2)" and so on after each repeat."""
    names = list(names)
    taken, seen = set(names), Counter[str]()
    for index, name in enumerate(names):
        seen[name] += 1
        if seen[name] > 1:
            while f"{name} ({seen[name]})" in taken:
                seen[name] += 1
            names[index] = f"{name} ({seen[name]})"
            taken.add(names[index])
    return names


def declared(names: Iterable[str], notes: list[str]) -> list[str]:
    """Candidates that a file lists. They are never merged, so each gets a name of its own."""
    given = [name if name.strip() else f"Candidate {number}" for number, name in enumerate(names, 1)]
    check_size(len(given))
    distinct = numbered_apart(given)
    if renamed := [quoted(new) for old, new in zip(given, distinct, strict=True) if new != old]:
        notes.append(
            f"Numbered {counted(len(renamed), 'candidate')} whose name was taken: {listed(renamed, 5)}."
        )
    return distinct

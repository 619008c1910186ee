"""What a cell says: a number, a rank in words, or that there is no vote."""

import math
import re
import unicodedata
from collections.abc import Iterable

from clones.formats.names import count_spellings, merge_spellings
from clones.formats.tally import OVERVOTE, SKIP

_ORDINAL_WORD = "first|second|third|fourth|fifth|sixth|seventh|eighth|ninth|tenth|eleventh|twelfth"
_ORDINALS = {word: number for number, word in enumerate(_ORDINAL_WORD.split("|"), 1)}
_ORDINAL = rf"(\d{{1,5}})(?:st|nd|rd|th|ère|er|re|ème|e|º|°|ª)|({_ORDINAL_WORD})"
RANK_WORD = (
    r"rank(?:ed|ing)?|choice|pref(?:erence)?|place|position|pos|pick|priority|rang|platz|wahl|choix|opci[oó]n"
)
# Tried in turn, so that "1st choice, district 2" is rank 1.
_RANKS_IN_HEADING = [
    re.compile(rf"\b(?:{_ORDINAL}|(\d{{1,5}})\.?)[ _-]?(?:{RANK_WORD}|favou?rite|vote)\b"),
    re.compile(rf"(?<![a-z])(?:{RANK_WORD}|vote)[ _.#-]*(?:no\.? ?)?(\d{{1,5}})(?!\d)"),
    re.compile(rf"(?:^|[:-] )(?:{_ORDINAL}|(?:#|no\.? ?)?(\d{{1,5}})(?:\.0?)?)$"),
]
_RANK_IN_CELL = re.compile(
    rf"(?:(?:{RANK_WORD}|no\.|#) ?#?(\d{{1,5}})"
    rf"|(?:{_ORDINAL}|(\d{{1,5}})\.? (?={RANK_WORD}))[ -]?(?:{RANK_WORD})?)"
    r"\.?(?: ?\(.*\)| [-–=] \D*)?|[t=](\d{1,5})|(\d{1,5})="
)
_EXPLAINED = re.compile(r"(.*\d)(?: ?\(\D*\)| ?[-–=:] \D+| ?(?:%|stars?|points?|pts))")
_NUMBERS = {
    "point": re.compile(r"[-+]?(?:(?:\d{1,3}(?:[, ']\d{3})+|\d+)(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?"),
    "comma": re.compile(r"[-+]?(?:(?:\d{1,3}(?:[. ']\d{3})+|\d+)(?:,\d*)?|,\d+)(?:e[-+]?\d+)?"),
}
_MARKERS = {
    **dict.fromkeys(["", "-", "--", "–", "—", "undervote", "skipped", "(blank)", "noselection"], SKIP),
    **dict.fromkeys(["overvote", "overvoted"], OVERVOTE),
}
_NO_NUMBER = re.compile(
    r"n/?a|n\.a\.|#n/a|nan|null|none|nr|[.?]|(?:not |un)ranked|no opinion|dn[fsq]|dsq|ret"
)


def folded(text: str) -> str:
    return unicodedata.normalize("NFKC", text).lower()


def marker(text: str) -> int | None:
    """`SKIP` or `OVERVOTE` where a cast vote record has no name. "None" and "NA" can be names."""
    return _MARKERS.get(folded(text).replace(" ", ""))


def candidates_of(
    cells: Iterable[tuple[Iterable[str], int]], notes: list[str]
) -> tuple[list[str], dict[str, int]]:
    """From each cell's names and uses: the candidates, and every text's column or marker."""
    uses = count_spellings(cells)
    markers = {text: mark for text in uses if (mark := marker(text)) is not None}
    names, columns = merge_spellings({text: uses[text] for text in uses if text not in markers}, notes)
    return names, columns | markers


def is_missing(text: str) -> bool:
    """Does a cell that should hold a number say that there is none?"""
    return marker(text) == SKIP or bool(_NO_NUMBER.fullmatch(folded(text)))


def _matched_rank(match: re.Match[str]) -> int:
    word = next(filter(None, match.groups()))
    return _ORDINALS.get(word) or int(word)


def worded_rank(text: str) -> int | None:
    """The rank in a cell such as "2nd choice" or "Rank 2"."""
    match = _RANK_IN_CELL.fullmatch(folded(text))
    return _matched_rank(match) if match else None


def rank_in_heading(heading: str) -> tuple[str, int] | None:
    """The question and the rank in a heading such as "Mayor [2nd choice]"."""
    question, bracket, item = folded(heading[:1000]).removesuffix("]").rpartition("[")
    for pattern in _RANKS_IN_HEADING:
        if match := pattern.search(item):
            rest = question if bracket else item[: match.start()] + item[match.end() :]
            return rest.strip(" _-:"), _matched_rank(match)
    return None


def number(text: str, decimal: str) -> float | None:
    """The finite number in a cell, under one of the two decimal marks."""
    if len(text) > 80:
        return None
    if (rank := worded_rank(text)) is not None:
        return rank
    text = folded(text).replace("−", "-")
    if explained := _EXPLAINED.fullmatch(text):
        text = explained[1]
    if not _NUMBERS[decimal].fullmatch(text):
        return None
    value = float(re.sub("[, ']" if decimal == "point" else "[. ']", "", text).replace(",", "."))
    return value if math.isfinite(value) else None


def any_number(text: str) -> float | None:
    """The number under whichever decimal mark fits: good enough to tell a layout by."""
    value = number(text, "point")
    return number(text, "comma") if value is None else value

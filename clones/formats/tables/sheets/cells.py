"""What a cell says: a number, a rank in words, or that there is no vote."""

import math
import re
import unicodedata
from typing import NamedTuple

from clones.formats.marks import OVERVOTE, SKIP

UNCALCULATED = "#UNCALCULATED!"
"""Stands in for a formula whose value was never stored."""

_ORDINAL_WORD = "first|second|third|fourth|fifth|sixth|seventh|eighth|ninth|tenth|eleventh|twelfth"
_ORDINALS = {word: number for number, word in enumerate(_ORDINAL_WORD.split("|"), 1)}
_ORDINAL = rf"(\d{{1,5}})(?:st|nd|rd|th|ère|er|re|ème|e|º|°|ª)|({_ORDINAL_WORD})"
# The stems of first to tenth in German, French, Spanish, Italian, Portuguese, Dutch, Swedish, Danish,
# Polish and Russian. They count only where a table has a run of them from the first.
_FOREIGN_ORDINALS = [
    "erst premier premièr primer prim primeir eerst först først pierwsz перв",
    "zweit deuxièm second segund tweed andr anden andet drug втор",
    "dritt troisièm tercer terz terceir derd tredj trzec трет",
    "viert quatrièm cuart quart vierd fjärd fjerd czwart четверт четвёрт",
    "fünft cinquièm quint vijfd femt piąt пят",
    "sechst sixièm sext sest zesd sjätt sjett szóst шест",
    "siebt septièm séptim settim sétim zevend sjund syvend siódm седьм",
    "acht huitièm octav ottav oitav achtst åttond ottend ósm восьм",
    "neunt neuvièm noven non negend niond niend dziewiąt девят",
    "zehnt dixièm décim decim tiend tiond dziesiąt десят",
]
_STEMS = {stem: rank for rank, stems in enumerate(_FOREIGN_ORDINALS, 1) for stem in stems.split()}
_NUMBERING = re.compile(
    rf"(\d+)(?:[.°]|[:-]?[^\W\d_]{{1,3}}\b)*+|\b({_ORDINAL_WORD})\b"
    rf"|\b({'|'.join(_STEMS)})(?:[aeoyi]|e[rsnm]|ia|[ыои]й|ая|ое|ь[яе])?\b"
)
RANK_WORD = (
    r"rank(?:ed|ing)?|choice|pref(?:erence)?|place|position|pos|pick|priority|rang|platz|wahl|choix|opci[oó]n"
)
# Tried in turn, so that "1st choice, district 2" and "Ward 2 choice 1" are both rank 1.
_RANKS_IN_HEADING = [
    re.compile(rf"\b(?:{_ORDINAL})[ _-]?(?:{RANK_WORD}|favou?rite|vote)\b"),
    re.compile(rf"(?<![a-z])(?:{RANK_WORD})[ _.#-]*(?:no\.? ?)?(\d{{1,5}})(?!\d|.*(?:{RANK_WORD}) ?#?\d)"),
    re.compile(rf"\b(\d{{1,5}})\.?[ _-]?(?:{RANK_WORD}|favou?rite|vote)\b(?! ?\d)"),
    re.compile(r"(?<![a-z])vote[ _.#-]*(?:no\.? ?)?(\d{1,5})(?!\d)"),
    re.compile(rf"(?:^|[:-] )(?:{_ORDINAL}|(?:#|no\.? ?)?(\d{{1,5}})(?:\.0?)?)$"),
]
_COLUMN_ID = re.compile(r"(?<=\S) ?\(\d+\)$")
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
    **dict.fromkeys(["", "-", "--", "–", "—", "(blank)"], SKIP),
    **dict.fromkeys(["undervote", "undervoted", "skipped", "noselection"], SKIP),
    **dict.fromkeys(["overvote", "overvoted"], OVERVOTE),
}
_DRESSING = re.compile(r"[$<>\[\]()*_#!-]")
"""What programs put around and between a mark's words, as in `$UNDERVOTE` and `<over_vote>`."""
_NO_NUMBER = re.compile(r"n/?a|n\.a\.|nan|null|none|nr|[.?]|(?:not |un)ranked|no opinion|dn[fsq]|dsq|ret")
_ERROR = re.compile(
    r"#(?:N/[ADVB]|NV|DIV/0!|(?:NAME|NOM|NOMBRE)\?|¡?(?:REF|VALUE|NUM|NULL|SPILL|CALC|ERROR|BLOCKED|FIELD"
    r"|UNCALCULATED|WERT|BEZUG|ZAHL|VALEUR|VALORE?|UNKNOWN|CONNECT|BUSY)!|GETTING_DATA)|Err:\d{3}"
)
RESULT_CODE = re.compile(r"(?![IVX]+$)[A-Z]{2,4}")
"""What results tables have in place of a place, such as DQ."""
_TICKED = (
    "1 1.0 x × ✓ ✔ ✔️ ☑ ☒ ✅ ok true wahr vrai yes y ja oui sí si sì sim tak checked selected approve approved"
)
_UNTICKED = "0 0.0 ☐ ❌ false falsch faux no n nein nee nej non não nie unchecked disapprove disapproved"
_TICKS = dict.fromkeys(_TICKED.split(), True) | dict.fromkeys([*_UNTICKED.split(), "not selected"], False)
_MAYBE = re.compile(
    r"\((?:ok|yes|ja|oui|x|✓)\)|maybe|if[ -]?need(?:ed|[ -]?be)|under reserve|si n[ée]cessaire|si besoin"
    r"|peut-être|sous réserve|vielleicht|wenn (?:nötig|notwendig)|unter vorbehalt|quizás?|si es necesario"
)
_PLAIN_NUMBER = re.compile(r"-?[0-9]{1,15}(\.[0-9]*)?")
_LONGEST_NUMBERING, _LONGEST_NUMBER = 12, 80  # In characters. Longer runs of digits are ids.


def folded(text: str) -> str:
    return unicodedata.normalize("NFKC", text).lower()


def marker(text: str) -> int | None:
    """`SKIP` or `OVERVOTE` where a cast vote record has no name. "None" and "NA" can be names."""
    word = folded(text).replace(" ", "")
    if word in _MARKERS or word.isalnum():
        return _MARKERS.get(word)
    return _MARKERS.get(bare) if (bare := _DRESSING.sub("", word)).isalpha() else None


def is_error(text: str) -> bool:
    """Is this what a spreadsheet shows where a formula failed?"""
    return bool(_ERROR.fullmatch(text))


def is_missing(text: str) -> bool:
    """Does a cell that should hold a number say that there is none?"""
    return marker(text) == SKIP or bool(_NO_NUMBER.fullmatch(folded(text)))


def tick(text: str) -> bool | None:
    """Whether a cell is a ticked box or an empty one, or `None` if it is neither."""
    return False if is_missing(text) else _TICKS.get(folded(text))


def is_maybe(text: str) -> bool:
    """Is this a date poll's answer between yes and no?"""
    return bool(_MAYBE.fullmatch(folded(text)))


def _matched_rank(match: re.Match[str]) -> int:
    word = next(filter(None, match.groups()))
    return _ORDINALS.get(word) or int(word)


def worded_rank(text: str) -> int | None:
    """The rank in a cell such as "2nd choice" or "Rank 2"."""
    match = _RANK_IN_CELL.fullmatch(folded(text))
    return _matched_rank(match) if match else None


def rank_in_heading(heading: str) -> tuple[str, int] | None:
    """The question and the rank in a heading such as "Mayor [2nd choice]"."""
    words = _COLUMN_ID.sub("", folded(heading[:1000]))
    question, bracket, item = words.removesuffix("]").rpartition("[")
    for pattern in _RANKS_IN_HEADING:
        if match := pattern.search(item):
            rest = question if bracket else item[: match.start()] + item[match.end() :]
            return rest.strip(" _-:"), _matched_rank(match)
    return None


class Numbering(NamedTuple):
    """A text such as "2. valg": its number, and what is left without it."""

    number: int
    rest: str
    is_ordinal: bool


def numbering(text: str) -> Numbering | None:
    """The last number or ordinal in a text, in any language that writes it in digits and some that do not."""
    text = re.sub(r" ?\(.*\)$", "", folded(text[:200]))
    found = list(_NUMBERING.finditer(text))
    if not found or len(found[-1][0]) > _LONGEST_NUMBERING:
        return None
    last = found[-1]
    value = int(last[1]) if last[1] else _ORDINALS.get(last[2]) or _STEMS[last[3]]
    rest = f"{text[: last.start()]}#{text[last.end() :]}"
    return Numbering(value, rest, len(found) == 1 and (last[0] != last[1] or not last.start()))


def number(text: str, decimal: str) -> float | None:
    """The finite number in a cell, under one of the two decimal marks."""
    if len(text) > _LONGEST_NUMBER:
        return None
    # Under a decimal comma, a point before three digits divides thousands.
    if (plain := _PLAIN_NUMBER.fullmatch(text)) and (
        decimal == "point" or len(plain[1] or "") != len(".000")
    ):
        return None if plain[1] and decimal == "comma" else float(text)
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

"""What a heading hints at. No hint settles a column's role unless the cells agree."""

import re
from collections.abc import Sequence
from functools import lru_cache

from clones.formats.tables.sheets.cells import RANK_WORD, folded

_VOTER = (
    "voter|ballot|respondent|response|judge|juror|jury|participant|student|member|user|person|subject|rater"
    "|reviewer|critic|expert|panell?ist|taster|assessor|evaluator|elector|cvr|cast vote record"
    "|year|season|race|round|week|stage|event|wähler|votant|votante"
)
_CANDIDATE = (
    "candidate|alternative|option|statement|item|entry|contestant|competitor|nominee|proposal|project|product"
    "|driver|skater|athlete|rider|team|film|movie|song|model|method|algorithm|kandidat|candidat|candidato"
)
_SCORE = r"scores?|points?|pts|ratings?|rate|stars?|grades?|marks?|utility"
_SUFFIX = r"(?: ?(?:id|name|no|nr|number|code))?"

VOTER = re.compile(rf"(?:{_VOTER})s?{_SUFFIX}|id")
CANDIDATE = re.compile(rf"(?:{_CANDIDATE})s?{_SUFFIX}|comment ?id")
TITLE = re.compile(rf"(?:.* )?title|(?:(?:{_CANDIDATE}) ?)?(?:name|title)")
YEAR = re.compile(r"(?:18|19|20)\d\d")
NUMBERED_VOTER = re.compile(rf"(?:{_VOTER}|[vjr]) ?(?:\d+|\b[a-z])|{YEAR.pattern}")
NUMBERED_CANDIDATE = re.compile(rf"(?:{_CANDIDATE}|c) ?(?:\d+|\b[a-z])")
RANK = re.compile(rf"(?:\w+ )?(?:{RANK_WORD}|order)s?(?: (?:no|number|order|position))?")
SCORE = re.compile(rf"(?:\w+ )?(?:{_SCORE})")
VOTE = re.compile("vote|bid")
COUNT = re.compile(
    r"(?:(?:number|num|no|n|total)? ?(?:of )?(?:voters|votes|ballots|people|responses))"
    r"|(?:(?:voter|vote|ballot) ?)?(?:count|weight)s?|n|freq|frequency|multiplicity|tally|anzahl|stimmen"
    r"|voters with these (?:ranks|approvals)"
)
TOTAL = re.compile(
    r"(?:grand |overall )?(?:totals?|sum|summe|gesamt|average|avg|mean|median)(?: .*)?|overall"
    r"|somme|suma|totale|totaal|moyenne|mittelwert|durchschnitt|promedio"
)
OVERALL = re.compile(rf"(?:final |overall )?(?:{RANK_WORD}|{_SCORE}|result)")
END_OF_SCALE = re.compile(r"(?:.* )?(?:best|top|gold|favou?rite|most|last|least|worst)(?: .*)?|[ivx]{2,4}")
FIRST = re.compile(r"(?:my |your )?(?:top|best|gold|favou?rite|first|one|winner)(?: choice| pick)?")
SIZE = re.compile(r"(?:.* )?(?:size|param(?:eter)?s?|[gt]?flops|price|cost|latency|memory|length)(?: .*)?")
LAST = re.compile(r"(?:.* )?(?:last|least|worst|bottom)(?: .*)?")
CONTEST = re.compile(rf"(?:contest|office|election|question|poll){_SUFFIX}")
BATCH = re.compile(
    r"(?:batch|bundle|box|ballot box|tabulator|scanner|machine|precinct|ward|district|county|electorate"
    rf"|(?:polling ?|vote ?)?(?:station|collection ?point)|polling ?place)(?:{_SUFFIX}| ?nm)"
)
"""Where ballots were cast or counted. Their numbers may start again in each."""
LABEL = re.compile(rf"(?:{_VOTER}){_SUFFIX}|(?:your |full )?name|label|date|country|source|criterion")
FLAW = re.compile(r".*(?:over ?vot|under ?vot|duplicate|skipped|exhausted|spoil[te]|invalid).*")
_ABOUT_THE_ROW = re.compile(
    r"|unnamed \d+|index|row|no|nr|number|num|bib|name|.*\bid|\w+id(?<=(?:se|ot|er|rd)id)"
    r"|.*time ?stamp|.*e ?mail.*"
    r"|(?:start|end|completion|recorded|submit|submitted|last modified)? ?(?:date|time)|duration.*|progress"
    r"|status|finished|ip address|location ?l\w+|age|gender|sex|zip.*|post(?:al)? ?code|precinct.*|ward"
    r"|district|batch|tabulator.*|ballot (?:style|type)|.*comments?|notes?|remarks?|feedback|total points"
)
UNIT = re.compile(r".*[(\[](?:[kKMBGT]B?|m?s|kg|[$€£%])[)\]]")
TIME_OF_DAY = re.compile(r"\d:\d\d")
_SPAN_OF_TIME = re.compile(r"\d(?:[:.]\d\d|h\d*| ?[ap]m)(?: ?[ap]m)? [-–] \d", re.I)
_STYLES = [re.compile(style) for style in ("^[a-z][^A-Z]*$|^[a-z]{2,}[A-Z]|_", r"\?$")]
_REMEMBERED = 1 << 14  # Headings. Every layout asks about each one, and a table may have 10,000.


def says(pattern: re.Pattern[str], heading: str) -> bool:
    """Does the heading match, whatever its case and punctuation?"""
    return bool(pattern.fullmatch(_words(heading[:200])))


@lru_cache(maxsize=_REMEMBERED)
def _words(heading: str) -> str:
    return " ".join(re.findall(r"[^\W_]+", folded(heading)))


@lru_cache(maxsize=_REMEMBERED)
def is_aside(heading: str) -> bool:
    """Is this a heading of something other than votes, such as a timestamp or a total?"""
    if heading and heading != "#" and not any(map(str.isalnum, heading)):
        return False
    return any(says(pattern, heading) for pattern in (_ABOUT_THE_ROW, VOTER, COUNT, TOTAL, FLAW))


def odd_ones(names: Sequence[str]) -> list[bool]:
    """Which headings hint at an aside, or are written unlike most: as a program's field, or a question."""
    odd = list(map(is_aside, names))
    for style in _STYLES:
        alike = [bool(style.search(name)) for name in names]
        if 2 * sum(alike) < len(names):
            odd = [one or other for one, other in zip(odd, alike, strict=True)]
    return odd


def template(heading: str) -> str:
    """Equal for headings that differ only in a number or a lone letter."""
    return re.sub(r"\b\w\b|\d+", "#", heading)


def question_and_item(heading: str) -> tuple[str, str]:
    """Forms head a grid's columns "Question [Item]" or "Question - Item". Elsewhere the question is ""."""
    if heading.endswith("]") and (bracketed := re.match(r"(|.*? )\[(.+)\]$", heading)):
        return bracketed[1].strip() or " ", bracketed[2].strip()
    question, *item = re.split(r" [-–|] |!!|::", heading, maxsplit=1)
    is_span = item and _SPAN_OF_TIME.search(heading, max(0, len(question) - 8), len(question) + 4)
    return (question, item[0]) if item and not is_span else ("", heading)


def without_question(names: list[str]) -> tuple[str, list[str]]:
    """The words that all headings start with, and what is left of each."""
    said = ""
    while len(names) > 1:
        questions, items = zip(*map(question_and_item, names), strict=True)
        if len(set(questions)) > 1 or not questions[0]:
            break
        said, names = f"{said} {questions[0]}", list(items)
    return said.strip(), names


def better_end(question: str) -> bool | None:
    """True if the words speak of scores, False if of ranks, None if of neither or both."""
    words = folded(question).replace("_", " ")
    scores = bool(re.search(rf"\b(?:{_SCORE})\b", words))
    ranks = bool(re.search(rf"\b(?:{RANK_WORD}|order)s?\b", words))
    return None if scores == ranks else scores

"""What a column's heading says about the column."""

import re

from clones.formats.tables.cells import RANK_WORD, folded

_VOTER = (
    "voter|ballot|respondent|response|judge|juror|jury|participant|student|member|user|person|subject|rater"
    "|reviewer|critic|expert|panell?ist|taster|assessor|evaluator|elector|cvr|cast vote record"
    "|year|season|race|round|week|stage|event|wähler|votant|votante"
)
_CANDIDATE = (
    "candidate|alternative|option|item|entry|contestant|competitor|nominee|proposal|project|product"
    "|driver|skater|athlete|rider|team|film|movie|song|kandidat|candidat|candidato"
)
_SCORE = r"scores?|points?|pts|ratings?|rate|stars?|grades?|marks?|utility"
_SUFFIX = r"(?: ?(?:id|name|no|nr|number|code))?"

VOTER = re.compile(rf"(?:{_VOTER})s?{_SUFFIX}|id")
CANDIDATE = re.compile(rf"(?:{_CANDIDATE})s?{_SUFFIX}")
NUMBERED_VOTER = re.compile(rf"(?:{_VOTER}|[vjr]) ?(?:\d+|\b[a-z])|(?:18|19|20)\d\d")
NUMBERED_CANDIDATE = re.compile(rf"(?:{_CANDIDATE}|c) ?(?:\d+|\b[a-z])")
RANK = re.compile(rf"(?:\w+ )?(?:{RANK_WORD}|order)s?(?: (?:no|number|order|position))?")
SCORE = re.compile(rf"(?:\w+ )?(?:{_SCORE})")
COUNT = re.compile(
    r"(?:(?:number|num|no|n|total)? ?(?:of )?(?:voters|votes|ballots|people|responses))"
    r"|(?:(?:voter|vote|ballot) ?)?(?:count|weight)s?|n|freq|frequency|multiplicity|tally|anzahl|stimmen"
    r"|voters with these ranks"
)
TOTAL = re.compile(
    r"(?:grand |overall )?(?:totals?|sum|summe|gesamt|average|avg|mean|median)(?: \w+)?|overall"
)
OVERALL = re.compile(rf"(?:final |overall )?(?:{RANK_WORD}|{_SCORE}|result)")
LAST = re.compile(r"(?:.* )?(?:last|least|worst|bottom)(?: .*)?")
CONTEST = re.compile(rf"(?:contest|race|office|election|question|poll){_SUFFIX}")
LABEL = re.compile(rf"(?:{_VOTER}){_SUFFIX}|(?:your |full )?name|label|date|country|source|criterion")
_ABOUT_THE_ROW = re.compile(
    r"|unnamed \d+|index|row|no|nr|number|num|bib|name|.*\bid|\w+id(?<=(?:se|ot|er|rd)id)"
    r"|.*time ?stamp|.*e ?mail.*"
    r"|(?:start|end|completion|recorded|submit|submitted|last modified)? ?(?:date|time)|duration.*|progress"
    r"|status|finished|ip address|location ?l\w+|age|gender|sex|zip.*|post(?:al)? ?code|precinct.*|ward"
    r"|district|batch|tabulator.*|ballot (?:style|type)|.*comments?|notes?|remarks?|feedback|total points"
)


def says(pattern: re.Pattern[str], heading: str) -> bool:
    """Does the heading match, whatever its case and punctuation?"""
    return bool(pattern.fullmatch(" ".join(re.findall(r"[^\W_]+", folded(heading[:200])))))


def is_aside(heading: str) -> bool:
    """Is this a heading of something other than votes, such as a timestamp or a total?"""
    if heading and heading != "#" and not any(map(str.isalnum, heading)):
        return False
    return any(says(pattern, heading) for pattern in (_ABOUT_THE_ROW, VOTER, COUNT, TOTAL))


def question_and_item(heading: str) -> tuple[str, str]:
    """Forms head a grid's columns "Question [Item]" or "Question - Item". Elsewhere the question is ""."""
    if heading.endswith("]") and (bracketed := re.match(r"(|.*? )\[(.+)\]$", heading)):
        return bracketed[1].strip() or " ", bracketed[2].strip()
    question, *item = re.split(" [-–] ", heading, maxsplit=1)
    return (question, item[0]) if item else ("", heading)


def better_end(question: str) -> bool | None:
    """True if the words speak of scores, False if of ranks, None if of neither or both."""
    words = folded(question).replace("_", " ")
    scores = bool(re.search(rf"\b(?:{_SCORE})\b", words))
    ranks = bool(re.search(rf"\b(?:{RANK_WORD}|order)s?\b", words))
    return None if scores == ranks else scores

"""Recognising what could point to one voter: names, ids, addresses, times and free text."""

import re
from collections.abc import Sequence

from clones.election import Array

_PLACE = (
    "district|precinct(?: portion| split)?|ward|county|region|state|province|country|city|town|village"
    "|borough|neighbou?rhood|municipality|constituency|electorate|polling (?:place|station)|dzielnica|bezirk"
)
_USUAL = re.compile(
    rf"\b(?:{_PLACE}|age|wiek|edad|how old|birth year|year of birth|born|yob|sex|gender|płeć|geschlecht|sexe"
    r"|education|income|ethnicity|department|faculty|(?:voting|vote) (?:method|type)|counting group)\b"
)
# The name of a district is no person's name, and "part time" is no time.
_HARMLESS = re.compile(
    rf"\b(?:(?:{_PLACE}) ?(?:name|id|code)|name of (?:the |your )?(?:{_PLACE})|(?:full|part|first) time)\b"
)
_HEADINGS = {
    "names": r"(?:sur|first|last|full|user|nick|vor|nach)?names?|nom|prénom|nombre|imię|nazwisko|initials"
    r"|signature|login|(?:submitted|entered|created|modified|recorded) by"
    r"|^(?:voter|respondent|user|student|person|participant|member|judge|interviewer|teacher)$",
    "ids": r"(?:voter|user|ballot|record|session|respondent|response|[gu]u)?ids?|identifier|token"
    r"|serial|pesel|ssn|batch|bundle|tabulator|scanner|machine|device"
    r"|(?:voter|student|member|ballot|card) (?:no|nr|number)",
    "addresses": r"add?ress?e?|e ?mail|(?:tele)?phone|mobile|ip|street|zip(?:code)?|post(?:al)? ?code|plz|url"
    r"|lat(?:itude)?|lon(?:gitude)?|lng",
    "times": r"time(?:stamp)?|date(?:time)?|datum|zeitstempel|birth ?da(?:y|te)|dob|duration|hour"
    r"|(?:created|submitted|updated|voted|started|finished) (?:at|on)",
    "free text": r"comments?|kommentar|notes?|remarks?|feedback|suggestions?|why|explain|describe|specify"
    r"|anything else|text|message",
}
_MONTH = r"(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.?"
_CELLS = {
    "addresses": r"\S@\S|://|^www\.|^\d{1,3}(?:\.\d{1,3}){3}$|^\+\d[\d ()-]{7,}$|^-?\d{1,3}\.\d{4,}\b"
    r"|^\d+\w?,? .*\b(?:street|st|road|rd|avenue|ave|lane|drive|way)\b|(?:straße|strasse|^ul\.).* \d",
    "times": r"\d:\d\d|\b\d{4}[-/.]\d\d?[-/.]\d\d?\b|\b\d\d?[-/.]\d\d?[-/.]\d{4}\b|\b\d\d?/\d\d?/\d\d\b"
    rf"|^\d\d? {_MONTH}(?: \d{{4}})?$|^{_MONTH} \d\d?,? \d{{4}}|^\d\d? ?[ap]m$",
    "ids": r"^(?=.*[a-f])(?=.*\d)[0-9a-f-]{12,}$|^R_\w{8,}$|^\d{9,}$",
    "free text": r"^.{80}|^(?:\S+ ){3,}\S+[.!?]$",
}
_TELLING_SHARE = 0.2  # Of the filled cells. One voter's slip of the pen does not spoil a column.
_PERSON = re.compile(r"(?:[^\W\d_][\w'’-]*[.,]? ){1,2}[^\W\d_][\w'’-]*\.?")


def _words(heading: str) -> str:
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", heading[:300])
    return " ".join(re.findall(r"[^\W\d_]+", spaced.casefold()))


def is_usual(heading: str) -> bool:
    """Is this one of the things that elections and surveys commonly record, such as a district or an age?"""
    words = _words(heading)
    return bool(_USUAL.search(words) or _HARMLESS.search(words))


def by_heading(heading: str) -> str:
    """What a column holds that is never kept, such as "names", or else ""."""
    words = _HARMLESS.sub("place", _words(heading))
    return next((what for what, pattern in _HEADINGS.items() if re.search(rf"\b(?:{pattern})\b", words)), "")


def by_cells(values: Sequence[str], voters: Array) -> str:
    """The same, from a column's different values and the voters who have each."""
    filled = sum(count for value, count in zip(values, voters.tolist(), strict=True) if value)
    for what, pattern in _CELLS.items():
        search = re.compile(pattern, re.I).search
        if voters[[bool(search(value[:100])) for value in values]].sum() > _TELLING_SHARE * filled:
            return what
    return ""


def may_be_people(values: Sequence[str]) -> bool:
    """Nothing in the cells tells "Anna Nowak" from "Nowa Huta", so only the user can clear such a column."""
    filled = list(filter(None, values))
    return 2 * sum(bool(_PERSON.fullmatch(value[:100])) and value.istitle() for value in filled) > len(filled)

"""People's names: whether a list holds them, and which part of each is the surname."""

import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

from clones.election.given_names import GIVEN_NAMES

_NICKNAME = re.compile(r"""(?<=\s)(?:"[^"]*"|“[^”]*”|''.*?''|'[^']*'|\([^()]*\))(?=[\s,]|$)""")
_WORD = re.compile(r"[^\W\d_]+(?:(?:['’`.-]|'')[^\W\d_]+)*\.?")
_INITIALS = re.compile(r"(?:[^\W\d_]\.)+")
_SUFFIX = re.compile(r"(?:,? (?:[js]n?r|ii|iii|iv|[mco]be|jp|ph\.?d|esq)\.?)+$", re.I)
_TITLE = re.compile(r"(?:mrs?|ms|miss|dr|prof|sir|dame|rev|cllr|captain)\.?", re.I)
_PARTICLE = re.compile(r"van|von|de[nrl]?|della|d[aiu]|dos|l[ae]|te[nr]|bin|[ae]l|ma?c|st\.?|ó|ní", re.I)
_NO_PERSON = re.compile(
    r"\b(?:the|of|and|for|write[- ]?ins?|nominations|party|list|candidate|option)\b", re.I
)
# The share of the names that have a person's shape, and the share of those that have a known given name.
# Where nearly all have the shape, fewer given names will do.
_ENOUGH = ((0.6, 0.4), (0.8, 0.25))
_MOST_WORDS, _MOST_CHARACTERS = 6, 100


class Person(NamedTuple):
    given: str
    surname: str


def person(name: str) -> Person | None:
    """The parts of a name, or None if it has not the shape of a person's full name.

    >>> person('BOB "AGAIN" CARNEY JR'), person("Ursula von der Leyen").surname, person("Ice cream")
    (Person(given='Bob', surname='Carney'), 'von der Leyen', None)
    """
    if len(name) > _MOST_CHARACTERS:
        return None
    name = _SUFFIX.sub("", " ".join(_NICKNAME.sub("", name).split()).strip('"'))
    before, comma, after = name.partition(", ")
    words = f"{after} {before}".split() if comma else name.split()
    if not 2 <= len(words) <= _MOST_WORDS or _NO_PERSON.search(name):
        return None
    if not all(_WORD.fullmatch(word) and (_has_capital(word) or _PARTICLE.fullmatch(word)) for word in words):
        return None
    if _TITLE.fullmatch(words[0]) and len(words) > 2:
        words = words[1:]
    if not comma and _is_in_capitals(words[0]) and len(words[0]) > 2 and not words[-1].isupper():
        # Lists of results often put the surname first, in capitals.
        words = sorted(words, key=_is_in_capitals)
    start = len(words) - (len(before.split()) if comma else 1)
    while start > 1 and (_PARTICLE.fullmatch(words[start - 1]) or _is_in_surname(words, start - 1)):
        start -= 1
    surname = " ".join(map(_in_usual_case, words[start:]))
    if len(surname.rstrip(".")) < 2:
        return None
    return Person(" ".join(map(_in_usual_case, words[:start])), surname)


def are_people(names: Sequence[str]) -> bool:
    """Have most the shape of a full name, and do enough of those start as a person's name does?

    "Pulp Fiction" and "South Korea" have the shape too, so the shape alone is not enough.
    """
    people = [one for one in map(person, names) if one]
    known = sum(map(has_given_name, people))
    if known < 2:
        return False
    return any(
        len(people) / len(names) >= shaped and known / len(people) >= given for shaped, given in _ENOUGH
    )


def has_given_name(one: Person) -> bool:
    """Is one of the words before the surname a common given name, or an initial?"""
    words = re.split(r"[ -]", unicodedata.normalize("NFKD", one.given.lower().replace("ł", "l")))
    bare = ("".join(letter for letter in word if not unicodedata.combining(letter)) for word in words)
    return any(word in GIVEN_NAMES or _INITIALS.fullmatch(word) for word in bare)


def _has_capital(word: str) -> bool:
    return word != word.lower()


def _is_in_capitals(word: str) -> bool:
    return word.isupper() and len(word) > 1 and "." not in word


def _is_in_surname(words: Sequence[str], at: int) -> bool:
    """A ballot paper that prints "Ann LLOYD JONES" shows by its capitals where the surname starts."""
    return not words[0].isupper() and len(words[at]) > 2 and _is_in_capitals(words[at])


def _in_usual_case(word: str) -> str:
    """ "O'ROURKE" becomes "O'Rourke". "MACKIE" and "MACDONALD" look the same, so only "Mc" gets a capital."""
    word = re.sub(r"(?<=[a-z])[A-Z]{2,}", lambda run: run[0].title(), word)
    word = re.sub(r"[^\W\d_]{2,}", lambda part: part[0].title() if part[0].isupper() else part[0], word)
    return re.sub(r"\b(Mc|O['’])([a-z])", lambda found: found[1] + found[2].upper(), word)

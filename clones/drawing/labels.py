"""Names as they appear in figures."""

import html
import re
from collections import Counter
from collections.abc import Callable, Sequence
from os.path import commonprefix

from clones.election import Election
from clones.election.candidates import without_question
from clones.election.people import are_people, person
from clones.words import listed, shortened

_WORD = re.compile(r"[^\W_]+(?:['’-][^\W_]+)*")
_LEAST_BEFORE_DOTS = 5  # Narrower labels are plain abbreviations.
_WORDS_TRIED = 4
_LONGEST_CODE, _LONGEST_FOR_CODE = 3, 40
_MOST_LISTED = 6


def plain(text: str) -> str:
    """Plotly reads tags and entities in any text, so a user's text goes through here."""
    return html.escape(text, quote=False)


def group_name(election: Election, members: Sequence[int]) -> str:
    return listed([spoken_names(election)[c] for c in members], _MOST_LISTED)


def spoken_names(election: Election) -> tuple[str, ...]:
    """The short names, except codes such as "HUN", which suit a heatmap's cell but not a sentence."""

    def spoken(short: str, plain: str) -> str:
        return plain if _are_codes([short]) and len(plain) <= _LONGEST_FOR_CODE else short

    return election.derived(
        "spoken names", lambda: tuple(map(spoken, election.short_names, election.plain_names))
    )


def written_names(election: Election) -> dict[str, str]:
    """Each candidate's whole name less its party, or the spoken one where it is a survey's question."""
    plain = election.plain_names
    names = plain if tuple(without_question(plain)) == plain else spoken_names(election)
    return dict(zip(election.candidates, names, strict=True))


def short_labels(election: Election, width: int) -> list[str]:
    """A different label for each candidate, of about `width` characters at most.

    It is the short name, a telling word of it, the start of either, or the initials. Failing those, a number.

    >>> names = ["John Bruton F.G.", "John V Farrelly F.G.", "Mary Wallace"]
    >>> short_labels(Election(names, [(1, names)]), 7)
    ['Bruton', 'Farrel…', 'Wallace']
    """
    return election.derived(f"labels {width}", lambda: _short_labels(election, width))


def _short_labels(election: Election, width: int) -> list[str]:
    names, full = election.short_names, election.plain_names
    if max(map(len, full)) <= width and _are_codes(names):
        return list(full)
    if max(map(len, names)) <= width and (election.about.short_names or max(map(len, full)) <= width):
        return list(names)
    shared = re.match(r".*[\W_]|", commonprefix(names))  # noqa: RUF071  # Such as "http://" or "Candidate ".
    stems = [name[len(shared[0]) if shared else 0 :].strip() or name for name in names]
    labels, of_people = [], are_people(full)
    for c, (stem, word) in enumerate(zip(stems, _telling_words(stems), strict=True)):
        fits = len(stem) <= width and (" " not in stem or width > _LEAST_BEFORE_DOTS * 2)
        # A name that is short already, such as "van Dijk" or "I. Smith", has no word to spare.
        is_short = names[c] != full[c] or (of_people and person(stem))
        labels.append(_start(stem if fits or is_short else word, width))
    remedies: list[Callable[[int], str]] = [lambda c: _initials(stems[c], width), lambda c: str(c + 1)]
    for remedy in remedies:
        uses = Counter(labels)
        labels = [label if uses[label] == 1 else remedy(c) for c, label in enumerate(labels)]
    return labels if len(set(labels)) == len(labels) else [str(c + 1) for c in range(len(labels))]


def _are_codes(names: Sequence[str]) -> bool:
    """Codes, such as NOR for Norway, stand in only where the names do not fit."""
    return all(name.isupper() and len(name) <= _LONGEST_CODE for name in names)


def _telling_words(names: Sequence[str]) -> list[str]:
    """A word that no other name has, from the same place in each where possible."""
    split = [
        [word for word in _WORD.findall(name) if len(word) > 1 or word.isdigit()]
        for name in map(_unbracketed, names)
    ]
    uses = Counter(word for words in split for word in set(words))

    def merit(at: int) -> int:
        return sum(len(words) > at and uses[words[at]] == 1 for words in split)

    place = max(range(_WORDS_TRIED), key=merit)
    return [
        next((word for word in (*words[place : place + 1], *words) if uses[word] == 1), name)
        for name, words in zip(names, split, strict=True)
    ]


def _unbracketed(name: str) -> str:
    """Less a remark at its end."""
    return re.sub(r"(?<=\S) \([^()]*\)$", "", name)


def _start(word: str, width: int) -> str:
    return shortened(word, width) if width >= _LEAST_BEFORE_DOTS else word[:width].strip()


def _initials(name: str, width: int) -> str:
    words = _WORD.findall(name)
    return "".join(word[0].upper() for word in words[:width]) if len(words) > 1 else _start(name, width)

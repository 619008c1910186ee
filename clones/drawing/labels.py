"""Names as they appear in figures."""

import html
import re
from collections import Counter
from collections.abc import Callable, Sequence
from os.path import commonprefix

from clones.election import Election
from clones.words import listed, shortened

_WORD = re.compile(r"[^\W_]+(?:['’-][^\W_]+)*")
_LEAST_BEFORE_DOTS = 5  # Narrower labels are plain abbreviations.
_WORDS_TRIED = 4
_SURNAMES_WEIGHT = 1.4  # People are known by them, even where a few must go by a first name.


def plain(text: str) -> str:
    """Plotly reads tags and entities in any text, so a user's text goes through here."""
    return html.escape(text, quote=False)


def group_name(election: Election, members: Sequence[int]) -> str:
    return listed([shortened(name, 24) for name in election.names(members)], 4)


def short_labels(election: Election, width: int) -> list[str]:
    """A different label for each candidate, of about `width` characters at most.

    It is the name, a telling word of it, the start of that word, or the initials. Failing those, a number.

    >>> names = ["John Bruton F.G.", "John V Farrelly F.G.", "Mary Wallace"]
    >>> short_labels(Election(names, [(1, names)]), 7)
    ['Bruton', 'Farrel…', 'Wallace']
    """
    return election.derived(f"labels {width}", lambda: _short_labels(election, width))


def _short_labels(election: Election, width: int) -> list[str]:
    names = election.candidates
    if max(map(len, names)) <= width:
        return list(names)
    if election.about.short_names:
        return list(election.about.short_names)
    shared = re.match(r".*[\W_]|", commonprefix(names))  # noqa: RUF071  # Such as "http://" or "Candidate ".
    stems = [name[len(shared[0]) if shared else 0 :].strip() or name for name in names]
    words = _telling_words(stems)
    labels = [
        stem
        if len(stem) <= width and (" " not in stem or width > _LEAST_BEFORE_DOTS * 2)
        else _start(word, width)
        for stem, word in zip(stems, words, strict=True)
    ]
    remedies: list[Callable[[int], str]] = [lambda c: _initials(stems[c], width), lambda c: str(c + 1)]
    for remedy in remedies:
        uses = Counter(labels)
        labels = [label if uses[label] == 1 else remedy(c) for c, label in enumerate(labels)]
    return labels if len(set(labels)) == len(labels) else [str(c + 1) for c in range(len(labels))]


def _telling_words(names: Sequence[str]) -> list[str]:
    """A word that no other name has, from the same place in each where possible, such as the surnames."""
    split = [
        [word for word in _WORD.findall(name) if len(word) > 1 or word.isdigit()]
        for name in map(_unbracketed, names)
    ]
    uses = Counter(word for words in split for word in set(words))

    def merit(at: int) -> float:
        words = [each[at] for each in split if len(each) > at and uses[each[at]] == 1]
        return len(words) * (_SURNAMES_WEIGHT if at == 1 and all(word[0].isupper() for word in words) else 1)

    place = max(range(_WORDS_TRIED), key=merit)
    return [
        next((word for word in (*words[place : place + 1], *words) if uses[word] == 1), name)
        for name, words in zip(names, split, strict=True)
    ]


def _unbracketed(name: str) -> str:
    """Less a party, or any other remark at its end."""
    return re.sub(r"(?<=\S) \([^()]*\)$", "", name)


def _start(word: str, width: int) -> str:
    return shortened(word, width) if width >= _LEAST_BEFORE_DOTS else word[:width].strip()


def _initials(name: str, width: int) -> str:
    words = _WORD.findall(name)
    return "".join(word[0].upper() for word in words[:width]) if len(words) > 1 else _start(name, width)

"""Names as they appear in figures."""

import html
import re
from collections import Counter
from os.path import commonprefix

from clones.election import Election
from clones.words import shortened


def plain(text: str) -> str:
    """Plotly reads tags and entities in any text, so a user's text goes through here."""
    return html.escape(text, quote=False)


def short_labels(election: Election, width: int) -> list[str]:
    """A different label for each candidate, of about `width` characters at most."""
    names = election.candidates
    if max(map(len, names)) <= width:
        return list(names)
    if election.about.short_names:
        return list(election.about.short_names)
    shared = re.match(r".*[\W_]|", commonprefix(names))  # noqa: RUF071  # Such as "http://" or "Candidate ".
    stems = [name[len(shared[0]) if shared else 0 :].strip() or name for name in names]
    labels = [_clipped(stem, width) for stem in stems]
    for remedy in (lambda c: _with_initial(stems[c], width), lambda c: _numbered(stems[c], c + 1, width)):
        uses = Counter(labels)
        labels = [label if uses[label] == 1 else remedy(c) for c, label in enumerate(labels)]
    return labels if len(set(labels)) == len(labels) else [str(c + 1) for c in range(len(labels))]


def _clipped(name: str, width: int) -> str:
    """At the end of a word, if that leaves enough."""
    words = re.match(rf".{{{min(3, width - 1)},{width - 1}}}\w\b", name)
    if len(name) > width and words and words[0].count("(") == words[0].count(")"):
        return words[0]
    name = name.partition(" (")[0] if len(name) > width else name
    return shortened(name, width) if width >= 8 else name[:width].strip()


def _with_initial(name: str, width: int) -> str:
    words = re.findall(r"[^\W_]+", name)
    if len(words) < 2:
        return name[: width - 1] + name[-1]
    ending = words[-1][: max(1, width - len(words[0]) - 1)]
    return words[0][: width - len(ending)] + " " * (len(words[0]) + len(ending) < width) + ending


def _numbered(name: str, number: int, width: int) -> str:
    return name[: max(1, width - len(str(number)))] + str(number)

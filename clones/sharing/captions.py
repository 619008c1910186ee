"""The names that a saved picture needs: that of its file, and those of the candidates in full."""

import re
from typing import Any

from clones.analysis.answer import Answer
from clones.drawing.labels import short_labels
from clones.election import Election

_LONGEST_FILE_NAME = 50
_ROW_LABEL_WIDTH = 26  # As in the figures that have a row for each candidate.


def caption_names(election: Election | None, answer: Answer, title: str, question: str) -> dict[str, Any]:
    """The part of a caption that is not printed. The file is named after `title` and `question`."""
    return {
        "fileName": [part for part in (_slug(title), question) if part],
        "named": _named(election, answer) if election else [],
        "byLabel": _by_label(election) if election else [],
    }


def _named(election: Election, answer: Answer) -> list[dict[str, list[str]]]:
    """List every name that a page may have shortened, so that `whole_names.js` can restore it."""
    colours: list[list[str]] = [[] for _ in election.candidates]
    for card in answer.cards:
        for member in card.members:
            colours[member].append(card.colour)
    spellings = zip(election.short_names, election.plain_names, election.candidates, strict=True)
    labels = {value for values in election.candidate_traits.values() for value in values}
    labels.update(value for segments in election.voter_traits.values() for value in segments)
    return [
        {"spellings": sorted(set(names), key=len), "colours": own}
        for names, own in zip(spellings, colours, strict=True)
    ] + [{"spellings": [label], "colours": []} for label in sorted(x for x in labels if isinstance(x, str))]


def _by_label(election: Election) -> list[tuple[str, str]]:
    """The label that a chart's row has when names are too long for it, and the name that it stands for."""
    return list(zip(short_labels(election, _ROW_LABEL_WIDTH), election.short_names, strict=True))


def _slug(title: str) -> str:
    return "-".join(re.findall(r"[^\W_]+", title.lower()))[:_LONGEST_FILE_NAME].rstrip("-")

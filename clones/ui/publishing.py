"""The pictures of the Share menu, and the words that let each stand alone as a file."""

import re
from functools import cache
from typing import Any

import streamlit as st

from clones.analysis import sentences
from clones.analysis.answer import Answer
from clones.drawing import scripts
from clones.drawing.labels import short_labels
from clones.election import Election
from clones.ui.components import asset
from clones.ui.visit import Visit
from clones.words import listed

_LONGEST_FILE_NAME = 50
_ROW_LABEL_WIDTH = 26  # As in the figures that have a row for each candidate.


def pictures(visit: Visit) -> None:
    """Show the preview and the controls that save the page's pictures."""
    # Streamlit forgets a component when its runtime is replaced, as in tests, so it is declared on each use.
    mount = st.components.v2.component("clones_publish", **_sources())
    mount(key="share-pictures", data=pictures_of(visit))


def pictures_of(visit: Visit) -> dict[str, Any]:
    """Each board and Plotly figure with its caption, as `assets/publish.js` takes them."""
    boards: list[dict[str, Any]] = [
        {"name": name, "caption": _caption(visit, shown.election, shown.answer)}
        for name, shown in visit.boards.items()
    ]
    # A figure does not know its election. In a lesson, it is not the open one.
    election = visit.election if visit.result and visit.result.is_about_open_election else None
    caption = _caption(visit, election, Answer())
    figures = [
        {"name": name, "key": " ".join((figure.layout.meta or {}).get("key", [])), "caption": caption}
        for name, figure in visit.figures.items()
    ]
    first = boards[0]["caption"] if boards else caption
    # The visitor's edits are kept under this, so that they return with this answer and with no other.
    answer = [visit.election.fingerprint, first["title"], first["election"], first["setting"]]
    return {"boards": boards, "figures": figures, "answer": ascii(answer)}


def _caption(visit: Visit, election: Election | None, answer: Answer) -> dict[str, Any]:
    result, is_open = visit.result, election is visit.election
    name = visit.source.title if is_open else election.about.title if election else ""
    size = _size_of_open(visit) if is_open else sentences.size_of(election) if election else ""
    setting = [_setting(visit) if is_open else "", *(answer.verdict or ())[1:]]
    return {
        "title": answer.headline or (result.headline if result else ""),
        "election": " · ".join(filter(None, [name, size])),
        "setting": " ".join(filter(None, setting)),
        "source": _source(visit, election, is_open),
        "fileName": [part for part in (_slug(name), result and result.name) if part],
        "named": _named(election, answer) if election else [],
        "byLabel": _by_label(election) if election else [],
    }


def _size_of_open(visit: Visit) -> str:
    if not visit.selection.only:
        return sentences.size_of(visit.election)
    # A picture shows ballots, so it must not say which segment of a visitor's own voters cast them. For a
    # public election it may.
    who = "; ".join(f"{trait}: {listed(values)}" for trait, values in visit.selection.only)
    return visit.who_is_counted if visit.source.is_own else f"{visit.who_is_counted} ({who})"


def _setting(visit: Visit) -> str:
    """What counts as a clone, on the pages whose result depends on that."""
    if not (visit.result and re.search(r"^kind = ", visit.result.code, re.MULTILINE)):
        return ""
    return sentences.rule(visit.election, visit.kind)


def _source(visit: Visit, election: Election | None, is_open: bool) -> str:
    if election and election.about.credit:
        return election.about.credit
    if not is_open:
        return ""
    if visit.source.file:
        return visit.source.file[0]
    return "Made-up ballots" if visit.source.model else ""


def _named(election: Election, answer: Answer) -> list[dict[str, list[str]]]:
    """List every name that a page may have shortened, so that `assets/whole_names.js` can restore it."""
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


@cache
def _sources() -> dict[str, Any]:
    parts = map(asset, ("whole_names.js", "plotly_picture.js", "publish.js"))
    return {
        "js": "\n".join([scripts.export_script(), *parts]),
        "css": asset("share.css") + asset("publish.css"),
    }

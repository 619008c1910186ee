"""The pictures of the Share menu, and the words that let each stand alone as a file."""

import re
from functools import cache
from typing import Any

import streamlit as st

from clones.analysis import sentences
from clones.analysis.answer import Answer
from clones.drawing import scripts
from clones.election import Election
from clones.sharing.captions import caption_names
from clones.ui.components import asset
from clones.ui.visit import Visit
from clones.words import listed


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
        **caption_names(election, answer, name, result.name if result else ""),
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


@cache
def _sources() -> dict[str, Any]:
    return {
        "js": "\n".join([scripts.export_script(), asset("publish.js")]),
        "css": asset("share.css") + asset("publish.css"),
    }

"""A result as the HTML of a cell's output: a short table, which gives way to a picture where scripts run.

The picture is a page of its own in a sandboxed frame, so it shares no style, id or script with the notebook.
"""

import json
from dataclasses import replace
from functools import cache
from html import escape
from pathlib import Path
from typing import Any

import plotly.graph_objects as go

from clones.analysis import sentences
from clones.drawing import scripts, typeface
from clones.election import Election
from clones.notebook.tables import frame_of, standings
from clones.notebook.views import View, view_of
from clones.results import Displayable, Origin, origin_of
from clones.sharing.captions import caption_names
from clones.sharing.embedding import NO_NETWORK, packed, packed_plotly, unpacking_script
from clones.sharing.report.explorer import board_of
from clones.words import shortened

_MOST_ROWS, _MOST_COLUMNS, _LONGEST_CELL = 10, 12, 120
_MOST_CLOSER_BYTES = 500_000
_DETAILS = (
    "number", "size", "chance_support", "expected_low", "expected_high", "rankers", "rankers_support",
    "striking", "ratio", "verdict", "likeness",
)  # fmt: skip
"""Columns that only `to_frame` gives."""


def html_of(result: Displayable) -> str:
    origin = Origin(result) if isinstance(result, Election) else origin_of(result)
    view = view_of(result, origin) if origin else None
    if not (origin and view):
        return _in_words(repr(result).strip("<>") if repr(result).startswith("<") else "", "", result)
    answer = view.answer
    lead = " ".join([answer.lead, *(answer.verdict or ())[1:]])
    hint = "<p><small>The picture shows where this notebook is trusted to run scripts.</small></p>"
    # The frame has no height until it has drawn, so where scripts do not run it leaves no gap.
    frame = (
        f'<iframe title="{escape(answer.headline)}" sandbox="allow-scripts allow-downloads" '
        'style="display:block;width:100%;height:0;border:0;transition:color 1ms" '
        f'onload="{escape(_asset("host.js"))}" srcdoc="{escape(_page(view, origin))}"></iframe>'
    )
    return f'<div style="width:100%">{_in_words(answer.headline, lead, result, hint)}{frame}</div>'


def _in_words(headline: str, lead: str, result: Displayable, hint: str = "") -> str:
    """The classes stop a notebook from reading dollar signs in names as mathematics."""
    words = f"<p><b>{escape(headline)}</b></p>" * bool(headline) + f"<p>{escape(lead)}</p>" * bool(lead)
    html = f'<div class="tex2jax_ignore mathjax_ignore">{words}{_table(result)}{hint}</div>'
    return html.encode(errors="replace").decode()


def _table(result: Displayable) -> str:
    frame = standings(result) if isinstance(result, Election) else frame_of(result, _MOST_ROWS + 1)
    if frame.empty:
        return ""
    if "reason" in frame:
        frame = frame.drop(columns=list(_DETAILS), errors="ignore")
    shown = frame.iloc[:_MOST_ROWS, :_MOST_COLUMNS]
    cells = shown.astype(object).where(shown.notna(), "").map(_cell)
    table: str = cells.to_html(index=False, border=0)
    more = "<p><small>This is only the start of the table.</small></p>"
    return table + more * (shown.shape != frame.shape)


def _cell(value: object) -> str:
    if isinstance(value, float):
        return f"{value:,.2f}".removesuffix(".00")
    return shortened(str(value), _LONGEST_CELL)


def _page(view: View, origin: Origin) -> str:
    content = json.dumps(_content(view, origin), separators=(",", ":"))
    return (
        '<!doctype html><html lang="en"><meta charset="utf-8">'
        f'<meta http-equiv="Content-Security-Policy" content="{NO_NETWORK}"><body><main></main>'
        f"{packed('content', content)}{packed_plotly() if view.chart else ''}{_packed_program()}"
        f"<script>{unpacking_script()}{_asset('start.js')}</script></body></html>"
    )


def _content(view: View, origin: Origin) -> dict[str, Any]:
    """What `assets/frame.js` reads."""
    election, answer = origin.election, view.answer
    board = board_of(election, {None: answer}, _MOST_CLOSER_BYTES, layout=view.layout, level=2)
    if answer.is_list:
        # A card of a list is nothing without its own picture, and there may not be room for them all.
        cards = [card for card in answer.cards if card.closer and card.closer.key in board["scenes"]]
        more = f" The first {len(cards)} have a card." * (len(cards) < len(answer.cards))
        board["answers"] = [(None, replace(answer, cards=cards, aside=answer.aside + more).plain())]
    title, size = election.about.title, sentences.size_of(election)
    rule = sentences.rule(election, origin.kind) if origin.kind else ""
    caption = {
        "title": answer.headline,
        "election": "" if size in answer.headline else " · ".join(filter(None, [title, size])),
        "setting": " ".join(filter(None, [rule, *(answer.verdict or ())[1:]])),
        "source": election.about.credit,
        **caption_names(election, answer, title, view.name),
    }
    return board | {"caption": caption, "chart": view.chart and _chart(view.chart)}


def _chart(figure: go.Figure) -> dict[str, Any]:
    """The frame sets its colours, since only the frame knows the notebook's theme."""
    plain = go.Figure(figure).update_layout(template="none", font_family=typeface.FAMILY)
    return json.loads(plain.to_json()) | {"key": " ".join((figure.layout.meta or {}).get("key", []))}


@cache
def _packed_program() -> str:
    style, script = _asset("frame.css") + scripts.style(), scripts.board_and_export_script()
    return packed("style", style) + packed("script", f"{script}\n{_asset('frame.js')}")


@cache
def _asset(name: str) -> str:
    return (Path(__file__).parent / "assets" / name).read_text(encoding="utf-8")

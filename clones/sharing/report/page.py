"""The report as one HTML file, which needs no server and asks the network for nothing."""

import json
from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from html import escape
from pathlib import Path

import plotly.graph_objects as go

from clones.analysis.settings.suggest import starting_kind
from clones.drawing import scripts, typeface
from clones.election import Election
from clones.kinds import Kind, usual_kind
from clones.sharing.embedding import NO_NETWORK, packed, packed_plotly, unpacking_script
from clones.sharing.report.explorer import Board, Explorer, board_of, make_explorer
from clones.sharing.report.result import Result, Shown

_MOST_ROWS = 500
_EXPLORER_TABS = {"look-alikes": "Look-alikes", "partition": "Partition"}  # By the name of the page's result.


def page_for(election: Election, kind: Kind | None = None) -> str:
    """Make a report of an election's look-alikes and partitions.

    Parameters
    ----------
    election : Election
    kind : Kind, optional
        The setting around which the report's slider runs. By default one is suggested.

    Returns
    -------
    str
        One HTML page, which needs no network.

    Examples
    --------
    >>> page_for(Election("ABC", [(2, "ABC"), (1, "CBA")]))[:15]
    '<!doctype html>'
    """
    return explorer_page(make_explorer(election, kind or starting_kind(election, usual_kind(election))))


def explorer_page(explorer: Explorer, link: tuple[str, str] | None = None, is_light: bool = False) -> str:
    """`link` is the address and the words of a link at the foot. A light page leaves the typeface out."""
    foot = f'<p><a href="{escape(link[0])}">{escape(link[1])}</a></p>' if link else ""
    return _document(explorer.headline, explorer.credit, "look-alikes", explorer, foot, is_light)


def to_html(
    result: Result,
    figures: Sequence[go.Figure],
    code: str,
    explorer: Explorer | None = None,
    dark: bool = False,
    boards: Sequence[Shown] = (),
) -> str:
    """It opens on `result`. `dark` says that the figures were drawn for a dark page."""
    details = f"{_table(result)}<h2>The same in Python</h2><pre>{escape(code)}</pre>"
    credit = str(result.record().get("credit", ""))
    if explorer and result.name in _EXPLORER_TABS:
        summary = f"<summary>As a table, and in Python</summary><p>{escape(result.headline)}.</p>"
        body = f'<details data-tab="{result.name}">{summary}{details}</details>'
    else:
        drawn = "".join(
            _board(
                f"board-{at}",
                board_of(election, {None: replace(answer, headline="", lead="")}, picked=picked),
            )
            for at, (election, answer, picked) in enumerate(boards)
        )
        body = (
            f'<section data-tab="{escape(result.name)}"><h1>{escape(result.headline)}</h1>'
            f'<p class="lead">{escape(result.lead)}</p>{drawn}{_figures(figures, dark)}{details}</section>'
        )
    return _document(result.headline, credit, result.name, explorer, body)


def _document(
    title: str, credit: str, first_tab: str, explorer: Explorer | None, body: str, is_light: bool = False
) -> str:
    font = "" if is_light else typeface.font_face()
    header = ""
    if explorer:
        tabs = {first_tab: first_tab.replace("-", " ").capitalize()} | _EXPLORER_TABS
        order = sorted(tabs, key=lambda name: (name in _EXPLORER_TABS, name))
        buttons = "".join(f'<button value="{escape(name)}">{escape(tabs[name])}</button>' for name in order)
        header = f"<header><nav>{buttons}</nav><p>{escape(explorer.title)}</p></header>"
        notes = "".join(f"<li>{escape(note)}</li>" for note in explorer.notes)
        fold = f"<summary>How we can tell, and what we cannot</summary><ul>{notes}</ul>"
        sections = (
            f'<section data-tab="{tab}" hidden>{_board(tab, board)}</section>'
            for tab, board in explorer.boards.items()
        )
        body = f'{"".join(sections)}<details data-tab="look-alikes">{fold}</details>{body}'
    return (
        '<!doctype html><html lang="en"><meta charset="utf-8">'
        f'<meta http-equiv="Content-Security-Policy" content="{NO_NETWORK}">'
        '<meta name="viewport" content="width=device-width, initial-scale=1"><link rel="icon" href="data:,">'
        f"<title>{escape(title)}</title><style>{font}{_asset('page.css')}{scripts.style()}</style>"
        f'<body data-first-tab="{escape(first_tab)}">{header}<main>'
        f'<p id="unsupported">{escape(title)}. The pictures need JavaScript, and a recent browser.</p>'
        f"{body}</main><footer>{escape(credit)} Made with Clone Explorer.</footer>"
        f'<script type="module">{scripts.script()}{unpacking_script()}{_asset("page.js")}</script>'
        "</body></html>"
    )


def _board(name: str, board: Board) -> str:
    return f'<div data-source="{name}"></div>{packed(name, json.dumps(board, separators=(",", ":")))}'


def _figures(figures: Sequence[go.Figure], dark: bool) -> str:
    parts = []
    for number, figure in enumerate(figures):
        themed = go.Figure(figure).update_layout(
            template="plotly_dark" if dark else "plotly_white", font_family=typeface.FAMILY
        )
        key = " ".join((figure.layout.meta or {}).get("key", []))
        parts.append(
            f'<figure><div class="plot" data-source="figure-{number}"></div>'
            f"<figcaption>{escape(key)}</figcaption></figure>{packed(f'figure-{number}', themed.to_json())}"
        )
    return "".join(parts) + (packed_plotly() if figures else "")


def _table(result: Result) -> str:
    rows = result.rows()
    if not rows:
        return ""
    header = "".join(f"<th>{escape(name.replace('_', ' '))}</th>" for name in rows[0])
    cells = (
        "".join(f"<td>{escape('' if c is None else str(c))}</td>" for c in row.values())
        for row in rows[:_MOST_ROWS]
    )
    body = "".join(f"<tr>{row}</tr>" for row in cells)
    table = f'<div class="scrolls"><table><tr>{header}</tr>{body}</table></div>'
    if len(rows) > _MOST_ROWS:
        table += f"<p>The first {_MOST_ROWS} of {len(rows):,} rows. The CSV export has them all.</p>"
    return table


@cache
def _asset(name: str) -> str:
    return (Path(__file__).parent / "assets" / name).read_text(encoding="utf-8")

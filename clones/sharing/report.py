"""A result in the forms that it can be taken away in: CSV, JSON and a web page that needs no network."""

import csv
import io
import json
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from html import escape

import plotly.graph_objects as go

from clones.formats import spreadsheet_safe
from clones.sharing.records import Record

Row = Mapping[str, object]

_MOST_ROWS_IN_PAGE = 500
_STYLE = """
body { font: 16px/1.45 system-ui, sans-serif; color: #1F2328; }
body { max-width: 1100px; margin: 2rem auto; padding: 0 1rem; }
h1 { font-size: 1.6rem; line-height: 1.25; } figure { margin: 1.5rem 0; }
figcaption, footer { color: #59636E; font-size: 0.875rem; }
table { border-collapse: collapse; }
th, td { text-align: left; padding: 4px 12px 4px 0; border-bottom: 1px solid #D8DEE4; }
pre { background: #F3F5F7; padding: 1rem; overflow-x: auto; }
"""


@dataclass(frozen=True)
class Result:
    """What a page shows. `rows` and `record` are called only when a file is asked for."""

    name: str
    headline: str
    lead: str
    rows: Callable[[], Sequence[Row]]
    record: Callable[[], Record]
    code: str
    """Python that computes the result again, given `import clones` and the election as `e`."""


def to_csv(result: Result) -> str:
    rows = result.rows()
    text = io.StringIO()
    lines = [list(rows[0]), *(row.values() for row in rows)] if rows else []
    csv.writer(text).writerows(
        [spreadsheet_safe(c) if isinstance(c, str) else c for c in line] for line in lines
    )
    return "\ufeff" + text.getvalue()  # Without the mark, Excel misreads accents.


def to_json(result: Result) -> str:
    return json.dumps(result.record(), indent=1)


def to_html(result: Result, figures: Sequence[go.Figure], code: str) -> str:
    rows = result.rows()
    footer = f"{result.record().get('credit', '')} Made with Clone Explorer."
    shown = rows[:_MOST_ROWS_IN_PAGE]
    parts = [f"<h1>{escape(result.headline)}</h1><p>{escape(result.lead)}</p>"]
    for number, figure in enumerate(figures):
        on_white = go.Figure(figure).update_layout(template="plotly_white")
        plot = on_white.to_html(
            include_plotlyjs=number == 0, full_html=False, config={"displayModeBar": False}
        )
        key = " ".join((figure.layout.meta or {}).get("key", []))
        parts.append(f"<figure>{plot}<figcaption>{escape(key)}</figcaption></figure>")
    if rows:
        header = "".join(f"<th>{escape(name.replace('_', ' '))}</th>" for name in rows[0])
        body = (
            "".join(f"<td>{escape('' if c is None else str(c))}</td>" for c in row.values()) for row in shown
        )
        parts.append(f"<table><tr>{header}</tr>{''.join(f'<tr>{cells}</tr>' for cells in body)}</table>")
    if len(shown) < len(rows):
        parts.append(f"<p>The first {len(shown)} of {len(rows):,} rows. The CSV export has them all.</p>")
    parts.append(f"<h2>The same in Python</h2><pre>{escape(code)}</pre><footer>{escape(footer)}</footer>")
    return (
        '<!doctype html><html lang="en"><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width">'
        f"<title>{escape(result.headline)}</title><style>{_STYLE}</style><body>{''.join(parts)}</body></html>"
    )

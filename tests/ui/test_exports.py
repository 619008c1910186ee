import csv
import json
from types import SimpleNamespace

import plotly.graph_objects as go
import pytest

import clones
from clones.sharing import report
from clones.ui import sharing
from tests.ui.snippet_answers import CHECKS

VIEWS = [
    ("Election", {"generate": "planted-hybrid", "seed": "4"}),
    ("Partition", {"generate": "mallows", "kind": "subelection", "t": "3", "method": "guess-cuts"}),
    ("Partition", {"sample": "film-night", "without": "2"}),
    ("Clones", {"sample": "tea-tasting", "size": "3"}),
    *(("Clones", {"sample": "film-night", "clones-view": v}) for v in ("list", "pairs", "tree", "check")),
    ("Spoilers", {"sample": "club-outing"}),
    ("Spoilers", {"sample": "club-outing", "experiment": "keep"}),
    ("Spoilers", {"sample": "council", "seats": "3"}),
    ("Spoilers", {"sample": "neighbourhood-budget"}),
    ("Look-alikes", {"sample": "council"}),
    ("Look-alikes", {"sample": "council", "view": "parties"}),
    ("Look-alikes", {"generate": "impartial"}),
    ("Look-alikes", {"sample": "four-districts", "view": "voters"}),
    ("Learn", {"lesson": "neighbours", "whose": "district"}),
    ("Clones", {"sample": "council", "sort": "striking"}),
    *(
        (title, {"generate": "planted-overlap", "candidates": "6"})
        for title in ("Election", "Look-alikes", "Partition")
    ),
    *(("Clones", {"generate": "planted-overlap", "clones-view": v}) for v in ("list", "pairs", "check")),
    *(
        ("Learn", {"lesson": name})
        for name in ("clone", "hybrid", "lookalikes", "approvals", "spoilers", "search", "reductions")
    ),
]


@pytest.mark.parametrize(("title", "parameters"), VIEWS)
def test_a_view_exports_its_result_and_python_that_gives_it_again(
    open_page, title, parameters, monkeypatch, tmp_path
):
    visit = open_page(title, **parameters).session_state["visit"]
    record = json.loads(report.to_json(visit.result))
    assert record["version"] == 1
    assert len(list(csv.reader(report.to_csv(visit.result).splitlines()))) == len(visit.result.rows()) + 1

    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(go.Figure, "show", lambda figure: None)
    clones.write(visit.election, "election.csv")
    printed = []
    names = {"print": lambda *values, **_: printed.extend(values)}
    exec(sharing.python_for(visit, visit.result), names)
    assert names["e"] == visit.election if title != "Learn" else "e" not in names
    check = CHECKS[record["format"].removeprefix("clone-explorer/")]
    check(SimpleNamespace(**names, printed=printed), record)

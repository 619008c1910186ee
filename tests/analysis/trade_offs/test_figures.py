from dataclasses import replace

import pytest

from clones import Independent
from clones.analysis.trade_offs.answer import explore
from clones.analysis.trade_offs.figure import curves, size_grid
from clones.generate import samples

FILMS = samples()["film-night"].election


@pytest.fixture(scope="module")
def found():
    return explore(FILMS, Independent(1, 3), time_limit=None)


def test_each_marker_leads_back_to_its_setting(found):
    for trace in curves(FILMS, found, "w").data:
        points = [found.points[number] for number in trace.customdata]
        assert [(p.kind.w, p.num_groups) for p in points] == list(zip(trace.x, trace.y, strict=True))
        assert {p.kind.name for p in points} == {trace.name.split()[0]}
    grid = size_grid(FILMS, found)
    cells = grid.data[1]
    for x, y, label, number in zip(cells.x, cells.y, cells.text, cells.customdata, strict=True):
        point = found.points[number]
        shown = grid.layout.xaxis.ticktext[x], grid.layout.yaxis.ticktext[y], label
        assert shown == (str(point.kind.w), str(point.kind.b), str(point.num_groups))


def test_unproved_points_are_marked_and_waiting_ones_left_out(found):
    first, second, *rest = found.curve
    row = (
        replace(first, lower_bound=3, searched=True),
        replace(second, lower_bound=3, searched=False),
        *rest,
    )
    partial = replace(found, curves={**found.curves, "independent": row}, grid={3: row})
    trace = curves(FILMS, partial, "w").data[0]
    assert trace.x[:2] == (10, 8) and trace.marker.symbol[:2] == ("circle-open", "circle")
    assert trace.error_y.arrayminus[0] == first.num_groups - 3
    assert size_grid(FILMS, partial).data[1].text[0] == f"≤{first.num_groups}"

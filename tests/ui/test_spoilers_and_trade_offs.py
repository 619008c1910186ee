import json

import pytest

from clones import Election
from clones.sharing import report
from clones.ui.sharing import python_for


def result_of(app):
    return app.session_state["visit"].result


@pytest.mark.parametrize(
    ("link", "headline"),
    [
        ({"keep": "2"}, "Hill walk + Coast walk split their vote under plurality"),
        ({"pick": "3-4", "keep": "3"}, "Bowling + Museum "),
        ({"experiment": "add", "copy": "3"}, "Bowling and the copy split their vote under plurality"),
        ({"experiment": "add", "copy": "4", "prefer-copy": "0"}, "Museum and the copy helped each other"),
    ],
)
def test_a_link_restores_an_experiment_and_its_python_repeats_it(open_page, link, headline):
    app = open_page("Spoilers", sample="club-outing", **link)
    result, names = result_of(app), {}
    assert result.headline.startswith(headline)
    exec(python_for(app.session_state["visit"], result), names)
    saved = json.loads(report.to_json(result))["outcomes"]
    assert [(o["effect"], tuple(o["with_one"])) for o in saved] == [
        (o.effect, o.with_one) for o in names["outcomes"]
    ]
    assert len(report.to_csv(result).splitlines()) == 9


def test_without_a_clone_there_is_a_way_on(open_page):
    app = open_page("Spoilers", Election(["Solo"], [(4, ["Solo"])]), experiment="keep")
    next(button for button in app.button if button.label == "Add a clone instead").click().run()
    assert (
        result_of(app).headline
        == "If one seat was filled: Solo and the copy spoil nothing under any of the 8 rules"
    )
    assert app.table[0].value["With the copy"][0].startswith("Tie")


@pytest.mark.parametrize("link", [{}, {"kind": "perfect"}, {"kind": "hybrid"}, {"reading": "window"}])
def test_a_saved_link_to_the_trade_offs_unfolds_them_on_partition(open_page, link):
    app = open_page("Trade-offs", sample="tea-tasting", **link)
    visit = app.session_state["visit"]
    assert result_of(app).name == "partition"
    assert visit.source.sample == "tea-tasting"
    assert link.get("kind", "approximate") == visit.kind.name
    assert {"groups-by-q", "groups-by-w", "groups-by-b"} <= set(visit.figures)

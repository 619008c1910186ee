from dataclasses import replace

import numpy as np
import plotly.graph_objects as go

import clones
from clones.paths import SAMPLE_DATA
from clones.ui import sharing
from tests.ui.reading import written


def election_with(**traits):
    """A and B are chosen together, by most of the first hundred voters and by few of the others."""
    chosen = np.random.default_rng(0).random((400, 8)) < 0.35
    chosen[:, 0] = chosen[:, 1] = (np.arange(400) < 80) | (np.arange(400) >= 380)
    return clones.Election.from_ranks("ABCDEFGH", chosen, approval=True, voter_traits=traits)


def test_it_starts_on_the_telling_trait_and_links_name_none(open_page):
    election = election_with(shoe=["left", "right"] * 200, ward=["North"] * 100 + ["South"] * 300)
    app = open_page("Look-alikes", election, view="voters")
    visit = app.session_state["visit"]
    assert visit.result.headline == "A + B: mostly the choice of voters whose ward is North"
    next(radio for radio in app.radio if radio.label.startswith("Divide")).set_value("shoe").run()
    assert visit.result.headline == "A + B: no shoe clearly stands out among the backers"
    assert "No difference by shoe was shown, and none was ruled out" in written(app)
    assert app.query_params["voters-by"] == "1" and "shoe" not in str(app.query_params)


def test_it_is_not_offered_without_segments(open_page):
    app = open_page("Look-alikes", election_with(), view="voters")
    assert app.session_state["visit"].result.name == "look-alikes"


def test_the_python_for_an_upload_reads_the_file_that_has_the_traits(open_page, monkeypatch):
    election = clones.read(SAMPLE_DATA / "four_districts.pb")
    visit = open_page("Look-alikes", election, view="voters").session_state["visit"]
    visit.source = replace(visit.source, file=("four_districts.pb", {}))
    monkeypatch.chdir(SAMPLE_DATA)
    monkeypatch.setattr(go.Figure, "show", lambda figure: None)
    exec(sharing.python_for(visit, visit.result), ran := {})
    assert {each.mostly for each in ran["totals"]} == {"Riverside", None}

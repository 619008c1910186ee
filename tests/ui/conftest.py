import pytest
from streamlit.testing.v1 import AppTest

from clones.paths import DASHBOARD
from clones.ui import frame, searches
from clones.ui.sources import Source
from clones.ui.visit import Visit
from clones.work import MEMORY


@pytest.fixture
def unhurried(monkeypatch):
    """Pages finish their searches in their first run, however busy the machine is."""
    monkeypatch.setattr(searches, "QUICK", 600)
    MEMORY.clear()


@pytest.fixture
def open_page(no_component_search):
    """Runs a page without a browser, from a link's parameters or with a given election."""

    def run(title, election=None, settings=None, **parameters):
        app = AppTest.from_file(DASHBOARD / "app.py", default_timeout=120)
        app.query_params.update(parameters)
        if election is not None:
            app.session_state["visit"] = Visit.of(Source(election, "Test", settings=settings or {}))
            app.session_state["visit"].extras.update(parameters)
        app.switch_page(frame.RETIRED.get(title) or frame.PAGES[title][0]).run()
        assert not app.exception
        return app

    return run

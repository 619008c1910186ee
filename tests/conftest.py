import gc
import os
import socket
from pathlib import Path

import pytest

THOROUGH = bool(os.environ.get("CLONES_THOROUGH"))

# There are workers enough for the cores, and idle threads of NumPy's would spin on them.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")


@pytest.fixture(scope="session", autouse=True)
def surroundings(tmp_path_factory):
    """Polls and downloads, also those of servers that tests start, stay out of the real user's folders."""
    with pytest.MonkeyPatch.context() as patch:
        for variable in ("CLONES_DATA", "CLONES_CACHE"):
            patch.setenv(variable, str(tmp_path_factory.mktemp(variable.lower())))
        # Bound but not listening, so a download that no test has mocked is refused on loopback.
        with socket.socket() as unanswered:
            unanswered.bind(("127.0.0.1", 0))
            patch.setenv("CLONES_MIRROR", f"http://127.0.0.1:{unanswered.getsockname()[1]}")
            patch.setenv("no_proxy", "*")
            yield


@pytest.fixture(scope="session")
def corpus():
    """The folder of real elections, which are not part of the project."""
    folder = os.environ.get("CLONES_CORPUS")
    if not folder:
        pytest.skip("CLONES_CORPUS does not name a folder of real elections")
    return Path(folder)


@pytest.fixture
def no_component_search(monkeypatch):
    """Each `AppTest` would search all installed packages for components, which takes longer than its page."""
    monkeypatch.setattr(
        "streamlit.components.v2.component_manager.BidiComponentManager.discover_and_register_components",
        lambda *_, **__: None,
    )


def pytest_collection_finish():
    """The modules and tests last to the end, so the garbage collector need not walk them again and again."""
    gc.collect()
    gc.freeze()


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(config, items):
    """Tests marked `thorough` go further over ground that a quicker test covers."""
    for item in items:
        # A browser and its server fill two cores, so two at once would only time each other out.
        group = (
            "browser" if "browser" in getattr(item, "fixturenames", ()) else item.nodeid.partition("::")[0]
        )
        item.add_marker(pytest.mark.xdist_group(group))
    items.sort(key=lambda item: "browser" not in getattr(item, "fixturenames", ()))
    if not THOROUGH:
        config.hook.pytest_deselected(items=[item for item in items if item.get_closest_marker("thorough")])
        items[:] = [item for item in items if not item.get_closest_marker("thorough")]


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    return _failed_if_skipped((yield))


@pytest.hookimpl(wrapper=True)
def pytest_make_collect_report():
    return _failed_if_skipped((yield))


def _failed_if_skipped(report):
    """In CI a missing browser, server or corpus must not pass for success."""
    if report.skipped and not hasattr(report, "wasxfail") and os.environ.get("CLONES_NO_SKIPS"):
        report.outcome, report.longrepr = "failed", f"CLONES_NO_SKIPS is set. {report.longrepr[-1]}"
    return report

import pytest

from benchmarks.dashboard import chromium, find_chromium, running_server
from tests.browser.driver import Visitor


@pytest.fixture(scope="session")
def browser():
    if not find_chromium():
        pytest.skip("Chromium is not on the PATH, and CLONES_CHROMIUM does not name it")
    with chromium() as launched:
        yield launched


@pytest.fixture(scope="session")
def started():
    with running_server() as server:
        yield server


@pytest.fixture(scope="session")
def server(started):
    return started.url


@pytest.fixture
def new_visitor(browser):
    """Makes visitors who share nothing with each other."""
    contexts = []

    def make(url):
        contexts.append(browser.new_context(viewport={"width": 1400, "height": 1000}))
        return Visitor(contexts[-1].new_page(), url)

    yield make
    for context in contexts:
        context.close()


@pytest.fixture
def visitor(new_visitor, server):
    return new_visitor(server)


@pytest.fixture
def new_phone(browser):
    """Opens an address on a small touch screen of its own."""
    contexts = []

    def make(url):
        contexts.append(
            browser.new_context(viewport={"width": 360, "height": 640}, has_touch=True, is_mobile=True)
        )
        page = contexts[-1].new_page()
        page.goto(url)
        return page

    yield make
    for context in contexts:
        context.close()

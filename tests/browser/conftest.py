import os

import pytest
from playwright.sync_api import sync_playwright

from tests.browser.driver import CHROMIUM_FLAGS, Visitor, find_chromium, running_server


@pytest.fixture(scope="session")
def browser():
    if not (chromium := find_chromium()):
        give_up = pytest.fail if os.environ.get("CLONES_REQUIRE_BROWSER") else pytest.skip
        give_up("Chromium is not on the PATH, and CLONES_CHROMIUM does not name it")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=CHROMIUM_FLAGS)


@pytest.fixture(scope="session")
def server():
    with running_server() as url:
        yield url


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

"""Using the dashboard in Chromium, as a visitor would."""

from contextlib import suppress
from pathlib import Path

from playwright.sync_api import TimeoutError as PlaywrightTimeout
from playwright.sync_api import expect

from tests.wording import KIND_CHOICE, KINDS

expect.set_options(timeout=30_000)
_AT_REST = "Object.values(window.cloneBoards ?? {}).every((b) => !b.element.isConnected || !b.resting)"


class Board:
    """The one that is on show, in the dashboard or in a report."""

    def __init__(self, page):
        self.root = root = page.locator(".board").filter(visible=True).first
        self.headline, self.lead = root.locator(".answer"), root.locator(".lead")
        self.verdict, self.cards = root.locator(".verdict"), root.locator(".cards button")
        self.slider, self.number = root.get_by_role("slider"), root.get_by_role("spinbutton")
        self.heatmaps, self.map = root.locator(".heatmap svg").filter(visible=True), root.locator(".map svg")
        self.heatmap, self.hover = self.heatmaps.first, root.locator(".hover")
        self.picked = root.get_by_role("button", pressed=True)

    def wait_until_ready(self):
        expect(self.root).to_have_attribute("data-ready", "true", timeout=90_000)

    def slide(self, steps):
        for _ in range(abs(steps)):
            self.slider.press("ArrowRight" if steps > 0 else "ArrowLeft")

    def hold(self, key):
        """One step, with the key not yet let go."""
        self.slider.focus()
        self.root.page.keyboard.down(key)

    def type(self, value):
        self.number.fill(str(value))
        self.number.press("Enter")

    def expect_strong(self, expected):
        strong = self.heatmap.locator(".strong")
        expect(self.heatmap).to_be_visible()
        for label in set(expected):
            expect(strong.get_by_text(label, exact=True)).to_have_count(expected.count(label))
        expect(strong).to_have_count(len(expected))


class Visitor:
    def __init__(self, page, url):
        self.page, self.url = page, url
        self.answer = page.locator("h1.answer")
        self.sidebar = page.get_by_test_id("stSidebar")
        self.board = Board(page)

    def open(self, path):
        self.page.goto(path if path.startswith("http") else self.url + path)
        expect(self.answer).to_be_visible()
        self.settle()

    def settle(self):
        """Wait until the page has finished running, and check that it did not crash."""
        self.page.wait_for_function(_AT_REST)
        self.page.wait_for_timeout(250)
        self.page.wait_for_selector('[data-test-script-state="notRunning"]')
        expect(self.page.get_by_test_id("stException")).to_have_count(0)

    def go_to(self, title):
        self.page.get_by_test_id("stTopNavLink").filter(has_text=title).filter(visible=True).first.click()
        expect(self.page).to_have_title(f"{title} · Clone Explorer")
        self.settle()

    def upload(self, path):
        self.page.locator("input[type=file]").set_input_files(path)
        expect(self.page.get_by_test_id("stMain")).to_contain_text(Path(path).name)
        self.settle()

    def choose_kind(self, name):
        self.sidebar.get_by_role("radiogroup", name=KIND_CHOICE).get_by_text(KINDS[name]).click()
        self.settle()

    def select(self, label, option):
        wanted = self.page.get_by_role("option", name=option).first
        for _ in range(10):  # A list closes again if the page is still moving under it.
            self.page.get_by_role("combobox", name=label).first.click()
            with suppress(PlaywrightTimeout):
                wanted.click(timeout=3000)
                return self.settle()
        raise AssertionError(f"{label} does not offer {option}")

    def click(self, label):
        self.page.get_by_role("button", name=label).first.click()
        self.settle()

    def download(self, label):
        with self.page.expect_download() as started:
            self.page.get_by_role("button", name=label).first.click()
        return started.value.path().read_bytes()

    def picture(self, name, extension="SVG"):
        """The file of one of the pictures in the Share menu, which must be open."""
        expect(self.page.locator(".publisher")).to_have_attribute("aria-busy", "false")
        choice = self.page.get_by_role("group", name="Picture", exact=True)
        if choice.is_visible():
            choice.get_by_role("button", name=name.capitalize(), exact=True).click()
        return self.download(f"Picture: {name} as {extension}")

    def nudge(self, label, steps):
        for _ in range(abs(steps)):
            self.page.get_by_role("slider", name=label).press("ArrowRight" if steps > 0 else "ArrowLeft")
        self.settle()

    def choose(self, label):
        self.sidebar.get_by_text(label, exact=True).click()
        self.settle()

    def expect_labels(self, expected):
        """Wait until the heatmap's strong cells show these labels, in any order."""
        self.board.expect_strong(expected)

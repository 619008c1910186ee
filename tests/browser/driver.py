"""Using the dashboard in Chromium, as a visitor would."""

from contextlib import suppress
from pathlib import Path

from playwright.sync_api import TimeoutError as PlaywrightTimeout
from playwright.sync_api import expect

expect.set_options(timeout=30_000)


class Visitor:
    def __init__(self, page, url):
        self.page, self.url = page, url
        self.answer = page.locator("h1.answer")
        self.sidebar = page.get_by_test_id("stSidebar")

    def open(self, path):
        self.page.goto(path if path.startswith("http") else self.url + path)
        expect(self.answer).to_be_visible()
        self.settle()

    def settle(self):
        """Wait until the page has finished running, and check that it did not crash."""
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
        self.sidebar.get_by_text(name, exact=True).click()
        self.settle()

    def select(self, label, option):
        wanted = self.page.get_by_role("option", name=option).first
        for _ in range(10):  # A list closes again if the page is still moving under it.
            self.page.get_by_role("combobox", name=label).click()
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

    def nudge(self, label, steps):
        for _ in range(abs(steps)):
            self.page.get_by_role("slider", name=label).press("ArrowRight" if steps > 0 else "ArrowLeft")
        self.settle()

    def expect_labels(self, trace, expected, picture="heatmap"):
        """Wait until a picture's "accepted" or "other" cells show these labels, in any order."""
        self.page.wait_for_function(
            """([picture, trace, expected]) => {
                const plot = document.querySelector(`.st-key-figure-${picture} .js-plotly-plot`);
                const shown = plot?.data?.find((t) => t.name === `${trace} labels`)?.text ?? [];
                return plot?.data && JSON.stringify([...shown].sort()) === JSON.stringify(expected.sort());
            }""",
            arg=[picture, trace, list(expected)],
        )

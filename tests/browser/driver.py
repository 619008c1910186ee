"""Starting the dashboard and using it in Chromium, as a visitor would."""

import os
import shutil
import socket
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import expect

ROOT = Path(__file__).parents[2]
CHROMIUM_FLAGS = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
]
expect.set_options(timeout=30_000)


def find_chromium():
    names = [os.environ.get("CLONES_CHROMIUM", "chromium"), "chromium-browser", "google-chrome"]
    return next(filter(None, map(shutil.which, names)), None)


@contextmanager
def running_server(command=None, cwd=ROOT):
    """A fresh dashboard on loopback. `command` ends with the flag that takes the port."""
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    command = command or [sys.executable, "-m", "streamlit", "run", "app.py", "--server.port"]
    environment = os.environ | {"STREAMLIT_SERVER_HEADLESS": "true"}
    with subprocess.Popen(
        [*command, str(port)], cwd=cwd, env=environment, stdout=subprocess.DEVNULL
    ) as process:
        try:
            for _ in range(1200):
                with socket.socket() as attempt:
                    if attempt.connect_ex(("127.0.0.1", port)) == 0 or process.poll() is not None:
                        break
                time.sleep(0.05)
            yield f"http://localhost:{port}"
        finally:
            process.kill()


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
        self.page.get_by_role("combobox", name=label).click()
        self.page.get_by_role("option", name=option).first.click()
        self.settle()

    def click(self, label):
        self.page.get_by_role("button", name=label).first.click()
        self.settle()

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

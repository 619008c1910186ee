"""From a slider move to the new picture, in Chromium: python -m benchmarks.responsiveness FOLDER"""

import argparse
import time
from collections.abc import Iterator
from pathlib import Path
from statistics import median

from playwright.sync_api import Page

from benchmarks.common import print_table
from benchmarks.dashboard import CLONES, ROOT, chromium, running_server, streamlit

SAMPLES = {"europe-income": "(w)", "americas-life": "(q)", "film-night": "(w)", "world-life": "(q)"}
FILES = ["00014-00000001.soc", "00001-00000003.soi"]
_PLOT = ".st-key-figure-heatmap .js-plotly-plot"
_MOVES = 8

# Resolves with the milliseconds from the next key press to the frame after a different picture is drawn.
_STOPWATCH = """(selector) => { window.lap = new Promise((resolve) => {
    const drawn = () => {
        const plot = document.querySelector(selector);
        const image = plot?.querySelector(".heatmaplayer image")?.getAttribute("href");
        return image && image + plot.querySelector(".gtitle")?.textContent;
    };
    const before = drawn();
    document.addEventListener("keydown", () => {
        const start = performance.now();
        const watch = () => {
            const stop = () => resolve(performance.now() - start);
            if (drawn() && drawn() !== before) requestAnimationFrame(stop);
            else if (performance.now() - start > 3000) resolve(null);
            else requestAnimationFrame(watch);
        };
        watch();
    }, { once: true, capture: true });
}); }"""


def wait_for_picture(page: Page) -> None:
    page.locator(f"{_PLOT} .heatmaplayer image").wait_for(state="attached", timeout=60_000)


def move_times(page: Page, slider: str) -> list[float]:
    """Each move goes to a setting not yet visited, so no answer comes from a cache."""
    wait_for_picture(page)
    times = []
    for _ in range(_MOVES):
        page.wait_for_timeout(1200)
        control = page.get_by_role("slider", name=slider)
        control.focus()
        page.evaluate(_STOPWATCH, _PLOT)
        page.keyboard.press("ArrowRight")
        times.append(page.evaluate("window.lap"))
    return [milliseconds for milliseconds in times if milliseconds]  # Some moves leave the picture as it is.


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="a folder of PrefLib files")
    folder = parser.parse_args().folder
    with chromium() as browser, running_server(streamlit(ROOT / "benchmarks" / "bare_page.py")) as bare:

        def new_page() -> Page:
            for context in browser.contexts:
                context.close()
            return browser.new_page(viewport={"width": 1280, "height": 720})

        def first_picture(url: str) -> float:
            page = new_page()
            start = time.perf_counter()
            page.goto(url)
            page.locator(".heatmaplayer image").first.wait_for(state="attached", timeout=60_000)
            return time.perf_counter() - start

        def compared(name: str, page: Page, slider: str) -> list[object]:
            ours = move_times(page, slider)
            rows, columns = page.evaluate(
                f"(({{text}}) => [text.length, text[0].length])(document.querySelector('{_PLOT}').data[0])"
            )
            page = new_page()
            page.goto(f"{bare.url}/?rows={rows}&columns={columns}")
            theirs = median(move_times(page, "(w)"))
            return [
                name,
                f"{rows} × {columns}",
                len(ours),
                *(f"{t:.0f}" for t in (median(ours), max(ours), theirs)),
                f"{median(ours) / theirs:.1f}",
            ]

        def rows(url: str) -> Iterator[list[object]]:
            for sample, slider in SAMPLES.items():
                page = new_page()
                page.goto(f"{url}/Partition?sample={sample}{'&w=2' * (slider == '(w)')}")
                yield compared(sample, page, slider)
            for file in FILES:
                page = new_page()
                page.goto(f"{url}/Election")
                page.locator("input[type=file]").set_input_files(folder / file)
                page.get_by_text("was read").wait_for()
                page.get_by_text("Divide it into groups").click()
                page.get_by_role("slider", name="(b)").press(
                    "Home"
                )  # From its start, no larger b changes anything.
                yield compared(file, page, "(b)")

        def first_opening(title: str) -> float:
            """On a fresh server, from a click in the navigation to the page's first picture."""
            with running_server(CLONES) as fresh:
                page = new_page()
                page.goto(f"{fresh.url}/Election")
                page.locator(".st-key-figure-rankings .heatmaplayer image").wait_for(state="attached")
                page.wait_for_timeout(1200)
                start = time.perf_counter()
                page.get_by_role("link", name=title).first.click()
                picture = '[class*="st-key-figure-"]:not(.st-key-figure-rankings) .js-plotly-plot .main-svg'
                page.locator(picture).first.wait_for(state="attached", timeout=60_000)
                return time.perf_counter() - start

        bare_start = first_picture(f"{bare.url}/?rows=10&columns=8")
        with running_server(CLONES) as server:
            our_start = first_picture(server.url)
            header = ["election", "cells", "moves", "median, ms", "worst, ms", "bare page, ms", "ratio"]
            print_table("From a slider move to the new picture", header, rows(server.url))
        print(f"\nFirst picture from a started server: {our_start:.1f} s; bare page {bare_start:.1f} s.")
        spoilers, partition = (first_opening(title) for title in ("Spoilers", "Partition"))
        print(f"First opening of Spoilers: {spoilers:.2f} s; of Partition: {partition:.2f} s.")


if __name__ == "__main__":
    main()

"""How soon a picture comes, in Chromium: python -m benchmarks.responsiveness CORPUS"""

import argparse
import time
from collections.abc import Sequence
from pathlib import Path
from statistics import median

from playwright.sync_api import Browser, Page

from benchmarks.common import print_table
from benchmarks.dashboard import CLONES, ROOT, chromium, running_server, streamlit
from benchmarks.report import slider_moves
from clones import generate

FILES = {
    "sushi": "preflib/00014-00000001.soc",
    "Meath": "preflib/00001-00000003.soi",
    "Wieliczka": "approval/Poland_Wieliczka_2023_Green_Budget.pb",
    "Kraków": "../traits/Poland_Krakow_2019.pb",
}
_BARE = streamlit(ROOT / "benchmarks" / "bare_page.py")
_CELLS, _BARE_CELLS = ".board .heatmap .cells", ".heatmaplayer image"
_CELLS_DRAWN = """() => {
    const { cells, rows, across, scene } = cloneBoards.main.heatmaps[0].drawn;
    return scene.form === "blocks" ? cells.length : rows ? rows.length * across : scene.shade.length;
}"""
_BARE_COLUMNS = 10
_PATIENCE = 180_000
_PAUSE = 1200  # Between moves, so that one's run does not delay the next.

# Resolves with the milliseconds from the next key press to the frame after the new answer is drawn.
_STOPWATCH = """(root) => {
    const title = () => document.querySelector(".gtitle")?.textContent;
    const before = title();
    const isDrawn = () => (root.matches(".board") ? !root.matches(".stale") : title() && title() !== before);
    window.lap = new Promise((resolve) => document.addEventListener("keydown", () => {
        const start = performance.now();
        const stop = () => resolve(performance.now() - start);
        const watch = () => requestAnimationFrame(isDrawn() ? stop : watch);
        if (root.matches(".board")) root.addEventListener("input", watch, { once: true });
        else watch();
    }, { once: true, capture: true }));
}"""


def new_page(browser: Browser) -> Page:
    for context in browser.contexts:
        context.close()
    page = browser.new_page(viewport={"width": 1280, "height": 720})
    page.set_default_timeout(_PATIENCE)
    return page


def open_partition(page: Page, url: str, source: str | Path) -> None:
    if isinstance(source, Path):
        page.goto(f"{url}/Election")
        page.locator("input[type=file]").set_input_files(source)
        page.get_by_text("was read").wait_for()
        page.get_by_test_id("stTopNavLink").filter(has_text="Partition", visible=True).first.click()
    else:
        page.goto(f"{url}/Partition?sample={source}")
    page.locator('.board[data-ready="true"]').get_by_role("slider").wait_for()
    page.locator('[data-test-script-state="notRunning"]').wait_for()


def key_moves(page: Page, root: str, most: int) -> list[float]:
    """Towards the slider's further end, so that each move goes to a stop not yet visited."""
    slider = page.locator(root).get_by_role("slider").first
    below, above = slider.evaluate("(range) => [range.value - range.min, range.max - range.value]")
    times = []
    for _ in range(min(most, max(below, above))):
        page.wait_for_timeout(_PAUSE)
        slider.focus()
        page.locator(root).evaluate(_STOPWATCH)
        page.keyboard.press("ArrowRight" if above >= below else "ArrowLeft")
        times.append(page.evaluate("window.lap"))
    return times


def following(browser: Browser, url: str, name: str, source: str | Path) -> list[object]:
    page = new_page(browser)
    open_partition(page, url, source)
    moves, bare = slider_moves(page)
    figures = (f"{milliseconds:.0f}" for milliseconds in (median(moves), max(moves), median(bare)))
    return [name, len(moves), *figures, f"{median(moves) / median(bare):.2f}"]


def waiting(browser: Browser, urls: Sequence[str], name: str, source: str | Path, most: int) -> list[object]:
    """The board's own requests are refused, so that every stop has to come with a run of the page."""
    page = new_page(browser)
    page.route("**/answers/**", lambda route: route.abort())
    open_partition(page, urls[0], source)
    cells = page.evaluate(_CELLS_DRAWN)
    columns = min(_BARE_COLUMNS, cells)
    rows = -(-cells // columns)
    ours = key_moves(page, ".board", most)
    page = new_page(browser)
    page.goto(f"{urls[1]}/?rows={rows}&columns={columns}")
    page.locator(_BARE_CELLS).wait_for(state="attached")
    bare = median(key_moves(page, "body", most))
    figures = (f"{milliseconds:.0f}" for milliseconds in (median(ours), max(ours), bare))
    return [name, len(ours), *figures, f"{median(ours) / bare:.2f}"]


def first_picture(browser: Browser, command: Sequence[str], query: str, cells: str) -> float:
    """Seconds from asking a server that nobody has visited."""
    with running_server(command) as server:
        page = new_page(browser)
        start = time.perf_counter()
        page.goto(server.url + query)
        page.locator(cells).first.wait_for(state="attached")
        return time.perf_counter() - start


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpus", type=Path, help=f"a folder that has {', '.join(FILES.values())}")
    parser.add_argument(
        "--only", nargs="+", metavar="NAME", help="of the samples, and of sushi and the others"
    )
    parser.add_argument(
        "--repeats", type=int, default=5, help="fresh servers, and moves that wait; 0 for neither"
    )
    args = parser.parse_args()
    sources: dict[str, str | Path] = {name: name for name in generate.samples()}
    sources |= {name: args.corpus / path for name, path in FILES.items()}
    cases = [(name, sources[name]) for name in args.only or sources]
    header = ["election", "moves", "median, ms", "worst, ms", "bare, ms", "ratio"]
    with chromium() as browser:
        with running_server(CLONES) as server, running_server(_BARE) as bare:
            rows = (following(browser, server.url, *case) for case in cases)
            print_table("From the slider to the picture, beside two bare frames", header, rows)
            if not args.repeats:
                return
            rows = (waiting(browser, (server.url, bare.url), *case, args.repeats) for case in cases)
            print_table("A stop that is solved but not fetched, beside a bare Streamlit page", header, rows)
        starts = [
            (
                first_picture(browser, CLONES, "/", _CELLS),
                first_picture(browser, _BARE, "/?rows=10&columns=8", _BARE_CELLS),
            )
            for _ in range(args.repeats)
        ]
    ours, theirs = map(median, zip(*starts, strict=True))
    row = [f"{figure:.2f}" for figure in (ours, theirs, ours / theirs)]
    print_table("The first picture on a fresh server", ["dashboard, s", "bare page, s", "ratio"], [row])


if __name__ == "__main__":
    main()

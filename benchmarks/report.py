"""The take-away report of every sample, and of any FILE: python -m benchmarks.report [FILE ...]

A move lasts from the slider's event until the frame after the new picture has been painted. The bare move
waits for the same two frames and changes nothing. Each stop counts with its median over five sweeps.
"""

import sys
import time
from pathlib import Path
from statistics import median

from playwright.sync_api import Page

import clones
from benchmarks.common import print_table
from benchmarks.dashboard import chromium
from clones import generate
from clones.figures import rankings
from clones.sharing import report

_SWEEPS = 5
_MOVES = """async (slider, isBare) => {
    const times = [];
    const frame = () => new Promise(requestAnimationFrame);
    for (let stop = 0; stop <= slider.max; stop++) {
        await frame();
        const start = performance.now();
        slider.value = stop;
        if (!isBare) slider.dispatchEvent(new Event("input"));
        await frame();
        await frame();
        if (slider.closest(".stale")) throw new Error(`Stop ${stop} was not drawn.`);
        times.push(performance.now() - start);
    }
    return times;
}"""


def slider_moves(page: Page) -> tuple[list[float], list[float]]:
    """For each stop of the board on show, the milliseconds of a move and of a bare one."""
    slider = page.locator(".board").get_by_role("slider")
    bare, moves = ([slider.evaluate(_MOVES, is_bare) for _ in range(_SWEEPS)] for is_bare in (True, False))
    return list(map(median, zip(*moves, strict=True))), list(map(median, zip(*bare, strict=True)))


def run(page: Page, name: str, election: clones.Election, kind: clones.Kind | None) -> list[object]:
    start = time.perf_counter()
    html = report.page_for(election, kind)
    seconds = time.perf_counter() - start
    figure = report.to_html(report.Result("", "", "", list, dict, ""), [rankings(election)], "")
    page.goto("about:blank")
    page.set_content(html)
    page.locator("#unsupported").wait_for(state="detached")
    page.get_by_role("button", name="Partition", exact=True).click()
    moves, bare = slider_moves(page)
    size = len(html.encode())
    return [
        name,
        f"{seconds:.1f}",
        f"{size / 1e3:.0f}",
        f"{(size + len(figure)) / 1e6:.2f}",
        len(moves),
        f"{median(moves):.0f}",
        f"{max(moves):.0f}",
        f"{median(moves) / median(bare):.1f}",
    ]


def main() -> None:
    samples = [(name, sample.election, sample.kind) for name, sample in generate.samples().items()]
    files = [(Path(file).name, clones.read(file), None) for file in sys.argv[1:]]
    header = ["election", "to make, s", "kB", "with a Plotly figure, MB", "stops"]
    header += ["median move, ms", "slowest stop, ms", "ratio to bare"]
    with chromium() as browser:
        page = browser.new_page(viewport={"width": 1280, "height": 720})
        print_table("The report", header, (run(page, *case) for case in (*samples, *files)))


if __name__ == "__main__":
    main()

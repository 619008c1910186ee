"""Thirty visitors at once on loopback: python -m benchmarks.classroom

Thirty browsers would starve a small machine, so these visitors speak Streamlit's own protocol, and an
update lasts from sending a slider's value to receiving the whole new page. Meanwhile one more visitor
keeps starting hard searches, and another, in Chromium, uploads a large file. Memory is read from /proc.
"""

import argparse
import random
import re
import tempfile
import time
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path
from statistics import median, quantiles
from typing import Any

import psutil
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from streamlit.proto.Slider_pb2 import Slider
from websockets.sync.client import ClientConnection, connect
from websockets.typing import Subprotocol

import clones
from benchmarks.common import print_table
from benchmarks.dashboard import CLONES, Server, chromium, running_server
from clones import generate

_HARD = "generate=impartial&candidates=40&voters=60&kind=subelection&b=8&method=guess-voters"
_PAUSE = (2, 4)


def update(
    socket: ClientConnection, page: str, query: str, slider: Slider | None, value: int
) -> Slider | None:
    """Run the page once, and return its first slider."""
    request = BackMsg()
    request.rerun_script.page_name, request.rerun_script.query_string = page, query
    if slider:
        request.rerun_script.widget_states.widgets.add(id=slider.id).double_array_value.data.append(value)
    socket.send(request.SerializeToString())
    sliders = []
    while True:
        message = ForwardMsg.FromString(bytes(socket.recv(timeout=60, decode=False)))
        element = message.delta.new_element
        if element.HasField("exception"):
            raise RuntimeError(element.exception.message)
        if element.HasField("slider"):
            sliders.append(element.slider)
        if (
            message.HasField("script_finished")
            and message.script_finished == ForwardMsg.FINISHED_SUCCESSFULLY
        ):
            return next((slider for slider in sliders if re.search(r"\([wqb]\)", slider.label)), None)


def visitor(server: Server, seed: int, query: str, seconds: float) -> list[float]:
    rng = random.Random(seed)
    page = "Partition" if query == _HARD else rng.choice(["Partition", "Partition", "Clones"])
    time.sleep(rng.uniform(0, _PAUSE[1]))
    address = f"{server.url.replace('http', 'ws')}/_stcore/stream"
    with connect(address, subprotocols=[Subprotocol("streamlit")], max_size=None, proxy=None) as socket:
        slider = update(socket, page, query, None, 0)
        waits, end = [], time.monotonic() + seconds
        while slider and time.monotonic() < end:
            time.sleep(rng.uniform(*_PAUSE))
            start = time.monotonic()
            slider = update(
                socket, page, query, slider, rng.randint(int(slider.min), min(int(slider.max), 30))
            )
            waits.append(time.monotonic() - start)
        return waits


def upload(server: Server, path: Path) -> float:
    with chromium() as browser:
        page = browser.new_page()
        page.goto(f"{server.url}/Election")
        page.locator("input[type=file]").set_input_files(path, timeout=120_000)
        start = time.monotonic()
        page.get_by_text("was read").wait_for(timeout=300_000)
        return time.monotonic() - start


def megabytes(server: Server) -> int:
    return int(psutil.Process(server.pid).memory_info().rss) // 10**6


def main() -> None:
    parser = argparse.ArgumentParser(description="Thirty visitors at once on loopback.")
    parser.add_argument("--visitors", type=int, default=30)
    parser.add_argument("--seconds", type=int, default=60)
    args = parser.parse_args()
    queries = [f"sample={name}" for name in generate.samples()]
    with tempfile.TemporaryDirectory() as folder, running_server(CLONES) as server:
        large = Path(folder) / "large.soc"
        clones.write(generate.impartial(30, 200_000), large)

        def run(name: str, visitors: int, disturbed: bool) -> list[object]:
            with ThreadPoolExecutor(visitors + 2) as pool:
                visits = [
                    pool.submit(visitor, server, v, queries[v % len(queries)], args.seconds)
                    for v in range(visitors)
                ]
                others: list[Future[Any]] = []
                if disturbed:
                    others.append(pool.submit(visitor, server, 0, _HARD, args.seconds))
                    others.append(pool.submit(upload, server, large))
                waits = [wait for visit in visits for wait in visit.result()]
                for other in others:
                    other.result()
            figures = median(waits), quantiles(waits, n=20)[-1], max(waits)
            return [name, len(waits), *(f"{seconds:.2f}" for seconds in figures), megabytes(server)]

        rounds = [
            *((f"{args.visitors} visitors, round {number}", args.visitors, False) for number in (1, 2, 3)),
            (f"with hard searches and a {large.stat().st_size // 10**6} MB upload", args.visitors, True),
        ]
        header = ["who", "updates", "median, s", "95%, s", "worst, s", "server, MB"]
        print_table("A class at once, with no error", header, (run(*row) for row in rounds))


if __name__ == "__main__":
    main()

"""Thirty visitors at once on loopback: python -m benchmarks.classroom

Thirty browsers would starve a small machine, so these visitors speak Streamlit's own protocol, and an
update lasts from sending a slider's value to receiving the whole new page. Each also fetches its
slider's stops. Meanwhile one more visitor keeps starting hard searches, and another, in Chromium, uploads
a large file. Memory is read from /proc.
"""

import argparse
import json
import random
import tempfile
import time
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path
from statistics import median, quantiles
from typing import Any, NamedTuple
from urllib.request import ProxyHandler, build_opener

import psutil
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.sync.client import ClientConnection, connect
from websockets.typing import Subprotocol

import clones
from benchmarks.common import print_table
from benchmarks.dashboard import CLONES, Server, chromium, running_server
from clones import generate

_HARD = "generate=impartial&candidates=40&voters=60&kind=subelection&b=8&method=guess-voters"
_PAUSE = (2, 4)
_NEAR = 4  # The stops that a board fetches before its cards' pictures.


class Board(NamedTuple):
    id: str
    data: dict[str, Any]


class Waits(NamedTuple):
    runs: list[float]
    stops: list[float]


def update(
    socket: ClientConnection, page: str, query: str, board: Board | None = None, value: float = 0
) -> Board:
    """Run the page once, as when the slider has come to rest at `value`."""
    request = BackMsg()
    request.rerun_script.page_name, request.rerun_script.query_string = page, query
    if board:
        said = {"token": board.data["token"], "number": time.time_ns() // 10**6, "value": value}
        request.rerun_script.widget_states.widgets.add(id=board.id, json_value=json.dumps({"said": said}))
    socket.send(request.SerializeToString())
    boards = []
    while True:
        message = ForwardMsg.FromString(bytes(socket.recv(timeout=60, decode=False)))
        element = message.delta.new_element
        if element.HasField("exception"):
            raise RuntimeError(element.exception.message)
        if element.bidi_component.component_name == "clones_board":
            boards.append(Board(element.bidi_component.id, json.loads(element.bidi_component.bytes)))
        if (
            message.HasField("script_finished")
            and message.script_finished == ForwardMsg.FINISHED_SUCCESSFULLY
        ):
            if board and boards[-1].data["choice"]["value"] != value:
                raise RuntimeError(f"{page} did not follow its slider.")
            return boards[-1]


def fetch_ahead(server: Server, board: Board, end: float) -> list[float]:
    """One after another, as a browser does: the cards' pictures, and the stops from the nearest on."""
    stops, parcel = board.data["looks"]["slider"]["stops"], board.data["parcel"]
    at = stops.index(board.data["choice"]["value"])
    scenes = {card["closer"] for card in parcel["answer"]["cards"]} - {None, *parcel["scenes"]}
    paths = [f"stop/{stop}" for stop in sorted(stops, key=lambda stop: abs(stops.index(stop) - at))[1:]]
    paths[_NEAR:_NEAR] = (f"scene/{key}" for key in scenes)
    opener, waits = build_opener(ProxyHandler({})), []
    for path in paths:
        if (start := time.monotonic()) < end:
            with opener.open(f"{server.url}{board.data['address']}/{path}", timeout=120) as reply:
                reply.read()
            waits.append(time.monotonic() - start)
    return waits


def visitor(server: Server, seed: int, query: str, seconds: float) -> Waits:
    rng = random.Random(seed)
    page = "Partition" if query == _HARD else rng.choice(["Partition", "Partition", "Clones"])
    time.sleep(rng.uniform(0, _PAUSE[1]))
    address = f"{server.url.replace('http', 'ws')}/_stcore/stream"
    with (
        connect(address, subprotocols=[Subprotocol("streamlit")], max_size=None, proxy=None) as socket,
        ThreadPoolExecutor(1) as background,
    ):
        board = update(socket, page, query)
        waits, end = [], time.monotonic() + seconds
        fetching = background.submit(fetch_ahead, server, board, end)
        while time.monotonic() < end:
            time.sleep(rng.uniform(*_PAUSE))
            start = time.monotonic()
            board = update(socket, page, query, board, rng.choice(board.data["looks"]["slider"]["stops"]))
            waits.append(time.monotonic() - start)
        return Waits(waits, fetching.result())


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
                waits = [wait for visit in visits for wait in visit.result().runs]
                fetches = [wait for visit in visits for wait in visit.result().stops]
                for other in others:
                    other.result()
            figures = median(waits), quantiles(waits, n=20)[-1], max(waits), quantiles(fetches, n=20)[-1]
            return [name, len(waits), *(f"{seconds:.2f}" for seconds in figures), megabytes(server)]

        rounds = [
            *((f"{args.visitors} visitors, round {number}", args.visitors, False) for number in (1, 2, 3)),
            (f"with hard searches and a {large.stat().st_size // 10**6} MB upload", args.visitors, True),
        ]
        header = ["who", "updates", "median, s", "95%, s", "worst, s", "a fetch, 95%, s", "server, MB"]
        print_table("A class at once, with no error", header, (run(*row) for row in rounds))


if __name__ == "__main__":
    main()

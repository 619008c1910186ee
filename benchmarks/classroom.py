"""Thirty visitors at once on loopback: python -m benchmarks.classroom [--beside CHECKOUT]

Thirty browsers would starve a small machine, so these visitors speak Streamlit's own protocol, and an
update lasts from sending a slider's value to receiving the whole new page. Each also fetches its
slider's stops. Meanwhile one more visitor keeps starting hard searches, and another, in Chromium, uploads
a large file. A checkout from before the board has a Streamlit slider in its place, and nothing to fetch.
"""

import argparse
import json
import random
import tempfile
import time
import tomllib
from collections.abc import Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path
from statistics import median, quantiles
from typing import Any, NamedTuple
from urllib.request import ProxyHandler, build_opener

import psutil
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from streamlit.proto.Slider_pb2 import Slider
from streamlit.proto.WidgetStates_pb2 import WidgetState
from websockets.sync.client import ClientConnection, connect
from websockets.typing import Subprotocol

import clones
from benchmarks.common import print_table
from benchmarks.dashboard import CLONES, ROOT, Server, chromium, running_server
from clones import generate
from clones.analysis.slider import MOST_STOPS

_HARD = "generate=impartial&candidates=40&voters=60&kind=subelection&b=8&method=guess-voters"
_PAUSE = (2, 4)
_NEAR = 4  # The stops that a board fetches before its cards' pictures.


class Board(NamedTuple):
    id: str
    data: dict[str, Any]


class Waits(NamedTuple):
    runs: list[float]
    stops: list[float]


def moved(control: Board | Slider, rng: random.Random) -> WidgetState:
    """As when the slider has come to rest at a random stop."""
    state = WidgetState(id=control.id)
    if isinstance(control, Board):
        value = rng.choice(control.data["looks"]["slider"]["stops"])
        said = {"token": control.data["token"], "number": time.time_ns() // 10**6, "value": value}
        state.json_value = json.dumps({"said": said})
    elif control.options:
        state.string_array_value.data.append(
            rng.choice(control.options[:: len(control.options) // MOST_STOPS + 1])
        )
    else:
        state.double_array_value.data.append(rng.randint(int(control.min), min(int(control.max), MOST_STOPS)))
    return state


def update(
    socket: ClientConnection, page: str, query: str, move: WidgetState | None = None
) -> Board | Slider:
    """Run the page once. Gives its main slider."""
    request = BackMsg()
    request.rerun_script.page_name, request.rerun_script.query_string = page, query
    request.rerun_script.widget_states.widgets.extend([move] if move else [])
    socket.send(request.SerializeToString())
    boards, sliders = [], []
    while True:
        message = ForwardMsg.FromString(bytes(socket.recv(timeout=60, decode=False)))
        element = message.delta.new_element
        if element.HasField("exception"):
            raise RuntimeError(element.exception.message)
        if element.bidi_component.component_name == "clones_board":
            boards.append(Board(element.bidi_component.id, json.loads(element.bidi_component.bytes)))
        if element.HasField("slider"):
            sliders.append(element.slider)
        if (
            message.HasField("script_finished")
            and message.script_finished == ForwardMsg.FINISHED_SUCCESSFULLY
        ):
            break
    if not boards:
        return sliders[0]
    if move and boards[-1].data["choice"]["value"] != json.loads(move.json_value)["said"]["value"]:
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
        fetching = background.submit(fetch_ahead, server, board, end) if isinstance(board, Board) else None
        while time.monotonic() < end:
            time.sleep(rng.uniform(*_PAUSE))
            start = time.monotonic()
            board = update(socket, page, query, moved(board, rng))
            waits.append(time.monotonic() - start)
        return Waits(waits, fetching.result() if fetching else [])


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


def one_round(server: Server, queries: list[str], seconds: int, large: Path | None) -> list[object]:
    """With a `large` file, two more visitors disturb the class."""
    with ThreadPoolExecutor(len(queries) + 2) as pool:
        visits = [pool.submit(visitor, server, seed, query, seconds) for seed, query in enumerate(queries)]
        others: list[Future[Any]] = []
        if large:
            others = [pool.submit(visitor, server, 0, _HARD, seconds), pool.submit(upload, server, large)]
        waits = [wait for visit in visits for wait in visit.result().runs]
        fetches = [wait for visit in visits for wait in visit.result().stops]
        for other in others:
            other.result()
    figures = [median(waits), quantiles(waits, n=20)[-1], max(waits)]
    fetched = f"{quantiles(fetches, n=20)[-1]:.1f}" if fetches else ""
    return [len(waits), *(f"{figure:.2f}" for figure in figures), fetched, megabytes(server)]


def samples_of(checkout: Path) -> list[str]:
    return list(tomllib.loads((checkout / "sample_data" / "samples.toml").read_text(encoding="utf-8")))


def main() -> None:
    parser = argparse.ArgumentParser(description="Thirty visitors at once on loopback.")
    parser.add_argument("--visitors", type=int, default=30)
    parser.add_argument("--seconds", type=int, default=60)
    parser.add_argument("--beside", type=Path, metavar="CHECKOUT", help="other code to measure first")
    args = parser.parse_args()
    checkouts = {"the other": args.beside.resolve()} if args.beside else {}
    names = [name for name in samples_of(ROOT) if name in samples_of(args.beside or ROOT)]
    queries = [f"sample={names[number % len(names)]}" for number in range(args.visitors)]

    def rows(large: Path) -> Iterator[list[object]]:
        rounds = {
            "first": None,
            "second": None,
            f"hard searches, {large.stat().st_size // 10**6} MB upload": large,
        }
        for code, checkout in (checkouts | {"this": ROOT}).items():
            with running_server(CLONES, checkout) as server:
                for name, file in rounds.items():
                    yield [code, name, *one_round(server, queries, args.seconds, file)]

    with tempfile.TemporaryDirectory() as folder:
        clones.write(generate.impartial(30, 200_000), large := Path(folder) / "large.soc")
        header = [
            "code",
            "round",
            "updates",
            "median, s",
            "95%, s",
            "worst, s",
            "a fetch, 95%, s",
            "server, MB",
        ]
        print_table("A class at once, with no error", header, rows(large))


if __name__ == "__main__":
    main()

"""A lecture hall votes, on loopback: python -m benchmarks.poll

Each voter loads the ballot paper and sends a ballot, while the host's page is open in Chromium. Then all ask
for the result at once. The bare request, to the server's health check, shows what a request costs anyway.
Last, the hall votes while another program holds the file's lock, and again once it has let go.
"""

import argparse
import os
import random
import sqlite3
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from http import HTTPStatus
from pathlib import Path
from statistics import median, quantiles

from playwright.sync_api import Page

from benchmarks.common import print_table
from benchmarks.dashboard import CLONES, chromium, running_server
from benchmarks.voter import ask, vote
from clones.polls import Poll, Polls
from clones.polls.ready import READY
from clones.ui.keyring import HOST_KEYS

_WATCH = """() => {
    window.counts = [];
    setInterval(() => {
        const count = Number(document.querySelector("p.count b")?.textContent.replaceAll(",", ""));
        if (count > (counts.at(-1)?.[1] ?? 0)) counts.push([Date.now() / 1000, count]);
    }, 20);
}"""


def voter(server: str, poll: Poll, number: int, at: float) -> tuple[float, float, float]:
    """Seconds for the ballot and for a bare request, and when the ballot was confirmed."""
    rng = random.Random(number)
    time.sleep(max(0, at - time.time()))
    ask(f"{server}/vote/{poll.code}")
    start = time.time()
    answer = vote(f"{server}/vote/{poll.code}", str(number), rng.sample(poll.options, rng.randint(3, 8)))
    confirmed = time.time()
    if answer != (200, {"saved": True}):
        raise RuntimeError(answer)
    ask(f"{server}/_stcore/health")
    return confirmed - start, time.time() - confirmed, confirmed


def run(host: Page, server: str, polls: Polls, voters: int, seconds: float) -> list[object]:
    poll = polls.update(polls.create(*READY["Snacks"]).key, shares_result=True)
    host.context.clear_cookies()
    host.context.add_cookies([{"name": HOST_KEYS.name_for(poll.key), "value": poll.key, "url": server}])
    host.goto(f"{server}/Poll")
    host.locator("p.count").wait_for()
    host.evaluate(_WATCH)
    rng, start = random.Random(0), time.time() + 1
    with ThreadPoolExecutor(voters) as pool:
        times = [start + rng.uniform(0, seconds) for _ in range(voters)]
        waits, bare, confirmed = zip(
            *pool.map(lambda n: voter(server, poll, n, times[n]), range(voters)), strict=True
        )
        host.wait_for_function(f"counts.at(-1)?.[1] === {voters}")
        start = time.time()
        if set(pool.map(lambda _: ask(f"{server}/vote/{poll.code}/result")[0], range(voters))) != {200}:
            raise RuntimeError("Some voters did not get the result.")
        for_result = time.time() - start
    counts = host.evaluate("counts")
    delays = [next(t for t, count in counts if count > n) - at for n, at in enumerate(sorted(confirmed))]
    return [
        f"{voters} in {seconds:g} s",
        voters - polls.election(poll.key).num_voters,
        *(f"{1000 * each:.0f}" for each in (median(waits), quantiles(waits, n=20)[-1], max(waits))),
        f"{median(waits) / median(bare):.1f}",
        f"{max(delays):.1f}",
        f"{for_result:.1f}",
    ]


def run_locked(server: str, file: Path, polls: Polls, voters: int, seconds: float) -> list[object]:
    poll = polls.create(*READY["Snacks"])
    address, start = f"{server}/vote/{poll.code}", time.time() + 1

    def send(number: int) -> tuple[int, float]:
        time.sleep(max(0, start + seconds * number / voters - time.time()))
        sent = time.time()
        return vote(address, str(number), poll.options)[0], time.time() - sent

    with closing(sqlite3.connect(file)) as other_program, ThreadPoolExecutor(voters) as pool:
        other_program.execute("BEGIN IMMEDIATE")
        statuses, waits = zip(*pool.map(send, range(voters)), strict=True)
        other_program.rollback()
        list(pool.map(send, range(voters)))
    return [
        f"{voters} in {seconds:g} s" if seconds else f"{voters} at once",
        statuses.count(HTTPStatus.SERVICE_UNAVAILABLE),
        f"{median(waits):.1f}",
        f"{max(waits):.1f}",
        polls.for_host(poll.key).num_voters,
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description="A lecture hall votes, on loopback.")
    parser.add_argument("--voters", type=int, default=300)
    parser.add_argument("--seconds", type=float, nargs="+", default=[30, 3])
    args = parser.parse_args()
    header = ["voters", "lost", "median, ms", "95%, ms", "worst, ms", "ratio to bare"]
    header += ["longest until the host sees it, s", "result for all, s"]
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        os.environ["CLONES_DATA"] = folder
        file = Path(folder) / "polls.sqlite"
        polls = Polls(file)
        with running_server(CLONES) as server, chromium() as browser:
            host = browser.new_page(viewport={"width": 1280, "height": 720})
            print_table(
                "A poll", header, (run(host, server.url, polls, args.voters, s) for s in args.seconds)
            )
            print_table(
                "A locked file",
                ["voters", "refused", "median wait, s", "longest wait, s", "saved when sent again"],
                (run_locked(server.url, file, polls, args.voters, s) for s in (*args.seconds, 0)),
            )


if __name__ == "__main__":
    main()

"""Starting a dashboard on loopback and a Chromium to look at it, for benchmarks and tests."""

import os
import shutil
import socket
import subprocess
import sys
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import IO, NamedTuple

from playwright.sync_api import Browser, sync_playwright

ROOT = Path(__file__).parents[1]
CLONES = (sys.executable, "-m", "clones", "--port")
_QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
# The address bar's pop-ups cost a second of processor time in every window. A second list of features
# replaces Playwright's, so those follow.
_UNUSED = """
WebUIOmniboxPopup WebUIOmniboxAimPopup
AvoidUnnecessaryBeforeUnloadCheckSync DestroyProfileOnBrowserClose HttpsUpgrades
HttpsFirstBalancedModeAutoEnable LensOverlay MediaRouter PaintHolding SuppressFullscreenFromUnfocusedView
ThirdPartyStoragePartitioning AvoidCorsURLLoaderRestartOnRedirect TcpPortRandomizationWin OptimizationHints
NetworkTimeServiceQuerying AimEnabled PreconnectToSearch
"""


class Server(NamedTuple):
    url: str
    pid: int


def streamlit(script: str | Path) -> tuple[str, ...]:
    return sys.executable, "-m", "streamlit", "run", str(script), "--server.port"


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return int(probe.getsockname()[1])


def wait_for_port(port: int, process: subprocess.Popen[bytes]) -> None:
    for _ in range(1200):
        with socket.socket() as attempt:
            if attempt.connect_ex(("127.0.0.1", port)) == 0 or process.poll() is not None:
                return
        time.sleep(0.05)


@contextmanager
def running_server(
    command: Sequence[str | Path] = streamlit("app.py"), cwd: Path = ROOT, log: IO[bytes] | None = None
) -> Iterator[Server]:
    """`command` ends with the flag that takes the port. `log` gets all that the server prints."""
    port = free_port()
    environment = os.environ | {"STREAMLIT_SERVER_HEADLESS": "true"}
    with subprocess.Popen(
        [*command, str(port)], cwd=cwd, env=environment, stdout=log or subprocess.DEVNULL, stderr=log
    ) as process:
        try:
            wait_for_port(port, process)
            yield Server(f"http://localhost:{port}", process.pid)
        finally:
            process.kill()


def find_chromium() -> str | None:
    names = [os.environ.get("CLONES_CHROMIUM", "chromium"), "chromium-browser", "google-chrome"]
    return next(filter(None, map(shutil.which, names)), None)


@contextmanager
def chromium() -> Iterator[Browser]:
    """It draws without a graphics card, since imitating one is slower still."""
    with sync_playwright() as playwright:
        flags = [*_QUIET, "--disable-gpu", f"--disable-features={','.join(_UNUSED.split())}"]
        yield playwright.chromium.launch(executable_path=find_chromium(), args=flags)

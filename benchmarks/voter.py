"""A voter's phone without the browser, for benchmarks and tests."""

import json
from collections.abc import Sequence
from urllib.error import HTTPError
from urllib.request import ProxyHandler, Request, build_opener

_OPENER = build_opener(ProxyHandler({}))


def ask(url: str, body: bytes | None = None, content_type: str = "application/json") -> tuple[int, str]:
    """The status and the text of the answer."""
    try:
        response = _OPENER.open(Request(url, body, {"Content-Type": content_type}), timeout=60)
    except HTTPError as refusal:
        response = refusal
    with response:
        return response.status, response.read().decode()


def vote(url: str, voter: str, choices: Sequence[str]) -> tuple[int, dict[str, object]]:
    status, text = ask(url, json.dumps({"voter": voter, "choices": choices}).encode())
    return status, json.loads(text)

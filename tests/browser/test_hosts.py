"""The names under which the server opens a session. They are only headers: every request goes to loopback."""

import sys
from contextlib import closing
from http.client import HTTPConnection

import pytest

from benchmarks.dashboard import running_server
from clones.ui import origins


def opens_session(url, host, path=""):
    headers = {
        "Host": host,
        "Origin": f"http://{host}",
        "Connection": "Upgrade",
        "Upgrade": "websocket",
        "Sec-WebSocket-Version": "13",
        "Sec-WebSocket-Key": "A" * 22 + "==",
    }
    with closing(HTTPConnection(url.removeprefix("http://"), timeout=60)) as connection:
        connection.request("GET", f"{path}/_stcore/stream", headers=headers)
        return {101: True, 403: False}[connection.getresponse().status]


def test_a_server_on_localhost_answers_only_to_this_computers_names(server):
    assert all(opens_session(server, host) for host in ("localhost:8501", "127.0.0.1", "[::1]:9000"))
    assert not any(opens_session(server, host) for host in ("other.example", "localhost.other.example"))


@pytest.mark.thorough
def test_a_proxy_may_pass_on_the_public_name_or_give_the_servers():
    command = [sys.executable, "-m", "clones", "--public-url", "https://Class.example/clones", "--port"]
    with running_server(command) as server:
        hosts = "class.example", "127.0.0.1:8501", "other.example"
        assert [opens_session(server.url, host, "/clones") for host in hosts] == [True, True, False]


@pytest.mark.parametrize("address", ["0.0.0.0", "::", "192.0.2.7", "teacher.example", None])
def test_a_server_for_a_class_answers_to_any_name(address):
    assert origins.allowed_hosts(address, []) == []

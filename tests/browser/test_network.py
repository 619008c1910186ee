"""Where a browser's requests go, and the dashboard behind a reverse proxy. All of it stays on loopback."""

import re
import socket
import sys
import threading
from contextlib import contextmanager, suppress

import pytest
from playwright.sync_api import expect

from benchmarks.dashboard import ROOT, running_server
from clones import InputError
from clones.ui import frame, origins
from clones.ui.voting.served import polls


def test_no_request_leaves_the_server(visitor):
    outside = []

    def keep_at_home(route):
        outside.append(route.request.url)
        route.abort()

    visitor.page.context.route(lambda url: not url.startswith(visitor.url), keep_at_home)
    visitor.open("/")
    for title in frame.PAGES:
        visitor.go_to(title)
    visitor.click("Share")
    icons = visitor.page.eval_on_selector_all("link[rel*=icon]", "links => links.map((link) => link.href)")
    assert outside == []
    assert icons and all(icon.startswith((visitor.url, "data:")) for icon in icons)


@contextmanager
def proxy_to(listener, port):
    """Like nginx by default, it gives the server's own address as the Host."""

    def pass_on(source, sink):
        with suppress(OSError):
            while data := source.recv(1 << 16):
                sink.sendall(re.sub(rb"\r\nHost: [^\r]*", b"\r\nHost: 127.0.0.1:%d" % port, data))
        with suppress(OSError):
            sink.shutdown(socket.SHUT_RDWR)

    def serve():
        with suppress(OSError):
            while True:
                ends = listener.accept()[0], socket.create_connection(("127.0.0.1", port))
                for source, sink in (ends, ends[::-1]):
                    threading.Thread(target=pass_on, args=(source, sink), daemon=True).start()

    threading.Thread(target=serve, daemon=True).start()
    with listener:
        yield


@pytest.mark.thorough
def test_pages_links_uploads_and_polls_work_behind_a_proxy(new_visitor):
    listener = socket.create_server(("127.0.0.1", 0))
    public = f"http://class.localhost:{listener.getsockname()[1]}/vote"
    command = [sys.executable, "-m", "clones", "--public-url", public, "--port"]
    with running_server(command) as server, proxy_to(listener, int(server.url.rpartition(":")[2])):
        visitor = new_visitor(public)
        visitor.open("/Election")
        visitor.upload(ROOT / "sample_data" / "tea_tasting.soc")
        expect(visitor.answer).to_contain_text("9 candidates, 8 voters")
        with visitor.page.expect_response(re.compile(f"^{public}/answers/.*/stop/")) as stop:
            visitor.go_to("Partition")
        assert stop.value.ok
        visitor.click("Share")
        expect(visitor.page.get_by_label("Link", exact=True)).to_have_value(
            re.compile(f"^{public}/Partition")
        )
        poll = polls().create("Lunch?", ["Pizza", "Soup"])
        visitor.page.goto(f"{public}/vote?code={poll.code}")
        for label in ("Soup", "Send"):
            visitor.page.get_by_role("button", name=label).click()
        expect(visitor.page.get_by_role("heading", name="Thank you")).to_be_visible()


def test_an_unknown_origin_is_turned_away_without_asking_anyone(monkeypatch):
    from streamlit import net_util
    from streamlit.web.server import server_util

    for lookup in ("get_internal_ip", "get_external_ip"):
        monkeypatch.setattr(net_util, lookup, lambda: pytest.fail("It looked up this computer's address."))
    assert not server_util.is_url_from_allowed_origins("http://elsewhere.localhost")


@pytest.mark.parametrize(
    "address", ["example.org", "ftp://example.org", "http://[", "https://example.org/?a"]
)
def test_a_public_address_must_be_one(address):
    with pytest.raises(InputError, match="should look like"):
        origins.options_for(address)

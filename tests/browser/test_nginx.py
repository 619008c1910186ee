"""The block that `docs/hosting.md` gives, in a real nginx on loopback. Each voter has an address in 127.x."""

import re
import shutil
import socket
import ssl
import subprocess
import time
from contextlib import closing
from http.client import HTTPSConnection
from pathlib import Path
from typing import NamedTuple

import pytest
import streamlit
from playwright.sync_api import expect

import clones
from benchmarks.dashboard import CLONES, ROOT, free_port, running_server, wait_for_port
from clones import generate
from clones.ui.voting.routes import WRONG_CODES_AT_ONCE
from clones.ui.voting.served import polls
from tests.browser.driver import Visitor

pytestmark = pytest.mark.thorough
NGINX = shutil.which("nginx") or shutil.which("/usr/sbin/nginx")
# Around the block stands what a distribution's own configuration has: both logs, and folders to spool into.
CONFIGURATION = """
daemon off; master_process off; pid nginx.pid; error_log error.log; events {{}}
http {{
    access_log access.log;
    client_body_temp_path spool/requests; proxy_temp_path spool/responses;
    fastcgi_temp_path unused; uwsgi_temp_path unused; scgi_temp_path unused;
    server {{
        listen 127.0.0.1:{port} ssl sndbuf=16k;
        ssl_certificate certificate.pem; ssl_certificate_key key.pem;
        location /neighbour {{ return 200 "Cookies: $http_cookie"; default_type text/plain; }}
        {block}
    }}
}}
"""


class Site(NamedTuple):
    port: int
    folder: Path

    @property
    def url(self):
        return f"https://class.localhost:{self.port}/clones"

    def connect(self, voter):
        trust = ssl.create_default_context(cafile=self.folder / "certificate.pem")
        return closing(HTTPSConnection("127.0.0.1", self.port, source_address=(voter, 0), context=trust))

    def status(self, voter, path, method="GET", body=None, headers=()):
        with self.connect(voter) as connection:
            connection.request(method, path, body, dict(headers))
            return connection.getresponse().status

    def last_spooled(self, folder):
        """nginx unlinks such a file at once, which leaves only its folder's time to tell."""
        return (self.folder / "spool" / folder).stat().st_mtime_ns


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    if not (NGINX and shutil.which("openssl")):
        pytest.skip("nginx and openssl are not both installed")
    site = Site(free_port(), tmp_path_factory.mktemp("nginx"))
    (site.folder / "spool").mkdir()
    certify = "openssl req -x509 -newkey rsa:2048 -nodes -keyout key.pem -out certificate.pem -subj /CN=test"
    names = ["-addext", "subjectAltName=IP:127.0.0.1"]
    subprocess.run([*certify.split(), *names], cwd=site.folder, check=True, capture_output=True)
    [block] = re.findall(r"```nginx\n(.*?)```", (ROOT / "docs/hosting.md").read_text(encoding="utf-8"), re.S)
    command = [*CLONES[:-1], "--public-url", site.url, "--port"]
    with (site.folder / "clones.log").open("wb") as log, running_server(command, log=log) as server:
        block = block.replace(":8501", f":{server.url.rpartition(':')[2]}")
        (site.folder / "nginx.conf").write_text(CONFIGURATION.format(port=site.port, block=block))
        with subprocess.Popen([NGINX, "-p", site.folder, "-c", "nginx.conf"]) as nginx:
            try:
                wait_for_port(site.port, nginx)
                yield site
            finally:
                nginx.kill()


@pytest.fixture
def host(site, browser):
    with browser.new_context(viewport={"width": 1400, "height": 1000}, ignore_https_errors=True) as context:
        yield Visitor(context.new_page(), site.url)


def guesses(site, voter, count, claimed=None):
    headers = [{"X-Forwarded-For": f"{claimed}.{n + 1}"} if claimed else {} for n in range(count)]
    return {site.status(voter, "/clones/vote/AAAAAA", headers=each) for each in headers}


def test_each_voter_has_an_allowance_of_their_own(site):
    assert guesses(site, "127.0.0.2", 2 * WRONG_CODES_AT_ONCE) == {404, 429}
    assert guesses(site, "127.0.0.3", 20) == {404}


def test_a_voters_own_header_does_not_escape_the_allowance(site):
    assert 429 in guesses(site, "127.0.0.4", 2 * WRONG_CODES_AT_ONCE)
    assert 429 in guesses(site, "127.0.0.4", 20, claimed="127.0.1")


def test_no_log_has_a_voters_address(site):
    voter, ballot = "127.0.0.5", f"/clones/vote/{polls().create('Lunch?', ['Pizza', 'Soup']).code}"
    as_json = {"Content-Type": "application/json"}
    websocket = {"Upgrade": "websocket", "Connection": "Upgrade", "Sec-WebSocket-Version": "13"}
    websocket["Sec-WebSocket-Key"] = "A" * 22 + "=="
    assert site.status(voter, "/clones") == 301
    assert site.status(voter, ballot) == 200
    assert site.status(voter, ballot, "POST", '{"voter": "a", "choices": ["Soup"]}', as_json) == 200
    assert site.status(voter, "/clones/_stcore/stream", headers=websocket) == 101
    assert site.status(voter, ballot, "POST", headers={"Content-Length": str(10**9)}) == 413  # An error.
    for _ in range(2):  # nginx has one thread, so by the second answer the first is in its log.
        assert site.status("127.0.0.6", "/neighbour") == 200
    logs = {file.name: file.read_text() for file in site.folder.glob("*.log")}
    assert len(logs) == 3 and "127.0.0.6" in logs["access.log"]
    assert [name for name, log in logs.items() if voter in log] == []


def test_a_response_to_a_slow_reader_is_not_spooled(site):
    static = Path(streamlit.__file__).with_name("static")
    largest = max(static.rglob("*.js"), key=lambda file: file.stat().st_size)
    before = site.last_spooled("responses")
    with site.connect("127.0.0.7") as connection:
        connection.connect()
        connection.sock.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 1 << 16)
        connection.request("GET", f"/clones/{largest.relative_to(static).as_posix()}")
        response = connection.getresponse()
        time.sleep(1)
        assert response.read() == largest.read_bytes()
    assert site.last_spooled("responses") == before


def test_an_upload_is_not_spooled_and_outlasts_a_reload(site, host, tmp_path):
    clones.write(generate.impartial(12, 1500), tmp_path / "mine.soc")
    before = site.last_spooled("requests")
    host.open("/Election")
    with host.page.expect_response("**/keyring/clones_elections"):
        host.upload(tmp_path / "mine.soc")
    expect(host.page).to_have_url(re.compile("kept="))
    host.open(host.page.url)
    expect(host.answer).to_contain_text("12 candidates, 1,500 voters")
    assert site.last_spooled("requests") == before


def test_a_hosts_keys_old_and_new_do_not_reach_a_neighbouring_application(site, host):
    def neighbour_gets():
        return host.page.goto(site.url.replace("/clones", "/neighbour")).text()

    old = polls().create("Old?", ["Yes", "No"])
    neighbour_gets()
    released = f"clones_polls={old.key}; Path=/; SameSite=Strict; Max-Age=31536000; Secure"
    host.page.evaluate("cookie => { document.cookie = cookie }", released)
    assert old.key in neighbour_gets()
    with host.page.expect_response("**/keyring/clones_polls"):
        host.open("/Poll")
    expect(host.answer).to_have_text("Old?")
    host.click("New poll")
    with host.page.expect_response("**/keyring/clones_polls"):
        host.click("Start the poll")
    assert "clones_" not in neighbour_gets()
    [cookie] = [each for each in host.page.context.cookies() if each["name"].startswith("clones_")]
    assert cookie["path"] == "/clones" and cookie["httpOnly"] and cookie["secure"]
    host.open("/Poll")
    expect(host.answer).to_contain_text("Which snack")
    host.select("Your polls", "Old?")
    expect(host.answer).to_have_text("Old?")

"""Downloads, from a mock of PrefLib's host on loopback."""

import shutil
import socket
import ssl
import subprocess
import threading
from contextlib import suppress
from functools import partial
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest

from clones import Election, InputError
from clones.formats import WELL_KNOWN, download, fetch_preflib, preflib_library
from tests.formats.helpers import votes

FILE = b"# TITLE: Fish\n# ALTERNATIVE NAME 1: Tuna\n# ALTERNATIVE NAME 2: Eel\n3: 2,1\n"
APPROVALS = b"""# DATA TYPE: cat
# NUMBER CATEGORIES: 2
# CATEGORY NAME 1: Yes
# CATEGORY NAME 2: No
# ALTERNATIVE NAME 1: Tuna
# ALTERNATIVE NAME 2: Eel
3: 2,1
"""
SUSHI = "/00014%20-%20sushi/00014-0000000"


class Host(BaseHTTPRequestHandler):
    """The last digit of a file's number picks what goes wrong."""

    def do_GET(self):
        self.server.asked.append(self.path)
        case = self.path.removeprefix(SUSHI)
        if case == "5.soc":
            self.server.finished.wait()
            return
        if self.path.endswith("00057-00000001.cat"):
            self.send_response(200)
            self.end_headers()
            self.wfile.write(APPROVALS)
            return
        self.send_response(
            {"1.soc": 200, "2.soc": 302, "3.soc": 200, "4.soc": 200, "6.soc": 503, "8.soc": 403}.get(
                case, 404
            )
        )
        self.send_header("Location", f"{SUSHI}1.soc")
        if case == "4.soc":
            self.send_header("Content-Length", str(len(FILE) + 5))
        self.end_headers()
        self.wfile.write(FILE * (20 if case == "3.soc" else 1))

    def log_message(self, *_):
        pass


@pytest.fixture(autouse=True)
def no_proxy(monkeypatch):
    monkeypatch.setenv("no_proxy", "*")


@pytest.fixture
def host():
    with ThreadingHTTPServer(("127.0.0.1", 0), Host) as server:
        server.asked, server.finished = [], threading.Event()
        server.fetch = partial(fetch_preflib, base_url=f"http://127.0.0.1:{server.server_port}")
        threading.Thread(target=server.serve_forever, args=(0.01,)).start()
        yield server
        server.finished.set()
        server.shutdown()


def test_an_id_gives_the_election_with_credit(host):
    election = host.fetch(" 14-1 ")
    assert host.asked == [f"{SUSHI}1.soi", f"{SUSHI}1.soc"]
    assert votes(election) == {"Eel>Tuna": 3}
    assert election.about.title == "Sushi"
    assert "PrefLib" in election.about.credit and "Kamishima" in election.about.credit


@pytest.mark.parametrize(
    ("number", "words"),
    [
        (2, "redirected.*in a browser"),
        (3, "download limit"),
        (4, "broke off"),
        (5, "too long"),
        (6, "status 503"),
        (7, "no file"),
        (8, "refused.*in a browser"),
    ],
)
def test_failures_are_plain_and_no_redirect_is_followed(host, monkeypatch, number, words):
    monkeypatch.setattr(download, "MAX_DOWNLOAD", 1000)
    with pytest.raises(InputError, match=words):
        host.fetch(f"00014-0000000{number}.soc", timeout=0.2 if number == 5 else 10)
    assert len(host.asked) == 1


@pytest.mark.parametrize(
    "text", ["", "sushi", "../14-1", "14-1.soc/x", "http://127.0.0.1/14-1", "14-1.wmd", "99999-1", None]
)
def test_anything_but_an_id_is_refused_before_any_request(host, text):
    with pytest.raises(InputError, match="PrefLib"):
        host.fetch(text)
    assert not host.asked


def test_later_sets_are_known_and_one_without_ballots_is_not(host):
    assert preflib_library.preflib_paths("64-1")[0] == "00064 - eurovision/00064-00000001.soi"
    assert host.fetch("57-1") == Election.from_approvals(["Tuna", "Eel"], [(3, ["Eel"])])
    with pytest.raises(InputError, match="not a known set"):
        preflib_library.preflib_paths("29-1")


def test_offline_is_said_plainly():
    with socket.socket() as unanswered:
        unanswered.bind(("127.0.0.1", 0))
        with pytest.raises(InputError, match="offline"):
            fetch_preflib("14-1", base_url=f"http://127.0.0.1:{unanswered.getsockname()[1]}")


def test_the_well_known_ids_name_files_that_exist(corpus):
    for known in WELL_KNOWN:
        [path] = preflib_library.preflib_paths(known.id)
        assert (corpus / "preflib" / path.rpartition("/")[2]).exists()


@pytest.mark.skipif(not shutil.which("openssl"), reason="it takes openssl to make a certificate")
def test_a_certificate_failure_is_not_called_offline(tmp_path):
    pem = tmp_path / "self-signed.pem"
    options = [
        "-x509",
        "-newkey",
        "rsa:2048",
        "-nodes",
        "-subj",
        "/CN=localhost",
        "-keyout",
        pem,
        "-out",
        pem,
    ]
    subprocess.run(["openssl", "req", *options], check=True, capture_output=True)
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(pem)
    with context.wrap_socket(socket.create_server(("127.0.0.1", 0)), server_side=True) as server:

        def shake_hands():
            with suppress(OSError):
                server.accept()

        threading.Thread(target=shake_hands, daemon=True).start()
        with pytest.raises(InputError, match=r"certificate could not be verified \(self.signed"):
            fetch_preflib("14-1", base_url=f"https://127.0.0.1:{server.getsockname()[1]}")

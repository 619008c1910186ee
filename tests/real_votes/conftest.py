import json
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import unquote

import pytest


class Host(BaseHTTPRequestHandler):
    def do_GET(self):
        self.server.asked.append(self.path)
        data = self.server.files.get(unquote(self.path))
        self.send_response(404 if data is None else 200)
        self.end_headers()
        self.wfile.write(data or b"")

    def log_message(self, *_):
        pass


@pytest.fixture(scope="module")
def published(corpus):
    """The copies of the real files, by their addresses."""
    lists = corpus.parent / "catalogue.json", corpus.parent / "traits" / "catalogue.json"
    rows = [row for file in lists for row in json.loads(file.read_bytes())]
    return {
        "/{repository}/{commit}/{path}".format(**row): (corpus.parent / row["copy"]).read_bytes()
        for row in rows
    }


@pytest.fixture
def github(published, monkeypatch, tmp_path):
    """A mock of GitHub on loopback, and an empty cache."""
    with ThreadingHTTPServer(("127.0.0.1", 0), Host) as server:
        server.asked, server.files = [], dict(published)
        monkeypatch.setenv("CLONES_MIRROR", f"http://127.0.0.1:{server.server_port}")
        monkeypatch.setenv("CLONES_CACHE", str(tmp_path / "cache"))
        threading.Thread(target=server.serve_forever, args=(0.01,)).start()
        yield server
        server.shutdown()

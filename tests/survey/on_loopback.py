"""Runs Dask's command line, or ours, in a process whose sockets stay on loopback.

Without a host, Dask finds its own address by aiming a socket at a public one. Here any such use is
refused before it happens, and written to the file that STRAYS names.
"""

import os
import runpy
import sys
from pathlib import Path


def keep_to_loopback(event, arguments):
    host = None
    if event in ("socket.connect", "socket.bind", "socket.sendto") and isinstance(arguments[1], tuple):
        host = arguments[1][0]
    elif event in ("socket.getaddrinfo", "socket.gethostbyname"):
        host = arguments[0]
    if host not in (None, "127.0.0.1", "::1", "localhost"):
        with Path(os.environ["STRAYS"]).open("a") as strays:
            print(event, repr(host), file=strays)
        raise PermissionError(f"{host!r} is not loopback")


if __name__ == "__main__":
    sys.addaudithook(keep_to_loopback)
    del sys.argv[0]
    runpy.run_module(sys.argv[0], run_name="__main__", alter_sys=True)

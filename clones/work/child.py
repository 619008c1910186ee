"""The program of a worker process: pickled calls come in, and pickled messages go out."""

import io
import os
import pickle
import signal
import threading
import traceback
from functools import partial
from queue import SimpleQueue
from typing import Any, BinaryIO

from clones.election import Election
from clones.errors import InputError


class _CallReader(pickle.Unpickler):
    elections: dict[str, Election]

    def persistent_load(self, fingerprint: str) -> Election:
        return self.elections[fingerprint]


def main() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the parent, whose end is ours too.
    incoming, outgoing = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)  # Windows hangs on loading a DLL while a thread reads stdin.
    os.dup2(2, 1)  # A solver's chatter must not reach the pipe.
    requests: SimpleQueue[Any] = SimpleQueue()
    threading.Thread(target=_listen, args=(incoming, requests)).start()
    elections: dict[str, Election] = {}
    try:
        while True:
            _serve(outgoing, elections, *requests.get())
    except Exception:
        traceback.print_exc()
    finally:
        os._exit(1)


def _listen(incoming: BinaryIO, requests: SimpleQueue[Any]) -> None:
    """The pipe closes when the parent ends or is killed, and then so does this process, even in mid-call."""
    try:
        while True:
            requests.put(pickle.load(incoming))
    finally:
        os._exit(0)


def _serve(
    outgoing: BinaryIO,
    elections: dict[str, Election],
    new: dict[str, Election],
    dropped: list[str],
    pickled: bytes,
    reports_progress: bool,
) -> None:
    elections.update(new)
    for fingerprint in dropped:
        del elections[fingerprint]
    reader = _CallReader(io.BytesIO(pickled))
    reader.elections = elections
    call, send = reader.load(), partial(_send, outgoing)
    send("started", None)  # Only now, so that a time limit does not count the call's imports.
    try:
        send("result", call(on_progress=partial(send, "progress")) if reports_progress else call())
    except (InputError, TimeoutError) as error:
        send("error", error)


def _send(outgoing: BinaryIO, topic: str, value: Any) -> None:
    try:
        outgoing.write(pickle.dumps((topic, value)))
        outgoing.flush()
    except OSError:
        os._exit(0)  # The parent has gone.


if __name__ == "__main__":
    main()

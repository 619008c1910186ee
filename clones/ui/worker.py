"""The process that runs one long job: a pickled call comes in, and pickled messages go out."""

import os
import pickle
import signal
import sys
from typing import Any

from clones.errors import InputError


def main() -> None:
    pipe = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())  # A solver's chatter must not reach the pipe.
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # Ctrl+C on the server ends this too, without a traceback.
    if hasattr(os, "nice"):
        os.nice(10)  # Other visitors' sliders come first.

    def send(topic: str, value: Any) -> None:
        try:
            pickle.dump((topic, value), pipe)
            pipe.flush()
        except OSError:
            os._exit(0)  # The server has stopped, so nobody wants the answer.

    call, reports_progress = pickle.load(sys.stdin.buffer)
    try:
        send(
            "result", call(on_progress=lambda value: send("progress", value)) if reports_progress else call()
        )
    except (InputError, TimeoutError) as error:
        send("error", error)


if __name__ == "__main__":
    main()

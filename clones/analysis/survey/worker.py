"""The process that measures files: pickled contents come in, and pickled rows go out."""

import os
import pickle
import re
import signal
import sys
import threading
from queue import SimpleQueue

from clones.analysis.survey.columns import PERCENT_OF_VOTERS, Row
from clones.analysis.survey.row import survey_election
from clones.errors import InputError
from clones.formats import read

_DATA_SET_DESCRIPTION = re.compile(rb"Name: [^\n]*\n\s*Abbreviation: ")


def _row(content: bytes, time_limit: float) -> Row:
    if _DATA_SET_DESCRIPTION.match(content):  # Its table of file names would be read as ballots.
        return {"error": "It describes a PrefLib data set, and holds no election."}
    try:
        # The partitions share half of the time, so a hard one is left unproved and the row survives.
        return survey_election(read(content), time_limit / 2 / len(PERCENT_OF_VOTERS))
    except InputError as error:
        return {"error": str(error)}
    except Exception as error:
        return {"error": f"Measuring it failed with {error!r}."}


def _listen(requests: SimpleQueue[tuple[bytes, float]]) -> None:
    """The input closes when the survey ends or is killed, and then so does this process, even in mid-file."""
    try:
        while True:
            requests.put(pickle.load(sys.stdin.buffer))
    finally:
        os._exit(0)


def main() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the survey, which then ends its workers.
    with os.fdopen(os.dup(sys.stdout.fileno()), "wb") as answers:
        os.dup2(sys.stderr.fileno(), sys.stdout.fileno())  # A solver may print.
        requests: SimpleQueue[tuple[bytes, float]] = SimpleQueue()
        threading.Thread(target=_listen, args=(requests,)).start()
        answer: Row = {}  # The first one says that the imports are done, so the clock can start.
        try:
            while True:
                pickle.dump(answer, answers)
                answers.flush()
                answer = _row(*requests.get())
        finally:
            os._exit(1)


if __name__ == "__main__":
    main()

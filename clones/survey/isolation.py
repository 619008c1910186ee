"""Measuring a file in another process, so that a slow or fatal file takes nothing else with it."""

import re
from functools import partial

from clones.errors import InputError
from clones.formats import read
from clones.survey.columns import PERCENT_OF_VOTERS, Row
from clones.survey.row import survey_election
from clones.work import Died, Overdue, Pool

_DATA_SET_DESCRIPTION = re.compile(rb"Name: [^\n]*\n\s*Abbreviation: ")


def measure(pool: Pool, content: bytes, time_limit: float) -> Row:
    """The row of a file with this content, or just an `error`."""
    try:
        return pool.run(partial(_row, content, time_limit), time_limit)
    except Overdue as error:
        return {"error": str(error)}
    except Died as error:
        return {"error": f"The process that measured it died, with exit code {error.exit_code}."}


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

"""Working out reports once for a whole class that asks, and hard ones away from the server's own process."""

import threading
from functools import partial
from typing import Any

from clones.analysis.settings.suggest import starting_kind
from clones.election import Election
from clones.kinds import Kind, usual_kind
from clones.partition import Partition
from clones.sharing.report import Explorer, make_explorer
from clones.ui import jobs
from clones.work import MEMORY, key_of

# The report of an election this small is first tried in the server, where it is usually done before a worker
# could start.
_FEW_CELLS, _SECONDS_IN_SERVER = 5_000, 4
_IN_SERVER = threading.BoundedSemaphore(2)


def explorer(election: Election, kind: Kind | None, title: str, partition: Partition | None) -> Explorer:
    """Without a `kind`, the slider starts where the dashboard would."""
    make = partial(_make, election, kind, title, partition)

    def compute() -> Explorer:
        if election.first.size <= _FEW_CELLS:
            with _IN_SERVER:
                if (quick := make(time_limit=_SECONDS_IN_SERVER)).is_final:
                    return quick
        return jobs.REPORTS.run(make)

    return MEMORY.recall(key_of(make), compute, lambda made: made.is_final)


def _make(election: Election, kind: Kind | None, *more: Any, **options: Any) -> Explorer:
    return make_explorer(election, kind or starting_kind(election, usual_kind(election)), *more, **options)

"""Working out reports once for a whole class that asks, and hard ones away from the server's own process."""

import threading
from functools import partial
from typing import Any

from cachetools import LRUCache, cached

from clones.analysis.settings.suggest import starting_kind
from clones.election import Election
from clones.kinds import Kind, usual_kind
from clones.partition import Partition
from clones.sharing.report import Explorer, make_explorer
from clones.ui.jobs import run_apart

_SLOTS = threading.BoundedSemaphore(2)  # Apart, so that uploads and searches never wait for reports.
_MOST_REMEMBERED = 16
_FEW_CELLS, _SECONDS_IN_SERVER = 5_000, 4  # A class's poll is done before another process has started.


@cached(
    LRUCache(_MOST_REMEMBERED),
    key=lambda election, *rest: (election.fingerprint, *rest),
    condition=threading.Condition(),
)
def explorer(
    election: Election,
    kind: Kind | None,
    title: str,
    partition: Partition | None,
    /,
) -> Explorer:
    """Without a `kind`, the slider starts where the dashboard would."""
    make = partial(_make, election, kind, title, partition)
    if election.first.size <= _FEW_CELLS:
        with _SLOTS:
            if (quick := make(time_limit=_SECONDS_IN_SERVER)).is_final:
                return quick
    made: Explorer = run_apart(make, _SLOTS)
    return made


def _make(election: Election, kind: Kind | None, *more: Any, **options: Any) -> Explorer:
    return make_explorer(election, kind or starting_kind(election, usual_kind(election)), *more, **options)

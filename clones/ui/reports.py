"""Working out reports away from the server's own process, and once for a whole class that asks."""

import threading
from functools import partial

from cachetools import LRUCache, cached

from clones.analysis.settings.suggest import starting_kind
from clones.drawing.palette import Group
from clones.election import Election
from clones.kinds import Kind
from clones.partition import Partition
from clones.sharing.report import Explorer, make_explorer
from clones.ui.jobs import run_apart

_SLOTS = threading.BoundedSemaphore(2)  # Apart, so that uploads and searches never wait for reports.
_MOST_REMEMBERED = 16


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
    colours: tuple[tuple[Group, str], ...],
    /,
) -> Explorer:
    """Without a `kind`, the slider starts where the dashboard would."""
    made: Explorer = run_apart(partial(_make, election, kind, title, partition, dict(colours)), _SLOTS)
    return made


def _make(
    election: Election, kind: Kind | None, title: str, partition: Partition | None, colours: dict[Group, str]
) -> Explorer:
    return make_explorer(election, kind or starting_kind(election, "independent"), title, partition, colours)

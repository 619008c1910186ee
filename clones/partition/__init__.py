"""Partitioning into the fewest clones: one module for each method, and the choice among them."""

from collections.abc import Callable
from contextlib import suppress
from types import ModuleType

from clones.deadline import Deadline, OutOfTime
from clones.election import Election
from clones.errors import InputError, whole_number
from clones.kinds import Kind, check_arguments
from clones.partition import (
    auto,
    guess_clones,
    guess_cuts,
    guess_voters,
    intervals,
    matching,
    or_tools,
    segments,
    solver,
)
from clones.partition.result import Partition, checked_partition
from clones.partition.search import Search

_MODULES: dict[str, ModuleType] = {
    "auto": auto,
    "intervals": intervals,
    "matching": matching,
    "segments": segments,
    "guess-clones": guess_clones,
    "guess-voters": guess_voters,
    "guess-cuts": guess_cuts,
    "solver": solver,
}
METHODS = tuple(_MODULES)

__all__ = ["METHODS", "Partition", "check_method", "find_partition"]


def check_method(election: Election, kind: Kind, method: str) -> None:
    """Refuse a method that does not exist or does not apply, and say why."""
    if method not in METHODS:
        raise InputError(f"There is no method named {method!r}. The methods are {', '.join(METHODS)}.")
    if reason := _MODULES[method].why_not(election, kind):
        raise InputError(f"The method {method!r} does not apply here: {reason}.")


def find_partition(
    election: Election,
    kind: Kind,
    t: int | None = None,
    method: str = "auto",
    time_limit: float | None = 10,
    *,
    decide_only: bool = False,
    on_progress: Callable[[Partition], None] | None = None,
) -> Partition:
    """Partition the candidates into the fewest clones.

    Parameters
    ----------
    election : Election
    kind : Kind
        What counts as a clone.
    t : int, optional
        A number of parts. The result's `fits` says whether so many will do.
    method : str, default="auto"
        One of `METHODS`.
    time_limit : float or None, default=10
        After so many seconds, the answer is the best partition found so far.
    decide_only : bool, default=False
        Whether to stop as soon as `fits` is known, so that the parts need not be the fewest.
    on_progress : callable, optional
        It is given each better `Partition`, a few times a second at most.

    Returns
    -------
    Partition
        Its `groups` are the parts, and `optimal` says whether no fewer will do.

    Examples
    --------
    >>> from clones import Perfect
    >>> e = Election("ABCD", [(2, "ABCD"), (1, "DCAB")])
    >>> p = find_partition(e, Perfect(b=3), t=1)
    >>> [group.members for group in p.groups], p.optimal, p.fits
    ([('A', 'B'), ('C', 'D')], True, False)
    """
    deadline = Deadline(time_limit)
    check_arguments(election, kind)
    check_method(election, kind, method)
    if t is not None:
        t = whole_number(t, "The most parts allowed (t)", 1)
    elif decide_only:
        raise InputError("To decide whether t parts will do, give t.")

    def report(search: Search) -> None:
        if on_progress:
            on_progress(checked_partition(search, method, t))

    search = Search(election, kind, deadline, report if on_progress else None, t if decide_only else None)
    with suppress(OutOfTime), or_tools.if_installed():
        if not (search.whole.proved or search.is_decided):
            _MODULES[method].solve(search)
    return checked_partition(search, method, t)

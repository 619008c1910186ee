"""Approximate clones of an exact size, by the bounded search tree."""

from collections.abc import Iterator
from contextlib import contextmanager
from itertools import islice

from clones.deadline import Deadline, OutOfTime
from clones.election import Election
from clones.errors import whole_number
from clones.kinds import Approximate, check_arguments
from clones.structure.bitsets import bits
from clones.structure.clone import Clone, measure_indices
from clones.structure.search_tree import SearchTree


def find_approximate_clone(
    election: Election, q: int, size: int, time_limit: float | None = 60
) -> Clone | None:
    """Find one clone of exactly `size` candidates with at most `q` intruders on every ballot.

    Parameters
    ----------
    election : Election
    q : int
        The most intruders that any ballot may have.
    size : int
        The number of members.
    time_limit : float or None, default=60
        In seconds. None means no limit.

    Returns
    -------
    Clone or None
        None means that there is no such clone.

    Raises
    ------
    TimeoutError
        If the time limit ends first.

    Examples
    --------
    >>> e = Election("ABCD", [(1, "ABCD"), (1, "ADBC")])
    >>> find_approximate_clone(e, q=0, size=3).members
    ('B', 'C', 'D')
    """
    with _leaves(election, q, size, time_limit) as leaves:
        for members in leaves:
            return measure_indices(election, Approximate(q, size), sorted(members[:size]))
    return None


def approximate_clone_pools(
    election: Election, q: int, size: int, limit: int | None = None, time_limit: float | None = 60
) -> list[tuple[str, ...]]:
    """List all approximate clones of exactly one size, compactly.

    For m candidates, there are at most `m * 2**q` pools.

    Parameters
    ----------
    election : Election
    q : int
        The most intruders that any ballot may have.
    size : int
        The number of members.
    limit : int, optional
        The most pools to list.
    time_limit : float or None, default=60
        In seconds. None means no limit.

    Returns
    -------
    list of tuple of str
        A set of `size` candidates is such a clone exactly when it lies in one of these pools.

    Raises
    ------
    TimeoutError
        If the time limit ends first.

    Examples
    --------
    >>> approximate_clone_pools(Election("ABCD", [(1, "ABCD"), (1, "ADBC")]), q=0, size=3)
    [('B', 'C', 'D')]
    """
    most = None if limit is None else whole_number(limit, "The limit", 0)
    with _leaves(election, q, size, time_limit) as leaves:
        return [election.names(sorted(members)) for members in islice(leaves, most)]


@contextmanager
def _leaves(election: Election, q: int, size: int, time_limit: float | None) -> Iterator[Iterator[list[int]]]:
    kind = Approximate(q, whole_number(size, "The size of the clone", 1))
    check_arguments(election, kind)
    try:
        tree = SearchTree(election, size, kind.allowed_span(election, size), Deadline(time_limit))
        yield (tree.order[list(bits(leaf.kept | leaf.optional))].tolist() for leaf in tree.all_leaves())
    except OutOfTime:
        raise TimeoutError(
            f"The search for a clone of size {size} was undecided after {time_limit:g} s."
        ) from None

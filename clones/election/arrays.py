"""Checking ballots, and turning them into the arrays that an election holds."""

from collections import Counter
from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from clones.errors import InputError, TooManyCells, whole_number

MAX_CANDIDATES = 10_000
MAX_CELLS = 50_000_000
MAX_VOTERS = 10**15  # Below 2**53, so sums of counts are exact as floats too.

Array = NDArray[Any]
_MOST_RANKS_A_CANDIDATE = 4  # Each possible rank gets a counter, so sparser ranks are closed up first.


def check_size(num_candidates: int, num_ballots: int = 1) -> None:
    """Refuse an election that is too large, before memory is spent on it."""
    if num_candidates > MAX_CANDIDATES:
        raise InputError(f"There are {num_candidates:,} candidates, and the limit is {MAX_CANDIDATES:,}.")
    if num_candidates * num_ballots > MAX_CELLS:
        raise TooManyCells(
            f"{num_ballots:,} different ballots of {num_candidates:,} candidates are too many: "
            f"the limit is {MAX_CELLS:,} cells of ballots times candidates."
        )


def row_chunks(num_rows: int, row_length: int, cells: int = 1 << 18) -> list[slice]:
    """Slices of about `cells` cells, so that temporary arrays stay small."""
    step = max(1, cells // max(1, row_length))
    return [slice(start, min(start + step, num_rows)) for start in range(0, num_rows, step)]


def checked_names(candidates: Iterable[str]) -> tuple[str, ...]:
    names = tuple(candidates)
    if not names:
        raise InputError("The election is empty: it has no candidates.")
    check_size(len(names))
    for number, name in enumerate(names, 1):
        if not isinstance(name, str) or not name.strip():
            raise InputError(f"Candidate {number} needs a name, not {name!r}.")
    name, times = Counter(names).most_common(1)[0]
    if times > 1:
        raise InputError(f"{times} candidates are named {name!r}. Each needs a name of its own.")
    return names


def _checked_count(row: int, count: object) -> int:
    if type(count) is int and 0 <= count <= MAX_VOTERS:
        return count
    return whole_number(count, f"The count of ballot {row + 1}", 0, MAX_VOTERS)


def checked_counts(counts: Iterable[int]) -> Array:
    whole = counts if isinstance(counts, np.ndarray) and counts.dtype.kind in "iu" else None
    if whole is not None and whole.ndim == 1 and ((whole >= 0) & (whole <= MAX_VOTERS)).all():
        return whole
    return np.array([_checked_count(*row) for row in enumerate(counts)], np.int64)


def counted_ballots(ballots: Iterable[Any]) -> Iterator[tuple[Any, Any]]:
    """Each ballot's count and choices. A bare order in their place is refused."""
    for number, ballot in enumerate(ballots, 1):
        pair = tuple(ballot) if isinstance(ballot, Iterable) else ()
        if len(pair) != 2 or isinstance(pair[0], str | list | tuple) or not isinstance(pair[1], Iterable):
            raise InputError(
                f"Ballot {number} must be a count and its choices, such as (3, ['Ash', 'Birch']), "
                f"not {ballot!r:.60}. For orders without counts, use Election.from_orders."
            )
        yield pair[0], pair[1]


def ranks_of_tiers(
    names: tuple[str, ...], ballots: Iterable[tuple[int, Iterable[str | Iterable[str]]]], merge: bool
) -> tuple[Array, list[int]]:
    columns = {name: column for column, name in enumerate(names)}
    counts: dict[tuple[bytes, int], int] = {}
    for row, (count, tiers) in enumerate(counted_ballots(ballots)):
        ranks = np.zeros(len(names), np.int16)
        groups = filter(None, ((tier,) if isinstance(tier, str) else tuple(tier) for tier in tiers))
        for rank, tier in enumerate(groups, 1):
            for name in tier:
                if name not in columns:
                    raise InputError(f"Ballot {row + 1} ranks {name!r}, who is not a candidate.")
                if ranks[columns[name]]:
                    raise InputError(f"Ballot {row + 1} ranks {name!r} twice.")
                ranks[columns[name]] = rank
        key = ranks.tobytes(), 0 if merge else row
        counts[key] = counts.get(key, 0) + _checked_count(row, count)
        check_size(len(names), len(counts))
    table = np.frombuffer(b"".join(ranks for ranks, _ in counts), np.int16).reshape(-1, len(names))
    return table, list(counts.values())


def positions(ranks: Array, kept: Array) -> tuple[Array, Array, Array]:
    """`first`, `last` and `num_ranked` for the kept rows."""
    m = ranks.shape[1]
    first, last = (np.empty((len(kept), m), np.int16, order="F") for _ in range(2))
    num_ranked = np.empty(len(kept), np.int16)
    if ranks.max() > _MOST_RANKS_A_CANDIDATE * m:
        ranks = closed_up(ranks)
    width = int(ranks.max()) + 1
    for rows in row_chunks(len(kept), max(m, width), 1 << 16):
        # Count the candidates on each rank of each ballot, with the unranked after the last rank.
        keys = ranks[kept[rows]].astype(np.intp)
        keys += (keys == 0) * width + (np.arange(len(keys)) * width - 1)[:, None]
        sizes = np.bincount(keys.ravel(), minlength=len(keys) * width).reshape(-1, width)
        ends = sizes.cumsum(axis=1)
        first[rows], last[rows] = (ends - sizes).take(keys), ends.take(keys) - 1
        num_ranked[rows] = m - sizes[:, -1]
    return first, last, num_ranked


def closed_up(ranks: Array) -> Array:
    """The same order on each ballot, in ranks without gaps."""
    closed = np.empty(ranks.shape, np.int16)
    for rows in row_chunks(*ranks.shape):
        order = np.argsort(ranks[rows], axis=1)
        steps = np.diff(np.take_along_axis(ranks[rows], order, axis=1), axis=1, prepend=ranks.dtype.type(0))
        np.put_along_axis(closed[rows], order, (steps > 0).cumsum(axis=1), axis=1)
    return closed


def distinct_rows(
    columns: Iterable[Array], weights: Array, places: Array | None = None
) -> tuple[Array, Array]:
    """The first of each set of rows that are equal in all columns, in order, and the set's total weight.

    `places`, if given, is filled with the place of each row's set in that order.
    """
    if places is not None:
        places[:] = np.arange(len(weights))
    keys, size = np.zeros(len(weights), np.int64), 1
    for column in columns:
        low = int(column.min())
        base = int(column.max()) - low + 1
        if size * base >= 1 << 62:  # Number the keys so far from 0, to make room for more digits.
            order, starts = _runs(keys)
            size = int(starts.sum())
            if size == len(keys):
                return np.arange(size), weights
            keys[order] = np.cumsum(starts) - 1
        keys *= base
        keys += column
        keys -= low
        size *= base
    order, starts = _runs(keys)
    del keys
    if starts.all():
        return np.arange(len(order)), weights
    starts = np.flatnonzero(starts)
    rows, totals = np.minimum.reduceat(order, starts), np.add.reduceat(weights[order], starts, dtype=np.int64)
    if places is not None:
        is_first = np.zeros(len(order), bool)
        is_first[rows] = True
        place_of_set = (np.cumsum(is_first, dtype=places.dtype) - 1)[rows]
        places[order] = np.repeat(place_of_set, np.diff(starts, append=len(order)))
    order[:] = -1  # Reused, to put the totals in the order of their rows.
    order[rows] = totals
    rows = np.flatnonzero(order >= 0)
    return rows, order[rows]


def _runs(keys: Array) -> tuple[Array, Array]:
    """Sort the keys in place. Returns where each came from, and where a run of equal ones starts."""
    order = np.argsort(keys)
    keys.sort()
    return order, np.concatenate([[True], keys[1:] != keys[:-1]])

"""The tables of ranks and the lists of orders that callers hand to an election's constructors."""

import warnings
from collections.abc import Iterable, Mapping, Set
from numbers import Real
from typing import Any

import numpy as np

from clones.election.arrays import Array, closed_up
from clones.errors import InputError

_USE_FROM_ORDERS = "If each row lists the candidates from best to worst, use Election.from_orders."
_FEWEST_IN_AN_ORDER = 3  # With two candidates, [1, 0] is the usual way to write a vote for only the first.


def table_of_ranks(names: tuple[str, ...], ranks: Any, approval: bool) -> Array:
    """Whole numbers `[ballot, candidate]` in the order of `names`, with 0 for the unranked."""
    table = _numbers(_in_order(names, ranks) if hasattr(ranks, "iloc") and ranks.ndim == 2 else ranks)
    if table.size == 0:
        return np.zeros((0, len(names)), np.int16)
    if table.ndim != 2 or table.shape[1] != len(names) or (table.dtype.kind == "b" and not approval):
        raise InputError("The ranks must be a table of numbers with a column for each candidate.")
    if (table < 0).any():
        raise InputError(f"Ballot {np.argwhere(table < 0)[0, 0] + 1} has a negative rank.")
    if isinstance(ranks, list | tuple) and not approval and _are_orders(table):
        doubt = (
            f"Every row holds the numbers 0 to {len(names) - 1}, as an order of candidates does. "
            f"{_USE_FROM_ORDERS} If they are ranks, write None for the unranked."
        )
        # Ballots that each leave out one candidate look the same, so this cannot be a refusal.
        warnings.warn(f"{doubt} They were read as ranks.", stacklevel=3)
    if table.dtype.kind != "f":
        return table
    if np.isinf(table).any():
        raise InputError(f"Ballot {np.argwhere(np.isinf(table))[0, 0] + 1} has an infinite rank.")
    return closed_up(np.nan_to_num(table))


def _in_order(names: tuple[str, ...], frame: Any) -> Any:
    """A DataFrame's columns by name. Headings that are not the candidates' names go by position."""
    labels = list(frame.columns)
    headings = [] if labels == list(range(len(labels))) else list(map(str, labels))
    columns = {heading: column for column, heading in enumerate(headings)}
    if missing := [name for name in names if name not in columns]:
        if any(columns.get(name, at) != at for at, name in enumerate(names) if name in labels):
            raise InputError(f"The ranks have no column named {missing[0]!r}.")
        return frame
    if len(columns) < len(headings):
        raise InputError("Two columns of the ranks have the same name.")
    return frame.iloc[:, [columns[name] for name in names]]


def _numbers(ranks: Any) -> Array:
    try:
        table = np.asarray(ranks)
    except ValueError:
        raise InputError(f"The rows of the ranks differ in length. {_USE_FROM_ORDERS}") from None
    if table.dtype.kind in "iubf" or table.size == 0:
        return table
    if hasattr(ranks, "iloc"):
        table = ranks.to_numpy(object, na_value=None)  # NumPy cannot convert pandas' own missing value.
    for cell in table.astype(object).flat:
        if cell is not None and not isinstance(cell, Real):
            raise InputError(f"The ranks must be a table of numbers, but hold {cell!r}. {_USE_FROM_ORDERS}")
    return table.astype(float)


def _are_orders(table: Array) -> bool:
    width = table.shape[1]
    return width >= _FEWEST_IN_AN_ORDER and bool((np.sort(table, axis=1) == np.arange(width)).all())


def named_orders(orders: Any, candidates: Iterable[Any] | None) -> tuple[list[str], list[list[list[str]]]]:
    """The candidates' names, and each order as tiers of names."""
    if hasattr(orders, "iloc"):
        orders = orders.to_numpy(object, na_value=None)
    if isinstance(orders, str | Mapping) or not isinstance(orders, Iterable):
        raise InputError(f"The orders must be a list with one for each ballot, not {type(orders).__name__}.")
    rows = list(orders)
    if candidates is None:
        _refuse_words(rows)
    ballots = [_tiers(number, row) for number, row in enumerate(rows, 1)]
    used = dict.fromkeys(one for tiers in ballots for tier in tiers for one in tier)
    numbers = sorted(one for one in used if isinstance(one, int))
    names = list(dict.fromkeys(map(str, [*numbers, *used])) if candidates is None else map(str, candidates))
    are_positions = not set(map(str, numbers)) <= set(names)
    name_at: dict[int | str, str] = dict(enumerate(names)) if are_positions else {}
    return names, [[[name_at.get(one, str(one)) for one in tier] for tier in tiers] for tiers in ballots]


def _refuse_words(orders: list[Any]) -> None:
    """Strings are orders of one-letter names only if all hold the same letters, as "ABC" and "CAB" do."""
    words = [order for order in orders if isinstance(order, str)]
    if words and not (words[0].isalnum() and all(set(word) == set(words[0]) for word in words)):
        raise InputError(
            f"Each order must be a list of names, not a string such as {words[0][:60]!r}. "
            "If each letter is a name, give the candidates too."
        )


def _tiers(number: int, order: Any) -> list[list[int | str]]:
    if isinstance(order, Set | Mapping) or not isinstance(order, Iterable):
        raise InputError(
            f"Ballot {number} must list candidates, best first, but is a {type(order).__name__}."
        )
    tiers = ([tier] if isinstance(tier, str) or not isinstance(tier, Iterable) else tier for tier in order)
    # None and NaN pad the short rows of a table. Only NaN differs from itself.
    return [[_candidate(number, one) for one in tier if one is not None and one == one] for tier in tiers]


def _candidate(number: int, value: Any) -> int | str:
    if isinstance(value, str):
        return str(value)
    if isinstance(value, Real) and not isinstance(value, bool) and float(value).is_integer():
        return int(float(value))
    raise InputError(f"Ballot {number} ranks {value!r}, which is neither a name nor a candidate's number.")

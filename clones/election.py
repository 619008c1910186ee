"""The election: candidates, and ballots with ties, unranked candidates and multiplicities."""

import hashlib
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple, TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

from clones.errors import InputError, TooManyCells, whole_number
from clones.words import Noun, counted

MAX_CANDIDATES = 10_000
MAX_CELLS = 50_000_000
MAX_VOTERS = 10**15  # Below 2**53, so sums of counts are exact as floats too.

Array = NDArray[Any]
T = TypeVar("T")


class Ballot(NamedTuple):
    """A ranking, best tier first and the unranked left out, and how many voters cast it."""

    count: int  # type: ignore[assignment]  # Shadows tuple.count, which a ballot has no use for.
    tiers: tuple[tuple[str, ...], ...]


class Project(NamedTuple):
    """What a participatory budget says of a candidate. `None` is not known."""

    cost: float | None = None
    category: str = ""
    funded: bool | None = None


@dataclass(frozen=True)
class About:
    """What an election is of. It changes the words around an answer, never the answer."""

    title: str = ""
    credit: str = ""
    voter: Noun = Noun("voter", "voters")  # noqa: RUF009
    candidate: Noun = Noun("candidate", "candidates")  # noqa: RUF009
    short_names: tuple[str, ...] = ()
    """Labels for heatmap cells, one for each candidate. Without them, labels are made from the names."""
    projects: tuple[Project, ...] = ()
    """In a participatory budget, one for each candidate."""
    currency: str = ""
    origin: str = "original"
    """How the ballots came about, in PrefLib's terms: original, induced, imbued or synthetic."""

    def of_candidates(self, kept: Sequence[int]) -> "About":
        """For an election of only some of the candidates, given by their indices."""
        return replace(
            self,
            short_names=tuple(self.short_names[c] for c in kept) if self.short_names else (),
            projects=tuple(self.projects[c] for c in kept) if self.projects else (),
        )


def check_size(num_candidates: int, num_ballots: int = 1) -> None:
    """Refuse an election that is too large, before memory is spent on it."""
    if num_candidates > MAX_CANDIDATES:
        raise InputError(f"There are {num_candidates:,} candidates, and the limit is {MAX_CANDIDATES:,}.")
    if num_candidates * num_ballots > MAX_CELLS:
        raise TooManyCells(
            f"{num_ballots:,} different ballots of {num_candidates:,} candidates are too many: "
            f"the limit is {MAX_CELLS:,} cells of ballots times candidates."
        )


class Election:
    """An election that never changes once made.

    A ballot is a count and its tiers, best first. A tier is a name, or several tied names.

    >>> e = Election(["Ash", "Birch", "Cedar"], [(3, ["Ash", ["Birch", "Cedar"]]), (1, ["Cedar"])])
    >>> e.num_voters, e.ballots[1]
    (4, Ballot(count=1, tiers=(('Cedar',),)))

    Equal ballots are merged, unless `labels` names each ballot (years, races, judges).

    For the algorithms, `first[ballot, candidate]` and `last[ballot, candidate]` are the positions, from
    0, that the candidate's tier occupies. The unranked share a last tier, which starts at
    `num_ranked[ballot]`.

    Where `is_approval`, a ballot is a set: its one tier holds those whom it approves.
    """

    candidates: tuple[str, ...]
    labels: tuple[str, ...] | None
    notes: tuple[str, ...]
    about: About
    is_approval: bool
    num_voters: int
    counts: Array
    first: Array
    last: Array
    num_ranked: Array

    def __init__(
        self,
        candidates: Iterable[str],
        ballots: Iterable[tuple[int, Iterable[str | Iterable[str]]]],
        *,
        labels: Sequence[str] | None = None,
        notes: Iterable[str] = (),
        about: About | None = None,
    ) -> None:
        names = _checked_names(candidates)
        ranks, counts = _ranks_of_tiers(names, ballots, merge=labels is None)
        self._store(names, ranks, counts, labels, notes, about)

    @classmethod
    def from_ranks(
        cls,
        candidates: Iterable[str],
        ranks: ArrayLike,
        counts: Iterable[int] | None = None,
        *,
        labels: Sequence[str] | None = None,
        notes: Iterable[str] = (),
        about: About | None = None,
        approval: bool = False,
    ) -> "Election":
        """Build from whole numbers `ranks[ballot, candidate]`: 1 is best, equal is tied, 0 is unranked.

        With `approval`, a ballot approves everyone whom it ranks.
        """
        names = _checked_names(candidates)
        table = np.asarray(ranks)
        if table.size == 0:
            table = np.zeros((0, len(names)), np.int16)
        if (
            table.ndim != 2
            or table.shape[1] != len(names)
            or table.dtype.kind not in ("iub" if approval else "iu")
        ):
            raise InputError("The ranks must be a table of whole numbers with a column for each candidate.")
        if (table < 0).any():
            raise InputError(f"Ballot {np.argwhere(table < 0)[0, 0] + 1} has a negative rank.")
        numbers = np.ones(len(table), np.int64) if counts is None else _checked_counts(counts)
        election = cls.__new__(cls)
        election._store(names, table > 0 if approval else table, numbers, labels, notes, about, approval)
        return election

    @classmethod
    def from_approvals(
        cls,
        candidates: Iterable[str],
        ballots: Iterable[tuple[int, Iterable[str]]],
        *,
        labels: Sequence[str] | None = None,
        notes: Iterable[str] = (),
        about: About | None = None,
    ) -> "Election":
        """Build from counts and the names that each ballot approves.

        >>> Election.from_approvals("ABC", [(2, "CA"), (1, "")]).ballots
        (Ballot(count=2, tiers=(('A', 'C'),)),)
        """
        names = _checked_names(candidates)
        tiers = ((count, [tuple(approved)]) for count, approved in ballots)
        ranks, counts = _ranks_of_tiers(names, tiers, merge=labels is None)
        return cls.from_ranks(names, ranks, counts, labels=labels, notes=notes, about=about, approval=True)

    def _store(
        self,
        names: tuple[str, ...],
        ranks: Array,
        counts: list[int] | Array,
        labels: Sequence[str] | None,
        notes: Iterable[str],
        about: About | None,
        approval: bool = False,
    ) -> None:
        if len(counts) != len(ranks) or (labels is not None and len(labels) != len(ranks)):
            raise InputError("There must be one count, and one label if any, for each ballot.")
        weights = np.asarray(counts)
        if weights.sum(dtype=float) > MAX_VOTERS:
            raise InputError(f"The counts add up to more than the limit of {MAX_VOTERS:,} voters.")
        weights = weights.astype(np.int64, copy=False)
        blank = ~ranks.any(axis=1)
        kept = np.flatnonzero(~blank & (weights > 0))
        if not len(kept):
            raise InputError(
                f"The election is empty: no ballot {'approves' if approval else 'ranks'} a candidate."
            )
        dropped = int(weights[blank].sum())
        first, last, num_ranked = _positions(ranks, kept)
        weights = weights[kept]
        if labels is None:
            rows, weights = distinct_rows([*first.T, num_ranked], weights)
            if len(rows) < len(kept):
                first = first.T.take(rows, axis=1).T
                last = last.T.take(rows, axis=1).T
                num_ranked = num_ranked[rows]
        check_size(len(names), len(weights))

        self.candidates = names
        self.labels = None if labels is None else tuple(str(labels[row]) for row in kept)
        self.notes = (*notes, *([f"Dropped {counted(dropped, 'blank ballot')}."] if dropped else []))
        self.about = about or About()
        self.is_approval = approval
        self.num_voters = int(weights.sum())
        self.counts, self.num_ranked = weights, num_ranked
        # Column-major, since the algorithms fetch a few candidates over all ballots.
        self.first, self.last = np.asfortranarray(first), np.asfortranarray(last)
        for array in (self.counts, self.num_ranked, self.first, self.last):
            array.flags.writeable = False
        self._derived: dict[str, Any] = {}

    @property
    def num_candidates(self) -> int:
        return len(self.candidates)

    @property
    def num_ballots(self) -> int:
        """How many ballots are stored: different ones, or labelled ones."""
        return len(self.counts)

    @cached_property
    def order(self) -> Array:
        """`order[ballot, position]` is a candidate. Within a tier the order means nothing."""
        order = np.empty(self.first.shape, np.int16)
        for rows in row_chunks(*self.first.shape):
            order[rows] = np.argsort(self.first[rows], axis=1, kind="stable")
        return order

    @property
    def ranks(self) -> Array:
        """The table that `from_ranks` takes."""
        return np.where(self.first < self.num_ranked[:, None], self.first + 1, 0)

    @cached_property
    def chosen(self) -> Array:
        """Booleans `[ballot, candidate]`: does the ballot approve, or rank, the candidate?"""
        chosen: Array = self.first < self.num_ranked[:, None]
        return chosen

    @cached_property
    def ballots(self) -> tuple[Ballot, ...]:
        return tuple(self.ballot(row) for row in range(self.num_ballots))

    def ballot(self, row: int) -> Ballot:
        ranked = self.order[row, : self.num_ranked[row]]
        tiers: dict[int, list[str]] = {}
        for candidate, position in zip(ranked.tolist(), self.first[row, ranked].tolist(), strict=True):
            tiers.setdefault(position, []).append(self.candidates[candidate])
        return Ballot(int(self.counts[row]), tuple(map(tuple, tiers.values())))

    @cached_property
    def has_ties(self) -> bool:
        """Does any ballot give two ranked candidates the same place?"""
        return not self.is_approval and bool(
            ((self.last > self.first) & (self.first < self.num_ranked[:, None])).any()
        )

    @cached_property
    def is_complete(self) -> bool:
        """Does every ballot rank every candidate?"""
        return bool((self.num_ranked == self.num_candidates).all())

    @cached_property
    def fingerprint(self) -> str:
        """Equal only for elections that look the same in every respect, so it can key a cache."""
        digest = hashlib.sha256(
            ascii((self.candidates, self.labels, self.about, self.notes, self.is_approval)).encode()
        )
        for array in (self.counts, self.num_ranked, self.first.T):
            digest.update(np.ascontiguousarray(array).data)
        return digest.hexdigest()

    def indices(self, names: Iterable[str]) -> list[int]:
        """The columns of the named candidates."""
        columns = self.derived("columns", lambda: {name: c for c, name in enumerate(self.candidates)})
        try:
            return [columns[name] for name in names]
        except KeyError as error:
            raise InputError(f"There is no candidate named {error.args[0]!r}.") from None

    def names(self, indices: Iterable[int]) -> tuple[str, ...]:
        return tuple(self.candidates[index] for index in indices)

    def derived(self, key: str, compute: Callable[[], T]) -> T:
        """Remember something that depends on the election alone."""
        if key not in self._derived:
            self._derived[key] = compute()
        value: T = self._derived[key]
        return value

    def has_derived(self, key: str) -> bool:
        return key in self._derived

    def __getstate__(self) -> dict[str, Any]:
        """Copies and pickles leave out whatever can be computed again."""
        return {name: getattr(self, name) for name in Election.__annotations__} | {"_derived": {}}

    def __eq__(self, other: object) -> bool:
        """The same candidates and votes, in any order. Being unranked equals being tied for last."""
        if not isinstance(other, Election):
            return NotImplemented
        if hash(self) != hash(other) or set(self.candidates) != set(other.candidates):
            return False
        return self._tally(self.candidates) == other._tally(self.candidates)

    def _tally(self, names: Sequence[str]) -> Counter[bytes]:
        tally: Counter[bytes] = Counter()
        for row, count in zip(self.first[:, self.indices(names)], self.counts.tolist(), strict=True):
            tally[row.tobytes()] += count
        return tally

    def __hash__(self) -> int:
        return hash((frozenset(self.candidates), self.num_voters, self.is_approval))

    def __repr__(self) -> str:
        return f"<Election: {counted(self.num_candidates, 'candidate')}, {counted(self.num_voters, 'voter')}>"


def row_chunks(num_rows: int, row_length: int, cells: int = 1 << 18) -> list[slice]:
    """Slices of about `cells` cells, so that temporary arrays stay small."""
    step = max(1, cells // max(1, row_length))
    return [slice(start, min(start + step, num_rows)) for start in range(0, num_rows, step)]


def _checked_names(candidates: Iterable[str]) -> tuple[str, ...]:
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


def _checked_counts(counts: Iterable[int]) -> Array:
    whole = counts if isinstance(counts, np.ndarray) and counts.dtype.kind in "iu" else None
    if whole is not None and whole.ndim == 1 and ((whole >= 0) & (whole <= MAX_VOTERS)).all():
        return whole
    return np.array([_checked_count(*row) for row in enumerate(counts)], np.int64)


def _ranks_of_tiers(
    names: tuple[str, ...], ballots: Iterable[tuple[int, Iterable[str | Iterable[str]]]], merge: bool
) -> tuple[Array, list[int]]:
    columns = {name: column for column, name in enumerate(names)}
    counts: dict[tuple[bytes, int], int] = {}
    for row, (count, tiers) in enumerate(ballots):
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


def _positions(ranks: Array, kept: Array) -> tuple[Array, Array, Array]:
    """`first`, `last` and `num_ranked` for the kept rows."""
    m = ranks.shape[1]
    first, last = (np.empty((len(kept), m), np.int16, order="F") for _ in range(2))
    num_ranked = np.empty(len(kept), np.int16)
    if ranks.max() > 4 * m:
        ranks = _closed_up(ranks)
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


def _closed_up(ranks: Array) -> Array:
    """The same order on each ballot, in ranks without gaps."""
    closed = np.empty(ranks.shape, np.int16)
    for rows in row_chunks(*ranks.shape):
        order = np.argsort(ranks[rows], axis=1)
        steps = np.diff(np.take_along_axis(ranks[rows], order, axis=1), axis=1, prepend=ranks.dtype.type(0))
        np.put_along_axis(closed[rows], order, (steps > 0).cumsum(axis=1), axis=1)
    return closed


def distinct_rows(columns: Iterable[Array], weights: Array) -> tuple[Array, Array]:
    """The first of each set of rows that are equal in all columns, in order, and the set's total weight."""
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
    order[:] = -1  # Reused, to put the totals in the order of their rows.
    order[rows] = totals
    rows = np.flatnonzero(order >= 0)
    return rows, order[rows]


def _runs(keys: Array) -> tuple[Array, Array]:
    """Sort the keys in place. Returns where each came from, and where a run of equal ones starts."""
    order = np.argsort(keys)
    keys.sort()
    return order, np.concatenate([[True], keys[1:] != keys[:-1]])

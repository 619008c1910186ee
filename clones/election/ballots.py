"""The election: candidates, and ballots with ties, unranked candidates and multiplicities."""

import hashlib
import threading
from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar, cast

import numpy as np
from numpy.typing import ArrayLike

from clones.election.about import About
from clones.election.arrays import (
    MAX_VOTERS,
    Array,
    check_size,
    checked_counts,
    checked_names,
    counted_ballots,
    distinct_rows,
    positions,
    ranks_of_tiers,
    row_chunks,
)
from clones.election.ballot_types import APPROVALS, RANKINGS, BallotType
from clones.election.candidates import plain_names, short_names, traits_of
from clones.election.given_ballots import named_orders, table_of_ranks
from clones.election.voter_traits import VoterRecords, VoterTraits
from clones.errors import InputError
from clones.results import Displayable
from clones.words import counted, listed

if TYPE_CHECKING:
    from scipy.sparse import csr_array

T = TypeVar("T")


class Ballot(NamedTuple):
    """A ranking, best tier first and the unranked left out, and how many voters cast it."""

    count: int  # type: ignore[assignment]  # Shadows tuple.count, which a ballot has no use for.
    tiers: tuple[tuple[str, ...], ...]


class Election(Displayable):
    """Candidates, and the ballots that rank or approve them. It never changes once made.

    Parameters
    ----------
    candidates : iterable of str
        The names, all different.
    ballots : iterable of (int, iterable)
        Each is a count and its tiers, best first. A tier is a name, or several tied names.
    labels : sequence of str, optional
        A name for each ballot, such as a year or a judge. Without labels, equal ballots are merged.
    notes : iterable of str, default=()
        What was assumed or repaired in reading the ballots.
    about : About, optional
        The title, the credit and whatever else is known beside the ballots.
    voter_traits : mapping of str to sequence, optional
        For each trait, such as the district, a value for each ballot. Traits have no bearing on the
        merging of ballots, on equality or on any result.

    Attributes
    ----------
    candidates : tuple of str
    ballots : tuple of Ballot
    num_candidates, num_voters, num_ballots : int
    is_approval : bool
        If true, a ballot is a set: its one tier holds those whom it approves.
    counts : numpy.ndarray
        How many voters cast each ballot.
    first, last : numpy.ndarray
        By `[ballot, candidate]`: the positions, from 0, that the candidate's tier occupies. The unranked
        share a last tier, which starts at `num_ranked[ballot]`.

    Examples
    --------
    >>> e = Election(["Ash", "Birch", "Cedar"], [(3, ["Ash", ["Birch", "Cedar"]]), (1, ["Cedar"])])
    >>> e.num_voters, e.ballots[1]
    (4, Ballot(count=1, tiers=(('Cedar',),)))
    """

    candidates: tuple[str, ...]
    labels: tuple[str, ...] | None
    notes: tuple[str, ...]
    about: About
    ballot_type: BallotType
    num_voters: int
    counts: Array
    first: Array
    last: Array
    num_ranked: Array
    voter_records: VoterRecords | None

    def __init__(
        self,
        candidates: Iterable[str],
        ballots: Iterable[tuple[int, Iterable[str | Iterable[str]]]],
        *,
        labels: Sequence[str] | None = None,
        notes: Iterable[str] = (),
        about: About | None = None,
        voter_traits: VoterTraits | None = None,
    ) -> None:
        names = checked_names(candidates)
        ranks, counts = ranks_of_tiers(names, ballots, merge=labels is None and not voter_traits)
        self._store(names, ranks, counts, labels, notes, about, voter_traits)

    @classmethod
    def from_orders(
        cls,
        orders: Iterable[Iterable[Any]],
        candidates: Iterable[str] | None = None,
        *,
        counts: Iterable[int] | None = None,
        **more: Any,
    ) -> "Election":
        """Build an election from each voter's list of candidates, best first.

        Parameters
        ----------
        orders : iterable of lists
            A list inside an order holds tied candidates. Whoever is left out is unranked.
        candidates : iterable of str, optional
            By default, all who occur in the orders. Numbers in an order are positions in this list,
            from 0, unless they are themselves the names.
        counts : iterable of int, optional
            How many voters cast each order.
        **more
            `labels`, `notes`, `about` and `voter_traits`, as for `Election`.

        Returns
        -------
        Election

        Examples
        --------
        >>> Election.from_orders([["Tea", "Milk"], ["Tea", "Milk"], [["Milk", "Soda"]]]).ballots
        (Ballot(count=2, tiers=(('Tea',), ('Milk',))), Ballot(count=1, tiers=(('Milk', 'Soda'),)))
        >>> Election.from_orders([[2, 0, 1]], "ABC") == Election("ABC", [(1, "CAB")])
        True
        """
        names, ballots = named_orders(orders, candidates)
        numbers = [1] * len(ballots) if counts is None else list(counts)
        if len(numbers) != len(ballots):
            raise InputError("There must be one count for each order.")
        return cls(names, zip(numbers, ballots, strict=True), **more)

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
        voter_traits: VoterTraits | None = None,
    ) -> "Election":
        """Build an election from a table with a row for each ballot and a column for each candidate.

        Parameters
        ----------
        candidates : iterable of str
        ranks : array-like or DataFrame
            1 is best, equal numbers are tied, and 0, NaN or None is unranked. Only their order matters,
            so `df.rank(axis=1)` will do. Columns that bear the candidates' names are matched by name.
        counts : iterable of int, optional
            How many voters cast each row.
        labels, notes, about, voter_traits : optional
            As for `Election`, with a label and a value of each trait for each row.
        approval : bool, default=False
            Whether each ballot approves everyone whom it ranks.

        Returns
        -------
        Election

        Examples
        --------
        >>> e = Election.from_ranks("AB", [[1, 2], [1, 2]], [30, 12], voter_traits={"age": [25, 61]})
        >>> e.num_ballots, e.voter_traits
        (1, {'age': {'18 to 29': 30, '60 or older': 12}})
        """
        names = checked_names(candidates)
        table = table_of_ranks(names, ranks, approval)
        numbers = np.ones(len(table), np.int64) if counts is None else checked_counts(counts)
        election = cls.__new__(cls)
        table = table > 0 if approval else table
        election._store(names, table, numbers, labels, notes, about, voter_traits, approval)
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
        voter_traits: VoterTraits | None = None,
    ) -> "Election":
        """Build an election of approval ballots.

        Parameters
        ----------
        candidates : iterable of str
        ballots : iterable of (int, iterable of str)
            How many voters cast each ballot, and the names that it approves.
        labels, notes, about, voter_traits : optional
            As for `Election`.

        Returns
        -------
        Election

        Examples
        --------
        >>> Election.from_approvals("ABC", [(2, "CA"), (1, "")]).ballots
        (Ballot(count=2, tiers=(('A', 'C'),)),)
        """
        names = checked_names(candidates)
        tiers = ((count, [tuple(approved)]) for count, approved in counted_ballots(ballots))
        ranks, counts = ranks_of_tiers(names, tiers, merge=labels is None and not voter_traits)
        return cls.from_ranks(
            names,
            ranks,
            counts,
            labels=labels,
            notes=notes,
            about=about,
            approval=True,
            voter_traits=voter_traits,
        )

    def _store(
        self,
        names: tuple[str, ...],
        ranks: Array,
        counts: list[int] | Array,
        labels: Sequence[str] | None,
        notes: Iterable[str],
        about: About | None,
        voter_traits: VoterTraits | None,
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
        first, last, num_ranked = positions(ranks, kept)
        records = _as_records(voter_traits, weights)
        places = None if records is None else np.arange(len(kept), dtype=np.int32)
        weights = weights[kept]
        if labels is None:
            rows, weights = distinct_rows([*first.T, num_ranked], weights, places)
            if len(rows) < len(kept):
                first = first.T.take(rows, axis=1).T
                last = last.T.take(rows, axis=1).T
                num_ranked = num_ranked[rows]
        check_size(len(names), len(weights))
        if records is not None and places is not None:
            stored_as = np.full(len(ranks), -1, np.int32)
            stored_as[kept] = places
            records, left_out = records.moved(stored_as).in_segments()
            notes = (*notes, *left_out)

        self.voter_records = records
        self.candidates = names
        self.labels = None if labels is None else tuple(str(labels[row]) for row in kept)
        self.notes = (*notes, *([f"Dropped {counted(dropped, 'blank ballot')}."] if dropped else []))
        self.about = about or About()
        self.ballot_type = APPROVALS if approval else RANKINGS
        self.num_voters = int(weights.sum())
        self.counts, self.num_ranked = weights, num_ranked
        # Column-major, since the algorithms fetch a few candidates over all ballots.
        self.first, self.last = np.asfortranarray(first), np.asfortranarray(last)
        for array in (self.counts, self.num_ranked, self.first, self.last):
            array.flags.writeable = False
        self._derived: dict[str, Any] = {}

    @property
    def is_approval(self) -> bool:
        return self.ballot_type is APPROVALS

    def with_ballots(
        self, candidates: Iterable[str], ranks: ArrayLike, counts: Iterable[int] | None = None, **more: Any
    ) -> "Election":
        """Another election of the same ballot type, from what `from_ranks` takes."""
        return Election.from_ranks(candidates, ranks, counts, approval=self.is_approval, **more)

    @property
    def num_candidates(self) -> int:
        return len(self.candidates)

    @property
    def candidate_traits(self) -> dict[str, tuple[Any, ...]]:
        """Party, category, latitude and longitude, where known for someone. "" or None is not known."""
        return dict(self._of_candidates(traits_of))

    @property
    def short_names(self) -> tuple[str, ...]:
        """What people would call the candidates, such as their surnames. No two are the same."""
        return self._of_candidates(short_names)

    @property
    def plain_names(self) -> tuple[str, ...]:
        """The full names, less a party in brackets or after the name. No two are the same."""
        return self._of_candidates(plain_names)

    def _of_candidates(self, compute: Callable[[Sequence[str], About], T]) -> T:
        # Readers replace `about` as they learn more, so an answer is kept only as long as its `about` is.
        about, answer = self._derived.get(compute.__name__, (None, None))
        if about is not self.about:
            about, answer = self._derived[compute.__name__] = self.about, compute(self.candidates, self.about)
        return cast(T, answer)

    @property
    def num_ballots(self) -> int:
        """How many ballots are stored: different ones, or labelled ones."""
        return len(self.counts)

    @property
    def voter_traits(self) -> dict[str, dict[str, int]]:
        """For each trait, the voters in each of its segments. No segment has fewer than ten."""
        if (records := self.voter_records) is None:
            return {}
        sizes = self.derived(
            "segment sizes", lambda: [trait.sizes(records.counts) for trait in records.traits.values()]
        )
        return {
            name: dict(zip(trait.values, voters.tolist(), strict=True))
            for (name, trait), voters in zip(records.traits.items(), sizes, strict=True)
        }

    def records_with(self, trait: str) -> VoterRecords:
        """`voter_records`, or a refusal if they lack the trait."""
        if self.voter_records is None or trait not in self.voter_records.traits:
            known = listed([repr(name) for name in self.voter_traits])
            others = f"They have {known}." if self.voter_traits else "Nothing is known of them."
            raise InputError(f"The {self.about.voter.many} have no trait {trait!r}. {others}")
        return self.voter_records

    def segment_counts(self, trait: str) -> "tuple[tuple[str, ...], csr_array]":
        """A trait's values, and a sparse table of the voters by `[segment, stored ballot]`."""
        from scipy.sparse import csr_array

        records = self.records_with(trait)
        values, codes = records.traits[trait]
        cells = records.counts.astype(np.int64), (codes, records.ballots)
        return values, csr_array(cells, shape=(len(values), self.num_ballots))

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
        return self.ballot_type.has_places and bool(
            ((self.last > self.first) & (self.first < self.num_ranked[:, None])).any()
        )

    @cached_property
    def is_complete(self) -> bool:
        """Does every ballot rank every candidate?"""
        return bool((self.num_ranked == self.num_candidates).all())

    @property
    def has_blanks(self) -> bool:
        """Does any ranking leave a candidate out, so that `about.blanks` has something to apply to?"""
        return self.ballot_type.has_places and not self.is_complete

    @property
    def has_unknowns(self) -> bool:
        """Are there blanks, and do they mean "I don't know it"?"""
        return self.about.blanks == "unknown" and self.has_blanks

    @cached_property
    def fingerprint(self) -> str:
        """Equal only for elections that look the same in every respect, so it can key a cache."""
        digest = hashlib.sha256(
            ascii((self.candidates, self.labels, self.about, self.notes, self.is_approval)).encode()
        )
        arrays = [self.counts, self.num_ranked, self.first.T]
        if records := self.voter_records:
            digest.update(ascii(self.voter_traits).encode())
            arrays += records.arrays
        for array in arrays:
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
        """Remember something that depends on the election alone. Threads that ask at once compute it once."""
        if key not in self._derived:
            with self._derived.setdefault(f"lock of {key}", threading.RLock()):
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


def _as_records(voter_traits: VoterTraits | None, counts: Array) -> VoterRecords | None:
    if isinstance(voter_traits, VoterRecords) or voter_traits is None:
        return voter_traits
    if not isinstance(voter_traits, Mapping):
        raise InputError("The voters' traits must be a dict, with a list of values for each trait.")
    return VoterRecords.of_rows(voter_traits, counts) if voter_traits else None

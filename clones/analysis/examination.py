"""Are these clones? The q and w at which a chosen set is a clone, and the voters who break it."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from clones.analysis import records, sentences
from clones.election import Array, Election, row_chunks
from clones.errors import InputError
from clones.kinds import Approximate, Hybrid, Independent, Kind, Perfect, check_arguments, intruders
from clones.words import counted, listed, shortened


class Breaker(NamedTuple):
    """A ballot that has too many intruders."""

    ballot: int
    """Its index in `election.ballots`."""
    voters: int
    intruders: tuple[str, ...]
    """Best ranked first, including any that are tied with a member."""
    unranked: tuple[str, ...]
    """The members that it leaves out, who are tied with all else that it leaves out."""


@dataclass(frozen=True, eq=False)
class Examination:
    election: Election
    members: tuple[str, ...]
    intruders: Array
    """For each ballot."""
    support: tuple[int, ...]
    """`support[q]` voters have at most q intruders. It ends at the first q that satisfies them all."""

    @property
    def steps(self) -> list[tuple[int, int]]:
        """Each q at which more voters accept the set, with the largest w that makes it a clone there."""
        return [(q, w) for q, w in enumerate(self.support) if w > (self.support[q - 1] if q else 0)]

    def allowed(self, kind: Kind) -> int:
        return kind.allowed_intruders(len(self.members))

    def accepting(self, kind: Kind) -> int:
        return self.support[min(self.allowed(kind), len(self.support) - 1)]

    def is_clone(self, kind: Kind) -> bool:
        fits = len(self.members) <= kind.largest(self.election)
        return fits and self.accepting(kind) >= kind.voters_needed(self.election)

    def breakers(self, kind: Kind, limit: int | None = None) -> list[Breaker]:
        """The ballots that do not accept the set: the most intruders first, then the most voters."""
        election, members = self.election, self.election.indices(self.members)
        rows = np.flatnonzero(self.intruders > self.allowed(kind))
        found, inside = [], set(self.members)
        for row in rows[np.lexsort((-election.counts[rows], -self.intruders[rows]))][:limit].tolist():
            places = election.first[row, members]
            span = election.order[row, places.min() : election.last[row, members].max() + 1].tolist()
            among = [name for name in election.names(span) if name not in inside]
            unranked = np.compress(places >= election.num_ranked[row], members).tolist()
            found.append(Breaker(row, int(election.counts[row]), tuple(among), election.names(unranked)))
        return found

    def tightest(self, kind: Kind) -> list[Kind]:
        """The strictest settings that make the set a clone. A hybrid meets `kind`'s w, or else a majority."""
        b, worst = max(len(self.members), kind.largest(self.election)), len(self.support) - 1
        if not worst:
            return [Perfect(b)]
        w = getattr(kind, "w", 0)
        wanted = w if w > self.support[0] else self.election.num_voters // 2 + 1
        q, w = next(step for step in self.steps if step[1] >= wanted)
        settings: list[Kind] = [Independent(self.support[0], b)] if self.support[0] else []
        if 0 < q < worst:
            settings.append(Hybrid(q, w, b))
        return [*settings, Approximate(worst, b)]


def examine(election: Election, members: Iterable[str]) -> Examination:
    """Any set of candidates, at every q and w at once.

    >>> found = examine(Election("ABCD", [(5, "ABCD"), (2, "ACDB")]), ["A", "B"])
    >>> found.steps, found.is_clone(Independent(w=5, b=2))
    ([(0, 5), (2, 7)], True)
    >>> found.breakers(Perfect(b=2))
    [Breaker(ballot=1, voters=2, intruders=('C', 'D'), unranked=())]
    """
    check_arguments(election, Perfect(2))
    columns = sorted(set(election.indices([members] if isinstance(members, str) else members)))
    if not columns:
        raise InputError("Name at least one candidate.")
    between = intruders(election, columns)
    support = np.bincount(between, election.counts).astype(np.int64).cumsum()
    return Examination(election, election.names(columns), between, tuple(support.tolist()))


def nearest_outsiders(found: Examination, limit: int) -> tuple[str, ...]:
    """The candidates whose joining would leave the set with the fewest intruders on average."""
    election, members = found.election, found.election.indices(found.members)
    totals = np.zeros(election.num_candidates)
    for rows in row_chunks(*election.first.shape):
        first, last = election.first[rows], election.last[rows]
        top, bottom = first[:, members].min(axis=1)[:, None], last[:, members].max(axis=1)[:, None]
        totals += election.counts[rows].astype(float) @ (np.maximum(last, bottom) - np.minimum(first, top))
    ranked = np.argsort(totals, kind="stable")
    return election.names(ranked[~np.isin(ranked, members)][:limit].tolist())


def headline(found: Examination, kind: Kind) -> str:
    name, election = sentences.joined(found.members), found.election
    if len(found.members) == 1:
        return f"{name} alone is always a clone: pick another {election.about.candidate.one}"
    if found.is_clone(kind):
        return f"Yes: {name} are {kind.name if len(found.support) > 1 else 'perfect'} clones"
    return f"No: {name} are not {kind.name} clones at this setting"


def reason(found: Examination, kind: Kind) -> str:
    election, size = found.election, len(found.members)
    if size == 1:
        return ""
    voters, needed = found.accepting(kind), kind.voters_needed(election)
    how = sentences.closeness(found.allowed(kind))
    need = f"{'all' if needed == election.num_voters > 1 else f'{needed:,}'} must agree"
    words = f"They are ranked {how} by {sentences.share_of_voters(election, voters)}"
    words += f", {'and' if voters >= needed else 'but'} {need}."
    if size > (b := kind.largest(election)):
        words += f" A clone may hold at most {b:,} (b), and these are {size:,}."
    return words


def who_breaks(found: Examination, kind: Kind) -> tuple[str, str]:
    """A headline, and a line that names the usual intruders."""
    election, allowed = found.election, found.allowed(kind)
    voters = election.num_voters - found.accepting(kind)
    if not voters:
        return f"No {election.about.voter.one} breaks them up", ""
    members = election.indices(found.members)
    rows = np.flatnonzero(found.intruders > allowed)
    tally, silent = np.zeros(election.num_candidates, np.int64), 0
    for chunk in row_chunks(len(rows), election.num_candidates):
        first, counts = election.first[rows[chunk]], election.counts[rows[chunk]]
        top, bottom = first[:, members].min(axis=1), first[:, members].max(axis=1)
        tally += counts @ ((first >= top[:, None]) & (first <= bottom[:, None]))
        silent += int(counts @ (bottom >= election.num_ranked[rows[chunk]]))
    tally[members] = 0
    usual = [
        f"{shortened(election.candidates[c], 40)} (for {tally[c]:,})"
        for c in np.argsort(-tally, kind="stable")[:3].tolist()
        if tally[c]
    ]
    share = sentences.share_of_voters(election, voters)
    how = f", with more than {counted(allowed, 'intruder')}" * bool(allowed)
    line = f"Intruding most often: {listed(usual)}."
    if silent:
        line += (
            f" A member is unranked for {silent:,} of them, and so tied with all the others left unranked."
        )
    return f"{share[0].upper()}{share[1:]} break{'s' * (voters == 1)} them up{how}", line


def breaker_rows(found: Examination, kind: Kind) -> list[records.Record]:
    labels = found.election.labels
    return [
        {
            "ballot": breaker.ballot + 1,
            "label": labels[breaker.ballot] if labels else "",
            "voters": breaker.voters,
            "num_intruders": len(breaker.intruders),
            "intruders": list(breaker.intruders),
            "unranked_members": list(breaker.unranked),
        }
        for breaker in found.breakers(kind)
    ]


def as_record(found: Examination, kind: Kind) -> records.Record:
    return records.record(
        "examination", found.election, kind=records.of_kind(kind), members=list(found.members),
        is_clone=found.is_clone(kind), steps=[{"q": q, "w": w} for q, w in found.steps],
        breakers=breaker_rows(found, kind),
    )  # fmt: skip

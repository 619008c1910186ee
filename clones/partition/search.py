"""What a search knows so far: its best partition and its lower bound. Groups are bit masks."""

import time
from collections.abc import Callable, Iterable

from clones.deadline import Deadline
from clones.election import Election
from clones.kinds import Kind
from clones.structure.bitsets import bits
from clones.structure.listing import Listing

_SECONDS_BETWEEN_REPORTS = 0.2


class Part:
    """Candidates that can be partitioned without regard to the others."""

    def __init__(self, search: "Search", candidates: int, groups: list[int]) -> None:
        self.search = search
        self.candidates = candidates
        self.groups = groups
        self.lower = -(-candidates.bit_count() // search.largest)

    @property
    def proved(self) -> bool:
        return self.lower >= len(self.groups)

    @property
    def enough(self) -> int:
        """A partition of this part into so many groups ends the search of it."""
        search = self.search
        if search.asked is None:
            return self.lower
        return max(self.lower, search.asked - len(search.groups) + len(self.groups))

    @property
    def most_useful(self) -> int:
        """A partition of this part into more groups than this is of no interest."""
        search = self.search
        if search.asked is None:
            return len(self.groups) - 1
        others = sum(part.lower for part in search.parts if part is not self)
        return min(len(self.groups) - 1, search.asked - others)

    def offer(self, groups: Iterable[int]) -> None:
        """Take these disjoint clones, with everyone else alone, if that makes fewer groups."""
        groups = list(groups)
        alone = self.candidates - sum(groups)
        if len(groups) + alone.bit_count() < len(self.groups):
            self.groups = groups + [1 << candidate for candidate in bits(alone)]
            self.search.changed()

    def at_least(self, number: int) -> None:
        """Record a proof that this many groups are needed."""
        if number > self.lower:
            self.lower = number
            self.search.changed()

    def exhausted(self) -> None:
        """Record that no better partition exists."""
        self.at_least(len(self.groups))


class Search:
    def __init__(
        self,
        election: Election,
        kind: Kind,
        deadline: Deadline,
        on_change: Callable[["Search"], None] | None = None,
        asked: int | None = None,
    ) -> None:
        """With `asked`, the search ends once it is known whether that many groups will do."""
        self.asked = asked
        self.election = election
        self.kind = kind
        self.deadline = deadline
        self.largest = kind.largest(election)
        self.listing = Listing(election, kind, deadline)
        m = election.num_candidates
        self.whole = Part(self, (1 << m) - 1, [1 << candidate for candidate in range(m)])
        self.parts = [self.whole]
        self._on_change = on_change
        self._unreported = False
        self._next_report = 0.0

    @property
    def groups(self) -> list[int]:
        return [group for part in self.parts for group in part.groups]

    @property
    def lower(self) -> int:
        return max(self.whole.lower, sum(part.lower for part in self.parts))

    @property
    def is_decided(self) -> bool:
        return self.asked is not None and not self.lower <= self.asked < len(self.groups)

    def split(self, components: list[int]) -> None:
        """Go on part by part. No clone may straddle two components."""
        if len(components) > 1:
            groups = self.whole.groups
            home = {c: number for number, component in enumerate(components) for c in bits(component)}
            self.parts = [Part(self, component, []) for component in components]
            for group in groups:
                self.parts[home[group.bit_length() - 1]].groups.append(group)
            self.changed()

    def rearrange(self, groups: list[int]) -> None:
        """End the search with another partition of the same size."""
        self.whole.lower = self.lower
        self.whole.groups, self.parts = groups, [self.whole]

    def changed(self) -> None:
        self._unreported = True
        if self.is_decided:
            self.deadline.end_now()
        self._report_if_due()

    def check(self) -> None:
        """Call this often: it raises `OutOfTime`, and passes on progress."""
        self.deadline.check()
        self._report_if_due()

    def report(self) -> None:
        """Pass on any progress now, ahead of a long step."""
        if self._on_change and self._unreported:
            self._unreported = False
            self._on_change(self)
            self._next_report = time.monotonic() + _SECONDS_BETWEEN_REPORTS

    def _report_if_due(self) -> None:
        if self._on_change and time.monotonic() >= self._next_report:
            self.report()

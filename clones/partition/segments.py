"""Approximate partition in FPT(q): find the cheapest split of each segment, then cover by segments.

Along the first ballot, a *segment* is a clone (its base) with the clones that it encloses. Segments that
do not enclose each other have holes only within 2q places of their ends, so there are 2**O(q) m b of
them. Candidates are numbered by their place on that ballot throughout.
"""

from collections.abc import Iterator
from functools import cache
from itertools import combinations

from clones.election import Election
from clones.kinds import Kind
from clones.partition.exact_cover import Piece, cheapest_cover
from clones.partition.intervals import NO_ORDER, in_candidates
from clones.partition.search import Search
from clones.structure.bitsets import bits, mask_of
from clones.structure.search_tree import Branch, SearchTree
from clones.structure.spans import widest_spans


def why_not(election: Election, kind: Kind) -> str | None:
    if not election.ballot_type.has_places:
        return NO_ORDER
    if kind.takes("w") or kind.voters_needed(election) < election.num_voters:
        return "it is for approximate clones, which every voter keeps close"
    if kind.allowed_intruders(2) > kind.allowed_intruders(kind.b):
        return "in the window reading a small clone may have more than q intruders"
    return None


def solve(search: Search) -> None:
    segments = _Segments(search)
    groups = cheapest_cover(search.election.num_candidates, segments.starting_at, search.deadline)
    search.whole.offer(in_candidates(groups, search.election.order[0]))
    search.whole.exhausted()


class _Segments:
    def __init__(self, search: Search) -> None:
        self._search = search
        election = search.election
        self._m = election.num_candidates
        self._q = min(search.kind.allowed_intruders(2), self._m)
        self._order = election.order[0].tolist()
        self._widest = widest_spans(election, search.deadline)
        self._tree = cache(
            lambda size: SearchTree(election, size, min(size + self._q, self._m), search.deadline)
        )
        self._enclosable = cache(self._small_clones)

    def starting_at(self, start: int) -> Iterator[Piece]:
        yield (1 << start,)
        q = self._q
        for end in range(start + 1, min(start + self._search.largest + q, self._m)):
            if self._span(start, end) > min(end - start + 1, self._search.largest) + q:
                continue
            interval = (2 << end) - (1 << start)
            near_ends = [place for place in range(start + 1, end) if min(place - start, end - place) <= 2 * q]
            for count in range(min(q, len(near_ends)) + 1):
                for holes in combinations(near_ends, count):
                    self._search.check()
                    if piece := self._cheapest_split(interval - mask_of(holes), start, end, q - count):
                        yield piece

    def _span(self, a: int, b: int) -> int:
        return int(self._widest[self._order[a], self._order[b]])

    def _cheapest_split(self, segment: int, start: int, end: int, most_enclosed: int) -> Piece | None:
        """The fewest clones that make up `segment`, one of them holding both its ends."""
        ends = 1 << start | 1 << end
        length = segment.bit_count()
        best = None
        for enclosed in range(max(0, length - self._search.largest), min(most_enclosed, length - 2) + 1):
            tree = self._tree(length - enclosed)
            too_far = tree.conflicts[start] | tree.conflicts[end]
            if too_far & ends:
                continue
            for leaf in tree.leaves(Branch(ends, segment & ~ends & ~too_far)):
                inner = self._enclosed(segment & ~leaf.kept, segment & ~leaf.kept & ~leaf.optional, enclosed)
                if inner is not None and (best is None or len(inner) + 1 < len(best)):
                    best = (segment - sum(inner), *inner)
            if best and len(best) <= 2:
                break
        return best

    def _enclosed(self, allowed: int, required: int, total: int) -> Piece | None:
        """The fewest disjoint clones within `allowed` that cover `required` and have `total` members.

        Such a clone spans at most 2q places, so a sweep need only remember what is taken just ahead.
        """
        states: dict[tuple[int, int], Piece] = {(0, 0): ()}
        for place in bits(allowed if total else 0):
            self._search.check()
            following: dict[tuple[int, int], Piece] = {}
            for (ahead, count), groups in states.items():
                options = [0] if ahead >> place & 1 or not required >> place & 1 else []
                if not ahead >> place & 1 and count < total:
                    options += [clone for clone in self._enclosable(place) if not clone & (ahead | ~allowed)]
                for clone in options:
                    state = (ahead | clone) & ~(1 << place), count + clone.bit_count()
                    extended = (*groups, clone) if clone else groups
                    if state[1] <= total and (
                        state not in following or len(extended) < len(following[state])
                    ):
                        following[state] = extended
            states = following
        return states.get((0, total))

    def _small_clones(self, start: int) -> list[int]:
        """The clones of at most q members that begin at `start`."""
        found = [1 << start]
        for size in range(2, min(self._q, self._search.largest) + 1):
            tree = self._tree(size)
            for leaf in tree.leaves(tree.root(start)):
                for others in combinations(bits(leaf.optional), size - leaf.kept.bit_count()):
                    self._search.check()
                    found.append(leaf.kept | mask_of(others))
        return found

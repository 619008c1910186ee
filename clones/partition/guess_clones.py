"""Independent partition in XP(t): for t = 1, 2, ..., try every choice of t windows of the ballots.

Each guess holds the first candidate not yet covered, so a round costs O((n b**2)**t).
"""

from collections.abc import Iterator

from clones.election import Election
from clones.kinds import Kind
from clones.partition.search import Search
from clones.structure.bitsets import depth_first, lowest, mask_of

_MOST_STORED = 2_000_000


def why_not(election: Election, kind: Kind) -> str | None:
    if kind.takes("q") or kind.shares_voters:
        return "it is for independent clones, which are windows of ballots and may be chosen one by one"
    return None


def solve(search: Search) -> None:
    part = search.whole
    led_by: list[list[int]] = [[1 << c] for c in range(search.election.num_candidates)]
    room = _MOST_STORED
    for batch in search.listing.batches():
        for members in batch.members.tolist():
            search.check()
            led_by[min(members)].append(mask_of(members))
        if (room := room - len(batch.members)) < 0:
            break

    def guesses(chosen: tuple[int, ...]) -> Iterator[tuple[int, ...]]:
        left = part.candidates - sum(chosen)
        for clone in reversed(led_by[lowest(left)]) if left else ():
            if not clone & ~left and (left - clone).bit_count() <= (t - len(chosen) - 1) * search.largest:
                yield (*chosen, clone)

    t = part.enough
    while t < len(part.groups):
        for chosen in depth_first((), guesses):
            search.check()
            part.offer(chosen)
            if len(part.groups) <= t:
                return
        t += 1
        if room >= 0:  # With clones left out, a failed round proves nothing.
            part.at_least(t)

"""How the time for a crowd's picture grows with the voters: python -m benchmarks.pictures"""

from collections.abc import Iterator
from functools import partial

import numpy as np

import clones
from benchmarks.common import print_table, timed
from benchmarks.scaling import noisy_copies
from clones.drawing.scene import Colouring
from clones.drawing.scenes import by_candidate, by_groups, scene_of

SIZES = 10_000, 100_000, 1_000_000
_CANDIDATES = 40
_TRIOS = [[str(c) for c in range(first, first + 3)] for first in range(0, 12, 3)]


def random_approvals(num_voters: int) -> clones.Election:
    chosen = np.random.default_rng(0).random((num_voters, _CANDIDATES)) < 0.4
    chosen[~chosen.any(axis=1), 0] = True
    return clones.Election.from_ranks(map(str, range(_CANDIDATES)), chosen * 1, approval=True)


def draw(colouring: Colouring | None, election: clones.Election) -> object:
    return scene_of(election, colouring or by_candidate(election)).plain()


def rows() -> Iterator[list[object]]:
    kind = clones.Independent(1, 3)
    groups = Colouring(by_groups(kind, _TRIOS[:1]).groups)
    for ballots, make in (
        ("rankings", partial(noisy_copies, _CANDIDATES, noise=20)),
        ("approvals", random_approvals),
    ):
        elections = [make(size) for size in SIZES]
        for shown, colouring in (
            ("no groups", None),
            ("a group", groups),
            ("four clones", by_groups(kind, _TRIOS)),
        ):
            times = [min(timed(partial(draw, colouring), e)[1] for _ in range(3)) for e in elections]
            milliseconds = (f"{1000 * seconds:.0f}" for seconds in times)
            yield [
                ballots,
                shown,
                f"{elections[-1].num_ballots:,}",
                *milliseconds,
                f"{times[-1] / times[0]:.0f}",
            ]


if __name__ == "__main__":
    header = [
        "ballots",
        "showing",
        "different ballots",
        *(f"{size:,} voters, ms" for size in SIZES),
        "last to first",
    ]
    print_table("From an election to its scene", header, rows())

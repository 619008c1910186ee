"""How far luck goes: what only one reshuffle in twenty reaches."""

from collections.abc import Callable, Sequence

import numpy as np

from clones.election import Array

ONE_IN = 20
# With few voters, a reshuffle can equal the real ballots. Rounding must not make the real ones win that tie.
_TIE = 1e-4
# Small tables are handled in batches of this many cells, or NumPy's overhead per call would dominate.
_CELLS_AT_ONCE = 100_000


def luck_bar(best_of_reshuffles: Sequence[float] | Array) -> float:
    """Return the threshold of significance, given the best figure in each reshuffle.

    If the real ballots are no different from a reshuffle, they exceed it one time in twenty.
    """
    return float(np.sort(best_of_reshuffles)[-_num_luckiest(len(best_of_reshuffles))])


def usual_range(by_reshuffle: Array) -> tuple[Array, Array]:
    """For each column, its least and its greatest value, once the most extreme twentieth is set aside."""
    ordered, extreme = np.sort(by_reshuffle, axis=0), len(by_reshuffle) // (2 * ONE_IN)
    return ordered[extreme], ordered[-1 - extreme]


def _num_luckiest(num_reshuffles: int) -> int:
    return max(1, (num_reshuffles + 1) // ONE_IN)


class Luck:
    """The `luck_bar` of a costly figure, which is computed only for the reshuffles that can affect it.

    `tables` has a table for each reshuffle, and `best_of` computes the figure for some of them. `ceilings`
    holds a cheap upper bound on each table's figure.
    """

    def __init__(self, tables: Array, best_of: Callable[[Array], Array], ceilings: Array) -> None:
        self._tables, self._best_of = tables, best_of
        self._most, self._is_exact = ceilings.astype(float), np.zeros(len(tables), bool)
        self._needed = _num_luckiest(len(tables))

    def for_figure(self, best_of: Callable[[Array], Array]) -> "Luck":
        """Return the `Luck` of another figure of the same tables. That figure must never exceed this one."""
        return Luck(self._tables, best_of, self._most)

    def is_beaten_by(self, value: float) -> bool:
        """Say whether `value` is above the threshold, computing as few reshuffles as possible.

        A weak value is refuted as soon as enough reshuffles reach it. A strong one is above the ceilings.
        """
        while np.count_nonzero(may_reach := self._most >= value - _TIE) >= self._needed:
            if np.count_nonzero(may_reach & self._is_exact) >= self._needed:
                return False
            self._compute_highest()
        return True

    def settle(self) -> None:
        """Find the bar now, and let the tables go."""
        while not self._is_exact[self._most >= luck_bar(self._most)].all():
            self._compute_highest()
        self._tables = self._tables[:0].copy()

    def _compute_highest(self) -> None:
        waiting = np.flatnonzero(~self._is_exact)
        count = max(1, _CELLS_AT_ONCE // max(1, self._tables[0].size))
        some = waiting[np.argsort(-self._most[waiting], kind="stable")[:count]]
        self._most[some], self._is_exact[some] = self._best_of(self._tables[some]), True

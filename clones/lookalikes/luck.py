"""How far luck goes: what only one reshuffle in twenty reaches."""

from collections.abc import Callable, Sequence

import numpy as np

from clones.election import Array

ONE_IN = 20
_TIE = 1e-4  # Few voters have reshuffles just like themselves, and rounding must not put them ahead.
_CELLS_AT_ONCE = 100_000  # With fewer, NumPy's time goes on its calls.


def luck_bar(best_of_reshuffles: Sequence[float] | Array) -> float:
    """What the real ballots beat one time in twenty, if they are one more reshuffle."""
    return float(np.sort(best_of_reshuffles)[-_num_luckiest(len(best_of_reshuffles))])


def usual_range(by_reshuffle: Array) -> tuple[Array, Array]:
    """For each column, its least and its greatest value, once the most extreme twentieth is set aside."""
    ordered, extreme = np.sort(by_reshuffle, axis=0), len(by_reshuffle) // (2 * ONE_IN)
    return ordered[extreme], ordered[-1 - extreme]


def _num_luckiest(num_reshuffles: int) -> int:
    return max(1, (num_reshuffles + 1) // ONE_IN)


class Luck:
    """The `luck_bar` of a figure that is dear to compute, so a reshuffle's is computed only if it can matter.

    `best_of` gives the figure for each of some `tables`, and none is above that table's ceiling.
    """

    def __init__(self, tables: Array, best_of: Callable[[Array], Array], ceilings: Array) -> None:
        self._tables, self._best_of = tables, best_of
        self._most, self._is_exact = ceilings.astype(float), np.zeros(len(tables), bool)
        self._needed = _num_luckiest(len(tables))

    def for_figure(self, best_of: Callable[[Array], Array]) -> "Luck":
        """That of another figure of the same tables, which is never above this one."""
        return Luck(self._tables, best_of, self._most)

    def is_beaten_by(self, value: float) -> bool:
        """Is it above the bar? A few reshuffles refute a weak value, and the ceilings pass a strong one."""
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

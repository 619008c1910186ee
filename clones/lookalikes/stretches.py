"""Sets that only seem to stand apart, because they are at the end of a line.

The last few on a line have neighbours on one side only, and voters beyond them back them all. So they pass
for a group when seen alone. The whole table tells them from one: likeness falls smoothly, without a step.
"""

from collections.abc import Sequence

import numpy as np

from clones.election import Array

EXPLAINED = 0.85
"""The share of the likeness that a line must explain. An even line gives more, and a square less."""

_FEWEST = 5  # The six pairs of four candidates fit almost any line.


def stretches(closeness: Array, sets: Sequence[frozenset[int]]) -> set[frozenset[int]]:
    """Return those of `sets` that are only stretches of a line of evenly spaced candidates.

    The result is empty unless such a line fits the table well, and better than the sets alone do. A set is
    then a stretch if moving its members to one point makes the fit worse. It takes O(k³) for k rows.
    """
    k = len(closeness)
    if k < _FEWEST or not sets:
        return set()
    one, other = np.triu_indices(k, 1)
    observed = closeness[one, other]

    def misfit(*terms: Array) -> float:
        """The variance that is left, allowing for the number of terms."""
        table = np.column_stack((np.ones(len(observed)), *terms))
        weights, _, rank, _ = np.linalg.lstsq(table, observed)
        return float(np.sum((observed - table @ weights) ** 2) / max(1, len(observed) - rank))

    def line(places: Array) -> tuple[Array, Array, Array]:
        """Likeness falls with distance, and is greater towards either end."""
        distances = np.abs(places[one] - places[other])
        return distances, distances**2, (places[one] + places[other] - places.min() - places.max()) ** 2

    places = min(_even_lines(closeness), key=lambda places: misfit(*line(places)))
    if (even := misfit(*line(places))) >= (1 - EXPLAINED) * misfit():
        return set()
    holds = [np.isin(np.arange(k), list(members)) for members in sets]
    within = [has[one] & has[other] for has in holds]
    if misfit(*within, *(has[one] ^ has[other] for has in holds)) <= even:
        return set()
    return {
        members
        for members, has, pairs in zip(sets, holds, within, strict=True)
        if misfit(*line(np.where(has, places[has].mean(), places)), pairs) > even
    }


def _even_lines(closeness: Array) -> list[Array]:
    """Evenly spaced places: along the first eigenvector, or round the horseshoe that a line bends into."""
    y, x = np.linalg.eigh(closeness - np.diag(np.diag(closeness)))[1][:, -2:].T
    return [keys.argsort().argsort() / len(keys) for keys in (x, np.arctan2(x, y), np.arctan2(x, -y))]

"""The order of neighbours on a line, where likeness cannot tell it.

Near an end, neighbours are about equally alike to everyone else. But voters to the left of both prefer the
left one, and voters to the right the other. Correlations lose that, since it looks like popularity. It can be
just popularity, too, so it never overrules a likeness that is beyond luck.
"""

from collections.abc import Sequence

import numpy as np

from clones.election import Array
from clones.lookalikes.likeness import Likeness

_ERRORS = 2
_SWEEPS = 5


def settled(likeness: Likeness, order: Array, sets: Sequence[frozenset[int]]) -> Array:
    """`order` after swaps of neighbours, which keep the `sets` whole. O(k² n) for k rows and n voters."""
    order, k = order.copy(), len(order)
    places = _middle_places(likeness.places)
    standard = _standardized(places)
    distances = _standardized(np.abs(np.arange(k)[:, None] - np.arange(k)))
    for _ in range(_SWEEPS):
        before = order.copy()
        fit = places[order].T @ distances.T  # `[voter, point]`: how well the ballot suits a voter there.
        # For each voter, `pull` sums the standardized places of the candidates to the right of the current
        # pair, less those to its left.
        pull = standard.sum(axis=0) - standard[order[0]]
        for at in range(k - 1):
            left, right = order[at : at + 2]
            pull -= standard[right]
            sides = np.sign(np.arange(k) - at - 0.5) * ~np.isin(order, (left, right))
            against = (likeness.closeness[right, order] - likeness.closeness[left, order]) @ sides
            error = np.std((standard[right] - standard[left]) * pull) * np.sqrt(len(pull))
            if against < _ERRORS * error and all((left in each) == (right in each) for each in sets):
                lead = places[right] - places[left]
                swapping = np.outer(lead, distances[:, at] - distances[:, at + 1])
                # Voters are placed as if they tied the two, or they would confirm whichever order stands.
                points = (fit + swapping / 2).argmax(axis=1)
                if lead @ sides[points] > 0:
                    order[at : at + 2] = right, left
                    fit += swapping
            pull -= standard[order[at]]
        if np.array_equal(order, before):
            break
    return order


def _middle_places(starts: Array) -> Array:
    """Return each candidate's place on each ballot, giving tied candidates the mean of their places.

    `starts[candidate, voter]` is where the candidate's tier starts. It may have gaps, which are closed.
    """
    k, n = starts.shape
    keys = (starts + np.arange(n) * (int(starts.max()) + 1)).T
    ranked = np.sort(keys).ravel()
    middles: Array = (ranked.searchsorted(keys) + ranked.searchsorted(keys, "right")).T / 2 - np.arange(n) * k
    return middles


def _standardized(rows: Array) -> Array:
    centred = rows - rows.mean(axis=1, keepdims=True)
    standard: Array = centred / np.maximum(np.linalg.norm(centred, axis=1, keepdims=True), 1e-9)
    return standard

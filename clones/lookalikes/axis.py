"""`find_axis`: the line along which the candidates lie, and how many directions it would take to map them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from clones.blas import one_blas_thread
from clones.election import Array, Election
from clones.errors import whole_number
from clones.kinds import Perfect, check_arguments
from clones.lookalikes.baseline import Baseline
from clones.lookalikes.families import Families
from clones.lookalikes.likeness import Likeness
from clones.lookalikes.linkage import tree
from clones.lookalikes.neighbours import settled
from clones.lookalikes.rule import FAINT
from clones.lookalikes.search import families_of
from clones.lookalikes.seriation import seriate
from clones.lookalikes.single_peaked import fits, together_at_the_top
from clones.lookalikes.stretches import EXPLAINED
from clones.results import DisplayableRecord
from clones.words import counted, listed, shortened

# A direction's eigenvalue must exceed this, which is what one lone pair with this likeness would give.
_LEAST_DIRECTION = 0.15
# If an order makes this share of the voters single-peaked, it is preferred to the order by likeness. Voters
# who would fit any order are not counted.
_OFTEN_FITS = 0.3
_MOST_TRIED = 6
_MOST_SETTLED = 60  # On a longer line, swaps of neighbours cost more time than they are worth.
_LAYOUT_ROUNDS = 60
_GUESSING_ROUNDS = 6


@dataclass(frozen=True)
class Axis(DisplayableRecord):
    """The line on which alike candidates are nearest, and their map, as `find_axis` returns them.

    Attributes
    ----------
    order : tuple of str
        From one end to the other, with every look-alike group unbroken. Those `left_out` come last.
    dimensions : int
        How many directions stand out from the reshuffles. With none, the order means nothing.
    points : Mapping[str, tuple[float, float]]
        A place in the plane for each candidate, within 1 of the origin. With one dimension, y is 0.
    left_out : tuple of str
        As in `Lookalikes`. Their points are at the origin.
    seed : int
        The seed of the reshuffles.

    Examples
    --------
    >>> from clones import generate
    >>> find_axis(generate.single_peaked(4, 300))
    <Axis: 1 dimension: A, B, C and D>
    """

    order: tuple[str, ...]
    dimensions: int
    points: Mapping[str, tuple[float, float]]
    left_out: tuple[str, ...]
    seed: int = 0

    def __repr__(self) -> str:
        if not self.dimensions:
            return "<Axis: 0 dimensions, so the order means nothing>"
        order = listed([shortened(name, 24) for name in self.order], 5)
        return f"<Axis: {counted(self.dimensions, 'dimension')}: {order}>"


@one_blas_thread
def find_axis(election: Election, seed: int = 0) -> Axis:
    """Find the line on which alike candidates are nearest to each other.

    Parameters
    ----------
    election : Election
    seed : int, default=0
        The seed of the reshuffles.

    Returns
    -------
    Axis
        Its `order` may be read either way, and means nothing if `dimensions` is 0.

    Examples
    --------
    >>> from clones import generate
    >>> axis = find_axis(generate.single_peaked(6, 300))
    >>> "".join(axis.order), axis.dimensions
    ('ABCDEF', 1)
    """
    check_arguments(election, Perfect(2))
    if whole_number(seed, "The seed", 0):
        return axis_of(families_of(election, seed))
    return election.derived("axis", lambda: axis_of(families_of(election)))


def axis_of(families: Families) -> Axis:
    baseline = families.measures.baseline
    election, likeness = baseline.election, families.likeness
    k, sets = len(likeness.candidates), [group.rows for group in families.groups]
    order, points, dimensions = np.arange(k), np.zeros((k, 2)), 0
    if k > 2:
        vectors, directions = clear_directions(families)
        order = _order(baseline, likeness, vectors[:, :2], sets)
        dimensions = _dimensions(likeness, _along(order, directions), directions, sets)
        if dimensions == 1 and k <= _MOST_SETTLED and not baseline.skips_blanks:
            order = settled(likeness, order, sets)
        order = order if likeness.candidates[order[0]] < likeness.candidates[order[-1]] else order[::-1]
        if dimensions == 1:
            points[:, 0] = _along(order, directions)
        elif dimensions:
            # Correlations alone would put all candidates on a ring. This scaling moves those whose places
            # vary least towards the middle.
            points = _flattened(directions * np.sqrt(1 + likeness.spread)[:, None])
        points /= max(np.linalg.norm(points, axis=1).max(), 1e-9)
    placed = dict(zip(election.names(likeness.candidates), points.round(4).tolist(), strict=True))
    left_out = tuple(name for name in election.candidates if name not in placed)
    return Axis(
        election.names(likeness.candidates[order]) + left_out,
        dimensions,
        {
            name: (placed[name][0], placed[name][1]) if name in placed else (0.0, 0.0)
            for name in election.candidates
        },
        left_out,
        baseline.seed,
    )


def clear_directions(families: Families) -> tuple[Array, Array]:
    """The likeness's eigenvectors, strongest first; and those that stand out, scaled by their strength."""
    likeness, k = families.likeness, len(families.likeness.candidates)
    if k <= 2:
        return np.zeros((k, 0)), np.zeros((k, 0))
    values, vectors = np.linalg.eigh(likeness.excess)
    values, vectors = values[::-1], vectors[:, ::-1] * np.where(vectors[0, ::-1] > 0, -1, 1)
    is_clear = np.array([_is_clear(families, value) for value in values])
    return vectors, vectors[:, is_clear] * np.sqrt(values[is_clear])


def has_direction(families: Families) -> bool:
    """Does any direction stand out? That is much quicker to say than how many do."""
    excess = families.likeness.excess
    if len(excess) <= 2:
        return False
    guess = excess[np.vecdot(excess, excess).argmax()]
    for _ in range(_GUESSING_ROUNDS):
        guess = excess @ guess
        guess /= max(np.linalg.norm(guess), 1e-9)
    # No vector gives more than the first eigenvector, so a guess that stands out settles it.
    return _is_clear(families, guess @ excess @ guess) or _is_clear(families, np.linalg.eigvalsh(excess)[-1])


def _is_clear(families: Families, eigenvalue: float) -> bool:
    # On short ballots popularity alone leaves a faint direction that runs through all the candidates.
    least = _LEAST_DIRECTION if families.groups else FAINT * len(families.likeness.candidates)
    return bool(eigenvalue > least) and families.likeness.luck.is_beaten_by(eigenvalue)


def _order(baseline: Baseline, likeness: Likeness, vectors: Array, sets: Sequence[frozenset[int]]) -> Array:
    """Order the candidates along a line, keeping each of `sets` unbroken.

    Sorting by the first eigenvector misplaces the ends of a line, so it is only one of several starting
    orders that the search improves.
    """
    *_, (root, _) = tree(likeness.closeness)
    x, y = vectors.T
    starts = [x, np.arctan2(x, y), np.arctan2(x, -y), np.argsort(root.members).astype(float)]
    by_likeness = seriate(likeness.closeness, starts, sets)
    if baseline.skips_blanks:  # The order below rests on whom voters put first, which blanks hide.
        return by_likeness
    places = likeness.places.T
    # A ballot that puts fewer than two candidates above its last tier fits any line, so it is dropped.
    ahead = places[np.partition(places, 1, axis=1)[:, 1] < places.max(axis=1)]
    if not len(ahead) or fits(ahead[:, by_likeness]).mean() < _OFTEN_FITS / 2:
        return by_likeness
    by_fit = seriate(together_at_the_top(ahead), [np.argsort(by_likeness).astype(float), *starts], sets)
    return by_fit if fits(ahead[:, by_fit]).mean() >= _OFTEN_FITS else by_likeness


def _along(order: Array, directions: Array) -> Array:
    """Return each candidate's signed distance from the middle of the line.

    In the space of the eigenvectors a line is bent like a horseshoe, so the distance is added up from
    neighbour to neighbour.
    """
    steps = np.linalg.norm(np.diff(directions[order], axis=0), axis=1)
    line: Array = np.append(0, steps.cumsum())[np.argsort(order)] - steps.sum() / 2
    return line


def _dimensions(likeness: Likeness, line: Array, directions: Array, sets: Sequence[frozenset[int]]) -> int:
    """Return the fewest directions whose distances explain the likeness.

    A bent line takes up several eigenvectors, so counting those would give too many dimensions.
    """
    is_between = np.triu(np.ones(likeness.excess.shape, bool), 1)
    for members in sets:
        is_inside = np.isin(np.arange(len(line)), list(members))
        is_between &= ~(is_inside[:, None] & is_inside)  # Any map has a group's members together.
    observed, noise = likeness.excess[is_between], np.mean(likeness.deviation[is_between] ** 2)
    for count in range(1, min(directions.shape[1], _MOST_TRIED)):
        distances = _distances(line[:, None] if count == 1 else directions[:, :count])[is_between]
        terms = np.vander(distances / max(distances.max(), 1e-9), 3)
        unexplained = np.var(observed - terms @ np.linalg.lstsq(terms, observed)[0])
        if observed.var() > 2 * noise and unexplained - noise < (1 - EXPLAINED) * (observed.var() - noise):
            return count
    return int(directions.shape[1])


def _flattened(directions: Array) -> Array:
    """Points in the plane whose distances are near those in all the directions, by stress majorization."""
    wanted, points = _distances(directions), directions[:, :2].copy()
    for _ in range(_LAYOUT_ROUNDS if directions.shape[1] > 2 else 0):
        ratios = wanted / np.maximum(_distances(points), 1e-9)
        points = (ratios.sum(axis=1, keepdims=True) * points - ratios @ points) / len(points)
    return points


def _distances(points: Array) -> Array:
    distances: Array = np.sqrt(sum(np.subtract.outer(column, column) ** 2 for column in points.T))
    return distances

"""How many voters fit a line of the candidates."""

from collections.abc import Iterable, Sequence
from itertools import groupby

import numpy as np

from clones.election import Array, CandidateSet, Election, members_of_each, row_chunks
from clones.errors import InputError
from clones.kinds import Perfect, check_arguments
from clones.lookalikes.sample import ballot_lengths
from clones.words import listed

_UNKNOWN = np.int16(2**15 - 1)  # It is worse than any place, so a group takes the best of its known members.


def single_peaked_voters(
    election: Election, order: Iterable[str], groups: Iterable[CandidateSet] = ()
) -> int:
    """Count the voters who like candidates less and less on either side of their favourite along a line.

    A ballot with ties or gaps fits if it can be completed so, and an approval ballot if it is an interval.
    A blank that means "I don't know it" is passed over. Gaps and groups make any election fit better, so
    compare the count with that of a reshuffle.

    Parameters
    ----------
    election : Election
    order : iterable of str
        Every candidate, from one end of the line to the other.
    groups : iterable of sets, optional
        Each must be unbroken in the order, and counts as one candidate at its best member's place.

    Returns
    -------
    int

    Examples
    --------
    >>> e = Election("ABCD", [(3, "BCAD"), (2, "BDCA"), (1, "AD")])
    >>> single_peaked_voters(e, "ABCD"), single_peaked_voters(e, "ABCD", groups=["CD"])
    (3, 5)
    """
    check_arguments(election, Perfect(2))
    columns = election.indices(order)
    if sorted(columns) != list(range(election.num_candidates)):
        raise InputError("The order must name every candidate once.")
    starts = unit_starts(election, columns, groups)
    lengths, voters = ballot_lengths(election), 0
    for rows in row_chunks(*election.first.shape):
        places = known_places(election, election.first[rows][:, columns], lengths[rows])
        voters += int(election.counts[rows] @ fits(np.minimum.reduceat(places, starts, axis=1)))
    return voters


def known_places(election: Election, places: Array, lengths: Array) -> Array:
    """`places` by `[ballot, candidate]`, with those that the voter does not know marked for `fits`."""
    return np.where(places < lengths[:, None], places, _UNKNOWN) if election.has_unknowns else places


def fits(places: Array) -> Array:
    """For each row of places along a line: is no known candidate worse than one on each side of it?"""
    from_left = np.minimum.accumulate(places, axis=-1)
    from_right = np.minimum.accumulate(places[..., ::-1], axis=-1)[..., ::-1]
    return np.asarray(~((places > from_left) & (places > from_right) & (places != _UNKNOWN)).any(axis=-1))


def together_at_the_top(places: Array) -> Array:
    """Return weights for pairs of candidates, from which `seriate` finds a line that fits many ballots.

    A ballot is single-peaked if its top j candidates are adjacent on the line, for every j. So each such set
    of j adds weight to its pairs, in such a way that each member gets a total of 1.
    """
    k = places.shape[1]
    weights = np.zeros((k, k))
    for place in np.unique(places)[:-1].tolist():
        above = places[(places == place).any(axis=1)] <= place
        size = above.sum(axis=1, keepdims=True)
        weights += (above * (size < k) / np.maximum(size - 1, 1)).T @ above
    return weights / len(places)


def unit_starts(election: Election, columns: Sequence[int], groups: Iterable[CandidateSet]) -> list[int]:
    """Where in the order each outermost group, or lone candidate, begins."""
    place = {candidate: at for at, candidate in enumerate(columns)}
    homes = list(range(len(columns)))
    sets = members_of_each(election, groups)
    spans = {names: sorted({place[c] for c in election.indices(names)}) for names in sets if names}
    merged: set[int] = set()
    for names, span in sorted(spans.items(), key=lambda item: -len(item[1])):
        if span[-1] - span[0] >= len(span):
            raise InputError(f"The group of {listed(names)} is broken up in this order.")
        if merged.isdisjoint(span):
            homes[span[0] : span[-1] + 1] = [span[0]] * len(span)
            merged.update(span)
        elif len({homes[at] for at in span}) > 1:
            raise InputError(f"The group of {listed(names)} partly overlaps another.")
    return [start for start, _ in groupby(homes)]

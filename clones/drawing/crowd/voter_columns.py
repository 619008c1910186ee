"""The ways to divide a crowd into the columns of a picture that has a row for each candidate."""

from collections.abc import Callable, Sequence
from os.path import commonprefix
from typing import NamedTuple

import numpy as np

from clones.drawing.crowd.candidate_rows import Column
from clones.drawing.labels import spoken_names
from clones.drawing.scene import Colouring, Homes
from clones.election import NOT_STATED, POOLED, Array, Election
from clones.words import letters, percent, told_apart

_MOST_BY_FAVOURITE = 12
_MOST_BY_PATTERN = 3  # A larger set has too many parts, so its voters go by how many members they chose.
_NONE = "none"
# Where most voters chose no member of the one set on show, they would squeeze its other columns into lines.
_WIDEST_REST, _NARROWED = 0.6, 0.3
_LABEL_ROOM, _MOST_LABELLED, _LABEL_WIDTH = 0.027, 30, 30


class VoterColumns(NamedTuple):
    columns: Sequence[Column]
    voters_of: Callable[[Array], Array]
    """How many voters of each column cast the ballots that some booleans mark."""
    title: str
    key: str


def by_sets(
    election: Election, colouring: Colouring, homes: Homes, num_chosen: Array, deed: str
) -> VoterColumns:
    """A voter goes to the outermost set of which they chose the most, for its size.

    One member is enough. If it took two, a pair's own column would show full agreement whatever the ballots.
    `num_chosen` is by `[set, ballot]`.
    """
    sets = homes.outermost
    block, best = np.full(election.num_ballots, len(sets)), np.zeros(election.num_ballots)
    # At equal scores the rarer set wins, so that small ones keep a column.
    for at in np.argsort((num_chosen[sets] > 0) @ election.counts, kind="stable").tolist():
        score = num_chosen[sets[at]].astype(float) ** 2 / len(homes.members[sets[at]])
        block[score > best], best = at, np.maximum(best, score)
    named = [(letters(at), f"Column {letters(at)}", colouring.groups[own][1]) for at, own in enumerate(sets)]
    noun = colouring.set_noun.one
    key = (
        f"Column A holds those who {deed} most from {noun} A, for its size, and so on. "
        "Sorting alone makes a diagonal, so the evidence is in the bars."
    )
    named.append(("the rest", "Everyone else", ""))
    return _from_blocks(election, block, named, f"by the {noun} that they favour", key)


def by_members(election: Election, members: Sequence[int], chosen: Array, deed: str) -> VoterColumns:
    """By what they chose of one set: all of it, a part, or none."""
    size, names = len(members), spoken_names(election)
    if size <= _MOST_BY_PATTERN:
        patterns = sorted(range(2**size), key=lambda pattern: -pattern.bit_count())
        block = np.argsort(patterns)[chosen[:, members] @ (1 << np.arange(size))]
        parts = [
            [names[c] for at, c in enumerate(members) if pattern >> at & 1] for pattern in patterns[1:-1]
        ]
        named = [(f"only {len(part)}", f"Only {' + '.join(part)}", "") for part in parts]
    else:
        block = size - chosen[:, members].sum(axis=1)
        named = [(f"{count} of {size}", f"{count} of the {size}", "") for count in range(size - 1, 0, -1)]
    everything = "both" if size == 2 else f"all {size}"
    named = [(everything, everything.capitalize(), ""), *named, (_NONE, "None of them", "")]
    return _from_blocks(election, block, named, f"by how many of them they {deed}", "")


def by_favourite(election: Election, rows: Sequence[int], chosen: Array, deed: str) -> VoterColumns:
    """By the highest row that they chose."""
    leaders = list(rows[:_MOST_BY_FAVOURITE])
    block = np.where(chosen[:, leaders].any(axis=1), chosen[:, leaders].argmax(axis=1), len(leaders))
    named = [
        (f"row {at + 1}", f"Highest row: {spoken_names(election)[c]}", "") for at, c in enumerate(leaders)
    ]
    title = f"by the highest row that they {deed}"
    key = "Such sorting gives any ballots a staircase."
    return _from_blocks(election, block, [*named, ("the rest", "Everyone else", "")], title, key)


def along_line(election: Election, order: Sequence[int], chosen: Array) -> VoterColumns:
    """By where along a line of all the candidates their choices lie, on average."""
    total = np.zeros(election.num_ballots)
    for place, candidate in enumerate(order):
        total += place * chosen[:, candidate]
    block = np.rint(total / np.maximum(1, chosen.sum(axis=1))).astype(np.int64)
    named = [("", f"Centred near {spoken_names(election)[c]}", "") for c in order]
    key = "The rows follow the line, and so do the columns. Such sorting gives any ballots some diagonal."
    return _from_blocks(election, block, named, "by where along the line their choices lie", key)


def by_segment(election: Election, trait: str) -> VoterColumns:
    values, counts = election.segment_counts(trait)
    sizes = list(election.voter_traits[trait].values())
    # Where all the labels can fit, each column gets room for its own.
    least = _LABEL_ROOM if len(sizes) <= _MOST_LABELLED else 0
    columns = [
        Column(
            label, _story(election, value, size), size, least + size / sum(sizes) * (1 - least * len(sizes))
        )
        for label, value, size in zip(_segment_labels(values), values, sizes, strict=True)
    ]
    title = f"{_all_voters(election)}, by {trait.replace('_', ' ')}"
    key = f"A column is one segment of the {election.about.voter.many}, and is wider if it has more of them."
    return VoterColumns(columns, lambda marked: counts @ marked.astype(np.int64), title, key)


def _from_blocks(
    election: Election, block: Array, named: Sequence[tuple[str, str, str]], title: str, key: str
) -> VoterColumns:
    """`block[ballot]` is a number among `named`, which has a label, a story and a colour for each."""
    sizes = np.bincount(block, election.counts, len(named)).astype(np.int64)
    columns = [
        Column(label, _story(election, story, size), size, size / election.num_voters, colour)
        for (label, story, colour), size in zip(named, sizes.tolist(), strict=True)
        if size
    ]
    scale = f"A column is as wide as its number of {election.about.voter.many}"
    *some, last = columns
    if some and last.label == _NONE and last.width > _WIDEST_REST:
        columns = [
            column._replace(width=column.width / (1 - last.width) * (1 - _NARROWED)) for column in some
        ]
        columns.append(last._replace(width=_NARROWED, label=f"none: {percent(last.width)}, not to scale"))
        scale += ", except the last"

    def voters_of(marked: Array) -> Array:
        return np.bincount(block[marked], election.counts[marked], len(named)).astype(np.int64)[sizes > 0]

    return VoterColumns(columns, voters_of, f"{_all_voters(election)}, {title}", f"{key} {scale}.".strip())


def _story(election: Election, who: str, voters: int) -> str:
    return f"{who}: {election.about.voter.count(voters)} ({percent(voters / election.num_voters)})"


def _all_voters(election: Election) -> str:
    return f"All {election.about.voter.count(election.num_voters)}"


def _segment_labels(values: Sequence[str]) -> list[str]:
    """Long labels lose the words that all of them start with, such as the city's name before a precinct."""
    own = [value for value in values if value not in (NOT_STATED, POOLED)]
    shared = commonprefix(own).rpartition(" ")[0] if len(own) > 1 else ""  # noqa: RUF071
    if max(map(len, values)) <= _LABEL_WIDTH // 2:
        shared = ""
    return told_apart([value.removeprefix(shared).strip() for value in values], _LABEL_WIDTH)

"""Telling columns of votes from other numbers beside them, such as an age, a total or a flag."""

from dataclasses import dataclass, field

import numpy as np

from clones.election import Array
from clones.formats.tables.columns import headings
from clones.formats.tables.columns.rankings import (
    LOOKS_RANKED,
    PLAINLY_RANKED,
    cost,
    faults,
    ranked_together,
    ranking_fit,
)
from clones.formats.tables.columns.table import Table

_PROOF = 8
"""How many rows it takes for the cells alone to prove that a column holds no votes."""
_SIGN = 3
"""How many rows it takes to raise a doubt. One or two may be voters' slips."""
_ENOUGH_RANKS = 12  # In fewer cells, a few gaps may be chance.
HIGHEST_SCORE = 10
"""People rate on scales up to this. Larger numbers are more often ages, years or ids."""
_LONG_SERIES = 5  # More scores than this do not count up, or stay the same, by chance.
_OFF_SCALE, _OFTEN = 2.2, 0.25  # A column is off the scale if it is this often over twice the usual top.
_FAR_BELOW = 20  # Or if its own top is this many times lower.
ABOVE_THE_TOP = 1.5
"""A vote may be this many times the others' highest, if nobody else used the top of the scale."""
_CELLS_TO_SIFT = 4000  # Every column is tried against every other, so this bounds the time.


@dataclass
class Sifted:
    votes: list[int]
    left_out: dict[int, str] = field(default_factory=dict)
    doubts: dict[int, str] = field(default_factory=dict)

    def drop(self, column: int, reason: str, is_sure: bool = True) -> None:
        if is_sure:
            self.votes.remove(column)
            self.left_out[column] = reason
        else:
            self.doubts[column] = reason

    @property
    def sure(self) -> list[int]:
        return [at for at in self.votes if at not in self.doubts]


def hinted(table: Table, columns: list[int]) -> set[int]:
    """The columns whose headings stand out from the others', or that lie outside their question."""
    if not any(table.headings):
        return set()
    odd = headings.odd_ones([table.headings[at] for at in columns])
    outside = [not table.questions[at] for at in columns]
    in_a_question = len({table.questions[at] for at in columns}) == 2 and 2 * sum(outside) < len(columns)
    return {
        at for at, one, other in zip(columns, odd, outside, strict=True) if one or (other and in_a_question)
    }


def places(table: Table, columns: list[int]) -> Array:
    """The sample's numbers as ranks, in which 0 is none."""
    values = table.sample.numbers[:, columns]
    return np.where(values == 0, np.nan, values)


def ranking_among(table: Table, columns: list[int]) -> Sifted | None:
    """The columns in which each row is a ranking, if there are such."""
    hints = hinted(table, columns)
    core = _within_range(table, columns)
    values = places(table, core)
    if len(core) < 2 or not (values > 1).any():
        return None
    core = [core[at] for at in ranked_together(values[:: 1 + values.size // _CELLS_TO_SIFT])]
    values = places(table, core)
    fit = ranking_fit(values)
    # Out of many scores, a few columns can look like a ranking by chance.
    strangers = set(columns) - set(core) - hints
    if fit < (PLAINLY_RANKED if strangers else LOOKS_RANKED) or _are_scores(table, core, strangers):
        return None
    sifted = Sifted(list(columns))
    fitting = set(core)
    for at in columns:
        if at not in fitting:
            _weigh_misfit(table, sifted, at, core, at in hints)
        elif len(core) > 2 and (at in hints or at in (core[0], core[-1])):
            _weigh_follower(table, sifted, at, [other for other in core if other != at], at in hints)
    return sifted


def _within_range(table: Table, columns: list[int]) -> list[int]:
    """Return the columns whose numbers could mostly be ranks.

    A number that is out of range, such as 99 for "unranked", counts too if a column of ranks also has it.
    """
    values = table.sample.numbers[:, columns]
    filled = np.isfinite(values)
    possible = (values >= 0) & (values <= len(columns)) & (values % 0.5 == 0)
    inside = 2 * possible.sum(axis=0) > filled.sum(axis=0)
    strays = values[:, inside][~possible[:, inside]]
    shared = 2 * (possible | np.isin(values, strays)).sum(axis=0) > filled.sum(axis=0)
    return [at for at, is_in in zip(columns, inside | shared, strict=True) if is_in]


def _are_scores(table: Table, core: list[int], strangers: set[int]) -> bool:
    """Are there as many small numbers beside the supposed ranking as in it, and too few rows to trust it?"""
    small = [at for at in strangers if np.nanmax(table.sample.numbers[:, at]) <= HIGHEST_SCORE]
    return (
        len(small) >= len(core)
        and np.isfinite(places(table, core)).sum() < 3 * _PROOF
        and ranking_fit(places(table, small)) < PLAINLY_RANKED
    )


def _weigh_misfit(table: Table, sifted: Sifted, at: int, core: list[int], is_hinted: bool) -> None:
    """Decide about a column without which the rows are better rankings: keep it, drop it, or doubt it.

    It can be a candidate's column only if the misfit comes from voters who tied that candidate with another.
    """
    without, with_it = places(table, core), places(table, [*core, at])
    filled = int(np.isfinite(with_it[:, -1]).sum())
    clashes = int((cost(with_it) > cost(without)).sum())
    gaps = int((faults(with_it)[1] > faults(without)[1]).sum())
    needed = bool((faults(with_it)[1] < faults(without)[1]).any())
    others_tie = bool(faults(without)[0].any())
    is_copy = bool((np.nan_to_num(without) == np.nan_to_num(with_it[:, -1:])).all(axis=0).any())
    reason = "does not fit the rankings in the other columns"
    numbers = table.sample.numbers
    if set(numbers[:, at].tolist()) == {0, 1} and not (numbers[:, core] == 0).any() and not needed:
        sifted.drop(at, "is a flag of 0 or 1")
        return
    if not gaps and (needed or (not is_hinted and (is_copy or clashes < (_PROOF if others_tie else _SIGN)))):
        return
    if not is_hinted:
        plenty = np.isfinite(without).sum() >= _ENOUGH_RANKS and gaps >= _SIGN
        is_sure = 2 * clashes >= filled and (plenty or (clashes >= _PROOF and not others_tie))
    elif gaps:
        is_sure = 2 * clashes >= filled and not (needed and gaps == 1)
    else:
        counts = headings.says(headings.COUNT, table.headings[at]) and filled == len(without)
        is_sure = clashes >= (
            _PROOF if others_tie else _SIGN - 1 if counts else _SIGN + 1
        ) or table.sample.is_serial(at)
        is_sure |= headings.says(headings.FLAW, table.headings[at]) or not table.headings[at]
    sifted.drop(at, reason, is_sure)


def _weigh_follower(table: Table, sifted: Sifted, at: int, rest: list[int], is_hinted: bool) -> None:
    """Decide about a column whose number always comes after the other ranks of its row.

    It may be the least liked candidate, or a field that records where each ballot ends.
    """
    without, with_it = places(table, rest), places(table, [*rest, at])
    filled = np.isfinite(with_it[:, -1])
    if not filled.any() or (cost(without) > cost(with_it)).any():
        return
    heading = table.headings[at]
    is_a_field = is_hinted and (
        headings.says(headings.FLAW, heading) or ("_" in heading and not filled.all())
    )
    ends_many = (
        filled.sum() >= _PROOF - 2 and len(set(with_it[filled, -1])) > 2 and (with_it[filled, -1] > 1).all()
    )
    if is_a_field or ends_many or (is_hinted and filled.sum() >= _SIGN):
        sifted.drop(at, "only ever follows the other ranks", is_a_field)


def scores_among(table: Table, columns: list[int], hints: set[int]) -> Sifted:
    """The columns on one scale, without those that number the rows or are computed from the others."""
    sample, sifted = table.sample, Sifted(list(columns))
    height = len(sample.codes)
    for at in columns:
        if sample.is_serial(at) and (at in hints or height > _LONG_SERIES) and len(sifted.votes) > 1:
            sifted.drop(at, "numbers the rows", height > _SIGN or at == table.present[0])
    plain = [at for at in sifted.votes if at not in hints] or list(sifted.votes)
    highest = dict(zip(columns, np.nanmax(np.abs(sample.numbers[:, columns]), axis=0), strict=True))
    usual = float(np.quantile([highest[at] for at in plain], 0.5, method="lower"))
    beyond = max(_OFF_SCALE * usual, HIGHEST_SCORE if usual > 1 else 0)
    off_scale = {
        at
        for at in sifted.votes
        if len(plain) > 2
        and (
            np.mean(sample.numbers[:, at] > beyond) >= _OFTEN
            or _FAR_BELOW * highest[at] < usual > HIGHEST_SCORE
        )
    }
    core = [at for at in plain if at not in off_scale] or plain
    top = max(highest[at] for at in core)
    for at in list(sifted.sure):
        values = sample.numbers[:, at]
        is_odd = at in hints and plain[0] not in hints
        if (is_odd or at in off_scale or at in (core[0], core[-1])) and (
            how := _derived(table, at, core, is_odd)
        ):
            sifted.drop(at, how)
        elif is_odd and (
            2 * np.sum(values > ABOVE_THE_TOP * top) >= height
            or (height > _LONG_SERIES and (values == values[0]).all())
        ):
            sifted.drop(
                at, "is on another scale than the votes", top >= 1 or headings.is_aside(table.headings[at])
            )
        elif at in off_scale:
            sifted.drop(at, "is on another scale than the others", False)
        elif is_odd and (headings.is_aside(table.headings[at]) or not core[0] < at < core[-1]):
            sifted.drop(at, "has numbers like the others, but a heading unlike theirs", False)
    return sifted


def _derived(table: Table, at: int, core: list[int], is_hinted: bool) -> str:
    """What the column is, if it is the sum or the mean of the others."""
    numbers = table.sample.numbers
    others = numbers[:, [other for other in core if other != at]]
    rows = np.isfinite(numbers[:, at]) & np.isfinite(others).any(axis=1)
    values, others = numbers[rows, at], others[rows]
    if others.shape[1] < 2 or len(set(values)) < (2 if is_hinted else _LONG_SERIES):
        return ""
    digits = next((digits for digits in range(6) if np.allclose(values, values.round(digits), 0, 1e-9)), 6)
    for name, result in (("sum", np.nansum(others, axis=1)), ("mean", np.nanmean(others, axis=1))):
        if np.allclose(values, result, 0, 10.0**-digits if digits else 1e-9):
            return f"is the {name} of the votes"
    return ""

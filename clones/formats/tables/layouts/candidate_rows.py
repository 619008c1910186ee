"""A row for each candidate, and a column of ranks or scores for each voter: results and leaderboards."""

from collections.abc import Iterator

import numpy as np

from clones.election import Array, Election, check_size
from clones.formats.candidate_table import trait_under
from clones.formats.candidate_traits import with_parties, with_places, with_traits
from clones.formats.tables.columns import headings
from clones.formats.tables.columns.headings import says
from clones.formats.tables.columns.rankings import LOOKS_RANKED, faults, ranking_fit
from clones.formats.tables.columns.sifting import Sifted, hinted, scores_among
from clones.formats.tables.columns.table import Table
from clones.formats.tables.layouts import sides
from clones.formats.tables.layouts.proposal import CLEAR_LEAN, Evidence, Proposal
from clones.formats.tables.sheets.cells import is_error
from clones.formats.tables.votes import ballots, voters

LAYOUT = "candidate-rows"

_FEW_VOTERS = 3  # So few columns may each have one first place by chance.
_OUT_OF_RANGE = 0.3  # The share of a column's numbers that are no possible rank. Slips are rarer.
_CELLS_TO_WEIGH, _FEWEST_TO_WEIGH = 50_000, 5  # Bounds the time, and still takes in several voters.


def propose(table: Table) -> Iterator[Proposal]:
    key = sides.name_column(table)
    if key is None and table.options.layout != LAYOUT:
        return
    check_size(len(table.codes))
    columns = [at for at in sides.numeric_columns(table) if at != key]
    columns = [at for at in columns if table.chosen or not trait_under(table.headings[at])]
    if not columns:
        return
    sifted = Sifted(columns) if table.chosen else _sift(table, columns, key)
    if not table.chosen and len(coded := _mostly_codes(table, key)) <= len(sifted.votes):
        sifted.votes = sorted({*sifted.votes, *coded})
    if sifted.votes:
        evidence, lean = _weigh(table, sifted, columns)
        yield Proposal(
            LAYOUT,
            _read,
            sifted.votes,
            evidence if key is not None and len(table.codes) > 1 else Evidence.NONE,
            lean,
            roles={} if key is None else {key: "names"},
            left_out=sifted.left_out,
            doubts=sifted.doubts,
            across=True,
        )


def _weigh(table: Table, sifted: Sifted, numeric: list[int]) -> tuple[Evidence, float]:
    sure = sifted.sure
    values = _some_numbers(table, sure)
    fit = ranking_fit(values)
    said = sides.rows_are_voters(table)
    evidence, lean = sides.weigh(values, fit, said is False)
    # The headings say that the rows are voters. A column with many 1s would fit as a ranking with ties, so
    # only strict rankings can overrule them.
    if said and ranking_fit(values, strict=True) < LOOKS_RANKED:
        evidence, lean = Evidence.NUMBERS, 0.0
    elif fit == 1 and len(sure) == len(numeric) > _FEW_VOTERS:
        # Every column is a valid ranking. With this many columns that is evidence, even if each has only a
        # first place.
        evidence, lean = Evidence.RANKS, max(lean, 1 + CLEAR_LEAN)
    if len(sifted.votes) == 1:  # Any list has a column that counts its rows.
        evidence = Evidence.NUMBERS if fit == 1 else Evidence.NONE
    if evidence == Evidence.NUMBERS and all(headings.is_aside(table.headings[at]) for at in sifted.votes):
        evidence = Evidence.NONE
    return evidence, lean


def _numbers(table: Table, columns: list[int]) -> Array:
    """A row for each of the columns."""
    return table.sample.numbers_in(table.codes[:, columns]).T


def _some_numbers(table: Table, columns: list[int]) -> Array:
    return _numbers(table, columns[: max(_FEWEST_TO_WEIGH, _CELLS_TO_WEIGH // len(table.codes))])


def _sift(table: Table, columns: list[int], key: int | None) -> Sifted:
    hints = hinted(table, columns) | {
        at
        for at in columns
        if any(says(word, table.headings[at]) for word in (headings.CANDIDATE, headings.OVERALL))
    }
    sizes = {
        at
        for at in columns
        if headings.UNIT.fullmatch(table.headings[at]) or says(headings.SIZE, table.headings[at])
    }
    hints |= sizes if 2 * len(sizes) < len(columns) else set()
    # If every heading looks odd, that singles out none. Only columns that number the rows stay suspect.
    if len(hints) == len(columns):
        hints = {at for at in columns[1:] if table.sample.is_serial(at)}
    plain = [at for at in columns if at not in hints]
    if ranking_fit(_some_numbers(table, plain)) < LOOKS_RANKED:
        sifted = scores_among(table, columns, hints)
        suspects = list(sifted.doubts)
    else:
        sifted = Sifted(list(columns))
        edges = {*columns[:3], *columns[-3:]}
        suspects = [at for at in columns if at in hints or at in edges]
    for at in suspects:
        others = [other for other in sifted.sure if other != at and other not in hints]
        if others and (verdict := _standing(table, at, others, key, at in hints)):
            sifted.doubts.pop(at, None)
            sifted.drop(at, *verdict)
    return sifted


def _standing(
    table: Table, at: int, others: list[int], key: int | None, is_hinted: bool
) -> tuple[str, bool] | None:
    """Why a column is about the candidates and not a voter's, and whether that is sure."""
    [values], rest = _numbers(table, [at]), _numbers(table, others[:50])
    filled = values[np.isfinite(values)]
    steps = np.diff(filled)
    is_sorted = len(filled) > 2 and bool((steps >= 0).all() or (steps <= 0).all())
    among_rankings = ranking_fit(rest) >= LOOKS_RANKED
    is_ranking = ranking_fit(values[None]) >= LOOKS_RANKED
    stands_first = key is not None and at < key < min(others)
    if (
        among_rankings
        and not is_ranking
        and np.mean((filled > np.nanmax(rest) + 1) | (filled < 1)) > _OUT_OF_RANGE
    ):
        return "is no ranking, unlike the others", is_hinted or stands_first or is_sorted or len(others) > 2
    if is_sorted and (is_hinted or stands_first):
        return "gives the order of the rows", True
    totals = np.nansum(rest, axis=0)[np.isfinite(values)][np.argsort(filled, kind="stable")]
    if is_hinted and len(filled) > 2 and ((np.diff(totals) >= 0).all() or (np.diff(totals) <= 0).all()):
        return "gives the order of the totals", True
    has_gaps = not is_ranking and faults(values[None])[1].any()
    if among_rankings and (is_hinted or stands_first or (is_sorted and has_gaps)):
        return "may describe the candidates", is_hinted and not is_ranking
    return None


def _mostly_codes(table: Table, key: int | None) -> list[int]:
    """Columns among the others with more words than numbers, such as a race that few finished."""
    sample = table.sample
    near = [at for at in table.pool if key is None or at > key]
    return [
        at
        for at in near
        if not sample.numeric[at]
        and ((sample.numbers[:, at] == 1).any() or any(map(is_error, sample.columns[at])))
        and not headings.is_aside(table.headings[at])
    ]


def _read(table: Table, proposal: Proposal) -> Election:
    block = voters.by_columns(table, proposal)
    election = ballots.of_numbers(table, block, block.headings, "")
    key = proposal.column_of("names")
    return election if key is None else _with_traits(election, table, proposal.votes, key, block.headings)


def _with_traits(election: Election, table: Table, votes: list[int], key: int, names: list[str]) -> Election:
    """Add what the columns that hold no votes say of the candidates, where their headings name a trait."""
    standing = set(names)
    rows = [row for row, name in enumerate(table.column(key)) if name in standing]  # Not a row of counts.
    traits = {}
    for at in table.present:
        if at != key and at not in votes and (trait := trait_under(table.headings[at])):
            cells = table.column(at)
            traits[trait] = [cells[row] for row in rows]
    places = list(zip(traits.pop("latitude", ()), traits.pop("longitude", ()), strict=False))
    return with_traits(with_places(with_parties(election, traits.pop("party", ())), places), traits)

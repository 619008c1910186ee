"""The integer program over listed clones: choose disjoint ones that save the most groups."""

from collections import defaultdict
from typing import Any

import numpy as np

from clones.partition.search import Part
from clones.partition.solver import cp_sat
from clones.partition.table import CloneTable


def solve(part: Part, table: CloneTable, exact: bool = True) -> None:
    """`table` is `exact` if it holds every clone that a better partition could use."""
    search = part.search
    model = cp_sat.new_model()
    chosen = []
    holders = defaultdict(list)
    for members in table.clones:
        search.check()
        chosen.append(model.new_bool_var(""))
        for candidate in members:
            holders[candidate].append(chosen[-1])
    for variables in holders.values():
        model.add_at_most_one(variables)
    if search.kind.shares_voters:
        _share_voters(part, model, table, chosen)
    saved = sum(variable * (size - 1) for variable, size in zip(chosen, table.sizes.tolist(), strict=True))
    cp_sat.minimize(
        part,
        model,
        part.candidates.bit_count() - saved,
        lambda value: [table.mask(row) for row, variable in enumerate(chosen) if value(variable)],
        exact,
    )


def _share_voters(part: Part, model: cp_sat.Model, table: CloneTable, chosen: list[Any]) -> None:
    """Enough voters are in, and a chosen clone puts out everyone who does not recognize it."""
    search = part.search
    counts = search.election.counts.tolist()
    is_out = [model.new_bool_var("") for _ in counts]
    spare = search.election.num_voters - search.kind.voters_needed(search.election)
    model.add(sum(variable * count for variable, count in zip(is_out, counts, strict=True)) <= spare)
    for variable, recognizes in zip(chosen, table.recognition(search), strict=True):
        search.check()
        model.add_bool_and(
            [is_out[ballot] for ballot in np.flatnonzero(~recognizes).tolist()]
        ).only_enforce_if(variable)

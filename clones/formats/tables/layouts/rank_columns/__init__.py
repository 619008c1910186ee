"""A row for each voter, and a column of names for each rank."""

from collections.abc import Iterator
from itertools import chain

from clones.formats.tables.columns.headings import is_aside
from clones.formats.tables.columns.table import Table
from clones.formats.tables.layouts.proposal import Evidence, Proposal
from clones.formats.tables.layouts.rank_columns import headed, unheaded
from clones.formats.tables.layouts.rank_columns.reading import LAYOUT, proposal_for
from clones.formats.tables.layouts.shared_names import vocabulary

__all__ = ["LAYOUT", "propose"]


def propose(table: Table) -> Iterator[Proposal]:
    contests = headed.contests(table)
    taken = set(chain(*(columns for _, columns in contests)))
    rest = [at for at in table.pool if at not in taken and table.has_cells[at]]
    found = [headed.weigh(table, title, columns, rest) for title, columns in contests]
    taken.update(*(proposal.votes for proposal in found))
    found += unheaded.contests(table, [at for at in rest if at not in taken])
    if table.chosen:
        best = max(found, key=lambda one: one.evidence, default=proposal_for([], Evidence.NONE))
        is_headed = any(len(columns) == len(table.chosen) for _, columns in contests)
        yield proposal_for(best.votes if is_headed else table.chosen, best.evidence, best.lean)
    elif found:
        yield from found
    elif columns := [at for at in table.pool if not (table.headings[at] and is_aside(table.headings[at]))]:
        # Without a header, numbers may be candidates as well as ranks.
        bare = not any(table.headings) and sum(table.sample.numeric) > 1
        recurring = [
            at for at in columns if 0 < 2 * len(table.sample.uses[at]) <= table.sample.uses[at].total()
        ]
        evidence = Evidence.NUMBERS if bare else Evidence.FAINT if len(recurring) > 1 else Evidence.NONE
        if recurring and not bare and not any(table.headings) and _is_unanimous(table, columns):
            evidence = Evidence.NAMES
        yield proposal_for(columns, evidence, None)


def _is_unanimous(table: Table, columns: list[int]) -> bool:
    uses = table.sample.uses
    return len(vocabulary(table, columns)) == len(columns) > 1 and all(len(uses[at]) == 1 for at in columns)

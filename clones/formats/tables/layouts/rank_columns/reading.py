"""Reading the columns that were found."""

from clones.election import Election
from clones.formats.tables.columns.table import Table
from clones.formats.tables.layouts.proposal import Evidence, Proposal
from clones.formats.tables.sheets.cells import numbering
from clones.formats.tables.votes import ballots, voters

LAYOUT = "rank-columns"


def proposal_for(votes: list[int], evidence: Evidence, lean: float | None = 0.0, title: str = "") -> Proposal:
    return Proposal(LAYOUT, _read, votes, evidence, lean, title)


def _read(table: Table, proposal: Proposal) -> Election:
    if not table.chosen and not any(numbering(table.headings[at]) for at in proposal.votes):
        table.notes.append(
            "No heading gives a rank, so the columns were read from left to right, best first."
        )
    return ballots.of_names(table, voters.by_rows(table, proposal))

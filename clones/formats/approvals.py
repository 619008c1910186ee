"""Reading a file's ballots as approvals, or as rankings, whichever the file has."""

from clones import reshape
from clones.election import Election
from clones.formats.outline import Outline


def recast(election: Election, approval: bool) -> Election:
    """The same table as the other kind of ballot: those whom a ballot approves share its first place."""
    return Election.from_ranks(
        election.candidates,
        election.ranks,
        election.counts,
        labels=election.labels,
        notes=election.notes,
        about=election.about,
        approval=approval,
        voter_traits=election.voter_records,
    )


def as_wanted(election: Election, outline: Outline) -> Election:
    """Apply the options `approval` and `approve_top`."""
    wanted, top = outline.options.approval, outline.options.approve_top
    if wanted is False:
        return recast(election, False) if election.is_approval else election
    if wanted or top is not None:
        election = reshape.as_approval(election, top)
    if election.is_approval:
        outline.settle(approval=True)
    return election

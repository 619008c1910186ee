"""What a blank means in a file: the caller says, or the file states it, or a table's numbers tell."""

from clones import reshape
from clones.election import Election
from clones.errors import InputError
from clones.formats.outline import Outline
from clones.formats.text import quoted


def as_wanted(election: Election, given: str | None, outline: Outline) -> Election:
    """Apply the option `blanks` as `given` by the caller, or else as the reader of a table has settled it."""
    settled = None if election.is_approval else outline.options.blanks
    election = reshape.with_blanks(election, given or settled or election.about.blanks)
    outline.settle(blanks=election.about.blanks)
    return election


def with_stated_blanks(election: Election, stated: str) -> Election:
    """For an election that has just been read. A word that cannot be used leaves a note."""
    try:
        return reshape.with_blanks(election, stated.lower()) if stated else election
    except InputError:
        note = f"Ignored {quoted(stated)}, which is not what a blank can mean on these ballots."
        election.notes = (*election.notes, note)
        return election

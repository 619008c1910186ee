"""The number of seats, which some files state."""

import re
from dataclasses import replace

from clones.election import MAX_CANDIDATES, Election
from clones.formats.text import quoted


def with_seats(election: Election, stated: str) -> Election:
    """For an election that has just been read. Files write 0, or nothing, where they do not know."""
    if re.fullmatch(r"\d{1,18}", stated) and int(stated) <= MAX_CANDIDATES:
        election.about = replace(election.about, seats=int(stated) or None)
    elif stated:
        election.notes = (*election.notes, f"Ignored {quoted(stated)}, which is no number of seats.")
    return election

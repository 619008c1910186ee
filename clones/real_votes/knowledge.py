"""What the catalogue knows of a published file, for that file wherever it comes from."""

import copy
import hashlib
import os
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from clones.election import Election
from clones.election.parties import split_bracket
from clones.election.stating import stated
from clones.formats.errata import corrected
from clones.real_votes.entries import RealVote, catalogue
from clones.words import Noun


def recognised(file: bytes | str | os.PathLike[str]) -> RealVote | None:
    """Tell by its checksum which vote of the catalogue a file is.

    Parameters
    ----------
    file : bytes, str or path
        The file's content, or its path.

    Returns
    -------
    RealVote or None

    Examples
    --------
    >>> recognised(b"3: Ash > Birch") is None
    True
    """
    with suppress(OSError, ValueError):
        size = len(file) if isinstance(file, bytes) else Path(file).stat().st_size
        # Few files get past the size, and no pipe does, which could not be read a second time.
        for vote in catalogue().values():
            if size in (vote.size, vote.earlier.get("size")):
                data = file if isinstance(file, bytes) else Path(file).read_bytes()
                if hashlib.sha256(data).hexdigest() in (vote.sha256, vote.earlier.get("sha256")):
                    return vote
    return None


def as_published(election: Election, vote: RealVote) -> Election:
    """Add a real vote's title, credit, seats, parties and errata to its election.

    Parameters
    ----------
    election : Election
        As it was read from the vote's file.
    vote : RealVote
        From `catalogue` or `recognised`.

    Returns
    -------
    Election

    Examples
    --------
    >>> from clones.real_votes import catalogue
    >>> as_published(Election("AB", [(1, "AB")]), catalogue()["meath"]).about.title
    'Meath, 2002'
    """
    known = copy.copy(election)
    known.candidates = tuple(vote.earlier.get("names", {}).get(name, name) for name in election.candidates)
    known.about = replace(
        known.about,
        title=vote.title,
        credit=vote.credit,
        voter=Noun(*vote.voter),
        candidate=Noun(*vote.candidate),
        seats=vote.seats or known.about.seats,
    )
    parties = {
        name: party
        for name in known.candidates
        for short, party in vote.parties.items()
        if name.endswith(f" {short}") or split_bracket(name)[1] == short
    }
    short_names = {name: short for name, short in vote.short_names.items() if name in known.candidates}
    known.about = stated(known, {"short_names": short_names} | ({"party": parties} if parties else {}))
    return corrected(known, vote.sha256)

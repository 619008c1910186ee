"""Corrections to published files that the dashboard offers. A file that its publisher changes needs none."""

import hashlib
from dataclasses import replace

from clones.election import Election

# PrefLib's 00014-00000001.soc. Its source numbers the items from 0, and the file names item k as item k - 1.
_SUSHI = "21dfffb9e30a868749da6b3eb06ce1f08205e2198869ccd7d772af1e186f3479"
_SUSHI_CREDIT = "The file's names are one place off, so we take each from the next line."


def corrected(election: Election, data: bytes) -> Election:
    """The election that was read from `data`, with any correction stated in its credit."""
    if hashlib.sha256(data).hexdigest() != _SUSHI:
        return election
    return Election.from_ranks(
        election.candidates[1:] + election.candidates[:1],
        election.ranks,
        election.counts,
        notes=election.notes,
        about=replace(election.about, credit=f"{election.about.credit} {_SUSHI_CREDIT}"),
    )

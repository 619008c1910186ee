"""Corrections to published files that the dashboard offers. A file that its publisher changes needs none."""

import copy
from dataclasses import replace

from clones.election import Election

# PrefLib's 00014-00000001.soc. Its source numbers the items from 0, and the file names item k as item k - 1.
_SUSHI = "21dfffb9e30a868749da6b3eb06ce1f08205e2198869ccd7d772af1e186f3479"
_SUSHI_CREDIT = "The file's names are one place off, so we take each from the next line."


def corrected(election: Election, sha256: str) -> Election:
    """The election from the file with this checksum, with any correction stated in its credit."""
    if sha256 != _SUSHI:
        return election
    other = copy.copy(election)
    other.candidates = election.candidates[1:] + election.candidates[:1]
    other.about = replace(election.about, credit=f"{election.about.credit} {_SUSHI_CREDIT}")
    return other

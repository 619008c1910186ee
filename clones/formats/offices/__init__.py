"""Cast vote records in JSON or XML, as election offices publish them: one file, or many in a zip."""

from collections.abc import Iterable

from clones.election import Election
from clones.errors import InputError
from clones.formats.choices import choose_contest
from clones.formats.offices import dominion, hart, nist
from clones.formats.offices.copies import Copies
from clones.formats.offices.records import Files
from clones.formats.options import FORMATS
from clones.formats.outline import Outline
from clones.words import counted

VENDORS = {"dominion": dominion, "nist": nist, "hart": hart}
"""Each has `recognizes(name, opening)` for one file, and `contests(files, copies)`."""


def vendor_of(openings: Iterable[tuple[str, str]]) -> str | None:
    """The format that the first telling file has, from each file's name and opening."""
    for name, opening in openings:
        for vendor, module in VENDORS.items():
            if module.recognizes(name, opening):
                return vendor
    return None


def parse(vendor: str, files: Files, outline: Outline) -> Election:
    outline.settle(format=vendor)
    copies = Copies()
    contests = list(VENDORS[vendor].contests(files, copies))
    ranked = [contest for contest in contests if contest.is_ranked]
    if not ranked:
        raise InputError(f"Found no contest with ranked ballots in these {FORMATS[vendor]}.")
    others = len(contests) - len(ranked)
    notes = [f"Ignored {counted(others, 'contest')} without ranked ballots."] if others else []
    chosen = ranked[choose_contest((contest.title for contest in ranked), outline)]
    return chosen.election(notes + copies.notes, outline)

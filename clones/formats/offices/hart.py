"""Hart Verity's XML: a file for each ballot sheet, in which "0100" beside a name marks the second rank."""

import re
from collections.abc import Iterable
from xml.etree.ElementTree import Element

from clones.errors import InputError
from clones.formats.documents import parse_xml
from clones.formats.names import tidy
from clones.formats.offices.copies import Copies
from clones.formats.offices.records import WRITE_IN, Contest, Files, called, expecting
from clones.formats.text import quoted

_ROOT = re.compile(r"\s*(?:<\?xml[^>]*>\s*)?<(?:\w+:|!DOCTYPE )?Cvr[\s>]")


def recognizes(name: str, opening: str) -> bool:
    return bool(_ROOT.match(opening))


def contests(files: Files, copies: Copies) -> Iterable[Contest]:
    found: dict[str, Contest] = {}
    for name in files.ending_in(".xml"):
        sheet = parse_xml(data := files.read(name), called(name))
        if sheet.tag != "Cvr":  # Signatures lie beside the ballots.
            continue
        if copies.new_records(name, [data], {data: sheet.findtext("CvrGuid") or None}.get):
            with expecting(called(name)):
                precinct = sheet.findtext("PrecinctSplit/Name") or sheet.findtext("Precinct/Name", "")
                for vote in sheet.iterfind("Contests/Contest"):
                    title = tidy(vote.findtext("Name", ""))
                    _add(vote, found.setdefault(vote.findtext("Id") or title, Contest(title)), precinct)
    return found.values()


def _add(vote: Element, contest: Contest, precinct: str) -> None:
    marks = []
    for option in vote.iterfind("Options/Option"):
        name = tidy(option.findtext("Name", ""))
        key = (option.findtext("Id") or name) if name else WRITE_IN
        contest.names.setdefault(key, name or WRITE_IN)
        digits = option.findtext("Value", "").strip()
        if not re.fullmatch("[01]+", digits):
            raise InputError(f"Expected a 0 or 1 for each rank of {quoted(name)}, not {quoted(digits)}.")
        marks += [(rank, key) for rank, digit in enumerate(digits, 1) if digit == "1"]
    contest.add(marks, precinct)

"""NIST's common data format for cast vote records (SP 1500-103), in JSON or XML."""

import re
from collections.abc import Hashable, Iterable, Iterator
from typing import Any
from xml.etree.ElementTree import Element

from clones.errors import InputError
from clones.formats.documents import parse_json, parse_xml
from clones.formats.names import tidy
from clones.formats.offices.copies import Copies
from clones.formats.offices.records import WRITE_IN, Contest, Files, called, expecting

_SIGNATURE = re.compile(r'\s*[{<].*?(?:CastVoteRecordReport|"CVRSnapshot"|"CVR\.\w+")', re.S)
_XML = re.compile(rb"[\xef\xbb\xbf\s]*<")


def recognizes(name: str, opening: str) -> bool:
    return bool(_SIGNATURE.match(opening))


def contests(files: Files, copies: Copies) -> Iterable[Contest]:
    found: dict[str, Contest] = {}
    places: dict[str, str] = {}
    names = files.ending_in(".json", ".xml")
    for name in names:
        data, what = files.read(name), called(name)
        report = _fields(parse_xml(data, what)) if _XML.match(data) else parse_json(data, what)
        if name and not (isinstance(report, dict) and report.keys() & {"CVR", "Election"}):
            continue
        with expecting(what):
            for election in _all(report, "Election"):
                _declare(election, found, _parties(report))
            records = _all(report, "CVR")
            units = (unit for unit in _all(report, "GpUnit") if isinstance(unit, dict))
            places |= {str(unit.get("@id")): str(unit["Name"]) for unit in units if unit.get("Name")}
        numbered = copies.new_records(name, records, _id_of) if len(names) > 1 else enumerate(records, 1)
        for number, record in numbered:
            with expecting(f"{what}, record {number},"):
                _add(record, found, places)
    return found.values()


def _id_of(record: Any) -> Hashable:
    if not (isinstance(record, dict) and record.get("UniqueId")):
        return None
    return repr([record.get(key) for key in ("CreatingDeviceId", "BatchId", "UniqueId", "BallotSheetId")])


def _fields(element: Element) -> Any:
    """An element as the JSON form has it."""
    if not len(element) and "ObjectId" not in element.attrib:
        return (element.text or "").strip()
    children: dict[str, list[Any]] = {}
    for child in element:
        children.setdefault(child.tag, []).append(_fields(child))
    fields = {tag: values if len(values) > 1 else values[0] for tag, values in children.items()}
    return fields | {"@id": element.get("ObjectId")}


def _all(parent: Any, key: str) -> list[Any]:
    value = parent.get(key) or []
    return value if isinstance(value, list) else [value]


def _parties(report: Any) -> dict[str, str]:
    """Each party by its id, as "Name (Abbreviation)" where it has both."""
    parties = {}
    for party in _all(report, "Party"):
        name, short = (tidy(party.get(key) or "") for key in ("Name", "Abbreviation"))
        parties[party.get("@id")] = f"{name} ({short})" if name and short else name or short
    return parties


def _declare(election: Any, found: dict[str, Contest], parties: dict[str, str]) -> None:
    party_of = {one["@id"]: parties.get(one.get("PartyId", ""), "") for one in _all(election, "Candidate")}
    people = {one["@id"]: tidy(one.get("Name") or one["@id"]) for one in _all(election, "Candidate")}
    for entry in _all(election, "Contest"):
        contest = found.setdefault(entry["@id"], Contest(tidy(entry.get("Name") or entry["@id"])))
        contest.seats = str(entry.get("NumberElected") or contest.seats)
        contest.names[WRITE_IN] = WRITE_IN
        contest.write_ins.add(WRITE_IN)
        for selection in _all(entry, "ContestSelection"):
            ids = [one for several in _all(selection, "CandidateIds") for one in _ids(several, people)]
            is_write_in = selection.get("IsWriteIn") in (True, "true")
            unnamed = WRITE_IN if is_write_in else tidy(selection.get("Selection") or selection["@id"])
            contest.names[selection["@id"]] = " / ".join(people[one] for one in ids) or unnamed
            contest.parties[selection["@id"]] = party_of[ids[0]] if ids else ""
            if is_write_in:
                contest.write_ins.add(selection["@id"])


def _ids(text: str, known: dict[str, str]) -> list[str]:
    """XML puts the ids of a joint ticket in one text."""
    return [text] if text in known else text.split()


def _add(record: Any, found: dict[str, Contest], places: dict[str, str]) -> None:
    snapshots = _all(record, "CVRSnapshot")
    current = [one for one in snapshots if len(snapshots) == 1 or one["@id"] == record["CurrentSnapshotId"]]
    if not current:
        raise InputError("Its current snapshot is missing.")
    place = str(record.get("BallotStyleUnitId") or "")
    for vote in _all(current[0], "CVRContest"):
        if vote["ContestId"] not in found:
            raise InputError("It names a contest that the election lacks.")
        contest = found[vote["ContestId"]]
        contest.adjudicated += current[0].get("Type") == "modified"
        contest.add(_marks(vote, contest), places.get(place, place))


def _marks(vote: Any, contest: Contest) -> Iterator[tuple[object, str]]:
    for selection in _all(vote, "CVRContestSelection"):
        for position in _all(selection, "SelectionPosition") or [{}]:
            # A mark that is not allocable is still a mark: dropping it would hide an overvote.
            if position.get("HasIndication") == "no":
                continue
            if position.get("HasIndication") == "unknown" and position.get("IsAllocable") != "yes":
                contest.unclear_marks += 1
                continue
            rank = position.get("Rank") or selection.get("Rank") or 1
            yield int(rank) if isinstance(rank, str) else rank, selection.get("ContestSelectionId", WRITE_IN)

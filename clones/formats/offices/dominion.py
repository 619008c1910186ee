"""Dominion's JSON: manifests of contests and candidates, and the ballots in files named CvrExport."""

import re
from collections.abc import Hashable, Iterable
from typing import Any

from clones.errors import InputError
from clones.formats.documents import parse_json
from clones.formats.names import tidy
from clones.formats.offices.copies import Copies, fingerprint
from clones.formats.offices.records import Contest, Files, called, expecting

_EXPORT = re.compile(r"CvrExport[^/\\]*\.json$", re.I)
_CONDITIONS = "OutstackConditionManifest.json"
_USUAL_INVALID_CONTEST = 7  # Its id in the exports that list it.


def recognizes(name: str, opening: str) -> bool:
    return bool(_EXPORT.search(name)) or (opening.lstrip().startswith("{") and '"Sessions"' in opening)


def contests(files: Files, copies: Copies) -> Iterable[Contest]:
    found: dict[Any, Contest] = {}
    entries = _manifest(files, "ContestManifest.json")
    with expecting("The manifest of contests"):
        for entry in entries:
            found[entry["Id"]] = Contest(tidy(entry["Description"]), str(entry.get("VoteFor") or ""))
    parties = _parties(files)
    entries = _manifest(files, "CandidateManifest.json")
    with expecting("The manifest of candidates"):
        for entry in entries:
            if contest := found.get(entry["ContestId"]):
                contest.names[entry["Id"]] = tidy(entry["Description"])
                contest.parties[entry["Id"]] = parties.get(entry.get("PartyId"), "")
                if entry.get("Type") == "WriteIn":
                    contest.write_ins.add(entry["Id"])
    invalid = _invalid_conditions(files)
    precincts, methods = _precincts(files), _field(files, "CountingGroupManifest.json", "Description")
    # An export is one file or numbered parts. Whatever repeats the one file is a copy, even without an id.
    single = _named(files, "CvrExport.json")
    id_of = (lambda session: _id_of(session) or fingerprint(session)) if single else _id_of
    names = list(dict.fromkeys([*single, *filter(_EXPORT.search, files.names)]))
    for name in names:
        export = parse_json(files.read(name), called(name))
        with expecting(called(name)):
            sessions = list(export["Sessions"])
        numbered = copies.new_records(name, sessions, id_of) if len(names) > 1 else enumerate(sessions, 1)
        for number, session in numbered:
            with expecting(f"Record {number} of {called(name)}"):
                _add(session, found, invalid, precincts, methods)
    return found.values()


def _id_of(session: Any) -> Hashable:
    """Some offices hide the order of the ballots, by writing "X" for each record's number."""
    if not (isinstance(session, dict) and str(session.get("RecordId")).isdigit()):
        return None
    return f"{session.get('TabulatorId')}/{session.get('BatchId')}/{session['RecordId']}"


def _named(files: Files, wanted: str) -> list[str]:
    """By the whole name, since BallotTypeContestManifest.json is no ContestManifest.json."""
    pattern = re.compile(rf"(?<![a-z]){re.escape(wanted)}$", re.I)
    return list(filter(pattern.search, files.names))


def _parties(files: Files) -> dict[Any, str]:
    """The ballots can be read without the parties, so a manifest that is missing or damaged gives none."""
    try:
        with expecting("The manifest of parties"):
            return {one["Id"]: tidy(one["Description"]) for one in _manifest(files, "PartyManifest.json")}
    except InputError:
        return {}


def _invalid_conditions(files: Files) -> set[Any]:
    """The ids that mark a contest as not counted, as when the voter had no vote in it."""
    if not _named(files, _CONDITIONS):
        return {_USUAL_INVALID_CONTEST}
    entries = _manifest(files, _CONDITIONS)
    with expecting("The manifest of outstack conditions"):
        return {entry["Id"] for entry in entries if entry["Description"] == "InvalidContest"}


def _precincts(files: Files) -> dict[str, str]:
    """A ballot names a portion of a precinct. Each portion's id, with the precinct's name or else its own."""
    whole = _field(files, "PrecinctManifest.json", "Description")
    parents = _field(files, "PrecinctPortionManifest.json", "PrecinctId")
    portions = _field(files, "PrecinctPortionManifest.json", "Description")
    return {key: whole.get(parents.get(key, ""), name) for key, name in portions.items()}


def _field(files: Files, manifest: str, name: str) -> dict[str, str]:
    """One field of each entry, by its id. The ballots can be read without it, so a flaw is no refusal."""
    try:
        with expecting(manifest):
            return {str(entry["Id"]): str(entry[name]) for entry in _manifest(files, manifest)}
    except InputError:
        return {}


def _manifest(files: Files, wanted: str) -> Any:
    names = _named(files, wanted)
    versions = set(map(files.read, names))
    if len(versions) != 1:
        raise InputError(
            f"Dominion's records need one {wanted} beside them, and there are {len(names)}. "
            "Open the zip of one whole export."
        )
    manifest = parse_json(versions.pop(), called(names[0]))
    with expecting(called(names[0])):
        return manifest["List"]


def _add(
    session: Any,
    found: dict[Any, Contest],
    invalid: set[Any],
    precincts: dict[str, str],
    methods: dict[str, str],
) -> None:
    is_superseded = not session["Original"].get("IsCurrent", not session.get("Modified"))
    is_adjudicated = is_superseded and bool(session.get("Modified"))
    record = session["Modified" if is_adjudicated else "Original"]
    portion = str(record.get("PrecinctPortionId", ""))
    voter = precincts.get(portion, portion), methods.get(str(session.get("CountingGroupId")), "")
    for card in record.get("Cards", [record]):  # Early versions have no cards.
        for vote in card["Contests"]:
            if vote["Id"] not in found:
                raise InputError("It names a contest that the manifest lacks.")
            contest = found[vote["Id"]]
            if is_superseded and not is_adjudicated:
                contest.superseded_ballots += 1
                continue
            if invalid.intersection(vote.get("OutstackConditionIds") or ()):
                contest.invalid_ballots += 1
                continue
            # "IsVote" says only which mark counts in the first round.
            marks = [mark for mark in vote["Marks"] if not mark.get("IsAmbiguous")]
            contest.unclear_marks += len(vote["Marks"]) - len(marks)
            contest.adjudicated += is_adjudicated
            contest.add(((mark.get("Rank") or 1, mark["CandidateId"]) for mark in marks), *voter)

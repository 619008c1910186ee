"""Downloading elections from PrefLib's data repository, by id."""

import hashlib
import re
import time
from dataclasses import dataclass, replace
from urllib.parse import quote

from clones.election import Election
from clones.errors import InputError
from clones.formats.download import download, github_files
from clones.formats.errata import corrected
from clones.formats.preflib import DATA_TYPES
from clones.formats.reading import read
from clones.formats.text import quoted
from clones.words import Noun

TIMEOUT = 15.0

# A data set's folder is its number and this name. Sets without rankings or approvals are left out.
_SETS = """
    1:irish 2:debian 3:nasa 4:netflix 5:burlington 6:skate 7:ers 8:glasgow 9:agh 10:ski 11:web 12:shirt
    14:sushi 15:cleanweb 16:aspen 17:berkley 18:minneapolis 19:oakland 20:pierce 21:sf 22:sl 23:takomapark
    24:dots 25:puzzle 26:frenchapproval 27:frenchrate 28:apa 30:uklabor 31:vermont 32:education 33:poster
    34:cities 35:breakfast 37:aamas 38:project 39:csconf 41:boardgames 42:boxing 43:cycling 44:tabletennis
    45:tennis 46:university 47:spotifyday 48:spotifycountry 49:mylaps 50:movehub 51:countries 52:f1seasons
    53:f1races 54:weeksport 55:combinedsport 56:seasonsport 57:parliaments 58:nswla 59:campsongs 60:polkadot
    61:kusama 62:orderaltexpe 63:ctu 64:eurovision 65:marblympics 66:uk_general_elections 67:cses
    68:poland_local_elections 69:polis 70:habermas 71:french-approval-2007
"""
_FOLDERS = dict(entry.split(":") for entry in _SETS.split())
_ID = re.compile(rf"([0-9]{{1,5}})-([0-9]{{1,8}})(?:\.({'|'.join(DATA_TYPES)}))?")


@dataclass(frozen=True)
class KnownElection:
    id: str
    title: str
    summary: str
    source: str
    voter: Noun
    candidate: Noun


_VOTER, _CANDIDATE = Noun("voter", "voters"), Noun("candidate", "candidates")
WELL_KNOWN = (
    KnownElection(
        "00014-00000001.soc",
        "Sushi",
        "5,000 people rank ten kinds of sushi.",
        "collected by Toshihiro Kamishima",
        Noun("person", "people"),
        Noun("kind of sushi", "kinds of sushi"),
    ),
    KnownElection(
        "00006-00000003.soc",
        "Figure skating",
        "Nine judges rank the pairs in a European championship's short program.",
        "",
        Noun("judge", "judges"),
        Noun("pair", "pairs"),
    ),
    KnownElection(
        "00052-00000069.soc",
        "Formula 1, 2018",
        "Each race of the season ranks the drivers.",
        "collected by Niclas Boehmer and Nathan Schaar",
        Noun("race", "races"),
        Noun("driver", "drivers"),
    ),
    KnownElection(
        "00001-00000002.soi",
        "Dublin West, 2002",
        "29,988 voters rank some or all of nine candidates for the Irish parliament.",
        "",
        _VOTER,
        _CANDIDATE,
    ),
)


def preflib_paths(file_id: str) -> list[str]:
    """Where the file may be, below the repository's folder of data sets. Refuses anything but an id."""
    match = _ID.fullmatch(file_id.strip().lower()) if isinstance(file_id, str) else None
    if not match:
        raise InputError(
            f"A PrefLib id looks like 00014-00000001 or 00014-00000001.soc, not {quoted(str(file_id))}."
        )
    dataset, number = int(match[1]), int(match[2])
    if str(dataset) not in _FOLDERS:
        raise InputError(
            f"PrefLib's set {dataset:05} is not a known set of ballots. Download the file and open it."
        )
    stem = f"{dataset:05} - {_FOLDERS[str(dataset)]}/{dataset:05}-{number:08}"
    # Ballots as they were cast come before the copies that PrefLib completed with a last tie. An id that
    # once gave rankings still does, so approvals come last.
    return [f"{stem}.{kind}" for kind in ([match[3]] if match[3] else ("soi", "soc", "toi", "toc", "cat"))]


def fetch_preflib(file_id: str, *, base_url: str | None = None, timeout: float = TIMEOUT) -> Election:
    """Download and read a file such as "00014-00000001". `base_url` must never come from a visitor."""
    deadline = time.monotonic() + timeout
    base_url = base_url or f"{github_files()}/PrefLib/PrefLib-Data/main/datasets"
    for path in preflib_paths(file_id):
        if (data := download(f"{base_url}/{quote(path)}", "PrefLib", deadline)) is not None:
            election = _credited(read(data, format="preflib"), path.rpartition("/")[2])
            return corrected(election, hashlib.sha256(data).hexdigest())
    raise InputError(f"PrefLib has no file {file_id.strip()}.")


def _credited(election: Election, name: str) -> Election:
    credit = f"PrefLib (Mattei and Walsh), file {name}"
    about = election.about
    if known := next((known for known in WELL_KNOWN if known.id == name), None):
        credit = ", ".join(filter(None, [credit, known.source]))
        about = replace(about, title=known.title, voter=known.voter, candidate=known.candidate)
    election.about = replace(about, credit=f"{credit}.")
    return election

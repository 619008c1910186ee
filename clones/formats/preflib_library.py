"""Downloading elections from PrefLib's data repository, by id."""

import re
import time
from dataclasses import dataclass, replace
from urllib.parse import quote

from clones.election import Election
from clones.errors import InputError
from clones.formats.preflib import DATA_TYPES
from clones.formats.reading import read
from clones.formats.text import quoted
from clones.words import Noun

BASE_URL = "https://raw.githubusercontent.com/PrefLib/PrefLib-Data/main/datasets"
TIMEOUT = 15.0
MAX_DOWNLOAD = 20_000_000

# A data set's folder is its number and this name. Sets without rankings are left out.
_SETS = """
    1:irish 2:debian 3:nasa 4:netflix 5:burlington 6:skate 7:ers 8:glasgow 9:agh 10:ski 11:web 12:shirt
    14:sushi 15:cleanweb 16:aspen 17:berkley 18:minneapolis 19:oakland 20:pierce 21:sf 22:sl 23:takomapark
    24:dots 25:puzzle 26:frenchapproval 27:frenchrate 28:apa 29:frenchratecombi 30:uklabor 31:vermont
    32:education 33:poster 34:cities 35:breakfast 38:project 41:boardgames 42:boxing 43:cycling
    44:tabletennis 45:tennis 46:university 47:spotifyday 48:spotifycountry 49:mylaps 50:movehub 51:countries
    52:f1seasons 53:f1races 54:weeksport 55:combinedsport 56:seasonsport 57:parliaments 58:nswla 59:campsongs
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
            f"PrefLib's set {dataset:05} is not a known set of rankings. Download the file and open it."
        )
    stem = f"{dataset:05} - {_FOLDERS[str(dataset)]}/{dataset:05}-{number:08}"
    # Ballots as they were cast come before the copies that PrefLib completed with a last tie.
    return [f"{stem}.{kind}" for kind in ([match[3]] if match[3] else ("soi", "soc", "toi", "toc"))]


def fetch_preflib(file_id: str, *, base_url: str = BASE_URL, timeout: float = TIMEOUT) -> Election:
    """Download and read a file such as "00014-00000001". `base_url` must never come from a visitor."""
    deadline = time.monotonic() + timeout
    for path in preflib_paths(file_id):
        if (data := _download(f"{base_url}/{quote(path)}", deadline)) is not None:
            return _credited(read(data, format="preflib"), path.rpartition("/")[2])
    raise InputError(f"PrefLib has no file {file_id.strip()}.")


def _credited(election: Election, name: str) -> Election:
    credit = f"PrefLib (Mattei and Walsh), file {name}"
    about = election.about
    if known := next((known for known in WELL_KNOWN if known.id == name), None):
        credit = ", ".join(filter(None, [credit, known.source]))
        about = replace(about, title=known.title, voter=known.voter, candidate=known.candidate)
    election.about = replace(about, credit=f"{credit}.")
    return election


def _download(url: str, deadline: float) -> bytes | None:
    """The file, or `None` if the host has none of that name. Follows no redirect."""
    import http.client
    import ssl
    import urllib.error
    import urllib.request

    class NoRedirects(urllib.request.HTTPRedirectHandler):
        def redirect_request(self, *_: object, **__: object) -> None:
            return None

    too_slow = InputError("PrefLib took too long to answer. Try again later.")
    data = bytearray()
    try:
        wait = max(0.01, deadline - time.monotonic())
        with urllib.request.build_opener(NoRedirects).open(url, timeout=wait) as response:
            while (response.length or 0) + len(data) <= MAX_DOWNLOAD:
                if time.monotonic() > deadline:
                    raise too_slow
                if not (piece := response.read1(1 << 16)):
                    if response.length:
                        raise InputError("The download from PrefLib broke off. Try again.")
                    return bytes(data)
                data += piece
    except urllib.error.HTTPError as error:
        error.close()
        if error.code == 404:
            return None
        raise InputError(
            f"PrefLib did not send the file (HTTP status {error.code}). Try again later."
        ) from None
    except (OSError, http.client.HTTPException) as error:
        cause = error.reason if isinstance(error, urllib.error.URLError) else error
        if isinstance(cause, TimeoutError):
            raise too_slow from None
        if isinstance(cause, ssl.SSLCertVerificationError):
            raise InputError(
                f"PrefLib's certificate could not be verified ({cause.verify_message}). Check this computer's"
                " clock and Python's certificates, or download the file in a browser and open it."
            ) from None
        if isinstance(cause, ssl.SSLError):
            raise InputError(f"A secure connection to PrefLib failed ({cause.reason}).") from None
        if isinstance(cause, http.client.HTTPException | ConnectionResetError):
            raise InputError("The download from PrefLib broke off. Try again.") from None
        raise InputError("PrefLib cannot be reached. This computer seems to be offline.") from None
    raise InputError(f"The file is larger than the download limit of {MAX_DOWNLOAD // 10**6} MB.")

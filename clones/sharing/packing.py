"""A small election as text that fits in a link: a version, a dot, and compressed JSON in Base64."""

import base64
import json
import math
import zlib
from dataclasses import replace
from typing import Any

import numpy as np

from clones.election import MAX_CANDIDATES, About, Election, Project
from clones.election.stating import stated
from clones.errors import InputError, whole_number
from clones.reshape import with_blanks
from clones.words import Noun

MOST_CHARACTERS = 6_000  # Proxies and mail programs commonly cut addresses at 8,000.
MOST_UNPACKED = 500_000
# Only what version 1 cannot hold is written as 2, so that older servers open the rest.
_RANKINGS, _ANY = "1", "2"


def pack(election: Election, title: str) -> str | None:
    """None if the election is too large."""
    if election.first.size > MOST_UNPACKED // 2:
        return None
    about = election.about
    content = {
        "title": title,
        "credit": about.credit,
        "nouns": [about.voter.one, about.voter.many, about.candidate.one, about.candidate.many],
        "candidates": election.candidates,
        "short_names": about.short_names,
        "labels": election.labels,
        "counts": election.counts.tolist(),
        "ranks": election.ranks.tolist(),
    } | ({} if about.origin == "original" else {"origin": about.origin})
    if about.seats:
        content["seats"] = about.seats
    if about.blanks != "last":
        content["blanks"] = about.blanks
    if about.candidate_traits:
        content["candidate_traits"] = dict(about.candidate_traits)
    version = _ANY if election.is_approval or about.projects else _RANKINGS
    if version == _ANY:
        content |= {"approval": election.is_approval, "projects": about.projects, "currency": about.currency}
    data = json.dumps(content, separators=(",", ":")).encode()
    packed = f"{version}.{base64.urlsafe_b64encode(zlib.compress(data, 9)).decode().rstrip('=')}"
    return packed if len(data) < MOST_UNPACKED and len(packed) <= MOST_CHARACTERS else None


def unpack(packed: str) -> Election:
    version, _, body = packed.partition(".")
    if version not in (_RANKINGS, _ANY):
        raise InputError("The election in the link is in a form that this version cannot read.")
    damaged = InputError("The election in the link is damaged. Perhaps the link was cut short.")
    try:
        stream = zlib.decompressobj()
        data = stream.decompress(base64.urlsafe_b64decode(body + "=="), MOST_UNPACKED)
        if len(data) < MOST_UNPACKED:
            content = json.loads(data)
            words = [content["title"], content["credit"], *content["nouns"], *content["short_names"]]
            texts = [*words, *content["candidates"], *(content["labels"] or ())]
            "".join(texts).encode()  # Raises unless all are text.
            if not stream.eof or len(content["short_names"]) not in (0, len(content["candidates"])):
                raise damaged
            about = About(words[0], words[1], Noun(*words[2:4]), Noun(*words[4:6]), tuple(words[6:]))
            about = replace(about, origin=str(content.get("origin", about.origin)))
            if "seats" in content:
                about = replace(about, seats=whole_number(content["seats"], "The seats", 1, MAX_CANDIDATES))
            if version == _ANY:
                about = _with_projects(about, content)
            election = Election.from_ranks(
                content["candidates"],
                np.array(content["ranks"]),  # As lists, some tables of ranks would be taken for orders.
                content["counts"],
                labels=content["labels"],
                about=about,
                approval=version == _ANY and content["approval"] is True,
            )
            election.about = stated(election, dict(content.get("candidate_traits", {})))
            return with_blanks(election, content.get("blanks", "last"))
    except (ValueError, OverflowError, TypeError, KeyError, RecursionError, zlib.error):
        raise damaged from None
    raise InputError(f"The election in the link unpacks to more than the limit of {MOST_UNPACKED:,} bytes.")


def _with_projects(about: About, content: dict[str, Any]) -> About:
    projects = tuple(Project(*project) for project in content["projects"])
    "".join([content["currency"], *(project.category for project in projects)]).encode()
    is_sound = all(math.isfinite(p.cost or 0) and p.funded in (True, False, None) for p in projects)
    if not is_sound or len(projects) not in (0, len(content["candidates"])):
        raise ValueError
    return replace(about, projects=projects, currency=content["currency"])

"""Getting a visitor's own election back after a reload.

The address names it by a tag, of no use to others: it opens only in the browser that holds its secret.
"""

import hashlib
import json
from collections.abc import Mapping
from contextlib import suppress

import streamlit as st

from clones.election import POOLED
from clones.errors import InputError
from clones.polls import NoSuchPoll
from clones.ui import links
from clones.ui.election_cache import ElectionCache, Kept
from clones.ui.keyring import HOST_KEYS, OWN_ELECTIONS
from clones.ui.sources import Source, from_poll
from clones.ui.visit import MOST_PUT_ASIDE, Visit
from clones.ui.voting.served import polls

HOSTED = "hosted"
_TAG, _FILTER = "kept", "kept-only"
cache = ElectionCache()


def keep(visit: Visit) -> dict[str, str]:
    """Cache the open election if the page's address cannot hold it, and return the address's parameters."""
    cache.drop_expired()
    parameters, source = links.parameters_of(visit), visit.source
    if parameters.get("election") != links.NOT_IN_LINK:
        return parameters
    upload = st.session_state.get("upload")
    cache.put(Kept(source, upload if upload and upload.source is source and not upload.error else None))
    OWN_ELECTIONS.put_first(source.secret)
    if chosen := [
        _segment_tag(source, trait, one) for trait, values in visit.selection.only for one in values
    ]:
        parameters[_FILTER] = "-".join(chosen)
    return {"election": links.NOT_IN_LINK, _TAG: _tag(source.secret), **parameters}


def visit_from(parameters: Mapping[str, str]) -> Visit:
    """The visit that an address stands for in this browser, with its earlier elections put aside."""
    mine = {_tag(secret): kept for secret in OWN_ELECTIONS.secrets if (kept := cache.get(secret))}
    wanted = mine.pop(parameters.get(_TAG, ""), None)
    link = {name: value for name, value in parameters.items() if name not in (_TAG, _FILTER, HOSTED)}
    if wanted and (only := _filter_of(wanted.source, parameters.get(_FILTER, ""))):
        link["only"] = json.dumps(only)
    visit = links.visit_from(link, wanted.source if wanted else None)
    visit.put_aside = [kept.source for kept in mine.values()][:MOST_PUT_ASIDE]
    if wanted and wanted.upload:
        st.session_state["upload"] = wanted.upload
    return visit


def open_hosted_poll(visit: Visit, code: str) -> None:
    """The ballots so far become the visitor's own election, if this browser holds the poll's key."""
    try:
        for key in HOST_KEYS.secrets:
            with suppress(NoSuchPoll):
                if polls().for_host(key).code == code:
                    return visit.open(from_poll(polls().election(key), code))
        raise InputError("This browser does not hold the key of a poll with that code.")
    except InputError as error:
        visit.messages.append(str(error))


def _segment_tag(source: Source, trait: str, value: str) -> str:
    """Stands for a segment in the address. Without the secret it says nothing of which."""
    return _tag(ascii((source.secret, trait, value)))


def _filter_of(source: Source, tags: str) -> dict[str, list[str]]:
    segments = {
        _segment_tag(source, trait, value): (trait, value)
        for trait, values in source.election.voter_traits.items()
        for value in (*values, POOLED)
    }
    only: dict[str, list[str]] = {}
    for trait, value in filter(None, map(segments.get, tags.split("-"))):
        only.setdefault(trait, []).append(value)
    return only


def _tag(secret: str) -> str:
    return hashlib.sha256(secret.encode()).hexdigest()[:8]

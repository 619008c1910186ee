"""The server sets the keyrings' cookies: one written by a script is open to scripts, and Safari erases it."""

from collections.abc import Callable
from functools import partial
from urllib.parse import quote

from starlette.requests import Request
from starlette.responses import PlainTextResponse, Response
from starlette.routing import Route

from clones.errors import InputError
from clones.ui import origins
from clones.ui.json_requests import TooLarge, sent_object
from clones.ui.keyring import HOST_KEYS, MOST_SECRETS, OWN_ELECTIONS, SECRET, Keyring

_LARGEST_BODY = 100 * MOST_SECRETS
_Changes = list[tuple[str, bool]]


def routes() -> list[Route]:
    return [
        Route(ring.route + ending, partial(_answer, step, ring), methods=["POST"])
        for ring in (HOST_KEYS, OWN_ELECTIONS)
        for ending, step in (("", _change), ("/confirm", _confirm))
    ]


async def _answer(
    step: Callable[[Keyring, Request, _Changes], Response], ring: Keyring, request: Request
) -> Response:
    if not origins.is_from_own_page(request.headers):
        return PlainTextResponse("Only the dashboard's own pages may change its keys.", 403)
    try:
        changes = _checked((await sent_object(request, "A change of keys", _LARGEST_BODY)).get("changes"))
    except InputError as error:
        return PlainTextResponse(str(error), 413 if isinstance(error, TooLarge) else 400)
    return step(ring, request, changes)


def _confirm(ring: Keyring, request: Request, changes: _Changes) -> Response:
    """A browser may drop a cookie in silence, as in another site's frame. Only its next request shows it."""
    kept = {secret for secret, is_kept in dict(changes).items() if is_kept}
    if kept <= set(ring.merged(request.cookies, [])):
        return Response(status_code=204)
    return PlainTextResponse("The browser did not keep the cookie.", 409)


def _change(ring: Keyring, request: Request, changes: _Changes) -> Response:
    """Applies one tab's changes to the cookies as they are now, so that another tab's secrets stay."""
    response = Response(status_code=204, headers={"Cache-Control": "no-store"})
    # Behind a proxy, only the browser is sure to know whether it uses https.
    is_secure = request.headers["origin"].startswith("https:")
    set_cookie = partial(response.set_cookie, secure=is_secure, httponly=True, samesite="strict")
    path = quote(origins.base_path()) or "/"
    value = ".".join(ring.merged(request.cookies, changes))
    if value:
        set_cookie(ring.name_for(value), value, max_age=ring.seconds, path=path)
    for name in ring.names_among(request.cookies):
        if name != ring.name_for(value):
            set_cookie(name, max_age=0, path="/" if name == ring.cookie else path)
    return response


def _checked(changes: object) -> _Changes:
    if isinstance(changes, list) and len(changes) <= MOST_SECRETS and all(map(_is_change, changes)):
        return [(secret, is_kept) for secret, is_kept in changes]
    raise InputError(f"The changes must be up to {MOST_SECRETS} pairs of a secret and whether to keep it.")


def _is_change(change: object) -> bool:
    match change:
        case [str(secret), bool()]:
            return bool(SECRET.fullmatch(secret))
    return False

"""Reading what a page posts to one of our routes, within limits of size and time."""

import asyncio
import json
from typing import Any

from starlette.requests import ClientDisconnect, Request

from clones.errors import InputError

_SECONDS_TO_SEND = 20


class TooLarge(InputError):
    pass


async def sent_object(request: Request, name: str, most_bytes: int) -> dict[str, Any]:
    """The request's JSON object, or a refusal in the words of `name`."""
    # Another site's page cannot send this type without asking first, so it cannot act through its visitors.
    if not request.headers.get("content-type", "").startswith("application/json"):
        raise InputError(f"{name} must be sent as JSON.")
    body = b""
    try:
        async with asyncio.timeout(_SECONDS_TO_SEND):
            async for piece in request.stream():
                if len(body := body + piece) > most_bytes:
                    raise TooLarge(f"{name} may have {most_bytes:,} bytes at most.")
    except (TimeoutError, ClientDisconnect):
        raise InputError(f"{name} did not arrive whole. Send it again.") from None
    try:
        return dict(json.loads(body).items())
    except (ValueError, AttributeError, RecursionError):
        raise InputError(f"{name} must be a JSON object.") from None

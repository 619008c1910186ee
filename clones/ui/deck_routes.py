"""The addresses at which a board fetches its slider's other stops, and its cards' pictures."""

import asyncio
from functools import partial

from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import JSONResponse, Response
from starlette.routing import Route

from clones.ui.decks import deck_of
from clones.ui.origins import base_path

_PRIVATE = {"Cache-Control": "no-store"}


def address(token: str) -> str:
    return f"{base_path()}/answers/{token}"


def routes() -> list[Route]:
    turns = asyncio.Lock()  # One at a time, so that a class's requests never crowd out its pages.
    paths = "/stop/{value:float}", "/scene/{key}"
    return [Route(address("{token}") + path, partial(_answer, turns)) for path in paths]


async def _answer(turns: asyncio.Lock, request: Request) -> Response:
    asked, found = request.path_params, None
    if deck := deck_of(asked["token"]):
        work = partial(deck.stop, asked["value"]) if "value" in asked else partial(deck.scene, asked["key"])
        async with turns:
            found = await run_in_threadpool(work)
    return JSONResponse(found, 200 if found else 404, _PRIVATE)

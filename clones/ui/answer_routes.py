"""The routes from which the browser fetches answers for other slider values, and pictures for cards."""

import asyncio
from collections.abc import Callable
from functools import partial
from typing import Any

from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import JSONResponse, Response
from starlette.routing import Route

from clones.analysis.answer import Picture
from clones.errors import InputError
from clones.ui import stops
from clones.ui.origins import base_path
from clones.ui.providers import AnswerProvider, provider_of
from clones.ui.voting.served import is_gone

_PRIVATE = {"Cache-Control": "no-store"}


def address(token: str) -> str:
    return f"{base_path()}/answers/{token}"


def routes() -> list[Route]:
    # Replies are built one at a time, so that a whole class's requests cannot take the threads that its pages
    # need.
    turns = asyncio.Lock()
    paths = "/stop/{value:float}", "/scene/{key}"
    return [Route(address("{token}") + path, partial(_while_wanted, turns)) for path in paths]


async def _while_wanted(turns: asyncio.Lock, request: Request) -> Response:
    answering = asyncio.create_task(_answer(turns, request.path_params))
    leaving = asyncio.create_task(_until_gone(request))
    try:
        await asyncio.wait([answering, leaving], return_when=asyncio.FIRST_COMPLETED)
        return answering.result() if answering.done() else _nothing()
    finally:
        answering.cancel()
        leaving.cancel()


async def _until_gone(request: Request) -> None:
    while (await request.receive())["type"] != "http.disconnect":
        pass


async def _answer(turns: asyncio.Lock, asked: dict[str, Any]) -> Response:
    if (provider := provider_of(asked["token"])) is None:
        return _nothing()
    try:
        if "value" in asked and (value := provider.stop_at(asked["value"])) is not None:
            parcel: Callable[[], Any] = partial(provider.parcel, await stops.answer_at(provider, value))
        elif "key" in asked and (picture := provider.picture(asked["key"])):
            await stops.draw(provider, picture)
            parcel = partial(_scene, provider, picture)
        else:
            return _nothing()
        async with turns:
            return await run_in_threadpool(_reply, provider, parcel)
    except (InputError, TimeoutError):  # The page's own run will say what is wrong.
        return _nothing()


def _scene(provider: AnswerProvider, picture: Picture) -> dict[str, Any]:
    return {"scenes": provider.scenes([picture])}


def _reply(provider: AnswerProvider, parcel: Callable[[], Any]) -> Response:
    if provider.ballots_of and is_gone(provider.ballots_of):
        return _nothing()
    return JSONResponse(parcel(), headers=_PRIVATE)


def _nothing() -> Response:
    return JSONResponse(None, 404, _PRIVATE)

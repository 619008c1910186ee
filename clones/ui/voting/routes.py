"""The addresses under /vote. Every link among them is relative, so that they work behind a proxy."""

import asyncio
import json
from collections.abc import Awaitable, Callable
from concurrent.futures import ThreadPoolExecutor
from contextvars import copy_context
from functools import partial
from http import HTTPStatus
from urllib.parse import quote

from cachetools import TTLCache
from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import JSONResponse, RedirectResponse, Response
from starlette.routing import Route

from clones.errors import InputError
from clones.polls import NoSuchPoll, NotSaved, Poll, patience
from clones.ui.json_requests import TooLarge, sent_object
from clones.ui.origins import base_path
from clones.ui.voting import pages
from clones.ui.voting.rates import Allowance, anonymous
from clones.ui.voting.results import ResultPages
from clones.ui.voting.served import polls

REQUESTS_AT_ONCE, REQUESTS_A_SECOND = 6_000, 100
WRONG_CODES_AT_ONCE, WRONG_CODES_A_SECOND = 300, 1
_LARGEST_BODY = 32_000


class TooFast(InputError):
    pass


_STATUSES = {NoSuchPoll: 404, TooLarge: 413, TooFast: 429, NotSaved: 503}


def routes() -> list[Route]:
    base = f"{base_path()}/vote"
    station = _PollingStation()
    return [
        Route(base, _code_form),
        Route(base + "/", lambda _: RedirectResponse("../vote")),
        Route(base + "/{code}", station.guarded(_ballot_paper)),
        Route(base + "/{code}", station.guarded(station.cast), methods=["POST"]),
        Route(
            base + "/{code}/", lambda request: RedirectResponse(f"../{quote(request.path_params['code'])}")
        ),
        Route(base + "/{code}/result", station.guarded(station.result)),
    ]


class _PollingStation:
    def __init__(self) -> None:
        self._requests = Allowance(REQUESTS_AT_ONCE, REQUESTS_A_SECOND)
        self._wrong_codes = Allowance(WRONG_CODES_AT_ONCE, WRONG_CODES_A_SECOND)
        self._found: TTLCache[tuple[bytes, str], bool] = TTLCache(20_000, 6 * 3600)
        self._results = ResultPages()
        # While the file is locked, ballots must not take up the threads that the rest of the server needs.
        self._ballot_writer = ThreadPoolExecutor(1)

    def guarded(
        self, answer: Callable[[Request, Poll], Awaitable[Response]]
    ) -> Callable[[Request], Awaitable[Response]]:
        """Finds the address's poll for `answer`, and turns any refusal into words."""

        async def endpoint(request: Request) -> Response:
            try:
                with patience.one_wait():
                    return await answer(request, await self._poll(request))
            except InputError as error:
                status = _STATUSES.get(type(error), 400)
                if request.method == "POST":
                    # Escaped to ASCII, since the refusal may quote half a character.
                    return Response(json.dumps({"error": str(error)}), status, media_type="application/json")
                if status == HTTPStatus.NOT_FOUND:
                    back = "../../" if request.url.path.endswith("/result") else "../"
                    return pages.code_form(f"{back}vote", str(error), status)
                return pages.notice("Not just now", str(error), status)

        return endpoint

    async def _poll(self, request: Request) -> Poll:
        client = anonymous(request.client.host if request.client else "")
        code = request.path_params["code"].upper()
        if self._requests.is_spent(client):
            raise TooFast("Too many requests have come from your network. Try again in a few seconds.")
        self._requests.spend(client)
        # Someone who guesses codes must not shut the rest of the hall out of the poll that it is in.
        if self._wrong_codes.is_spent(client) and (client, code) not in self._found:
            raise TooFast("Too many wrong codes have come from your network. Try again in a minute.")
        try:
            poll = await run_in_threadpool(lambda: polls().for_voter(code))
        except NoSuchPoll:
            self._wrong_codes.spend(client)
            raise
        self._found[client, poll.code] = True
        return poll

    async def cast(self, request: Request, poll: Poll) -> Response:
        sent = await sent_object(request, "A ballot", _LARGEST_BODY)
        store = partial(polls().cast, poll.code, sent.get("voter", ""), sent.get("choices", []))
        # Copying the context lets the writer's thread see how long this request has already waited for a
        # locked database.
        await asyncio.get_running_loop().run_in_executor(self._ballot_writer, copy_context().run, store)
        return JSONResponse({"saved": True})

    async def result(self, _: Request, poll: Poll) -> Response:
        if not poll.shares_result:
            return pages.notice(
                poll.question, "The host is not sharing the result yet.", 403, f"../{poll.code}"
            )
        if not poll.num_voters:
            return pages.notice(poll.question, "Nobody has voted yet.", 200, f"../{poll.code}")
        return pages.result(await self._results.page(poll))


async def _code_form(request: Request) -> Response:
    if code := "".join(filter(str.isalnum, request.query_params.get("code", ""))):
        return RedirectResponse(f"vote/{quote(code.upper())}")
    return pages.code_form("vote")


async def _ballot_paper(_: Request, poll: Poll) -> Response:
    return pages.ballot_paper(poll)

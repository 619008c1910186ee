"""The page of a poll's result, which a whole hall asks for at the same moment."""

import asyncio
from functools import partial

from starlette.concurrency import run_in_threadpool

from clones.polls import Poll
from clones.work import MEMORY


class ResultPages:
    """Whoever asks while a poll's page is being made gets that page, though later ballots are not in it."""

    def __init__(self) -> None:
        self._making: dict[str, asyncio.Task[str]] = {}

    async def page(self, poll: Poll) -> str:
        if (making := self._making.get(poll.code)) is None:
            # A `Poll` holds its revision, so each ballot makes a new key.
            recall = run_in_threadpool(MEMORY.recall, (_made, poll), partial(_made, poll))
            making = self._making[poll.code] = asyncio.create_task(recall)
            making.add_done_callback(lambda _: self._making.pop(poll.code))
        return await asyncio.shield(making)  # One voter who leaves must not end it for the rest.


def _made(poll: Poll) -> str:
    from clones.sharing.report import explorer_page
    from clones.ui.reports import explorer
    from clones.ui.sources import from_shared_poll

    link = f"../../Look-alikes?poll={poll.code}", "Open these ballots in the dashboard"
    source = from_shared_poll(poll.code)
    return explorer_page(explorer(source.election, None, source.title, None), link, is_light=True)

"""The page of a poll's result, which a whole hall asks for at the same moment."""

import asyncio

from cachetools import LRUCache
from starlette.concurrency import run_in_threadpool

from clones.polls import Poll

_MOST_REMEMBERED = 32


class Results:
    """Whoever asks while a poll's page is being made gets that page, though later ballots are not in it."""

    def __init__(self) -> None:
        self._pages: LRUCache[str, tuple[int, asyncio.Task[str]]] = LRUCache(_MOST_REMEMBERED)

    async def page(self, poll: Poll) -> str:
        revision, making = self._pages.get(poll.code, (0, None))
        if making is None or (making.done() and (making.exception() or revision < poll.revision)):
            making = asyncio.create_task(run_in_threadpool(_made, poll))
            self._pages[poll.code] = poll.revision, making
        return await asyncio.shield(making)  # One voter who leaves must not end it for the rest.


def _made(poll: Poll) -> str:
    from clones.sharing.report import explorer_page
    from clones.ui.reports import explorer
    from clones.ui.sources import from_shared_poll

    link = f"../../Look-alikes?poll={poll.code}", "Open these ballots in the dashboard"
    source = from_shared_poll(poll.code)
    return explorer_page(explorer(source.election, None, source.title, None), link)

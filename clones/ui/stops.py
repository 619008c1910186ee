"""Computing the answers at a slider's other stops ahead of time, in low-priority workers."""

import asyncio
from collections.abc import Callable, Hashable
from functools import partial
from typing import TypeVar

from starlette.concurrency import run_in_threadpool

from clones.analysis.answer import Answer, Picture, Scenes, drawn_ahead, plain_scenes
from clones.ui import jobs
from clones.ui.providers import AnswerProvider
from clones.work import MEMORY, Job, Pool

EASY_SECONDS, HARD_SECONDS = 0.25, 2
# A job is killed after this many seconds, since finding look-alikes and drawing have no time limit of their
# own.
_KILLED_AFTER = 60

T = TypeVar("T")


async def answer_at(provider: AnswerProvider, value: float) -> Answer:
    """Return the answer at one value of a slider, from the cache or from a worker.

    A short search is tried first. If that is not enough, the slider counts as hard for a while, and its
    values go straight to a second pool of workers, so that they do not delay other visitors' easy ones.
    """
    assert provider.answer_at
    key, is_hard = (provider.question, value), (provider.question, "is hard")
    ask = partial(provider.answer_at, provider.election, value)
    answer: Answer | None = MEMORY.get(key)
    if answer:
        return answer
    if provider.is_page_made:
        return await run_in_threadpool(MEMORY.recall, key, partial(ask, HARD_SECONDS), lambda a: a.is_final)

    def remember(is_last_try: bool, drawn: tuple[Answer, Scenes]) -> None:
        answer, scenes = drawn
        _remember_scenes(provider, scenes)
        for search, found in answer.searches.items() if answer.is_final else ():
            MEMORY.put(search, found)
        if answer.is_final or is_last_try:
            MEMORY.put(key, answer, answer.is_final)
        if not answer.is_final:
            MEMORY.put(is_hard, True, is_final=False)

    async def attempt(pool: Pool, seconds: float) -> Answer:
        call = partial(drawn_ahead, provider.election, partial(ask, seconds))
        return (await _worked_out(pool, key, call, partial(remember, pool is jobs.HARD_STOPS)))[0]

    if not MEMORY.get(is_hard) and (answer := await attempt(jobs.EASY_STOPS, EASY_SECONDS)).is_final:
        return answer
    return await attempt(jobs.HARD_STOPS, HARD_SECONDS)


async def draw(provider: AnswerProvider, picture: Picture) -> None:
    """Have the picture's scene in memory, if a worker can draw it."""
    key = provider.scene_key(picture.key)
    if not (provider.is_page_made or picture.election_from or MEMORY.get(key)):
        call = partial(plain_scenes, provider.election, [picture])
        await _worked_out(jobs.EASY_STOPS, key, call, partial(_remember_scenes, provider))


def _remember_scenes(provider: AnswerProvider, scenes: Scenes) -> None:
    for key, scene in scenes.items():
        MEMORY.put(provider.scene_key(key), {key: scene})


async def _worked_out(pool: Pool, key: Hashable, call: Callable[[], T], remember: Callable[[T], None]) -> T:
    """If this is cancelled, a job that has not begun is dropped, and one that has is still remembered."""
    job: Job[T] = pool.submit(call, key, _KILLED_AFTER, on_result=remember)
    try:
        return await asyncio.wrap_future(job)
    finally:
        job.leave()

"""Supplying answers and pictures to the browser over plain HTTP, without rerunning the page."""

import secrets
import threading
from collections.abc import Callable, Hashable
from dataclasses import dataclass, field
from functools import partial
from typing import Any
from weakref import WeakValueDictionary

from cachetools import LRUCache

from clones.analysis.answer import Answer, Picture, Scenes, plain_scenes
from clones.analysis.slider import Slider
from clones.election import Election
from clones.work import MEMORY

_MOST_PICTURES = 4_000

AnswerAt = Callable[[Election, float, float], Answer]
"""Given an election, a slider's value and a time limit."""

_by_token: WeakValueDictionary[str, "AnswerProvider"] = WeakValueDictionary()


@dataclass(eq=False)
class AnswerProvider:
    """The server's side of one board, which is the browser component that draws an answer and its slider.

    The browser asks for it by its secret token. The registry of tokens is weak, so a token works until the
    provider is garbage-collected. That can be well after the visitor's `Visit` has let go of it.
    """

    election: Election
    question: Hashable
    """A cache key that holds the election and all else that the answers depend on, except the slider's value.
    """
    slider: Slider | None = None
    answer_at: AnswerAt | None = None
    ballots_of: str | None = None
    """The code of the poll that the ballots came from, if any. Once that is deleted, requests are refused."""
    token: str = field(default_factory=secrets.token_urlsafe)
    _pictures: LRUCache[str, Picture] = field(default_factory=lambda: LRUCache(_MOST_PICTURES))
    _lock: threading.Lock = field(default_factory=threading.Lock)

    def __post_init__(self) -> None:
        _by_token[self.token] = self

    @property
    def is_page_made(self) -> bool:
        """Say whether the answers come from a function in `clones.ui`, as those of the lessons do.

        Such answers are computed in the server. They are quick, and a worker would have to import Streamlit.
        """
        function = getattr(self.answer_at, "func", self.answer_at)
        return function is not None and function.__module__.startswith("clones.ui.")

    def stop_at(self, value: float) -> float | None:
        """Return the slider's stop that equals `value`, or None.

        A URL gives a float where the stop may be an int.
        """
        return next((stop for stop in self.slider.stops if stop == value), None) if self.slider else None

    def picture(self, key: str) -> Picture | None:
        with self._lock:
            return self._pictures.get(key)

    def parcel(self, answer: Answer, picked: tuple[int, ...] | None = None) -> dict[str, Any]:
        """Pack an answer for the browser, with the drawings that it shows at first.

        Its other pictures are remembered, so that the browser can ask for them later.
        """
        with self._lock:
            self._pictures.update((picture.key, picture) for picture in answer.all_pictures())
        return {"answer": answer.plain(), "scenes": self.scenes(answer.shown(picked))}

    def scenes(self, pictures: list[Picture]) -> Scenes:
        scenes: Scenes = {}
        for picture in pictures:
            draw = partial(plain_scenes, self.election, [picture])
            scenes |= MEMORY.recall(self.scene_key(picture.key), draw)
        return scenes

    def scene_key(self, picture_key: str) -> Hashable:
        return self.election.fingerprint, plain_scenes, picture_key


def provider_of(token: str) -> AnswerProvider | None:
    return _by_token.get(token)

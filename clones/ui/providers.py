"""What a board on show may ask the server for, by plain requests that run no page."""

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
    """It lasts as long as a visit holds it, and only that visit knows its token."""

    election: Election
    question: Hashable
    """With the election, all that its answers depend on but the slider."""
    slider: Slider | None = None
    answer_at: AnswerAt | None = None
    ballots_of: str | None = None
    """The poll that it must not outlast."""
    token: str = field(default_factory=secrets.token_urlsafe)
    _pictures: LRUCache[str, Picture] = field(default_factory=lambda: LRUCache(_MOST_PICTURES))
    _lock: threading.Lock = field(default_factory=threading.Lock)

    def __post_init__(self) -> None:
        _by_token[self.token] = self

    @property
    def is_page_made(self) -> bool:
        """Does a page's own code give its answers? Those are quick, and a worker would need Streamlit."""
        function = getattr(self.answer_at, "func", self.answer_at)
        return function is not None and function.__module__.startswith("clones.ui.")

    def stop_at(self, value: float) -> float | None:
        """The slider's own number for that value, which may be a whole one."""
        return next((stop for stop in self.slider.stops if stop == value), None) if self.slider else None

    def picture(self, key: str) -> Picture | None:
        with self._lock:
            return self._pictures.get(key)

    def parcel(self, answer: Answer, picked: tuple[int, ...] | None = None) -> dict[str, Any]:
        """An answer with the scenes that it opens on. Its other scenes can be asked for from now on."""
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

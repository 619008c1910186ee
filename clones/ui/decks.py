"""What a board on show may ask the server for, by plain requests that run no page."""

import secrets
import threading
from collections.abc import Callable, Hashable
from dataclasses import dataclass, field
from typing import Any
from weakref import WeakValueDictionary

from cachetools import LRUCache, cached

from clones.analysis.answer import Answer, Picture
from clones.analysis.slider import Slider
from clones.election import Election

_MOST_PICTURES = 4_000
_MOST_SCENES = 200

_SECONDS_A_STOP = 0.25

AnswerAt = Callable[[Election, float, float], Answer]
"""Given an election, a slider's value and a time limit."""

_by_token: WeakValueDictionary[str, "Deck"] = WeakValueDictionary()


@dataclass(eq=False)
class Deck:
    """It lasts as long as a visit holds it, and only that visit knows its token."""

    election: Election
    question: Hashable
    """With the election, all that its answers depend on but the slider."""
    slider: Slider | None = None
    answer_at: AnswerAt | None = None
    token: str = field(default_factory=secrets.token_urlsafe)
    _pictures: LRUCache[str, Picture] = field(default_factory=lambda: LRUCache(_MOST_PICTURES))
    _lock: threading.Lock = field(default_factory=threading.Lock)

    def __post_init__(self) -> None:
        _by_token[self.token] = self

    def parcel(self, answer: Answer, picked: tuple[int, ...] | None = None) -> dict[str, Any]:
        """An answer with the scenes that it opens on. Its other scenes can be asked for from now on."""
        with self._lock:
            self._pictures.update((picture.key, picture) for picture in answer.all_pictures())
        scenes = {picture.key: _scene(self.election, picture) for picture in answer.shown(picked)}
        return {"answer": answer.plain(), "scenes": scenes}

    def stop(self, value: float) -> dict[str, Any] | None:
        if not (self.slider and self.answer_at and value in self.slider.stops):
            return None
        return self.parcel(
            self.answer_at(self.election, self.slider.stops[self.slider.stops.index(value)], _SECONDS_A_STOP)
        )

    def scene(self, key: str) -> dict[str, Any] | None:
        with self._lock:
            picture = self._pictures.get(key)
        return {"scenes": {key: _scene(self.election, picture)}} if picture else None


def deck_of(token: str) -> Deck | None:
    return _by_token.get(token)


@cached(LRUCache(_MOST_SCENES), key=lambda e, picture: (e.fingerprint, picture.key), lock=threading.Lock())
def _scene(election: Election, picture: Picture) -> dict[str, Any]:
    return picture.scene(election).plain()

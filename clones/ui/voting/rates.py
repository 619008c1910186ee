"""How fast one network address may ask. A whole lecture hall may be behind it."""

import hashlib
import secrets
import time
from collections.abc import Callable

from cachetools import TTLCache

_MOST_CLIENTS = 20_000
_SALT = secrets.token_bytes(16)


def anonymous(address: str) -> bytes:
    """What stands for an address in memory. It means nothing once the server has stopped."""
    return hashlib.blake2b(address.encode(), key=_SALT, digest_size=12).digest()


class Allowance:
    """A token bucket: each client may act `at_once` times in a burst, and regains `per_second` acts a second.

    It is not thread-safe.
    """

    def __init__(self, at_once: int, per_second: float, clock: Callable[[], float] = time.monotonic) -> None:
        self._at_once, self._per_second, self._clock = at_once, per_second, clock
        self._used: TTLCache[bytes, tuple[float, float]] = TTLCache(
            _MOST_CLIENTS, at_once / per_second, clock
        )

    def is_spent(self, client: bytes) -> bool:
        return self._in_use(client) + 1 > self._at_once

    def spend(self, client: bytes) -> None:
        self._used[client] = self._in_use(client) + 1, self._clock()

    def _in_use(self, client: bytes) -> float:
        used, when = self._used.get(client, (0.0, 0.0))
        return max(0.0, used - (self._clock() - when) * self._per_second)

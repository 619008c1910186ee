import threading
from contextlib import contextmanager


class Clock:
    """Stands in for the module `time`. Only sleeping moves it."""

    def __init__(self):
        self.now = 0.0
        self.has_sleeper, self._runs = threading.Event(), threading.Event()
        self._runs.set()

    def monotonic(self):
        return self.now

    def sleep(self, seconds):
        self.has_sleeper.set()
        assert self._runs.wait(60)
        self.now += seconds

    @contextmanager
    def stopped(self):
        """Whoever sleeps meanwhile stays asleep."""
        self._runs.clear()
        try:
            yield
        finally:
            self._runs.set()

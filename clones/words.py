"""Small pieces of English that messages and pages share."""

from collections.abc import Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class Noun:
    """A noun in both numbers, such as country and countries."""

    one: str
    many: str

    def count(self, number: int) -> str:
        return f"{number:,} {self.one if number == 1 else self.many}"


def counted(number: int, noun: str) -> str:
    """`counted(2, "group")` is "2 groups"."""
    return Noun(noun, f"{noun}s").count(number)


def listed(items: Sequence[str], most: int = 8) -> str:
    """Join as in "A, B and C", with the rest counted when there are more than `most`."""
    if len(items) > most:
        items = [*items[: most - 1], f"{len(items) - most + 1:,} others"]
    return " and ".join(filter(None, [", ".join(items[:-1]), *items[-1:]]))


def shortened(text: str, most: int) -> str:
    return text if len(text) <= most else text[: most - 1].rstrip() + "…"


def percent(share: float) -> str:
    """A share that never rounds to "0%" or "100%" unless it is exactly that."""
    if 0 < share < 0.001:
        return "under 0.1%"
    if 0.995 <= share < 1:
        return "over 99%"
    return f"{share:.1%}" if 0 < share < 0.01 else f"{share:.0%}"

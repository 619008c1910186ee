"""Small pieces of English that messages and pages share."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from os.path import commonprefix
from string import ascii_uppercase

_NUMBERS = ("no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine")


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


def spelt(number: int) -> str:
    """Small numbers are written as words."""
    return _NUMBERS[number] if number < len(_NUMBERS) else f"{number:,}"


def ordinal(number: int) -> str:
    """`ordinal(22)` is "22nd"."""
    is_teen = 11 <= number % 100 <= 13
    return f"{number}{'th' if is_teen else {1: 'st', 2: 'nd', 3: 'rd'}.get(number % 10, 'th')}"


def listed(items: Sequence[str], most: int = 8) -> str:
    """Join as in "A, B and C", with the rest counted when there are more than `most`."""
    if len(items) > most:
        items = [*items[: most - 1], f"{len(items) - most + 1:,} others"]
    return " and ".join(filter(None, [", ".join(items[:-1]), *items[-1:]]))


def shortened(text: str, most: int) -> str:
    return text if len(text) <= most else text[: most - 1].rstrip() + "…"


def told_apart(names: Sequence[str], most: int) -> list[str]:
    """Shortened. Names that start alike lose their middle instead, so that the difference shows."""
    short = [shortened(name, most) for name in names]
    for label, times in Counter(short).items():
        if times > 1:
            same = [number for number, other in enumerate(short) if other == label]
            shared = len(commonprefix([names[number] for number in same]))  # noqa: RUF071
            head = names[same[0]][: most // 2].rstrip()
            room = most - len(head) - 1
            for number in same:
                name = names[number]
                start = max(name.rfind(" ", 0, shared + 1) + 1, shared - room // 2)
                short[number] = f"{head}…{shortened(name[start:], room)}"
    return short


def percent(share: float) -> str:
    """A share that never rounds to "0%" or "100%" unless it is exactly that."""
    if 0 < share < 0.001:
        return "under 0.1%"
    if 0.995 <= share < 1:
        return "over 99%"
    return f"{share:.1%}" if 0 < share < 0.0095 else f"{share:.0%}"


def as_percent(share: float) -> str:
    """A setting, with all the digits that it was given."""
    return f"{100 * share:.6g}%"


def letters(number: int) -> str:
    """A, B, ..., Z, AA, AB, ..., as a spreadsheet names its columns, counting from 0."""
    before, last = divmod(number, len(ascii_uppercase))
    return (letters(before - 1) if before else "") + ascii_uppercase[last]

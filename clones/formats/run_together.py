"""Rankings with no mark between the names, such as `Ash Birch Cedar` or `ABC`, and how to tell them."""

import re
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Sequence
from itertools import combinations, pairwise

_PLAIN_WORD = re.compile(r"[^\W_](?:[\w'’.+-]*)")
_INITIALS = [re.compile(kind) for kind in (r"[^\W\d_]", r"\d+", r"[^\W\d_]\d+")]
_MOST_COMPARED = 30  # Parts of one text. Every pair of them is looked at.
_FEWEST_TO_BE_SURE = 3  # Parts. "Ann Lee" and "Lee Ann" may well be two people.


class Cutter:
    """Cuts a text into names, in one of the ways of the option `read_names`."""

    def __init__(self, way: str, texts: Iterable[str], declared: Collection[str] = ()) -> None:
        """The `declared` names stay whole."""
        self.way = way
        self._joined = {pair for name in declared for pair in pairwise(name.split())}
        if way == "phrases":
            self._joined |= _inseparable([text.split() for text in texts])

    def __call__(self, text: str) -> list[str]:
        if self.way == "letters":
            return list("".join(text.split()))
        words = text.split()
        names = words[:1]
        for before, word in pairwise(words):
            if (before, word) in self._joined:
                names[-1] += f" {word}"
            else:
                names.append(word)
        return names


def plausible_ways(texts: Collection[str]) -> list[str]:
    """The ways of cutting these different texts that make rankings of them."""
    if any(" " in text for text in texts):
        rows = [text.split() for text in texts]
        if not all(_PLAIN_WORD.fullmatch(word) for row in rows for word in row):
            return []
        if _are_initials(rows) and not any(map(_repeats, rows)):
            return ["words"]
        ways = ["words", "phrases"] if _inseparable(rows) else ["words"]
        cutters = [Cutter(way, texts) for way in ways]
        return [cut.way for cut in cutters if _are_rankings(list(map(cut, texts)))]
    return ["letters"] if _are_letters(texts) else []


def certain_way(texts: Collection[str], declared: Collection[str] = ()) -> str | None:
    """The way of cutting these different texts, if no other reading of them is plausible."""
    if declared:
        if set(texts) <= set(declared):
            return None
        for cut in (
            Cutter(way, texts, declared if len(declared) > 1 else ()) for way in ("words", "letters")
        ):
            known = {name for text in declared for name in cut(text)} if len(declared) == 1 else set(declared)
            if all(known.issuperset(cut(text)) for text in texts):
                return cut.way
    ways = plausible_ways(texts)
    if len(ways) != 1 or ways == ["phrases"]:
        return None
    rows = list(map(Cutter(ways[0], texts), texts))
    if ways == ["words"] and _are_initials(rows):
        return "words"
    pool = {part for row in rows for part in row}
    complete = sum(set(row) == pool for row in rows)
    may_be_names = any(map(_repeats, rows)) or (
        ways == ["letters"] and not (_is_run(pool) and "".join(pool).isalpha())
    )
    return ways[0] if complete > 1 and len(pool) >= _FEWEST_TO_BE_SURE and not may_be_names else None


def change_places(rows: Sequence[Sequence[str]]) -> bool:
    """Whether the same parts come back in other places, as candidates do and the words of names do not."""
    places: defaultdict[str, set[int]] = defaultdict(set)
    for row in rows:
        for place, part in enumerate(row):
            places[part].add(place)
    mentions = sum(map(len, rows))
    moving = sum(len(places[part]) > 1 for row in rows for part in row)
    if not moving or 2 * moving < mentions:
        return False
    if mentions >= 2 * len(places):
        return True
    pairs = {pair for row in rows for pair in combinations(row[:_MOST_COMPARED], 2)}
    return any(one != other and (other, one) in pairs for one, other in pairs)


def _are_rankings(rows: list[list[str]]) -> bool:
    longest, pool = max(map(len, rows)), {part for row in rows for part in row}
    all_from_one = len(rows) > 1 and longest == len(pool) >= _FEWEST_TO_BE_SURE
    return 2 * sum(map(_repeats, rows)) < len(rows) and (all_from_one or change_places(rows))


def _are_letters(texts: Collection[str]) -> bool:
    """Acronyms share letters too, but none of them has nearly all the letters of the others."""
    letters, longest = "".join(texts), max(map(len, texts), default=0)
    if longest < 2 or not letters.isalnum() or letters not in (letters.upper(), letters.lower()):
        return False
    rows, pool = list(map(list, texts)), set(letters)
    if letters.isdigit():
        return longest == len(pool) and _is_run(pool) and _are_rankings(rows)
    if _is_run(pool) and not pool.isdisjoint("AaZz"):
        return 2 * sum(map(_repeats, rows)) < len(rows)
    return 3 * longest >= 2 * len(pool) and _are_rankings(rows)


def _are_initials(rows: list[list[str]]) -> bool:
    """All of one kind, since "1 A" and "1 B" are two school classes."""
    return any(all(kind.fullmatch(word) for row in rows for word in row) for kind in _INITIALS)


def _is_run(letters: set[str]) -> bool:
    return ord(max(letters)) - ord(min(letters)) + 1 == len(letters)


def _repeats(row: Sequence[str]) -> bool:
    return len(set(row)) < len(row)


def _inseparable(rows: list[list[str]]) -> set[tuple[str, str]]:
    """Neighbours that never part, as in "Van Dyke". A word such as "Plan" may belong to several names."""
    words = Counter(word for row in rows for word in row)
    shared = {word for row in rows for word, times in Counter(row).items() if times > 1}
    return {
        (one, other)
        for (one, other), times in Counter(pair for row in rows for pair in pairwise(row)).items()
        if (times == words[one] and (times == words[other] or other in shared))
        or (times == words[other] and one in shared)
    }

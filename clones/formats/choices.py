"""Choosing one of a file's contests, sheets or members, by an option or by asking."""

from collections.abc import Iterable, Sequence

from clones.errors import InputError
from clones.formats.names import loose_key, numbered_apart
from clones.formats.outline import AmbiguousInput, Outline
from clones.formats.text import quoted
from clones.words import listed


def index_of(wanted: str, names: Sequence[str], noun: str) -> int:
    """The one that has that name, in any case or spacing, or else that number from 1."""
    if wanted in names:
        return names.index(wanted)
    known = {str(at + 1): at for at in range(len(names))}
    known |= {loose_key(name): at for at, name in enumerate(names)}
    if loose_key(wanted) not in known:
        plural = f"{noun[:-1]}ies" if noun.endswith("y") else f"{noun}s"
        raise InputError(
            f"There is no {noun} {quoted(wanted)}. The {plural} are {listed(list(map(quoted, names)))}."
        )
    return known[loose_key(wanted)]


def choose_contest(titles: Iterable[str], outline: Outline, plain: int | None = None) -> int:
    """Which contest to read. `plain` is one that needs no question, since it alone is a ranking."""
    names = outline.contests = tuple(numbered_apart(title or "Contest" for title in titles))
    if outline.options.contest is not None:
        plain = index_of(outline.options.contest, names, "contest")
    elif len(names) == 1:
        return 0
    elif plain is None:
        raise AmbiguousInput(
            "The file holds several contests. Which one?", "contest", {name: name for name in names}
        )
    outline.settle(contest=names[plain])
    return plain

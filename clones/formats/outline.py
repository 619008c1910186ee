"""How a file was read, or how far reading got."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Literal, NamedTuple

from clones.election import Election
from clones.errors import InputError
from clones.formats.options import FORMATS, LAYOUTS, ReadOptions
from clones.words import shortened

FIRST_ROWS = 5

Role = Literal[
    "votes", "count", "label", "voter", "candidate", "names", "contest", "trait", "unsure", "ignored"
]


class Column(NamedTuple):
    """A table's column, and the part that it plays."""

    role: Role
    reason: str = ""
    """Why it is ignored, or why its role is unsure: a verb and more, such as "is empty"."""


@dataclass
class Outline:
    """What is known about a file. Readers fill it in as they go, so that it outlives a failure."""

    options: ReadOptions = field(default_factory=ReadOptions)
    """The options in effect: those given, and those told from the content."""
    sheets: tuple[str, ...] = ()
    columns: tuple[str, ...] = ()
    """All of a table's columns, under the distinct names that the options take."""
    roles: dict[str, Column] = field(default_factory=dict)
    first_rows: tuple[tuple[str, ...], ...] = ()
    """The first rows below the header, with a cell for each of `columns`."""
    contests: tuple[str, ...] = ()
    members: tuple[str, ...] = ()
    """The files in a zip that may each hold an election."""
    slips: dict[str, str] = field(default_factory=dict)
    """Rare names, each with the common name that it nearly is."""
    voter_traits: tuple[str, ...] = ()
    """What the option `voter_traits` can name."""
    declares_names: bool = True
    """Whether the format says who the candidates are, so that their names are beyond doubt."""
    may_be_saved: bool = False
    """Whether typed lines are just as we write them. They open whatever their names."""

    def settle(self, **options: Any) -> None:
        self.options = replace(self.options, **options)

    @property
    def layouts(self) -> Mapping[str, str]:
        """The layouts to choose from, each with its words. Only a table has any."""
        return LAYOUTS if self.options.format == "table" else {}

    @property
    def description(self) -> str:
        """Such as "Table with a row for each voter and a column for each rank"."""
        name = FORMATS.get(self.options.format or "", "Unknown format")
        if self.sheets and self.options.sheet:
            name = f"Sheet “{self.options.sheet}”"
        return f"{name} with {LAYOUTS[self.options.layout]}" if self.options.layout else name


@dataclass(frozen=True)
class Reading:
    """An election, and how its file was read."""

    election: Election
    outline: Outline


class ReadError(InputError):
    """A file was refused. `outline` has whatever had been learned of it, such as its sheets and columns."""

    def __init__(self, message: str) -> None:
        super().__init__(message)
        self.outline = Outline()


class AmbiguousInput(ReadError):
    """A file can be read in several ways. `choices` maps each value of `option` to its words.

    Attributes
    ----------
    question : str
        What the reader needs to know, as a sentence.
    option : str
        The option of `read` that answers it.
    choices : dict
        Each value that the option could take, with a description.
    """

    def __init__(self, question: str, option: str, choices: Mapping[Any, str]) -> None:
        ways = [
            shortened(repr(list(value) if isinstance(value, tuple) else value), 90)
            + ("" if value == words else f" ({shortened(words, 70)})")
            for value, words in list(choices.items())[:6]
        ]
        super().__init__(f"{question} Set the option {option} to {' or '.join(ways)}.")
        self.question, self.option, self.choices = question, option, dict(choices)

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.question, self.option, self.choices), vars(self)

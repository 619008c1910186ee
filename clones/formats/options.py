"""What a caller can say about a file when its content does not."""

from collections.abc import Mapping
from dataclasses import dataclass, field, fields
from typing import Any

from clones.election import BLANKS
from clones.errors import InputError, whole_number
from clones.words import listed

FORMATS = {
    "preflib": "PrefLib",
    "preflib-2013": "PrefLib, in its format before 2022",
    "pabulib": "Pabulib",
    "blt": "BLT",
    "scottish": "Scottish council CSV",
    "abif": "ABIF",
    "cvotes": "Condorcet Election Format",
    "debian": "Debian tally sheet",
    "votekit": "VoteKit profile",
    "order": "Item orders, as in the SUSHI data",
    "dominion": "Dominion cast vote records",
    "nist": "NIST cast vote records",
    "hart": "Hart cast vote records",
    "typed": "Typed lines",
    "table": "Table",
}
LAYOUTS = {
    "rank-columns": "a row for each voter and a column for each rank",
    "candidate-columns": "a row for each voter and a column for each candidate",
    "candidate-rows": "a row for each candidate and a column for each voter",
    "rank-rows": "a row for each rank and a column for each voter",
    "long": "a row for each pair of voter and candidate",
    "one-column": "a row for each voter, with the whole ranking in one cell",
    "mark-columns": "a row for each voter and a column for each pair of candidate and rank",
    "tick-columns": "a row for each voter and a column of ticks for each candidate",
    "tick-rows": "a row of ticks for each candidate and a column for each voter",
    "tick-list": "a row for each voter, with the ticked names in one cell",
}
SEPARATORS = {"tab": "\t", "semicolon": ";", "bar": "|", "comma": ",", "space": " "}
NONE = ""
"""In a list of words: that there are no others, so that none is asked about."""
AT_OVERVOTE = {"end": "End the ballot", "skip": "Go on to its next choice"}
DECIMALS = {"point": "1.5 is one and a half", "comma": "1,5 is one and a half"}
WHOLE = "whole"
NAME_READINGS = {
    "words": "each word is a name",
    "phrases": "words that never part are one name",
    "letters": "each letter is a name",
    WHOLE: "the names are right as they stand",
}


def _option(label: str, help: str, kind: type, choices: Mapping[str, str] | None = None) -> Any:
    return field(default=None, metadata={"label": label, "help": help, "type": kind, "choices": choices})


@dataclass(frozen=True)
class ReadOptions:
    """The options of `read`. `None` leaves the matter to the file's content.

    The metadata of each field has a `label`, a `help` text, a `type` (`str`, `int`, `bool`, or `tuple`
    for several strings) and `choices` (each value with its words, or `None`), for flags and controls.
    """

    format: str | None = _option("Format", "The file's format.", str, FORMATS)
    encoding: str | None = _option("Encoding", "The text encoding, such as utf-8 or cp1250.", str)
    sheet: str | None = _option("Sheet", "The workbook's sheet, by name or by number from 1.", str)
    separator: str | None = _option(
        "Separator", "What stands between a table's cells.", str, {name: name for name in SEPARATORS}
    )
    header_row: int | None = _option(
        "Header row", "The number of the row that names the columns, or 0 if none does.", int
    )
    layout: str | None = _option("Layout", "What a table's rows and columns stand for.", str, LAYOUTS)
    columns: tuple[str, ...] | None = _option(
        "Columns",
        "The columns that hold the votes, by name or by number from 1. "
        "For the long layout: voter, candidate, and any rank or score.",
        tuple,
    )
    count_column: str | None = _option(
        "Count column", "The column that says how many voters cast each row. Empty for none.", str
    )
    label_column: str | None = _option(
        "Label column", "The column that names each voter, such as a year. Empty for none.", str
    )
    higher_is_better: bool | None = _option(
        "High numbers are better", "Whether the numbers are scores (high is best) or ranks (1 is best).", bool
    )
    decimal: str | None = _option("Decimal mark", "The decimal mark in a table's numbers.", str, DECIMALS)
    contest: str | None = _option(
        "Contest", "The contest or question, where a file has several: by name or by number from 1.", str
    )
    member: str | None = _option("File in the zip", "The file in a zip, by name or by number from 1.", str)
    name_column: str | None = _option(
        "Name column", "Where the voters are columns: the column that names each row.", str
    )
    scale: tuple[str, ...] | None = _option(
        "Words for ranks", "The words that stand for ranks or grades, best first.", tuple
    )
    unranked: tuple[str, ...] | None = _option("Words for no vote", "Cells to read as empty.", tuple)
    merge: tuple[str, ...] | None = _option(
        "Slips to merge",
        "Rare names to merge into the common ones that they nearly are, or to strip of a number in brackets.",
        tuple,
    )
    approval: bool | None = _option(
        "Approval ballots", "Whether each voter only chose some candidates, in no order.", bool
    )
    approve_top: int | None = _option(
        "Places to approve", "Read each ranking as approving this many of its first places.", int
    )
    overvotes: tuple[str, ...] | None = _option(
        "Words for an overvote", "Cells among names that stand for an overvote.", tuple
    )
    at_overvote: str | None = _option(
        "At an overvote", "What to do where a ballot gives one rank to several candidates.", str, AT_OVERVOTE
    )
    blanks: str | None = _option(
        "A blank",
        "For look-alikes: whether a candidate whom a ballot leaves out comes last, or is unknown. "
        "By default unknown in a table of ratings, and otherwise last.",
        str,
        BLANKS,
    )
    voter_traits: tuple[str, ...] | None = _option(
        "Traits of the voters",
        "The columns to keep beside the ballots, such as district or age. Empty for none. "
        "Names, ids, addresses, times and free text are never kept.",
        tuple,
    )
    read_names: str | None = _option(
        "Names", "How to read names that have no mark between them, or that look odd.", str, NAME_READINGS
    )

    def __post_init__(self) -> None:
        for option in fields(self):
            value = getattr(self, option.name)
            if value is not None:
                object.__setattr__(self, option.name, _checked(option.name, value, option.metadata))

    @classmethod
    def from_keywords(cls, keywords: Mapping[str, object]) -> "ReadOptions":
        known = [option.name for option in fields(cls)]
        for name in keywords:
            if name not in known:
                raise InputError(f"There is no option {name!r}. The options are {listed(known, len(known))}.")
        return cls(**keywords)  # type: ignore[arg-type]

    @property
    def approves_all_chosen(self) -> bool:
        """Whether the order on a ballot is of no use, since all that it chooses will be approved."""
        return bool(self.approval) and self.approve_top is None

    def given(self) -> dict[str, Any]:
        """The options that are set, as keywords for `read`."""
        return {name: value for name, value in vars(self).items() if value is not None}


def _checked(name: str, value: object, metadata: Mapping[str, Any]) -> object:
    kind, choices = metadata["type"], metadata["choices"]
    if kind is int:
        return whole_number(value, f"The option {name}", 0)
    if kind is bool:
        if not isinstance(value, bool):
            raise InputError(f"The option {name} must be True or False, not {value!r}.")
        return value
    if kind is tuple:
        items = [value] if isinstance(value, str) else value
        if name == "voter_traits" and items in ([], ()):
            return (NONE,)
        if not isinstance(items, list | tuple | range) or not items:
            raise InputError(f"The option {name} must list at least one item, not {value!r}.")
        return tuple(_text(name, item) for item in items)
    text = _text(name, value)
    if name == "separator":
        text = {mark: word for word, mark in SEPARATORS.items()}.get(text, text)
    if choices and text not in choices:
        raise InputError(f"The option {name} must be one of {', '.join(choices)}; not {value!r}.")
    return text


def _text(name: str, value: object) -> str:
    if isinstance(value, bool) or not isinstance(value, str | int):
        raise InputError(f"The option {name} takes text, not {value!r}.")
    return str(value)

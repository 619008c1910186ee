"""What a visitor has shown of a table so far, and the ballots that it would give. Nothing is opened here."""

from dataclasses import dataclass, field
from typing import Any

from clones.errors import InputError
from clones.formats import Column, Outline, Reading
from clones.formats.outline import Role
from clones.ui.views.upload.excerpt import Excerpt
from clones.ui.views.upload.meanings import MEANINGS, meaning_of, roles_under
from clones.words import listed

_ROLE_OPTIONS: dict[Role, str] = {"count": "count_column", "label": "label_column", "names": "name_column"}
_ORDER_OF_COLUMNS = ("voter", "candidate", "votes")
_KEPT_ANSWERS = (
    "contest",
    "decimal",
    "scale",
    "unranked",
    "overvotes",
    "at_overvote",
    "approval",
    "approve_top",
)


@dataclass
class Draft:
    excerpt: Excerpt
    header_row: int
    meaning: str | None = None
    marks: dict[int, Role] = field(default_factory=dict)
    """The role that the visitor gave to each column, by its place from 0."""
    found: dict[int, Column] = field(default_factory=dict)
    """What the reader made of the other columns."""
    declined: set[Role] = field(default_factory=set)
    """Roles that the visitor took from a column, and that the reader must not hand out again."""
    answers: dict[str, Any] = field(default_factory=dict)
    reading: Reading | None = None
    error: InputError | None = None

    @classmethod
    def of(cls, excerpt: Excerpt, outline: Outline, given: dict[str, Any]) -> "Draft":
        """Start a draft from what the automatic reader worked out, and from the visitor's earlier answers."""
        header_row = outline.options.header_row
        draft = cls(excerpt, next(iter(excerpt.rows)) if header_row is None else header_row)
        columns = draft._by_place(outline)
        draft.meaning = meaning_of(outline.options, any(one.role == "votes" for one in columns.values()))
        draft.marks = {at: one.role for at, one in columns.items() if one.role in roles_under(draft.meaning)}
        draft.found = {at: one for at, one in columns.items() if at not in draft.marks}
        draft.declined = {role for role, option in _ROLE_OPTIONS.items() if given.get(option) == ""}
        draft.answers = {option: given[option] for option in _KEPT_ANSWERS if given.get(option) is not None}
        if all(one.role != "contest" for one in columns.values()):
            draft.answers.pop("contest", None)  # The marked columns already say which contest it is.
        return draft

    def _by_place(self, outline: Outline) -> dict[int, Column]:
        names = self.excerpt.names(self.header_row)
        return {at: outline.roles[name] for at, name in enumerate(names) if name in outline.roles}

    @property
    def columns(self) -> dict[int, Column]:
        return self.found | {at: Column(role) for at, role in self.marks.items()}

    @property
    def missing(self) -> str:
        """What the visitor has yet to show, as a sentence."""
        if self.meaning is None:
            return "Say what a cell means." if self.marks else "Say what a cell means, and click its columns."
        needs = MEANINGS[self.meaning].needs
        absent = [f"the {words.lower()}" for role, words in needs.items() if role not in self.marks.values()]
        return f"Click the columns with {listed(absent)}." if absent else ""

    @property
    def options(self) -> dict[str, Any]:
        """The keywords that read the whole file in this way."""
        meaning, names = MEANINGS[self.meaning or ""], self.excerpt.names(self.header_row)
        marks = sorted(self.marks.items())
        options = self.excerpt.place | {
            "format": "table",
            "header_row": self.header_row,
            "layout": meaning.layout,
            "higher_is_better": meaning.higher_is_better,
            "approval": meaning.approval,
            "columns": [names[at] for wanted in _ORDER_OF_COLUMNS for at, role in marks if role == wanted],
        }
        options |= self.answers
        for role in meaning.may_have:
            # In a table with a row for each vote, a spare column of numbers is seldom a count of voters. So
            # we tell the reader that there is none, and it does not ask.
            is_absent = role in self.declined or meaning.layout == "long"
            unmarked = "" if is_absent else self.answers.get(_ROLE_OPTIONS[role])
            options[_ROLE_OPTIONS[role]] = next((names[at] for at, one in marks if one == role), unmarked)
        return options

    def mark(self, header_row: int, roles: dict[int, Role]) -> None:
        """Take the sheet as the visitor has left it, with the role of every column that has one."""
        offered = roles_under(self.meaning)
        before = {one.role for one in self.columns.values()}
        self.declined = (self.declined | before) - set(roles.values()) if roles else set()
        self.marks = {
            at: role
            for at, role in roles.items()
            if role in offered and role != self.found.get(at, Column("ignored")).role
        }
        self.answers.pop("columns", None)
        if header_row != self.header_row or not roles:
            self.header_row, self.answers = header_row, {}
        self.try_out()

    def mean(self, meaning: str) -> None:
        needs_other_columns = (MEANINGS[meaning].layout == "long") != ("voter" in roles_under(self.meaning))
        kept = {} if needs_other_columns else self.marks
        self.marks = {at: role for at, role in kept.items() if role in roles_under(meaning)}
        self.meaning, self.answers = meaning, {}
        self.try_out()

    def answer(self, answers: dict[str, Any]) -> None:
        self.answers |= answers
        self.try_out()

    def forget_answers(self) -> None:
        self.answers = {}
        self.try_out()

    def try_out(self) -> None:
        self.reading, self.error, self.found = None, None, {}
        if self.missing:
            return
        try:
            self.reading = self.excerpt.read(self.options)
        except InputError as error:
            self.error = error
        else:
            columns = self._by_place(self.reading.outline).items()
            self.found = {at: one for at, one in columns if at not in self.marks and one.role != "ignored"}

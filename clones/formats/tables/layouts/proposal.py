"""A proposal: one way to read a table, with the strength of the evidence for it."""

from collections.abc import Callable
from dataclasses import dataclass, field
from enum import IntEnum

from clones.election import Election
from clones.formats.outline import Role
from clones.formats.tables.columns.table import Table

CLEAR_LEAN = 0.25
"""The unit of `Proposal.lean`. One sign for a reading adds this much, and beats a rival that lacks it."""


class Evidence(IntEnum):
    NONE = 0
    """Only the caller's options ask for this reading."""
    FAINT = 1
    """Nothing rules it out. It is asked about, if there is nothing better."""
    TICKS = 2
    """The cells are ticks. So are yes-or-no facts about a voter, so any other votes in the table go first."""
    NUMBERS = 3
    """The cells could be scores, as any numbers could."""
    NAMES = 4
    """The same names come back in other orders."""
    RANKS = 5
    """The cells are rankings."""
    STATED = 6
    """The cells are rankings, and the table's headings say whether the voters are rows or columns."""


@dataclass
class Proposal:
    layout: str
    read: Callable[[Table, "Proposal"], Election]
    votes: list[int]
    """The columns of one contest, as the option `columns` would list them."""
    evidence: Evidence
    lean: float | None = 0.0
    """A finer score, which decides between proposals of equal evidence if it differs by `CLEAR_LEAN`.

    If either proposal has `None`, neither wins by it.
    """
    title: str = ""
    """The contest's question, if the table states one."""
    words: str = ""
    """How to tell this reading from a rival of the same layout."""
    roles: dict[int, Role] = field(default_factory=dict)
    """The columns whose role is other than to hold votes, such as a long table's voter."""
    left_out: dict[int, str] = field(default_factory=dict)
    """Columns that look like votes, each with what it does instead, such as "numbers the rows"."""
    elsewhere: dict[int, str] = field(default_factory=dict)
    """The columns of other contests, each with its title. `choosing/decide.py` fills this in."""
    doubts: dict[int, str] = field(default_factory=dict)
    """Columns that may hold votes or not, each with the reason for doubt. `votes` includes them."""
    across: bool = False
    """Whether the voters are columns."""
    parts: list[list[int]] = field(default_factory=list)
    """Sets of the columns that no ballot connects. Each may be a contest of its own."""
    approves: bool = False
    """Whether the ballots are approvals."""

    def column_of(self, role: Role) -> int | None:
        return next((at for at, its_role in self.roles.items() if its_role == role), None)

    @property
    def sure(self) -> list[int]:
        return [at for at in self.votes if at not in self.doubts]

    @property
    def takes_all(self) -> bool:
        """Whether no other contest can stand in the columns beside this one, since a row is not a voter."""
        return self.across or "voter" in self.roles.values()

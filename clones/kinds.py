"""What makes a set of candidates a clone.

Every kind is one rule with different numbers: a voter *accepts* a set with at most
`allowed_intruders` intruders, and a set of at most `b` candidates is a clone when `voters_needed`
voters accept it. A single candidate is always a clone.
"""

from collections.abc import Sequence
from dataclasses import dataclass, fields, replace
from typing import Any, ClassVar, Self

import numpy as np

from clones.election import Array, Election
from clones.errors import InputError, whole_number

READINGS = ("intruders", "window")
_PARAMETERS = {
    "b": ("The largest clone (b)", 1),
    "q": ("The number of intruders allowed (q)", 0),
    "w": ("The number of voters who must agree (w)", 1),
}


def intruders(election: Election, members: Sequence[int] | Array) -> Array:
    """For each ballot, how many other candidates lie within its span of `members`."""
    if len(members) < 2:
        return np.zeros(election.num_ballots, np.int16)
    columns = np.asarray(members)
    span: Array = election.last.T[columns].max(axis=0) - election.first.T[columns].min(axis=0) + 1
    return span - len(members)


class Kind:
    """The base of the kinds. Each is a frozen dataclass whose fields are its parameters.

    Code elsewhere asks a kind what it allows and what it `takes`, never which class it is.
    """

    __dataclass_fields__: ClassVar[dict[str, Any]]
    name: ClassVar[str]
    caption: ClassVar[str]
    """Its rule in a few words."""
    shares_voters: ClassVar[bool] = False
    """Must the same voters accept all the groups of a partition?"""
    b: int

    def __post_init__(self) -> None:
        for name, value in self.settings.items():
            if name in _PARAMETERS:
                object.__setattr__(self, name, whole_number(value, *_PARAMETERS[name]))

    @classmethod
    def takes(cls, parameter: str) -> bool:
        return parameter in cls.__dataclass_fields__

    @property
    def settings(self) -> dict[str, Any]:
        """Its parameters by name."""
        return {field.name: self.__dict__[field.name] for field in fields(self)}

    @property
    def stated(self) -> dict[str, Any]:
        """The settings that a link or a command must state: those that are not at a default."""
        defaults = {field.name: field.default for field in fields(self)}
        return {name: value for name, value in self.settings.items() if value != defaults[name]}

    def changed(self, **settings: Any) -> Self:
        """With those of `settings` that it takes."""
        return replace(self, **{name: value for name, value in settings.items() if self.takes(name)})

    def for_one_set(self) -> "Kind":
        """The kind that says the same of a set by itself, outside any partition."""
        return self

    @property
    def limits_span(self) -> bool:
        """Is a set's span limited whatever its size, so that a smaller one may have more intruders?"""
        return False

    def allowed_intruders(self, size: int) -> int:
        return 0

    def voters_needed(self, election: Election) -> int:
        return election.num_voters

    def largest(self, election: Election) -> int:
        """The size that no clone in this election exceeds."""
        return min(self.b, election.num_candidates)

    def allowed_span(self, election: Election, size: int) -> int:
        return min(size + self.allowed_intruders(size), election.num_candidates)

    def accepting(self, election: Election, members: Sequence[int] | Array) -> Array:
        """For each ballot, whether it accepts `members` as a group."""
        return intruders(election, members) <= self.allowed_span(election, len(members)) - len(members)

    def check(self, election: Election) -> None:
        """Refuse parameters that this election cannot meet."""
        if self.voters_needed(election) > election.num_voters:
            raise InputError(
                f"{_PARAMETERS['w'][0]} is {self.voters_needed(election):,}, "
                f"but the election has only {election.num_voters:,}."
            )


@dataclass(frozen=True)
class Perfect(Kind):
    """Every voter ranks the members side by side."""

    name = "perfect"
    caption = "every voter, side by side"
    b: int


@dataclass(frozen=True)
class Approximate(Kind):
    """Every voter ranks at most `q` other candidates among the members.

    With `reading="window"`, the members instead lie within `q + b` positions, however few they are.
    """

    name = "approximate"
    caption = "every voter, close together"
    q: int
    b: int
    reading: str = "intruders"

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.reading not in READINGS:
            raise InputError(f"The reading must be 'intruders' or 'window', not {self.reading!r}.")

    @property
    def limits_span(self) -> bool:
        return self.reading == "window"

    def allowed_intruders(self, size: int) -> int:
        return self.q + (max(0, self.b - size) if self.limits_span else 0)


@dataclass(frozen=True)
class Independent(Kind):
    """At least `w` voters rank the members side by side."""

    name = "independent"
    caption = "enough voters, side by side"
    w: int
    b: int

    def voters_needed(self, election: Election) -> int:
        return self.w


@dataclass(frozen=True)
class Subelection(Kind):
    """The same `w` voters rank every group of a partition side by side."""

    name = "subelection"
    caption = "the same voters, side by side"
    shares_voters = True
    w: int
    b: int

    def voters_needed(self, election: Election) -> int:
        return self.w

    def for_one_set(self) -> Kind:
        return Independent(self.w, self.b)


@dataclass(frozen=True)
class Hybrid(Kind):
    """At least `w` voters rank at most `q` other candidates among the members."""

    name = "hybrid"
    caption = "enough voters, close together"
    q: int
    w: int
    b: int

    def voters_needed(self, election: Election) -> int:
        return self.w

    def allowed_intruders(self, size: int) -> int:
        return self.q


KINDS: dict[str, type[Kind]] = {
    kind.name: kind for kind in (Perfect, Approximate, Independent, Subelection, Hybrid)
}


def parameters(name: str) -> tuple[str, ...]:
    """The parameters that the named kind takes."""
    if name not in KINDS:
        raise InputError(f"There is no kind of clone named {name!r}. The kinds are {', '.join(KINDS)}.")
    return tuple(field.name for field in fields(KINDS[name]))


def make_kind(name: str, **settings: object) -> Kind:
    """The named kind, from those of `settings` that it takes."""
    taken = {key: settings[key] for key in parameters(name) if key in settings}
    return KINDS[name](**taken)


def check_arguments(election: object, kind: object) -> None:
    """The check that every public search starts with."""
    if not isinstance(election, Election):
        raise InputError(
            f"Expected an Election, such as clones.read(path) gives, not {type(election).__name__}."
        )
    if not isinstance(kind, Kind):
        raise InputError(f"Expected a kind of clone, such as clones.Perfect(b=4), not {kind!r}.")
    kind.check(election)

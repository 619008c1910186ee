"""What makes a set of candidates a clone.

The kinds are one rule with different numbers: a voter *accepts* a set by ranking it with at most
`allowed_intruders` intruders, or by approving all or none of it, and a set of at most `b` candidates is a
clone when `voters_needed` voters accept it. `Overlap` asks for a share instead. A single candidate is always
a clone.
"""

from collections.abc import Sequence
from dataclasses import dataclass, fields, replace
from numbers import Real
from typing import Any, ClassVar, Self

from clones.election import APPROVALS, RANKINGS, Array, BallotType, Election
from clones.election.ballot_types import approving
from clones.errors import InputError, whole_number
from clones.words import listed

READINGS = ("intruders", "window")
SHARE_STEPS = (0.0, 0.001, *(percent / 100 for percent in range(1, 101)))
_PARAMETERS = {
    "b": ("The largest clone (b)", 1),
    "q": ("The number of intruders allowed (q)", 0),
    "w": ("The number of voters who must agree (w)", 1),
}


def intruders(election: Election, members: Sequence[int] | Array) -> Array:
    """For each ballot, how many other candidates lie within its span of `members`. Approvals have none."""
    return election.ballot_type.intruders(election, members)


class Kind:
    """The base of the kinds. Each is a frozen dataclass whose fields are its parameters.

    Code elsewhere asks a kind what it allows and what it `takes`, never which class it is.

    Attributes
    ----------
    name : str
        Such as "approximate", as in the command's `--kind`.
    b : int
        The most members that a clone may have.
    settings : dict
        All of its parameters, by name.

    Examples
    --------
    >>> Independent(w=4, b=2).settings
    {'w': 4, 'b': 2}
    """

    __dataclass_fields__: ClassVar[dict[str, Any]]
    name: ClassVar[str]
    captions: ClassVar[dict[BallotType, str]]
    """Its rule in a few words, for each ballot type that it can judge."""
    shares_voters: ClassVar[bool] = False
    """Must the same voters accept all the clones of a partition?"""
    counts_neither: ClassVar[bool] = True
    """Does a voter who approves no member accept the set?"""
    b: int

    def __post_init__(self) -> None:
        for name, value in self.settings.items():
            if name in _PARAMETERS:
                object.__setattr__(self, name, whole_number(value, *_PARAMETERS[name]))

    @classmethod
    def takes(cls, parameter: str) -> bool:
        return parameter in cls.__dataclass_fields__

    @classmethod
    def suits(cls, election: Election) -> bool:
        return election.ballot_type in cls.captions

    @classmethod
    def check_suits(cls, election: Election) -> None:
        if not cls.suits(election):
            needs = "count places in a ranking" if RANKINGS in cls.captions else f"need {APPROVALS.name}"
            why = f"{needs}, and these are {election.ballot_type.name}"
            others = listed([*kinds_for(election)])
            raise InputError(f"{cls.name.capitalize()} clones {why}. The kinds for them are {others}.")

    @classmethod
    def caption_for(cls, election: Election) -> str:
        return cls.captions[election.ballot_type]

    @classmethod
    def known_as(cls) -> str:
        """Its name, for a menu that shows it beside the caption."""
        return f"{cls.name} clones"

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

    @property
    def least_share(self) -> float:
        """Of those who approve a member of a clone, the share that must approve them all."""
        return 0.0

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
        """For each ballot, whether it accepts `members` as a clone."""
        allowed = self.allowed_span(election, len(members)) - len(members)
        return election.ballot_type.accepting(election, members, allowed, self.counts_neither)

    def is_clone(self, election: Election, members: Sequence[int] | Array) -> bool:
        return len(members) == 1 or (len(members) <= self.b and self._has_support(election, members))

    def _has_support(self, election: Election, members: Sequence[int] | Array) -> bool:
        return bool(election.counts @ self.accepting(election, members) >= self.voters_needed(election))

    def check(self, election: Election) -> None:
        """Refuse ballots that it cannot judge, and parameters that this election cannot meet."""
        self.check_suits(election)
        if self.voters_needed(election) > election.num_voters:
            raise InputError(
                f"{_PARAMETERS['w'][0]} is {self.voters_needed(election):,}, "
                f"but the election has only {election.num_voters:,}."
            )


@dataclass(frozen=True)
class Perfect(Kind):
    """Every voter ranks the members side by side, or approves all or none of them.

    Parameters
    ----------
    b : int
        The most members that a clone may have.

    Examples
    --------
    >>> from clones import Election, Perfect, find_clones
    >>> e = Election("ABCD", [(2, "ABCD"), (1, "DBCA")])
    >>> ["".join(clone.members) for clone in find_clones(e, Perfect(b=2)).clones]
    ['BC']
    """

    name = "perfect"
    captions: ClassVar = {RANKINGS: "every voter, side by side", APPROVALS: "every voter chose all or none"}
    b: int


@dataclass(frozen=True)
class Approximate(Kind):
    """Every voter ranks at most `q` other candidates among the members.

    Parameters
    ----------
    q : int
        The most intruders: other candidates that a voter may rank among the members.
    b : int
        The most members that a clone may have.
    reading : str, default='intruders'
        With "window", the members instead lie within `q + b` positions, however few they are.

    Examples
    --------
    >>> from clones import Approximate, Election, find_clones
    >>> e = Election("ABCD", [(2, "ABCD"), (1, "DBCA")])
    >>> ["".join(clone.members) for clone in find_clones(e, Approximate(q=1, b=2)).clones]
    ['BC', 'AB', 'AC', 'BD', 'CD']
    """

    name = "approximate"
    captions: ClassVar = {RANKINGS: "every voter, close together"}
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
    """At least `w` voters rank the members side by side, or approve all or none of them.

    Parameters
    ----------
    w : int
        The fewest voters who must accept a clone.
    b : int
        The most members that a clone may have.

    Examples
    --------
    >>> from clones import Election, Independent, find_clones
    >>> e = Election("ABCD", [(2, "ABCD"), (1, "DBCA")])
    >>> ["".join(clone.members) for clone in find_clones(e, Independent(w=2, b=2)).clones]
    ['BC', 'AB', 'CD']
    """

    name = "independent"
    captions: ClassVar = {
        RANKINGS: "enough voters, side by side",
        APPROVALS: "enough voters chose all or none",
    }
    w: int
    b: int

    @classmethod
    def known_as(cls) -> str:
        """The name alone could be taken to mean candidates without a party."""
        return f"{super().known_as()}: each may have its own voters"

    def voters_needed(self, election: Election) -> int:
        return self.w


@dataclass(frozen=True)
class Subelection(Kind):
    """The same `w` voters rank every clone of a partition side by side, or approve all or none of it.

    Parameters
    ----------
    w : int
        The fewest voters who must accept a clone.
    b : int
        The most members that a clone may have.

    Examples
    --------
    >>> from clones import Election, Subelection, find_partition
    >>> e = Election("ABCD", [(2, "ABCD"), (1, "DBCA")])
    >>> find_partition(e, Subelection(w=2, b=2))
    <Partition: 2 parts, proved fewest: A + B and C + D>
    """

    name = "subelection"
    captions: ClassVar = {
        RANKINGS: "the same voters, side by side",
        APPROVALS: "the same voters chose all or none",
    }
    shares_voters = True
    w: int
    b: int

    def voters_needed(self, election: Election) -> int:
        return self.w

    def for_one_set(self) -> Kind:
        return Independent(self.w, self.b)


@dataclass(frozen=True)
class Hybrid(Kind):
    """At least `w` voters rank at most `q` other candidates among the members.

    Parameters
    ----------
    q : int
        The most intruders: other candidates that a voter may rank among the members.
    w : int
        The fewest voters who must accept a clone.
    b : int
        The most members that a clone may have.

    Examples
    --------
    >>> from clones import Election, Hybrid, find_clones
    >>> e = Election("ABCD", [(2, "ABCD"), (1, "DBCA")])
    >>> ["".join(clone.members) for clone in find_clones(e, Hybrid(q=0, w=2, b=2)).clones]
    ['BC', 'AB', 'CD']
    """

    name = "hybrid"
    captions: ClassVar = {RANKINGS: "enough voters, close together"}
    q: int
    w: int
    b: int

    def voters_needed(self, election: Election) -> int:
        return self.w

    def allowed_intruders(self, size: int) -> int:
        return self.q


@dataclass(frozen=True)
class Overlap(Kind):
    """Someone approves a member, and at least `share` of those who do approve every member.

    A set's support is the voters who approve every member.

    Parameters
    ----------
    share : float
        From 0 to 1: of the voters who approve a member, the part that must approve them all.
    b : int
        The most members that a clone may have.

    Examples
    --------
    >>> from clones import Election, Overlap, find_clones
    >>> e = Election.from_approvals("ABC", [(7, "AB"), (3, "A"), (5, "C")])
    >>> ["".join(clone.members) for clone in find_clones(e, Overlap(share=0.7, b=2)).clones]
    ['AB']
    """

    name = "overlap"
    captions: ClassVar = {APPROVALS: "whoever chose one chose all"}
    counts_neither = False
    share: float
    b: int

    def __post_init__(self) -> None:
        super().__post_init__()
        share: object = self.share
        if isinstance(share, bool) or not (isinstance(share, Real) and 0 <= float(share) <= 1):
            raise InputError(f"The overlap (share) must be a number from 0 to 1, not {share!r}.")
        object.__setattr__(self, "share", float(share))

    @classmethod
    def met_by(cls, share: float, b: int) -> "Overlap":
        """The strictest round setting that this share meets."""
        return cls(max(step for step in SHARE_STEPS if step <= share), b)

    @property
    def least_share(self) -> float:
        return self.share

    def voters_needed(self, election: Election) -> int:
        return 0

    def _has_support(self, election: Election, members: Sequence[int] | Array) -> bool:
        every, some = (int(election.counts @ ballots) for ballots in approving(election, members))
        # Dividing rounds as the share itself was rounded, so 7 of 10 meet 0.7. Multiplying would not.
        return some > 0 and every / some >= self.share


KINDS: dict[str, type[Kind]] = {
    kind.name: kind for kind in (Overlap, Perfect, Approximate, Independent, Subelection, Hybrid)
}


def kinds_for(election: Election) -> dict[str, type[Kind]]:
    return {name: kind for name, kind in KINDS.items() if kind.suits(election)}


def usual_kind(election: Election) -> str:
    return election.ballot_type.usual_kind


def together(election: Election, b: int) -> Kind:
    """The kind whose support is a look-alike group's: ranked side by side, or all approved."""
    return Perfect(b) if election.ballot_type.has_places else Overlap(0, b)


def loosest(election: Election, b: int) -> Kind:
    """The usual kind, with every set a clone that some voter has together."""
    return make_kind(usual_kind(election), w=1, share=0, b=b)


def check_rankings(election: Election, what: str) -> None:
    """For a question that has no meaning on approval ballots."""
    check_arguments(election, Perfect(2))
    if not election.ballot_type.has_places:
        raise InputError(f"{what} needs rankings, and these are {election.ballot_type.name}.")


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

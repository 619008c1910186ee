"""What lets an election or a result be a table and show itself in a notebook.

The code that does it needs nearly the whole package, and pandas. So this module only holds a place for it,
which `clones/__init__.py` fills, and nothing is loaded until something is shown.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import wraps
from inspect import signature
from types import ModuleType
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple, ParamSpec, TypeVar

from clones.words import shortened

if TYPE_CHECKING:
    import pandas as pd

P = ParamSpec("P")
R = TypeVar("R", bound="Displayable | None")
T = TypeVar("T")

_MOST_PRINTED = 3
_LONGEST_NAME = 24


class Displayable:
    """The base of an election and of every result."""

    __slots__ = ()
    _load_display: ClassVar[Callable[[], ModuleType]]

    def to_frame(self) -> "pd.DataFrame":
        """Give this as a table.

        Returns
        -------
        pandas.DataFrame
            A row for each ballot of an election, and for each set, candidate or setting of a result.

        Examples
        --------
        >>> import clones
        >>> clones.Election("AB", [(3, "AB"), (2, "BA")]).to_frame()
           count  A  B
        0      3  1  2
        1      2  2  1
        """
        return Displayable._load_display().frame_of(self)

    def _repr_html_(self) -> str:
        html: str = Displayable._load_display().html_of(self)
        return html

    def _parts(self) -> Iterator["Displayable"]:
        """The results inside this one, which come from the same election."""
        return iter(())

    def __getstate__(self) -> dict[str, Any] | None:
        """A pickle leaves the origin out, since its election may be thousands of times larger."""
        return {name: value for name, value in getattr(self, "__dict__", {}).items() if name != "_origin"}


class DisplayableRecord(Displayable):
    """For a dataclass. Its origin is in a slot, where `vars`, `fields`, `==` and `hash` do not see it."""

    __slots__ = ("_origin",)


class Records(tuple[T, ...], Displayable):
    """A tuple of records of one type, which also has `to_frame` and shows as a table in a notebook."""

    __slots__ = ()

    def __repr__(self) -> str:
        if len(self) <= _MOST_PRINTED:
            return super().__repr__()
        return f"({', '.join(map(repr, self[:_MOST_PRINTED]))}, and {len(self) - _MOST_PRINTED:,} more)"


def set_name(members: Sequence[str]) -> str:
    """A set's name for a `repr`, short however many members it has and however long their names are."""
    names = [shortened(name, _LONGEST_NAME) for name in members[:_MOST_PRINTED]]
    more = len(members) - len(names)
    return " + ".join([*names, f"{more:,} more"] if more else names)


def naming(records: Sequence[Any]) -> str:
    """The end of a `repr`, which names the first two of these sets."""
    names = [set_name(record.members) for record in records[:2]]
    if len(records) > len(names):
        return f": {', '.join(names)} and {len(records) - len(names):,} more"
    return f": {' and '.join(names)}" if names else ""


class Origin(NamedTuple):
    """The arguments of a question that are needed to draw its result."""

    election: Any
    kind: Any = None
    trait: str = ""


def origin_of(result: Displayable) -> Origin | None:
    return getattr(result, "_origin", None)


def remembering_origin(question: Callable[P, R]) -> Callable[P, R]:
    """The same function, for `clones` itself to offer, with results that know their election.

    The dashboard calls the plain functions, so the results that it stores keep no election alive.
    """

    @wraps(question)
    def asked(*args: P.args, **keywords: P.kwargs) -> R:
        result = question(*args, **keywords)
        if result is not None:
            call = parameters.bind(*args, **keywords)
            call.apply_defaults()
            origin = Origin(
                **{name: value for name, value in call.arguments.items() if name in Origin._fields}
            )
            for each in (result, *result._parts()):
                object.__setattr__(each, "_origin", origin)
        return result

    parameters = signature(question)
    asked.__module__ = "clones"  # Pickle finds a function by its module and its name.
    return asked

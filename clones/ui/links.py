"""The visit as the parameters of a link, and back. Saved links must keep working: never change a name."""

import json
from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import replace
from functools import partial
from typing import Any

from clones.election import BLANKS
from clones.errors import InputError
from clones.formats.options import AT_OVERVOTE
from clones.kinds import READINGS, kinds_for
from clones.partition import METHODS
from clones.sharing import packing
from clones.ui.sources import (
    INCOMPLETE,
    MODELS,
    Filters,
    Selection,
    Source,
    from_model,
    from_real_vote,
    from_sample,
    from_shared_poll,
)
from clones.ui.visit import Visit
from clones.words import shortened

FIRST_SAMPLE = "council"
_UNNAMED_SAMPLE = "europe-income"  # What a link with settings but no election has always opened.
NOT_IN_LINK = "own"

Parser = Callable[[str], Any]
_in_json = partial(json.dumps, ensure_ascii=False, separators=(",", ":"))


def one_of(options: Collection[str]) -> Parser:
    def parse(value: str) -> str:
        if value not in options:
            raise InputError(f"it must be one of {', '.join(options)}")
        return value

    return parse


def between(least: float, most: float) -> Parser:
    def parse(value: str) -> float:
        try:
            if least <= (number := type(least)(value)) <= most:
                return number
        except ValueError:
            pass
        what = "a whole number" if isinstance(least, int) else "a number"
        raise InputError(f"it must be {what} from {least:,} to {most:,}")

    return parse


def indices(length: int) -> Parser:
    """Reads what `written` writes."""
    return lambda value: tuple(sorted({between(1, length)(item) - 1 for item in value.split("-")}))


def written(indices: Iterable[int]) -> str:
    return "-".join(str(index + 1) for index in sorted(indices))


def _filters(value: str) -> Filters:
    try:
        steps = tuple((trait, tuple(values)) for trait, values in json.loads(value).items())
        if all(values and all(isinstance(one, str) for one in values) for _, values in steps):
            return steps
    except (ValueError, TypeError, AttributeError, RecursionError):
        pass
    raise InputError('it must be like {"district":["North"]}')


def _setting_parsers(visit: Visit) -> dict[str, Parser]:
    m = visit.election.num_candidates
    return {
        "kind": one_of(kinds_for(visit.election)),
        **{name: between(*limits) for name, limits in visit.ranges.items()},
        "reading": one_of(READINGS),
        "t": between(1, m),
        "method": one_of(METHODS),
        "size": between(1, m),
        "seats": between(1, m),
    }


def parameters_of(visit: Visit, with_election: bool = False) -> dict[str, str]:
    """A visitor's own election goes in only when asked for: addresses end up in histories and logs."""
    source, selection = visit.source, visit.selection
    if source.sample:
        origin = {"sample": source.sample}
    elif source.real:
        origin = {"real": source.real}
        if source.election.about.at_overvote == "skip":
            origin["overvote"] = "skip"
    elif source.poll:
        origin = {"poll": source.poll}
    elif source.model:
        dials = MODELS[source.model].dials
        origin = {
            "generate": source.model,
            **{dials[key].link_name: value for key, value in source.dials.items()},
        }
    elif selection.only and with_election:
        # An election in a link has no voter traits, so the filter could not be applied again. The link holds
        # the filtered ballots instead, and does not say whose they are.
        origin, selection = (
            {"election": packing.pack(visit.election, visit.title) or NOT_IN_LINK},
            Selection(),
        )
    else:
        packed = source.packed or (with_election and packing.pack(source.election, source.title))
        origin = {"election": packed or NOT_IN_LINK}
    kind = visit.kind
    ranges = visit.ranges
    others = {name: value for name, value in visit.settings.items() if name not in (*ranges, "reading")}
    parameters = {
        **origin,
        "without": written(selection.without_candidates),
        "without-ballots": written(selection.without_ballots),
        "incomplete": "" if selection.incomplete == Selection().incomplete else selection.incomplete,
        "only": "" if source.is_own or not selection.only else _in_json(dict(selection.only)),
        "blanks": visit.blanks or "",
        "kind": kind.name,
        **kind.stated,
        **others,
        "pick": written(visit.election.indices(visit.picked or ())),
        **visit.extras,
    }
    return {name: str(value) for name, value in parameters.items() if value != ""}


def visit_from(parameters: Mapping[str, str], own: Source | None = None) -> Visit:
    """Whatever cannot be used leaves a message, and the rest still applies.

    `own` is the election that the link was made with, where it does not hold it.
    """
    link = _Link(parameters)
    try:
        visit = Visit.of(own or link.source())
    except InputError as error:
        visit = Visit.of(from_sample(FIRST_SAMPLE))
        visit.messages.append(f"{shortened(str(error), 200)} A sample is open instead.")
        return visit
    visit.messages = link.problems
    original = visit.election
    visit.select(
        Selection(
            link.get("without", indices(original.num_candidates), ()),
            link.get("without-ballots", indices(original.num_ballots), ()),
            link.get("incomplete", one_of(INCOMPLETE), Selection().incomplete),
        )
    )
    if only := link.get("only", _filters, ()):
        visit.select(replace(visit.selection, only=only))
    if blanks := link.get("blanks", one_of(BLANKS), None):
        visit.read_blanks_as(blanks)
    for name, parse in _setting_parsers(visit).items():
        visit.setter(name)(link.get(name, parse, visit.settings.get(name)))
    visit.pick(visit.election.names(link.get("pick", indices(visit.election.num_candidates), ())))
    visit.extras = link.unread()
    return visit


def page_setting(visit: Visit, name: str, parse: Parser, otherwise: Any) -> Any:
    """A link parameter of one page. One that cannot be used leaves a message and is dropped."""
    link = _Link(visit.extras)
    value = link.get(name, parse, otherwise)
    if link.problems:
        visit.messages += link.problems
        del visit.extras[name]
    return value


def store_page_setting(visit: Visit, name: str, value: object) -> None:
    """None or an empty value removes it."""
    visit.extras[name] = "" if value is None else str(value)
    if not visit.extras[name]:
        del visit.extras[name]


class _Link:
    def __init__(self, parameters: Mapping[str, str]) -> None:
        self._parameters = parameters
        self._read = {"election", "generate", "sample", "real", "poll"}
        self.problems: list[str] = []

    def unread(self) -> dict[str, str]:
        return {name: value for name, value in self._parameters.items() if name not in self._read}

    def get(self, name: str, parse: Parser, otherwise: Any) -> Any:
        self._read.add(name)
        if name not in self._parameters:
            return otherwise
        try:
            return parse(self._parameters[name])
        except InputError as error:
            self.problems.append(
                f"The link's {name}={shortened(self._parameters[name], 40)} was ignored: {error}."
            )
            return otherwise

    def source(self) -> Source:
        if (packed := self._parameters.get("election")) == NOT_IN_LINK:
            raise InputError(
                "This link does not hold its election, and none is kept for you, so open the file again,"
                " or the poll unless it is deleted."
            )
        if packed:
            election = packing.unpack(packed)
            return Source(election, election.about.title, packed=packed)
        if name := self._parameters.get("real"):
            return from_real_vote(name, self.get("overvote", one_of(AT_OVERVOTE), "end"))
        if code := self._parameters.get("poll"):
            return from_shared_poll(code)
        if name := self._parameters.get("generate"):
            dials = MODELS[name].dials if name in MODELS else {}
            return from_model(
                name,
                **{key: self.get(d.link_name, between(d.least, d.most), d.start) for key, d in dials.items()},
            )
        return from_sample(
            self._parameters.get("sample", _UNNAMED_SAMPLE if self._parameters else FIRST_SAMPLE)
        )

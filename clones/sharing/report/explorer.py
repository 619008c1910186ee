"""Every answer that a report can show, worked out ahead, since the page will have no server to ask."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from clones.analysis import sentences
from clones.analysis.lookalikes import words
from clones.analysis.lookalikes.cards import cards_of
from clones.analysis.partition.answer import reshuffled_groups, verdict
from clones.deadline import Deadline
from clones.drawing.palette import Group, assign_colours, ink_on
from clones.drawing.rankings import candidate_colours
from clones.election import Election
from clones.kinds import Kind, check_arguments, together
from clones.lookalikes import find_lookalikes
from clones.partition import Partition, find_partition
from clones.sharing.report.sheets import Sheets, sheets_for
from clones.sharing.report.slider import slider_for
from clones.structure import Clone, measure
from clones.words import listed, shortened

_MOST_CARDS = 48
_FOR_PARTITIONS = 0.6  # Of the time. Reshuffles get the rest.
_LEAST_SECONDS = 0.2  # Less would only fill the slider with rough answers.

View = dict[str, Any]


@dataclass(frozen=True)
class Explorer:
    title: str
    credit: str
    headline: str
    """That of the look-alikes."""
    data: dict[str, Any]
    """What `assets/explorer.js` reads."""
    is_final: bool
    """Is every setting there, and every answer proved?"""


def make_explorer(
    election: Election,
    kind: Kind,
    title: str = "",
    partition: Partition | None = None,
    colours: Mapping[Group, str] | None = None,
    time_limit: float = 20,
) -> Explorer:
    """The look-alikes, and a partition for `kind` and each setting near it.

    `partition` and `colours` are those already on show. Short of time, far settings are left out.
    """
    check_arguments(election, kind)
    found, sheets = find_lookalikes(election), sheets_for(election)
    alike = [measure(election, together(election, found.b), group.members) for group in found.groups]
    palette = assign_colours((clone.members for clone in alike), colours)
    lookalikes: View = _view(election, together(election, found.b), alike, palette, sheets) | {
        "headline": words.headline(election, found),
        "lead": words.lead(election, found),
        "method": words.method(election, found),
        "limits": words.limits(election),
    }
    if not alike and not election.is_approval:
        tints = candidate_colours(election)
        lookalikes["tints"] = [(tints[name], ink_on(tints[name])) for name in election.candidates]

    slider, deadline = slider_for(election, kind), Deadline(time_limit)
    stops = list(slider.stops)
    outwards = sorted(stops, key=lambda stop: abs(stops.index(stop) - stops.index(kind)))
    partitions = _partitions(election, outwards, partition, time_limit * _FOR_PARTITIONS)
    views: dict[Kind, View] = {}
    palettes = {kind: dict(colours or palette)}
    for number, (stop, answer) in enumerate(partitions.items()):
        clones = [group for group in answer.groups if len(group.members) > 1]
        nearest = min(palettes, key=lambda other: abs(stops.index(other) - stops.index(stop)))
        palettes[stop] = assign_colours((clone.members for clone in clones), palettes[nearest])
        seconds = _share(deadline, len(partitions) - number)
        views[stop] = _view(election, stop, clones, palettes[stop], sheets) | {
            "value": slider.stops[stop],
            **_in_words(election, stop, answer, seconds),
        }
    shown = [stop for stop in stops if stop in views]
    data = {
        "lookalikes": lookalikes,
        "slider": {"label": slider.label, "start": shown.index(kind), "views": [views[s] for s in shown]},
        **sheets.stored(),
    }
    title = f"{title or election.about.title or 'An election'}: {sentences.size_of(election)}"
    is_final = shown == stops and all(view["isProved"] for view in views.values())
    return Explorer(title, election.about.credit, lookalikes["headline"], data, is_final)


def _partitions(
    election: Election, stops: Sequence[Kind], first: Partition | None, seconds: float
) -> dict[Kind, Partition]:
    deadline = Deadline(seconds)
    found = {stops[0]: first or find_partition(election, stops[0], time_limit=seconds / 4)}
    for number, stop in enumerate(stops[1:], 1):
        if deadline.remaining < _LEAST_SECONDS:
            break
        limit = max(_LEAST_SECONDS, _share(deadline, len(stops) - number))
        found[stop] = find_partition(election, stop, time_limit=limit)
    return found


def _share(deadline: Deadline, searches_left: int) -> float:
    """Most searches end at once, so a hard one may take more than its even share."""
    return deadline.remaining * min(1, 3 / (searches_left + 2))


def _in_words(election: Election, kind: Kind, partition: Partition, seconds: float) -> View:
    clones = [group.members for group in partition.groups if len(group.members) > 1]
    alone = [shortened(group.members[0], 40) for group in partition.groups if len(group.members) == 1]
    twins = reshuffled_groups(election, kind, time_limit=seconds) if clones else None
    return {
        "headline": sentences.partition_headline(election, partition),
        "lead": f"{sentences.rule(election, kind)} {sentences.caveat(election, kind)}".strip(),
        "verdict": twins and verdict(election, kind, clones, twins),
        "isProved": partition.optimal and (twins is None or twins.is_proved),
        "alone": f"On {'its' if len(alone) == 1 else 'their'} own: {listed(alone, 20)}."
        * bool(alone and clones),
    }


def _view(
    election: Election, kind: Kind, clones: Sequence[Clone], palette: Mapping[Group, str], sheets: Sheets
) -> View:
    groups: list[View] = [
        {
            "members": election.indices(clone.members),
            "colour": (colour := palette[frozenset(clone.members)]),
            "ink": ink_on(colour),
            "allowed": kind.allowed_span(election, len(clone.members)) - len(clone.members),
        }
        for clone in clones
    ]
    for group, clone, card in zip(
        groups, clones, cards_of(election, kind, clones[:_MOST_CARDS]), strict=False
    ):
        group |= card | {"closer": sheets.closer(kind, clone.members)}
    sheet = sheets.number(kind, [clone.members for clone in clones])
    return {"groups": groups, "sheet": sheet, "sharesVoters": kind.shares_voters and len(groups) > 1}

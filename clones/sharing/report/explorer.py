"""Every answer that a report can show, worked out ahead, since the page will have no server to ask."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from clones.analysis import sentences
from clones.analysis.answer import Answer, names_of
from clones.analysis.lookalikes import words
from clones.analysis.lookalikes.answer import lookalike_answer
from clones.analysis.partition.answer import partition_answer, reshuffled_groups
from clones.analysis.slider import slider_for, sliding_parameter
from clones.deadline import Deadline
from clones.election import Election
from clones.kinds import Kind, check_arguments
from clones.lookalikes import find_lookalikes
from clones.partition import Partition, find_partition

_FOR_PARTITIONS = 0.6  # Of the time. Reshuffles get the rest.
_LEAST_SECONDS = 0.2  # Less would only fill the slider with rough answers.
_MOST_CLOSER_BYTES = 2_000_000  # Past so many, a picked group stays in the picture that it is in.

Board = dict[str, Any]
"""What `assets/page.js` reads."""


@dataclass(frozen=True)
class Explorer:
    title: str
    credit: str
    headline: str
    """That of the look-alikes."""
    boards: Mapping[str, Board]
    """By the name of their tab."""
    notes: Sequence[str]
    is_final: bool
    """Is every setting there, and every answer proved?"""


def make_explorer(
    election: Election,
    kind: Kind,
    title: str = "",
    partition: Partition | None = None,
    time_limit: float = 20,
) -> Explorer:
    """The look-alikes, and a partition for `kind` and each setting near it.

    `partition` is the one already on show. Short of time, far settings are left out.
    """
    check_arguments(election, kind)
    found, shape = find_lookalikes(election), lookalike_answer(election)
    slider, deadline, name = slider_for(election, kind), Deadline(time_limit), sliding_parameter(kind)
    start = slider.stops.index(kind.settings[name])
    outwards = sorted(slider.stops, key=lambda value: abs(slider.stops.index(value) - start))
    kinds = [kind.changed(**{name: value}) for value in outwards]
    partitions = _partitions(election, kinds, partition, time_limit * _FOR_PARTITIONS)
    answers = {}
    for number, (stop, groups) in enumerate(partitions.items()):
        reshuffled = reshuffled_groups(election, stop, _share(deadline, len(partitions) - number), groups)
        answers[stop.settings[name]] = partition_answer(election, stop, groups, reshuffled)
    sliding = {"slider": replace(slider, stops=tuple(sorted(answers))).plain(), "layout": "beside"}
    return Explorer(
        f"{title or election.about.title or 'An election'}: {sentences.size_of(election)}",
        election.about.credit,
        shape.headline,
        {
            "look-alikes": board_of(election, {None: shape}),
            "partition": board_of(election, answers, **sliding),
        },
        [*words.method(election, found), *words.limits(election)],
        len(answers) == len(kinds) and all(answer.is_final for answer in answers.values()),
    )


def board_of(
    election: Election, answers: Mapping[Any, Answer], room: int = _MOST_CLOSER_BYTES, /, **looks: Any
) -> Board:
    """The answers by their slider's value, with all their scenes. It opens on the first.

    `room` is how many bytes to spend on the scenes that show only after a click.
    """
    scenes = {p.key: p.scene(election).plain() for answer in answers.values() for p in answer.pictures}
    for picture in (picture for answer in answers.values() for picture in answer.all_pictures()):
        if picture.key not in scenes and room > 0:
            scenes[picture.key] = picture.scene(election).plain()
            room -= len(str(scenes[picture.key]))
    return {
        "looks": {"names": names_of(election), "value": next(iter(answers)), "level": 1, "layout": "above"}
        | looks,
        "answers": [(value, answer.plain()) for value, answer in answers.items()],
        "scenes": scenes,
    }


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

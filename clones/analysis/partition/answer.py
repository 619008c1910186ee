"""A partition as an answer, beside the fewest parts in reshuffled ballots at the same setting."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, replace
from functools import partial

from clones.analysis import sentences
from clones.analysis.answer import Answer, Picture
from clones.analysis.lookalikes import make_up, verdicts
from clones.analysis.lookalikes.cards import MOST_CARDS, clone_card, closer_look, in_story_order
from clones.analysis.lookalikes.colours import colours_of
from clones.analysis.lookalikes.control import control_of
from clones.analysis.lookalikes.names import name_of, names_within
from clones.analysis.segments import words as segment_words
from clones.analysis.slider import sliding_parameter
from clones.deadline import Deadline
from clones.drawing.scene import Colouring
from clones.election import Election
from clones.kinds import Kind
from clones.lookalikes import GroupCheck, baseline_of, compare, find_lookalikes, rule
from clones.partition import Partition, find_partition
from clones.words import counted, listed
from clones.work import key_of

_MOST_ALONE = 8
_ROOM_FOR_NAMES, _ROOM_FOR_ALONE = 64, 160  # Characters.
_RESHUFFLES = 5
_RESHUFFLES_OF_FEW = (
    19  # With few voters the partition is judged as a whole, which takes more, but each is quick.
)


@dataclass(frozen=True)
class Reshuffled:
    found: tuple[int, ...]
    """With `bounds`, for each reshuffle: the fewest parts found, and the fewest that are possible."""
    bounds: tuple[int, ...]

    @property
    def is_proved(self) -> bool:
        return self.found == self.bounds

    def joined(self, other: "Reshuffled") -> "Reshuffled":
        return Reshuffled(
            tuple(map(min, self.found, other.found)), tuple(map(max, self.bounds, other.bounds))
        )

    def in_words(self) -> str:
        least, most = min(self.bounds), max(self.found)
        return f"{least:,} to {most:,} parts" if least < most else counted(most, "part")


def partition_answer(
    election: Election, kind: Kind, partition: Partition, reshuffled: Reshuffled | None
) -> Answer:
    """Look-alikes first, and what popularity explains last. `reshuffled` is None if nothing is grouped."""
    clones = [group for group in partition.groups if len(group.members) > 1]
    sets = [clone.members for clone in clones]
    judged = in_story_order(election, kind, clones)
    colours = colours_of(election, [found for _, found in judged])
    colouring = Colouring(tuple(colours.items()), kind)
    cards = [
        replace(
            clone_card(election, kind, clone, found, colour), closer=closer_look(election, colouring, group)
        )
        for (clone, found), (group, colour) in zip(judged[:MOST_CARDS], colours.items(), strict=False)
    ]
    alone = [group.members[0] for group in partition.groups if len(group.members) == 1]
    aside, m = [], election.num_candidates
    if clones and (origin := segment_words.subelection(election, partition)):
        aside.append(origin)
    if len(clones) > len(cards):
        aside.append(f"The first {len(cards)} of {len(clones):,} clones have a card.")
    if alone and clones:
        aside.append(f"On {'its' if len(alone) == 1 else 'their'} own: {_some_of(election, alone)}.")
    lead = [sentences.rule(election, kind), sentences.caveat(election, kind)]
    if 1 < len(partition.groups) < m:  # The other headlines say this themselves.
        least = f"This is not proved smallest: it could be as few as {partition.lower_bound:,}."
        lead.insert(0, "No fewer parts will do." if partition.optimal else least)
    return Answer(
        headline(election, kind, partition, reshuffled),
        " ".join(filter(None, lead)),
        [Picture(colouring)],
        cards,
        verdict(election, kind, sets, reshuffled) if reshuffled and clones else None,
        " ".join(aside),
        curve=(len(partition.groups), min(reshuffled.bounds), max(reshuffled.found))
        if reshuffled and clones
        else (m, m, m),
        control=control_of(election, Picture(colouring)),
        is_final=partition.optimal and (reshuffled is None or reshuffled.is_proved),
    )


def _some_of(election: Election, candidates: Sequence[str]) -> str:
    """As many names as fit, so that long titles are counted rather than cut."""
    names = [name_of(election, [name]) for name in candidates[:_MOST_ALONE]] + [*candidates[_MOST_ALONE:]]
    lists = [listed(names, most) for most in range(_MOST_ALONE, 1, -1)]
    return next((said for said in lists if len(said) <= _ROOM_FOR_ALONE), lists[-1])


def headline(election: Election, kind: Kind, partition: Partition, reshuffled: Reshuffled | None) -> str:
    """What the parts are: look-alike groups, other clones and single candidates. Or that they mean little."""
    clones = [part.members for part in partition.groups if len(part.members) > 1]
    parts = len(partition.groups)
    if not clones or parts == 1:
        return sentences.partition_headline(election, partition)
    compared = compare(election, kind, clones)
    count = f"{parts:,} parts{'' if partition.optimal else ' so far'}"
    singles = parts - len(clones)
    if any(found.is_striking for found in compared):
        return make_up.headline(election, f"{count}: ", compared, singles)
    if reshuffled and beats(election, kind, clones, reshuffled):
        names = names_within(election, clones, _ROOM_FOR_NAMES) or f"led by {name_of(election, clones[0])}"
        alone = f" and {make_up.single(election, singles)}" if singles else ""
        return f"{count}: {counted(len(clones), 'clone')} ({names}){alone}"
    what = f"{count}, with {counted(len(clones), 'clone')}"
    if noise := make_up.as_noise(election, compared, what):
        return noise
    if len(clones) == 1:
        return f"{what}: {name_of(election, clones[0])} ({verdicts.verdict(election, compared[0])})"
    return f"{what}, but {verdicts.doubt(compared)}"


def partition_at(kind: Kind, method: str, election: Election, value: float, time_limit: float) -> Answer:
    """The answer at another value of `kind`'s slider."""
    kind = kind.changed(**{sliding_parameter(kind): value})
    search = partial(find_partition, election, kind, method=method)
    partition = search(time_limit=time_limit)
    reshuffled = reshuffled_groups(election, kind, time_limit, partition)
    searches: dict[Hashable, object] = {key_of(search): partition}
    if reshuffled.found:
        searches[key_of(partial(reshuffled_groups, election, kind))] = reshuffled
    return replace(partition_answer(election, kind, partition, reshuffled), searches=searches)


def reshuffled_groups(
    election: Election, kind: Kind, time_limit: float | None = 10, real: Partition | None = None
) -> Reshuffled:
    """The smallest partitions of some reshuffles. What time does not allow is left as bounds.

    None are searched if the `real` one groups nobody, since then there is nothing to explain.
    """
    if real and len(real.groups) == election.num_candidates:
        return Reshuffled((), ())
    deadline, m = Deadline(time_limit), election.num_candidates
    count = _RESHUFFLES if find_lookalikes(election).enough_voters else _RESHUFFLES_OF_FEW
    found, bounds = [m] * count, [-(-m // kind.largest(election))] * count
    for number in range(count):
        if deadline.remaining:
            reshuffle = baseline_of(election).reshuffle(number)
            share = None if time_limit is None else deadline.remaining / min(_RESHUFFLES, count - number)
            partition = find_partition(reshuffle, kind, time_limit=share)
            found[number], bounds[number] = len(partition.groups), partition.lower_bound
    return Reshuffled(tuple(found), tuple(bounds))


def could_beat(election: Election, kind: Kind, clones: Sequence[Sequence[str]]) -> bool:
    """Could a partition with these clones mean anything, whatever the reshuffles give?"""
    return bool(clones) and (
        _has_striking(election, kind, clones) or not find_lookalikes(election).enough_voters
    )


def beats(election: Election, kind: Kind, clones: Sequence[Sequence[str]], reshuffled: Reshuffled) -> bool:
    """Has the partition fewer parts than every reshuffle, for a better reason than luck?

    Among many voters one of its clones must be striking, since a hair's difference in support can tip a
    setting. Among few, where no one clone can be, it is enough to beat nineteen reshuffles.
    """
    groups = election.num_candidates - sum(len(clone) - 1 for clone in clones)
    return groups < min(reshuffled.bounds) and could_beat(election, kind, clones)


def _has_striking(election: Election, kind: Kind, clones: Sequence[Sequence[str]]) -> bool:
    return any(found.is_striking for found in compare(election, kind, clones))


def _which_are_alike(election: Election, kind: Kind, clones: Sequence[Sequence[str]]) -> str:
    """The clones that a verdict speaks for, and those that it does not. At least one is alike."""
    compared = compare(election, kind, clones)

    def named(some: Sequence[GroupCheck]) -> str:
        sets = make_up.in_story_order(election, some)
        return names_within(election, sets, _ROOM_FOR_NAMES) or f"{len(some):,} of the {len(clones):,} clones"

    def are(some: Sequence[GroupCheck]) -> str:
        is_one = len(some) == 1 and not names_within(election, [some[0].members], _ROOM_FOR_NAMES)
        return f"{named(some)} {'is' if is_one else 'are'}"

    alike = [found for found in compared if found.is_striking]
    if len(alike) == len(compared):
        every = {1: "The clone is", 2: "Both clones are"}.get(len(alike), f"All {len(alike):,} clones are")
        return f"{every} alike beyond popularity."
    unsure = [found for found in compared if found.reason == rule.TOO_FEW]
    unlike = [found for found in compared if not found.is_striking and found.reason != rule.TOO_FEW]
    said = f"{are(alike)} alike beyond popularity" + (f", but {are(unlike)} not alike." if unlike else ".")
    return f"{said} We cannot tell for {named(unsure)}." if unsure else said


def verdict(
    election: Election, kind: Kind, clones: Sequence[Sequence[str]], reshuffled: Reshuffled
) -> tuple[bool, str]:
    """Whether to trust the partition, and a sentence or two that say why."""
    groups = election.num_candidates - sum(len(clone) - 1 for clone in clones)
    instead = f"reshuffled ballots leave {reshuffled.in_words()}"
    if beats(election, kind, clones, reshuffled):
        if not _has_striking(election, kind, clones):
            return True, f"More than popularity as a whole, though no one clone is sure: {instead}."
        return True, f"{_which_are_alike(election, kind, clones)} {instead.capitalize()}."
    if not reshuffled.is_proved and groups < min(reshuffled.found) and could_beat(election, kind, clones):
        return False, f"Cannot tell yet: as far as they are searched, {instead}."
    if clones and _has_striking(election, kind, clones):
        return (
            False,
            f"{_which_are_alike(election, kind, clones)} The number of parts means little: {instead}.",
        )
    if not find_lookalikes(election).enough_voters:
        return False, f"Cannot tell with so few {election.about.voter.many}: {instead}."
    if verdicts.is_undecided(compare(election, kind, clones)):
        return False, f"Cannot tell it from luck: {instead}."
    return False, f"Popularity explains it: {instead}."

"""What some clones are, in the terms of the Look-alikes page, so that the pages' numbers add up."""

from collections import Counter
from collections.abc import Mapping, Sequence

from clones.analysis.lookalikes.map import shown_axis
from clones.analysis.lookalikes.names import LONGEST_HEADLINE, name_of, names_within
from clones.election import Election
from clones.lookalikes import GroupCheck, find_lookalikes, rule
from clones.words import Noun, counted, listed, spelt

_LONGEST_IN_DETAIL = 140  # Characters, or two lines.
_NOT_ALIKE = "not alike"
_OTHERS = {
    rule.PART: "within a group",
    rule.NEIGHBOURS: "alike but no group",
    rule.LEFT_OVER: _NOT_ALIKE,
    rule.POPULARITY: _NOT_ALIKE,
    rule.TOO_FEW: "in doubt",
}
_BRIEFLY = _OTHERS | dict.fromkeys([rule.PART, rule.NEIGHBOURS], "also alike")
_IN_ONE_COUNT = dict.fromkeys(_OTHERS, "besides")


def as_noise(election: Election, compared: Sequence[GroupCheck], what: str) -> str:
    """A headline for `what` was found, if no clone is alike and the ballots show nothing else either. Or "".

    Where there is a group or an axis, clones that fail one by one may still follow it together.
    """
    found = find_lookalikes(election)
    if any(clone.is_striking for clone in compared) or found.families or shown_axis(election):
        return ""
    if not found.enough_voters:
        return f"With so few {election.about.voter.many} this may be only noise: {what}"
    return (
        "" if found.neighbours else f"This looks like noise: {what}, and nothing beyond popularity and luck"
    )


def headline(
    election: Election, start: str, compared: Sequence[GroupCheck], singles: int | None = None
) -> str:
    """`start`, and then all the clones, named or counted. At least one of them is alike.

    `singles` is the number of single candidates, if the clones are those of a partition.
    """
    leading = [clone for clone in compared if clone.reason == rule.GROUP]
    leading = leading or [clone for clone in compared if clone.is_striking]
    led = {clone.members for clone in leading}
    reasons = Counter(clone.reason for clone in compared if clone.members not in led)
    alone = [single(election, singles)] if singles else []

    def number(clones: int) -> str:
        return f"{clones:,}" if singles is None else counted(clones, "clone")

    what = f"{number(len(leading))} that {'are' if leading[1:] else 'is'} alike"
    if leading[0].reason == rule.GROUP:
        what = _which_groups(election, leading)

    def whole(names: str, words: Mapping[str, str]) -> str:
        counts = Counter[str]()
        for reason, said in words.items():
            counts[said] += reasons[reason]
        others = [f"{number(count)} {said}" for said, count in counts.items() if count]
        return f"{start}{listed([f'{what} ({names})', *others, *alone])}"

    sets = in_story_order(election, leading)
    every = names_within(election, sets, LONGEST_HEADLINE)
    first = f"{'led by ' * (len(sets) > 1)}{name_of(election, sets[0])}"
    options = [whole(names, words) for names in (every, first) if names for words in (_OTHERS, _BRIEFLY)]
    if min(map(len, options)) > _LONGEST_IN_DETAIL:
        return whole(first, _IN_ONE_COUNT)
    return min(options, key=lambda said: max(len(said), LONGEST_HEADLINE))


def single(election: Election, number: int) -> str:
    noun = election.about.candidate
    return Noun(f"single {noun.one}", f"single {noun.many}").count(number)


def in_story_order(election: Election, clones: Sequence[GroupCheck]) -> list[tuple[str, ...]]:
    """Their members, with the groups first and in the order of the Look-alikes page."""
    places = {family.members: at for at, family in enumerate(find_lookalikes(election).families)}
    return sorted((clone.members for clone in clones), key=lambda members: places.get(members, len(places)))


def _which_groups(election: Election, leading: Sequence[GroupCheck]) -> str:
    """Groups are counted as the Look-alikes headline counts them: one that holds others is a bloc."""
    innermost = {group.members for group in find_lookalikes(election).groups}
    groups, total = sum(clone.members in innermost for clone in leading), len(innermost)
    said = f"{spelt(groups)} of the {spelt(total)} groups"
    if groups == total:
        said = {1: "the only group", 2: "both groups"}.get(total, f"all {spelt(total)} groups")
    blocs = len(leading) - groups
    return listed([*[said] * bool(groups), *[f"{spelt(blocs)} bloc{'s' * (blocs > 1)}"] * bool(blocs)])

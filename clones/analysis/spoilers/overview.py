"""Did any look-alike group change the winner? All text is plain."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache

from clones.analysis import sentences
from clones.analysis.lookalikes.names import name_of
from clones.analysis.spoilers.answer import CHANGES, Outcome, changes_among, effect_of, keep_one, withdrawn
from clones.analysis.spoilers.experiments import EFFECTS, rules_with, who_wins
from clones.counting import tallies
from clones.counting.voting import RULES, winners
from clones.deadline import Deadline
from clones.election import Election
from clones.lookalikes import Lookalikes
from clones.words import counted, listed

_MOST_GROUPS = 24


@dataclass(frozen=True)
class GroupEffect:
    members: tuple[str, ...]
    kept: tuple[str, ...]
    """With `outcomes`, for each of `RULES`: the one member who stayed in."""
    outcomes: tuple[Outcome, ...]

    @property
    def changes(self) -> list[Outcome]:
        return changes_among(self.outcomes)


def group_effects(
    election: Election, groups: Sequence[Sequence[str]], time_limit: float | None = 10
) -> tuple[GroupEffect, ...]:
    """Each group against its strongest member alone: one who wins, or else who has the most first choices.

    >>> e = Election("ABC", [(3, "ABC"), (2, "BAC"), (4, "CAB")])
    >>> [(o.rule, o.effect) for o in group_effects(e, ["AB"])[0].changes]
    [('Plurality', 'split')]
    """
    deadline = Deadline(time_limit)

    def count(counted: Election, rule: str) -> tuple[str, ...]:
        if counted is not election and not deadline.remaining:
            return ()
        return winners(counted, rule, None if time_limit is None else deadline.remaining / 4)

    return effects_by(election, groups, count)


def effects_by(
    election: Election, groups: Sequence[Sequence[str]], count: Callable[[Election, str], tuple[str, ...]]
) -> tuple[GroupEffect, ...]:
    """`count` gives the winners under a rule, or none if it cannot."""
    votes = tallies.first_choices_by_name(election)
    as_voted = {rule: count(election, rule) for rule in RULES}

    def effect(members: tuple[str, ...]) -> GroupEffect:
        only = cache(lambda name: keep_one(election, members, name))
        kept = tuple(max(members, key=lambda name: (name in won, votes[name])) for won in as_voted.values())
        outcomes = []
        for (rule, together), name in zip(as_voted.items(), kept, strict=True):
            alone = count(only(name), rule) if together else ()
            outcomes.append(Outcome(rule, together, alone, effect_of(together, alone, members)))
        return GroupEffect(members, kept, tuple(outcomes))

    return tuple(effect(tuple(members)) for members in groups)


def most_voted(election: Election, groups: Sequence[tuple[str, ...]]) -> tuple[tuple[str, ...], ...]:
    """The groups worth counting again: those that nobody puts first seldom spoil anything."""
    votes = tallies.first_choices_by_name(election)
    return tuple(sorted(groups, key=lambda group: -sum(map(votes.__getitem__, group)))[:_MOST_GROUPS])


def without_groups(election: Election, found: Lookalikes) -> tuple[str, str]:
    offer = "You can still take any clone apart, or add one."
    if found.enough_voters:
        return "There are no look-alikes here, so none changed the winner", offer
    return (
        f"Too few {election.about.voter.many} to tell which {election.about.candidate.many} are look-alikes",
        offer,
    )


def all_decided(effects: Sequence[GroupEffect]) -> bool:
    return all(outcome.effect != "undecided" for group in effects for outcome in group.outcomes)


def story(election: Election, effects: Sequence[GroupEffect]) -> tuple[str, str]:
    """A headline, and the sentences that go under it."""
    spoiling = [group for group in effects if group.changes]
    undecided = "" if all_decided(effects) else "Some counts are not decided in the time allowed."
    method = "Each group was counted again with only its strongest member running."
    if not spoiling:
        if undecided:
            return "No look-alike group is known to have changed the winner", f"{method} {undecided}"
        return f"No look-alike group changed the winner, under any of the {len(RULES)} rules", method
    group, first = spoiling[0], spoiling[0].changes[0]
    changed = [outcome for each in spoiling for outcome in each.changes]
    headline = (
        f"{name_of(election, group.members)} {EFFECTS[first.effect]} under"
        f" {rules_with(group.outcomes, first.effect)}"
        if len(spoiling) == 1 and len({outcome.effect for outcome in changed}) == 1
        else (
            f"{counted(len(spoiling), 'look-alike group')} changed the winner under"
            f" {rules_with(changed, *CHANGES)}"
        )
    )
    calm = len(RULES) - len({outcome.rule for outcome in changed})
    others = [name_of(election, other.members) for other in spoiling[1:]]
    lead = [
        (
            f"Under {rules_with([first], first.effect)}, {who_wins(first.with_clones)}. If"
            f" {'the group' if len(spoiling) == 1 else sentences.joined(group.members)} runs only its"
            f" strongest member, {who_wins(first.with_one)}."
        ),
        f"The winner also changes for {listed(others, 3)}." if others else "",
        undecided,
    ]
    if calm and not undecided:
        lead.append(f"No group changes the winner under the {counted(calm, 'other rule')}.")
    return headline, " ".join(filter(None, lead))


def all_at_once(election: Election, effects: Sequence[GroupEffect]) -> str:
    """A sentence, if under plurality it matters that the groups were tried one at a time."""
    at = RULES.index("Plurality")
    spoiler = next((group for group in effects if group.outcomes[at] in group.changes), None)
    if not spoiler or len(effects) < 2:
        return ""
    leaving = {name for group in effects for name in group.members if name != group.kept[at]}
    won = winners(withdrawn(election, leaving), "Plurality")
    if won == spoiler.outcomes[at].with_one:
        return ""
    return (
        f"That is one group at a time. If every group runs only its strongest, {who_wins(won)} by plurality."
    )

"""Did any look-alike group change the winner? All text is plain."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cache

from clones.analysis.lookalikes.names import name_of
from clones.analysis.spoilers.answer import CHANGES, Outcome, changes_among, effect_of, keep_one, withdrawn
from clones.analysis.spoilers.experiments import EFFECTS, rules_with
from clones.analysis.spoilers.outcome_words import called, who_wins, why_no_groups
from clones.counting import tallies
from clones.counting.voting import RULES, winners
from clones.deadline import Deadline
from clones.election import CandidateSet, Election, members_of_each
from clones.lookalikes import Lookalikes
from clones.results import DisplayableRecord, Records, set_name
from clones.words import counted, listed

_MOST_GROUPS = 24


@dataclass(frozen=True)
class GroupEffect(DisplayableRecord):
    """What one group does to the winner under each rule, as `group_effects` returns it.

    Attributes
    ----------
    members : tuple of str
        The group's names.
    kept : tuple of str
        For each of `RULES`, the one member who stayed in.
    outcomes : tuple of Outcome
        For each of `RULES`, the winners with the group and with that member alone.
    """

    members: tuple[str, ...]
    kept: tuple[str, ...]
    outcomes: tuple[Outcome, ...]

    @property
    def changes(self) -> list[Outcome]:
        return changes_among(self.outcomes)

    def __repr__(self) -> str:
        undecided = sum(outcome.effect == "undecided" for outcome in self.outcomes)
        rules = f"{len(self.changes)} of {len(self.outcomes)} rules" + f", {undecided} undecided" * bool(
            undecided
        )
        return f"<GroupEffect: {set_name(self.members)}: changes the winner under {rules}>"


def group_effects(
    election: Election, groups: Iterable[CandidateSet], time_limit: float | None = 10
) -> Records[GroupEffect]:
    """Compare each group's running with that of its strongest member alone.

    The strongest is one who wins, or else who has the most first choices.

    Parameters
    ----------
    election : Election
    groups : iterable of sets
        Each is a list of names or a record, as in a result's `groups`.
    time_limit : float or None, default=10
        In seconds. None means no limit.

    Returns
    -------
    tuple of GroupEffect
        One for each group, with its `outcomes` under each of `RULES`.

    Examples
    --------
    >>> e = Election("ABC", [(3, "ABC"), (2, "BAC"), (4, "CAB")])
    >>> [(o.rule, o.effect) for o in group_effects(e, ["AB"])[0].changes]
    [('Plurality', 'split')]
    """
    deadline = Deadline(time_limit)

    def count(counted: Election, rule: str) -> tuple[str, ...]:
        if counted is not election and not deadline.remaining:
            return ()
        return winners(counted, rule, None if time_limit is None else deadline.remaining / 4)

    return effects_by(election, members_of_each(election, groups), count)


def effects_by(
    election: Election, groups: Sequence[Sequence[str]], count: Callable[[Election, str], tuple[str, ...]]
) -> Records[GroupEffect]:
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

    return Records(effect(tuple(members)) for members in groups)


def most_voted(election: Election, groups: Sequence[tuple[str, ...]]) -> tuple[tuple[str, ...], ...]:
    """The groups worth counting again: those that nobody puts first seldom spoil anything."""
    votes = tallies.first_choices_by_name(election)
    return tuple(sorted(groups, key=lambda group: -sum(map(votes.__getitem__, group)))[:_MOST_GROUPS])


def who_leads(election: Election, as_voted: Sequence[Sequence[str]]) -> str:
    """A headline from the winners under each of `RULES`. If they differ, it gives the two most in use."""
    by_rule = dict(zip(RULES, map(tuple, as_voted), strict=True))
    plurality, runoff = by_rule["Plurality"], by_rule["Instant runoff"]
    if not plurality:
        return "The winner is not yet known"
    first = who_wins(election, plurality)
    if len(set(by_rule.values())) == 1:
        return f"{first} under all {len(RULES)} rules"
    if runoff == plurality:
        return f"{first} under plurality and instant runoff"
    second = f", and {who_wins(election, runoff)} under instant runoff" if runoff else ""
    return f"{first} under plurality{second}"


def without_groups(
    election: Election, found: Lookalikes, as_voted: Sequence[Sequence[str]]
) -> tuple[str, str]:
    offer = "You can still take any clone apart, or add one."
    return who_leads(election, as_voted), f"{why_no_groups(election, found)}. {offer}"


def all_decided(effects: Sequence[GroupEffect]) -> bool:
    return all(outcome.effect != "undecided" for group in effects for outcome in group.outcomes)


def story(election: Election, effects: Sequence[GroupEffect]) -> tuple[str, str]:
    """A headline that starts with who wins, and the sentences that go under it."""
    spoiling = [group for group in effects if group.changes]
    undecided = "" if all_decided(effects) else "Some counts are not decided in the time allowed."
    if not spoiling:
        leader = who_leads(election, [outcome.with_clones for outcome in effects[0].outcomes])
        method = "Each group was counted again with only its strongest member standing."
        if undecided:
            return leader, f"No look-alike group is known to have changed the winner. {method} {undecided}"
        others = f" and {counted(len(effects) - 1, 'other group')}" if effects[1:] else ""
        return f"{leader}; {name_of(election, effects[0].members)}{others} spoil nothing", method
    group, first = spoiling[0], spoiling[0].changes[0]
    rule, kept = rules_with([first], first.effect), group.kept[RULES.index(first.rule)]
    headline = (
        f"{who_wins(election, first.with_clones)} under {rule}, where"
        f" {name_of(election, group.members)} {EFFECTS[first.effect]}"
    )
    instead = who_wins(election, first.with_one, is_supposed=True)
    calm = len(RULES) - len({outcome.rule for each in spoiling for outcome in each.changes})
    also = [name_of(election, other.members) for other in spoiling[1:]]
    lead = [
        f"With {called(election, [kept])} as that group's only member standing, {instead}.",
        f"The group also changes the winner under {rules_with(group.changes[1:], *CHANGES)}."
        if group.changes[1:]
        else "",
        f"The winner also changes for {listed(also, 3)}." if also else "",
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
        "That is one group at a time. With only the strongest of every group standing,"
        f" {who_wins(election, won)} by plurality."
    )

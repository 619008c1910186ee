"""The two experiments of the Spoilers page, and what came of them in words. All text is plain."""

from collections.abc import Sequence
from dataclasses import dataclass

from clones.analysis import sentences
from clones.analysis.lookalikes.names import name_of
from clones.analysis.spoilers.answer import CLONE_PROOF, Outcome, add_clone, changes_among, compare, keep_one
from clones.analysis.spoilers.outcome_words import called, labels, who_wins
from clones.counting.voting import RULES
from clones.election import Election
from clones.kinds import Perfect
from clones.structure import measure
from clones.words import counted, listed

EFFECTS = {
    "split": "split their vote",
    "helped": "helped each other",
    "others": "changed the winner among the others",
    "nothing": "did nothing",
    "undecided": "not decided",
}
SCORING = (
    "Candidates whom a ballot leaves out count as tied for last, below everyone it ranks.",
    (
        "Plurality and instant runoff give a full vote to each of a ballot's tied favourites. A ballot that "
        "ranks nobody still running counts for no one."
    ),
    (
        "Borda gives half a point for each rival in a tie. Head-to-head rules compare by margin, and a ballot"
        " that ties two candidates counts for neither."
    ),
    (
        "Tied winners are shown as ties. Where instant runoff or ranked pairs meets a tie along the way, "
        "everyone who wins under some way of breaking it is a winner."
    ),
)
GUARANTEE = (
    "Instant runoff, Schulze and Split Cycle are independent of clones: keeping just one of a perfect clone "
    "changes neither whether a member wins, nor which outsiders win. So is ranked pairs, as long as only the "
    "clone makes margins equal. These guarantees hold for perfect clones only. Plurality, Borda, Copeland "
    "and minimax give none."
)


@dataclass(frozen=True)
class Experiment:
    """The same voters in two elections. `kept` is the only one of `members` who runs in both."""

    with_clones: Election
    with_one: Election
    members: tuple[str, ...]
    kept: str
    is_addition: bool

    @property
    def stages(self) -> tuple[str, str]:
        """What to call the election with the clones, and the one without."""
        if self.is_addition:
            return "With the copy", "As voted"
        return "As voted", f"Keeping only {labels(self.with_clones, [self.kept], 24)[0]}"


@dataclass(frozen=True)
class Withdrawal:
    members: tuple[str, ...]
    keep: str

    def on(self, election: Election) -> Experiment:
        alone = keep_one(election, self.members, self.keep)
        return Experiment(election, alone, self.members, self.keep, is_addition=False)


@dataclass(frozen=True)
class Addition:
    name: str
    ahead: float
    intruders: int

    def on(self, election: Election) -> Experiment:
        larger = add_clone(election, self.name, ahead=self.ahead, intruders=self.intruders)
        return Experiment(larger, election, (self.name, larger.candidates[-1]), self.name, is_addition=True)


def run(election: Election, change: Withdrawal | Addition, time_limit: float) -> tuple[Outcome, ...]:
    experiment = change.on(election)
    return compare(experiment.with_clones, experiment.with_one, experiment.members, time_limit)


def winners_in_words(election: Election, winners: Sequence[str]) -> str:
    names = listed(labels(election, winners), 12)
    return f"Tie: {names}" if len(winners) > 1 else names or "not decided"


def effect_in_words(outcome: Outcome) -> str:
    is_inside = outcome.effect == "nothing" and outcome.with_clones != outcome.with_one
    return "only changed which of them wins" if is_inside else EFFECTS[outcome.effect]


def rules_with(outcomes: Sequence[Outcome], *effects: str) -> str:
    rules = [rule for rule in RULES if any(o.rule == rule and o.effect in effects for o in outcomes)]
    common = ("Plurality", "Instant runoff", "Minimax", "Ranked pairs")  # The rest are proper names.
    if len(rules) == len(RULES):
        return f"all {len(RULES)} rules"
    return listed([rule.lower() if rule in common else rule for rule in rules])


def story(experiment: Experiment, outcomes: Sequence[Outcome]) -> tuple[str, str]:
    """A headline, and the sentences that go under it."""
    election = experiment.with_clones
    who, kept = name_of(election, experiment.members), called(election, [experiment.kept])
    if experiment.is_addition:
        who = f"{kept} and the copy"
    undecided = (
        f"Not decided in the time allowed: {rules}." if (rules := rules_with(outcomes, "undecided")) else ""
    )
    changed = changes_among(outcomes)
    calm = [outcome for outcome in outcomes if outcome.effect == "nothing"]
    if not changed and not calm:
        return f"It is not yet known whether {who} spoil the election", undecided
    if not changed:
        scope = (
            f"any of the {len(calm)} rules" if not undecided else f"the {counted(len(calm), 'rule')} decided"
        )
        is_moved = any(outcome.with_clones != outcome.with_one for outcome in calm)
        same = "The win only moves within the clone." if is_moved else "The winners are the same either way."
        return f"{who} spoil nothing under {scope}", f"{same} {undecided}".strip()
    first = changed[0]
    alone = "without the copy," if experiment.is_addition else f"keep only {kept}, and"
    lead = [
        (
            f"Under {rules_with([first], first.effect)}, {who_wins(election, first.with_clones)}; {alone}"
            f" {who_wins(election, first.with_one)}."
        ),
        *(
            f"They {EFFECTS[effect]} under {rules_with(outcomes, effect)}."
            for effect in dict.fromkeys(outcome.effect for outcome in changed)
            if effect != first.effect
        ),
        f"They spoil nothing under {counted(len(calm), 'other rule')}." if calm else "",
        undecided,
    ]
    headline = f"{who} {EFFECTS[first.effect]} under {rules_with(outcomes, first.effect)}"
    return headline, " ".join(filter(None, lead))


def is_perfect(experiment: Experiment) -> bool:
    return _side_by_side(experiment) == experiment.with_clones.num_voters


def _side_by_side(experiment: Experiment) -> int:
    return measure(experiment.with_clones, Perfect(len(experiment.members)), experiment.members).support


def guarantee_here(experiment: Experiment, outcomes: Sequence[Outcome]) -> str:
    """Whether the guarantees cover this experiment."""
    share = sentences.share_of_voters(experiment.with_clones, _side_by_side(experiment))
    if is_perfect(experiment):
        return f"This clone is perfect, side by side for {share}, so the guarantees apply."
    broken = [o.rule for o in outcomes if o.rule in CLONE_PROOF and o.effect not in ("nothing", "undecided")]
    warning = f" Indeed it changes the result of {listed(broken)}." if broken else ""
    return f"This set is side by side for {share}: it is no perfect clone, so no guarantee applies.{warning}"

"""The verdict on any set, its reason and its evidence, in the words that every page quotes."""

from collections import Counter
from collections.abc import Sequence

from clones.analysis.lookalikes.names import name_of
from clones.analysis.wording import wording_of
from clones.election import Election
from clones.lookalikes import GroupCheck, rule
from clones.lookalikes.cohesion import FEWEST_VOTERS
from clones.words import percent

SAID = {
    rule.GROUP: "alike",
    rule.PART: "alike, within a group",
    rule.NEIGHBOURS: "alike, but no group",
    rule.LEFT_OVER: "not alike: only pushed together by the groups",
    rule.POPULARITY: "not alike: popularity explains it",
    rule.TOO_FEW: "cannot tell",
}
_WHY = {
    rule.has_five_voters: f"Fewer than {FEWEST_VOTERS} {{voters}} {{verb}} two of them.",
    rule.beats_popularity: "Reshuffled ballots keep them together about as much, or more.",
    rule.beats_luck: "With so many sets to choose from, luck could give one as much.",
    rule.is_not_crowded_together: "A group that sticks together would push them together as much.",
    rule.is_not_the_rest: "They rise and fall together only as those who remain beside a favoured group.",
    rule.has_affinity: "But backing some of them does not make {voters} favour the others.",
    rule.stands_apart: "But someone else is about as close to them.",
    rule.is_not_faint: "But they stand out from the others only faintly.",
    rule.is_not_the_end_of_a_line: "But they may be just a stretch of a line, with others next along it.",
    rule.has_no_stronger_rival: "But a set that overlaps them stands out more.",
}
_WHY_BY_NAME = {test.__name__: sentence for test, sentence in _WHY.items()}


def verdict(election: Election, found: GroupCheck) -> str:
    """The few words on a card, in a headline or in a table."""
    if found.reason == rule.PART and found.within:
        return f"alike, within {name_of(election, found.within)}"
    return SAID[found.reason]


def why(election: Election, found: GroupCheck) -> str:
    """A sentence on the first test that the set fails, to follow `cohesion`."""
    if found.reason == rule.GROUP:
        return "Nobody else is nearly as close to them."
    if found.reason == rule.PART:
        return "They do not stand apart from the rest of their group."
    return _WHY_BY_NAME[found.failed].format(voters=election.about.voter.many, verb=election.ballot_type.verb)


def cohesion(election: Election, found: GroupCheck) -> str:
    """For a card. A budget's has long titles and costs too, so there the figures are given briefly."""
    if election.ballot_type.has_places:
        return _cohesion_in_full(election, found)
    return f"Chosen {cohesion_in_brief(found)}."


def _cohesion_in_full(election: Election, found: GroupCheck) -> str:
    """A sentence that says what the figure counts, and one with popularity's figure."""
    counted = wording_of(election).cohesion(len(found.members), percent(found.cohesion))
    return f"{counted} Popularity alone gives {percent(found.expected_cohesion)}."


def cohesion_in_brief(found: GroupCheck) -> str:
    return (
        f"together {percent(found.cohesion)} of the time; "
        f"popularity alone would give {percent(found.expected_cohesion)}"
    )


def explained(election: Election, found: GroupCheck) -> str:
    """The evidence, and then the reason. A share of a handful of voters would only mislead."""
    evidence = [_cohesion_in_full(election, found)] if found.voters >= FEWEST_VOTERS else []
    return " ".join([*evidence, why(election, found)])


def is_undecided(compared: Sequence[GroupCheck]) -> bool:
    return any(found.reason == rule.TOO_FEW for found in compared)


def doubt(compared: Sequence[GroupCheck]) -> str:
    """For several sets of which none is alike: the end of a sentence that starts with "but"."""
    if is_undecided(compared):
        return "we cannot tell if any are alike"
    if any(found.is_left_over for found in compared):
        return "none is alike"
    return "popularity explains them"


def tally(compared: Sequence[GroupCheck], many: str) -> str:
    """How many of these sets have each verdict."""
    counts = Counter(SAID[found.reason] for found in compared)
    tallies = "; ".join(f"{said} ({count:,})" for said, count in counts.items())
    return f"Of the {many}: {tallies}." if counts else ""

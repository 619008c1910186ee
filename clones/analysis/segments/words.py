"""What pages and the command say about segments."""

from collections.abc import Sequence

from clones.analysis.lookalikes.names import name_of, title_of
from clones.analysis.segments.answer import by_segment
from clones.analysis.segments.division import Concentration
from clones.analysis.segments.findings import Finding, findings_on, origins, weight
from clones.election import POOLED, Election
from clones.lookalikes import GroupCheck
from clones.partition import Partition
from clones.words import counted, percent, shortened, spelt

_WIDTH = 48


def segment(election: Election, trait: str, value: str) -> str:
    """Traits are headings from anyone's file, so this one wording has to suit them all."""
    trait, voters = _trait(trait), election.about.voter.many
    if value == POOLED:
        return f"{voters} in the smallest segments by {trait}"
    return f"{voters} whose {trait} is {shortened(value, _WIDTH)}"


def backer(election: Election) -> str:
    deed = "chose at least two of its members" if election.is_approval else "put one of its members first"
    return f"A group's backers {deed}."


def mostly(election: Election, members: Sequence[str]) -> str:
    """For a group's card: the one segment whose choice it most clearly is, or nothing."""
    each = (by_segment(election, members, trait) for trait in election.voter_traits)
    found = max((totals for totals in each if totals.mostly), key=weight, default=None)
    if not (found and found.stronghold):
        return ""
    return f"Mostly the choice of {_backers(election, found.trait, found.stronghold)}"


def headline(election: Election, trait: str, found: Sequence[Finding]) -> str:
    if not found:
        return "There is no look-alike group to divide among the segments"
    first = max(found, key=lambda each: weight(each.totals))
    if weight(first.totals) and (place := first.totals.stronghold):
        name = name_of(election, first.group.members)
        if place.is_most:
            return f"{name}: mostly the choice of {segment(election, trait, place.value)}"
        return (
            f"Backing for {name} varies by {_trait(trait)}: for example, {percent(place.rate)} in the "
            f"segment “{shortened(place.value, _WIDTH)}” and {percent(place.others_rate)} outside it"
        )
    for each in found:
        if gap := each.difference:
            how = "more" if gap.cohesion > gap.others_cohesion else "less"
            name = name_of(election, each.group.members)
            return f"{name}: {how} alike to {segment(election, trait, gap.value)}"
    name = name_of(
        election, next((each for each in found if not each.totals.stronghold), first).group.members
    )
    return f"{name}: no {_trait(trait)} clearly stands out among the backers"


def lead(election: Election, trait: str, found: Sequence[Finding]) -> str:
    number = sum(bool(each.totals.mostly and weight(each.totals)) for each in found)
    if len(found) < 2 or not number:
        return backer(election)
    groups, verb = (
        f"{spelt(number).capitalize()} of these {spelt(len(found))} groups",
        "is" if number == 1 else "are each",
    )
    return f"{groups} {verb} mostly the choice of one {_trait(trait)}. {backer(election)}"


def backing(election: Election, finding: Finding) -> str:
    """Who backs a group. Where it is one segment's choice, also how far it holds together among them."""
    totals, name = finding.totals, title_of(election, finding.group.members)
    if not (place := totals.stronghold):
        return ""
    if not place.is_most:
        also = (
            f" It is strong in {counted(place.num_like_it, 'other segment')} too."
            if place.num_like_it
            else ""
        )
        return (
            f"{name}: backed by {percent(place.rate)} of {segment(election, totals.trait, place.value)}, "
            f"and {percent(place.others_rate)} of the others.{also}"
        )
    sentence = f"{name}: mostly the choice of {_backers(election, totals.trait, place)}"
    if home := finding.at_home:
        sentence += (
            f" Among them it is together {percent(home.real)} of the time, "
            f"and its popularity there gives {percent(home.expected)}."
        )
    return sentence


def difference(election: Election, finding: Finding) -> str:
    if not (gap := finding.difference):
        return ""
    return (
        f"{title_of(election, finding.group.members)}: together {percent(gap.cohesion)} of the time for "
        f"{segment(election, finding.totals.trait, gap.value)}, and {percent(gap.others_cohesion)} for the "
        f"others. Popularity alone gives {percent(gap.expected)} and {percent(gap.others_expected)}."
    )


def no_difference(trait: str) -> str:
    return (
        f"No difference by {_trait(trait)} was shown, and none was ruled out. Dots can lie far apart just "
        "because of luck, the length of ballots, or how popular the members are in each segment. After "
        "allowing for those, each group's clearest gap was too small or too uncertain to report."
    )


def all_claims(election: Election, groups: Sequence[GroupCheck]) -> list[str]:
    """All that the Voters view would say of these groups, for every trait."""
    found = [each for trait in election.voter_traits for each in findings_on(election, groups, trait)]
    return [
        claim for each in found for claim in (backing(election, each), difference(election, each)) if claim
    ]


def subelection(election: Election, partition: Partition) -> str:
    """Where the voters who accept every group come from, or nothing if that could be luck."""
    found = sorted(origins(election, partition).items(), key=lambda item: -item[1].surplus)
    return " ".join(
        f"Of the {place.all_chosen:,} who agree, {percent(place.chosen / place.all_chosen)} are "
        f"{segment(election, trait, place.value)}, against {percent(place.voters / place.all_voters)} of all."
        for trait, place in found[:2]
    )


def _backers(election: Election, trait: str, place: Concentration) -> str:
    backers, voters = percent(place.chosen / place.all_chosen), percent(place.voters / place.all_voters)
    return (
        f"{segment(election, trait, place.value)}. They are {backers} of its backers, "
        f"but {voters} of all {election.about.voter.many}."
    )


def _trait(trait: str) -> str:
    """A heading such as "Precinct", "voting_method" or a survey's question, to go inside a sentence."""
    words = shortened(trait.replace("_", " "), _WIDTH)
    if trait.endswith("?") or len(trait) > _WIDTH:
        return f"answer to “{words}”"
    return words.lower() if words.istitle() else words

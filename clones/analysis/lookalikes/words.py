"""An election's look-alikes, and a set's support beside its reshuffles, in plain text."""

from clones.analysis.lookalikes import verdicts
from clones.analysis.lookalikes.names import LONGEST_HEADLINE, name_of
from clones.analysis.wording import wording_of
from clones.election import Election
from clones.lookalikes import Axis, Comparison, GroupCheck, LineFit, Lookalikes, find_lookalikes
from clones.lookalikes.cohesion import FEWEST_VOTERS
from clones.lookalikes.likeness import MOST_COMPARED
from clones.lookalikes.sample import times_named
from clones.words import Noun, listed, percent, shortened, spelt

_FRINGE = 0.2  # Of the voters who name the most named candidate.
_HARDLY_ANY = 0.05  # Voters. Fewer would be written as 0.0.
_DECIMALS_BELOW, _UNITS_BELOW = 10, 20  # In larger figures those digits are noise.
MOST_TIMES = 100  # Past this, the expected rests on too few reshuffled ballots for a figure.
_MOST_NAMED = 3


def _spelt(number: int, noun: Noun) -> str:
    return f"{spelt(number)} {noun.one if number == 1 else noun.many}"


def _dimensions(found: Lookalikes, axis: Axis | None) -> int:
    return axis.dimensions if axis and found.enough_voters else 0


def are_all_minor(election: Election, found: Lookalikes) -> bool:
    """Are there groups, but only of candidates whom few voters name, beside the most named?"""
    members = election.indices(name for family in found.outermost for name in family.members)
    named = election.derived("times named", lambda: times_named(election))
    return bool(members) and bool(named[members].max() < _FRINGE * named.max())


def main_families(election: Election) -> tuple[GroupCheck, ...]:
    """The groups that a page leads with: none, if all are on the fringe."""
    found = find_lookalikes(election)
    return () if are_all_minor(election, found) else found.families


def headline(election: Election, found: Lookalikes, axis: Axis | None = None) -> str:
    about = election.about
    if are_all_minor(election, found):
        groups = _spelt(len(found.outermost), Noun("group", "groups"))
        return _naming(
            election, f"No group among the main {about.candidate.many}, and {groups} on the fringe", found
        )
    if found.families:
        who = (
            "The rankings show"
            if election.labels and election.ballot_type.has_places
            else f"{about.voter.many.capitalize()} see"
        )
        shape = _spelt(len(found.groups), Noun("group", "groups"))
        followed = zip(found.families, found.families[1:], strict=False)
        if blocs := sum(not one.depth and following.depth > 0 for one, following in followed):
            is_all = all(group.depth for group in found.groups)
            shape += f"{' in' if is_all else ', some in'} {_spelt(blocs, Noun('bloc', 'blocs'))}"
        return _naming(election, f"{who} {shape}", found)
    if election.num_ranked.max() < 2:
        return f"These ballots cannot tell: each names one {about.candidate.one}"
    if dimensions := _dimensions(found, axis):
        how = "spread over a map"
        if axis and dimensions == 1:
            ends = (name_of(election, [axis.order[at]]) for at in (0, -1 - len(axis.left_out)))
            how = f"lie along a line from {' to '.join(ends)}"
        return f"These {about.candidate.many} {how}, with no clear groups"
    if found.neighbours and found.enough_voters:
        return f"No group stands apart, but {name_of(election, found.neighbours[0].members)} are alike"
    return "Nothing beyond popularity" if found.enough_voters else f"Too few {about.voter.many} to tell"


def _naming(election: Election, start: str, found: Lookalikes) -> str:
    """Add the outermost groups that most voters name, as many as fit."""
    names = [name_of(election, group.members) for group in found.outermost[:_MOST_NAMED]]
    for count in range(len(names), 0, -1):
        joint = ": " if count == len(found.outermost) else ", such as "
        if len(whole := f"{start}{joint}{listed(names[:count])}") <= LONGEST_HEADLINE:
            break
    return whole


def lead(election: Election, found: Lookalikes, axis: Axis | None = None) -> str:
    about = election.about
    many, verb = about.candidate.many, election.ballot_type.verb
    if found.families:
        meaning = "A group is kept together more than popularity explains."
        return meaning if found.enough_voters else f"{meaning} With so few, milder groups would go unseen."
    if _dimensions(found, axis):
        meaning = (
            f"Neighbours are alike beyond their popularity, but no set of {many} stands apart from the rest."
        )
        return f"{meaning} {closest(election, found)}".strip()
    if found.neighbours and found.enough_voters:
        return f"Some {many} are alike beyond luck, but others are as near. {closest(election, found)}"
    meaning = f"Look-alikes are {many} whom {about.voter.many} {verb} together more than popularity explains."
    if election.num_ranked.max() < 2:
        return meaning
    if election.num_candidates < 3 or (
        election.num_candidates == 3 and election.ballot_type.has_places and not election.has_ties
    ):
        return f"{meaning} Among {election.num_candidates}, popularity alone settles who is with whom."
    if found.enough_voters:
        return f"{meaning} No group and no line stands out from reshuffled ballots."
    few = f"With {about.voter.count(election.num_voters)}, only a blatant group would stand out."
    return f"{meaning} {few} {closest(election, found)}".strip()


def closest(election: Election, found: Lookalikes) -> str:
    names = [name_of(election, each.members) for each in found.neighbours]
    while len(names) > 1 and sum(map(len, names)) > LONGEST_HEADLINE:
        names.pop()
    return f"Most alike without forming a group: {'; '.join(names)}.".replace("….", "…") if names else ""


def left_out(election: Election, found: Lookalikes) -> str:
    if not found.left_out or len(found.left_out) == election.num_candidates:
        return ""
    if election.num_candidates - len(found.left_out) >= MOST_COMPARED:
        return f"The {len(found.left_out):,} least popular {election.about.candidate.many} were not compared."
    names = listed([shortened(name, 30) for name in found.left_out], 4)
    return f"Not compared, since too few of the ballots examined tell them apart: {names}."


def method(election: Election, found: Lookalikes) -> list[str]:
    about, ballots = election.about, "the ballots"
    if found.num_sampled < election.num_voters:
        ballots = f"an even sample of {about.voter.count(found.num_sampled)}"
    kept = f"each {about.candidate.one} keeps {election.ballot_type.standing}, but on random ballots"
    if election.has_unknowns:
        kept = (
            f"each {about.voter.one}'s ratings move among what they rated, and the favourites stay favourites"
        )
    return [
        f"Two popular {about.candidate.many} are often together just because both are popular. So we "
        f"reshuffled {ballots} {found.num_reshuffles:,} times: {kept}.",
        f"The bar on a card is its cohesion: {wording_of(election).cohesion_meaning}. The tick is the same "
        "figure in the reshuffles.",
        "A pair's likeness is how far its two fortunes rise and fall together from ballot to ballot, beyond "
        "what the reshuffles give: 0 is nothing, and 1 is a copy.",
        f"A group needs {about.voter.count(FEWEST_VOTERS)}, and must beat both popularity and the luckiest "
        "set in 19 reshuffles of 20. Its members must pull towards each other, and be clearly closer to each "
        "other than to any outsider. Neighbours along a spectrum are not.",
    ]


def limits(election: Election) -> list[str]:
    about = election.about
    said = [
        "The ballots show who goes together, never why. Neighbours on the printed ballot can look alike too.",
        "Up to one election in twenty shows a group by luck. The end of a spectrum can look like one.",
        wording_of(election).blind_spot,
    ]
    if election.has_ties and not election.has_unknowns:
        said.append("Ballots trade only places that they tie alike, so many ties hide groups.")
    if election.labels:
        said.append(
            f"The test takes the {about.voter.many} to be independent. If they follow each other in time, "
            "one long spell as neighbours looks like many agreeing voters."
        )
    return said


def fit(election: Election, counts: LineFit) -> list[str]:
    n, voters = election.num_voters, election.about.voter.many
    said = [
        f"A ballot fits a line if it {wording_of(election).fitting}. Short ballots fit easily.",
        f"On the best line found, {percent(counts.best / n)} of the {voters} fit, against "
        f"{percent(counts.reshuffled / n)} in reshuffles.",
    ]
    if counts.width > 1:
        said.append(
            f"With each group as one {election.about.candidate.one}, {percent(counts.best_merged / n)} fit, "
            f"against {percent(counts.reshuffled_merged / n)}. The largest has {counts.width:,} members."
        )
    return said


def times(found: Comparison) -> str:
    """The ratio, to no more digits than the reshuffles can vouch for."""
    ratio = found.ratio
    if ratio > MOST_TIMES:
        return f"over {MOST_TIMES}×"
    if ratio < _DECIMALS_BELOW:
        return f"{ratio:.1f}×"
    return f"{ratio:.0f}×" if ratio < _UNITS_BELOW else f"about {round(ratio, -1):.0f}×"


def expected(found: Comparison) -> str:
    if found.expected < _HARDLY_ANY:
        return "hardly any"
    return f"{found.expected:.1f}" if found.expected < _DECIMALS_BELOW else f"{found.expected:,.0f}"


def against_standing(found: Comparison) -> str:
    if found.expected < _HARDLY_ANY:
        return "hardly any expected"
    return f"{times(found)} the {expected(found)} expected"


def among_rankers(election: Election, found: Comparison) -> str:
    """Where ballots are short, a share of all voters hides how close a little-known pair is."""
    if not (election.ballot_type.has_places and 0 < found.rankers < election.num_voters):
        return ""
    which = "either" if len(found.members) == 2 else "any"
    return f"{percent(found.rankers_support / found.rankers)} of the {found.rankers:,} who rank {which}"


def beside_popularity(election: Election, found: GroupCheck) -> str:
    """For a set whose support has just been stated: that among those who rank it, and then its verdict."""
    rankers = among_rankers(election, found)
    is_news = rankers and found.support and len(found.members) > 2  # For a pair it is nearly the cohesion.
    return " ".join([*([f"That is {rankers}."] if is_news else []), verdicts.explained(election, found)])

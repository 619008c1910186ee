"""Answers in words, for the pages and the command alike. All are plain text."""

from collections.abc import Sequence

from clones.analysis.wording import chosen_together as chosen_together
from clones.analysis.wording import closeness as closeness
from clones.analysis.wording import share_of_voters as share_of_voters
from clones.analysis.wording import wording_of
from clones.drawing.labels import written_names
from clones.election import Election
from clones.kinds import Kind
from clones.partition import Partition
from clones.structure import Clone
from clones.words import as_percent, counted, listed, told_apart

LABELS = {
    "share": "Overlap needed (share)",
    "w": "Voters who must agree (w)",
    "q": "Intruders allowed (q)",
    "b": "Largest clone (b)",
}
HELP = {
    "share": (
        "Of those who chose any member, how many must have chosen them all. Lower it to find more clones."
    ),
    "w": "How many voters must keep a set together, or w for short. Lower it to find more clones.",
    "q": (
        "How many outsiders a voter may rank in among a set, or q for short. Allow more to find more clones."
    ),
    "b": "The most candidates that one clone may hold, or b for short.",
}
_MOST_NAMED = 4
_ORDINALS = ("first", "second", "third", "fourth")


def size_of(election: Election) -> str:
    about = election.about
    return f"{about.candidate.count(election.num_candidates)}, {about.voter.count(election.num_voters)}"


def ballot_kinds(election: Election) -> str:
    """Whether the ballots are complete and strict, and what is made of those that are not."""
    return wording_of(election).ballots()


def ballot_in_words(election: Election, row: int) -> str:
    count, tiers = election.ballot(row)
    who = election.labels[row] if election.labels else election.about.voter.count(count)
    names = written_names(election)
    return f"{who}: {wording_of(election).choices([[names[name] for name in tier] for tier in tiers])}"


def joined(members: Sequence[str], most: int = _MOST_NAMED, width: int = 40) -> str:
    """A set's name. Plus signs, since names may hold commas and "and"."""
    if len(members) <= most:
        return " + ".join(told_apart(members, width))
    names = told_apart(members[: most - 1], width)
    return " + ".join([*names, f"{len(members) - len(names):,} more"])


def value_of(name: str, value: float) -> str:
    return as_percent(value) if name == "share" else f"{value:,}"


def setting(name: str, value: float) -> str:
    return f"{name} = {value_of(name, value)}"


def rule(election: Election, kind: Kind) -> str:
    """What a clone is under these settings."""
    voter, needed = election.about.voter, kind.voters_needed(election)
    start = f"A clone is up to {election.about.candidate.count(kind.largest(election))}"
    if not kind.counts_neither:
        return (
            f"{start}, where at least {as_percent(kind.least_share)} of the {voter.many} who chose any of"
            " them chose them all."
        )
    who, is_one = f"every {voter.one}", needed in (1, election.num_voters)
    if needed < election.num_voters:
        lead = "the same" if kind.shares_voters else "at least"
        who = f"{lead} {needed:,} of the {voter.count(election.num_voters)}"
    return f"{start} {wording_of(election).acceptance(kind, who, is_one)}."


def caveat(election: Election, kind: Kind) -> str:
    return wording_of(election).caveat(kind)


def evidence(election: Election, kind: Kind, clone: Clone) -> str:
    return wording_of(election).evidence(kind, clone)


def budget(election: Election, members: Sequence[str]) -> str:
    """What these projects cost, and which were funded, as far as the file says."""
    about = election.about
    projects = [about.projects[c] for c in election.indices(members)] if about.projects else []
    costs = [f"{project.cost:,.0f}" for project in projects if project.cost is not None]
    words = []
    if costs and len(costs) == len(projects):
        words.append(f"Cost: {listed(costs, 5)} {about.currency}".strip() + ".")
    if projects and all(project.funded is not None for project in projects):
        funded = [number for number, project in enumerate(projects) if project.funded]
        is_pair = len(projects) == 2
        if len(funded) == len(projects):
            words.append(f"{'Both' if is_pair else 'All'} were funded.")
        elif not funded:
            words.append(f"{'Neither' if is_pair else 'None'} was funded.")
        elif len(projects) <= len(_ORDINALS):
            which = listed([_ORDINALS[number] for number in funded])
            words.append(f"Only the {which} {'was' if len(funded) == 1 else 'were'} funded.")
        else:
            words.append(f"{len(funded):,} of them {'was' if len(funded) == 1 else 'were'} funded.")
    return " ".join(words)


def partition_headline(election: Election, partition: Partition) -> str:
    """How many parts there are, and whether fewer would do. A part is a clone or a single candidate."""
    m, parts, noun = election.num_candidates, len(partition.groups), election.about.candidate
    if m == 1:
        return f"The only {noun.one} stands alone"
    if parts == 1:
        return f"All {noun.count(m)} form one clone"
    if parts == m and partition.optimal:
        return f"Each of the {noun.count(m)} stands alone: no clones at this setting"
    if partition.optimal:
        return f"The {noun.count(m)} fall into {parts:,} parts, and no fewer will do"
    return f"The best found has {parts:,} parts, not proved smallest (at least {partition.lower_bound:,})"


def bound_answer(partition: Partition) -> str:
    """Yes, no or undecided, for a partition that has a bound `t`."""
    found, asked = len(partition.groups), counted(partition.t or 0, "part")
    if partition.fits:
        return f"Yes: {asked} will do, since this partition has {found:,}."
    if partition.fits is False:
        return f"No: {asked} will not do, since at least {partition.lower_bound:,} are needed."
    return f"Undecided: {asked} may do. The fewest is between {partition.lower_bound:,} and {found:,}."

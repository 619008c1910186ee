"""Answers in words, for the pages and the command alike. All are plain text."""

from collections.abc import Sequence

from clones.election import Election
from clones.kinds import Kind
from clones.partition import Partition
from clones.structure import Clone
from clones.words import counted, listed, shortened

_MOST_NAMED = 4
_MOST_CHARACTERS = 100


def size_of(election: Election) -> str:
    about = election.about
    return f"{about.candidate.count(election.num_candidates)}, {about.voter.count(election.num_voters)}"


def ballot_kinds(election: Election) -> str:
    """Whether the ballots are complete and strict, and what is made of those that are not."""
    about, m = election.about, election.num_candidates
    ties = "Some rank several as equals." * election.has_ties
    if election.is_complete:
        return f"Every {about.voter.one} ranks every {about.candidate.one}. {ties}".strip()
    short = share_of_voters(election, int(election.counts @ (election.num_ranked < m)))
    return (
        f"The ranking is incomplete for {short}: whoever is left out counts as tied for last. {ties}".strip()
    )


def ballot_in_words(election: Election, row: int) -> str:
    count, tiers = election.ballot(row)
    who = election.labels[row] if election.labels else election.about.voter.count(count)
    steps = [listed(tier, _MOST_NAMED) + " (tied)" * (len(tier) > 1) for tier in tiers[:_MOST_CHARACTERS]]
    return f"{who}: {shortened(', then '.join(steps), _MOST_CHARACTERS)}"


def joined(members: Sequence[str], most: int = _MOST_NAMED, width: int = 40) -> str:
    """A set's name. Plus signs, since names may hold commas and "and"."""
    names = [shortened(name, width) for name in members[: most if len(members) <= most else most - 1]]
    return " + ".join(names + [f"{len(members) - len(names):,} more"] * (len(members) > most))


def share_of_voters(election: Election, voters: int) -> str:
    noun, n = election.about.voter, election.num_voters
    if voters == n:
        return f"all {noun.count(n)}" if n > 1 else f"the only {noun.one}"
    return f"{voters:,} of {noun.count(n)}"


def closeness(intruders: int) -> str:
    return f"with at most {counted(intruders, 'intruder')}" if intruders else "side by side"


def rule(election: Election, kind: Kind) -> str:
    """What a clone is under these settings."""
    voter, needed = election.about.voter, kind.voters_needed(election)
    who = f"every {voter.one} ranks"
    if needed < election.num_voters:
        lead = "the same" if kind.shares_voters else "at least"
        who = f"{lead} {needed:,} of the {voter.count(election.num_voters)} rank{'s' * (needed == 1)}"
    how = closeness(kind.allowed_intruders(2)) + " among them" * bool(kind.allowed_intruders(2))
    if kind.limits_span:
        how = f"within {kind.allowed_span(election, 2)} consecutive places"
    return f"A clone is up to {election.about.candidate.count(kind.largest(election))} that {who} {how}."


def caveat(election: Election, kind: Kind) -> str:
    """A warning where the setting is so loose that being a clone says little."""
    size, noun = kind.largest(election), election.about.candidate
    if size == election.num_candidates > 1:
        return f"All {noun.count(size)} together always count as one: lower b to learn more."
    return ""


def evidence(election: Election, kind: Kind, clone: Clone) -> str:
    """Why this set is a clone."""
    allowed = min(kind.allowed_intruders(len(clone.members)), clone.intruders)
    return f"{closeness(allowed)} for {share_of_voters(election, clone.support)}"


def partition_headline(election: Election, partition: Partition) -> str:
    m, groups, noun = election.num_candidates, len(partition.groups), election.about.candidate
    if m == 1:
        return f"The only {noun.one} is a group by itself"
    if groups == 1:
        return f"All {noun.count(m)} form one group"
    if groups == m and partition.optimal:
        return f"Each of the {noun.count(m)} stands alone: there are no clones at this setting"
    start = f"The {noun.count(m)} fall into {groups:,} groups"
    if partition.optimal:
        return f"{start}, and no fewer will do"
    return f"{start}: the best found, not proved smallest (at least {partition.lower_bound:,} are needed)"


def bound_answer(partition: Partition) -> str:
    """Yes, no or undecided, for a partition that has a bound `t`."""
    found, asked = len(partition.groups), counted(partition.t or 0, "group")
    if partition.fits:
        return f"Yes: {asked} will do, since this partition has {found:,}."
    if partition.fits is False:
        return f"No: {asked} will not do, since at least {partition.lower_bound:,} are needed."
    return f"Undecided: {asked} may do. The fewest is between {partition.lower_bound:,} and {found:,}."

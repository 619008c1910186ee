"""The sentences that differ between rankings and approvals. `wording_of` gives an election's."""

from abc import ABC, abstractmethod
from collections.abc import Sequence

import numpy as np

from clones.election import APPROVALS, RANKINGS, Election
from clones.kinds import Kind
from clones.structure import Clone
from clones.structure.approvals import approvers
from clones.words import counted, listed, shortened

_MOST_CHARACTERS = 100
_MOST_TIED, _MOST_SIZES = 4, 3


def share_of_voters(election: Election, voters: int) -> str:
    noun, n = election.about.voter, election.num_voters
    if voters == n:
        return f"all {noun.count(n)}" if n > 1 else f"the only {noun.one}"
    return f"{voters:,} of {noun.count(n)}"


def closeness(intruders: int) -> str:
    return f"with at most {counted(intruders, 'intruder')}" if intruders else "side by side"


def chosen_together(election: Election, members: Sequence[str]) -> str:
    """Such as "133 of the 151 who chose either chose both"."""
    every, some = approvers(election).of_sets(np.array([election.indices(members)]))[:, 0].tolist()
    any_of, all_of = ("either", "both") if len(members) == 2 else ("any", f"all {len(members):,}")
    if not some:
        return f"nobody chose {any_of}"
    if some == every:
        return f"{'the only one' if some == 1 else f'all {some:,}'} who chose {any_of} chose {all_of}"
    return f"{f'{every:,}' if every else 'none'} of the {some:,} who chose {any_of} chose {all_of}"


class Wording(ABC):
    fitting: str
    """What a ballot does that fits a line."""
    blind_spot: str
    """Which near-copies such ballots cannot show."""
    cohesion_axis: str
    """The title of an axis of cohesion."""
    cohesion_meaning: str
    """What cohesion counts, in full."""
    cohesion_simply: str
    """The same for a picture's key."""

    def __init__(self, election: Election) -> None:
        self.election, self.voter, self.candidate = election, election.about.voter, election.about.candidate

    @abstractmethod
    def ballots(self) -> str:
        """How long the ballots are, and what is made of those that are short."""

    @abstractmethod
    def choices(self, tiers: Sequence[Sequence[str]]) -> str:
        """What one ballot says."""

    @abstractmethod
    def acceptance(self, kind: Kind, who: str, is_one: bool) -> str:
        """The end of "A clone is up to 3 candidates ..."."""

    @abstractmethod
    def caveat(self, kind: Kind) -> str:
        """A warning where the setting is so loose that being a clone says little."""

    @abstractmethod
    def evidence(self, kind: Kind, clone: Clone) -> str:
        """Why this set is a clone."""

    def brief_evidence(self, kind: Kind, clone: Clone) -> str:
        """For a card, where the page has stated the rule."""
        return self.evidence(kind, clone)

    @abstractmethod
    def together(self, members: Sequence[str], support: int) -> str:
        """How many voters have all of a set together."""

    @abstractmethod
    def cohesion(self, size: int, share: str) -> str:
        """A sentence that says what a set's cohesion counts."""


class _RankingWording(Wording):
    fitting = "likes the candidates less and less on either side of a favourite"
    blind_spot = "A group that holds the same places on every ballot cannot be told from agreement."
    cohesion_axis = "how often the choice after a member is another member"
    cohesion_meaning = (
        "how often the choice after a member is another member, while one is left; stopping counts as a no"
    )
    cohesion_simply = "how often one member, anywhere on a ballot, is directly followed by another"

    def ballots(self) -> str:
        election = self.election
        said = f"Every {self.voter.one} ranks every {self.candidate.one}."
        if not election.is_complete:
            short = int(election.counts @ (election.num_ranked < election.num_candidates))
            said = f"The ranking is incomplete for {share_of_voters(election, short)}: "
            said += f"{'for clones, ' * election.has_unknowns}whoever is left out counts as tied for last."
        return f"{said} Some rank several as equals." if election.has_ties else said

    def choices(self, tiers: Sequence[Sequence[str]]) -> str:
        steps = [f"{listed(t, _MOST_TIED)} (tied)" if len(t) > 1 else t[0] for t in tiers[:_MOST_CHARACTERS]]
        return shortened(", then ".join(steps), _MOST_CHARACTERS)

    def acceptance(self, kind: Kind, who: str, is_one: bool) -> str:
        sizes = range(2, max(2, kind.largest(self.election)) + 1)
        allowed = [kind.allowed_intruders(size) for size in sizes]
        if kind.limits_span:
            how = f"within {kind.allowed_span(self.election, sizes[-1])} consecutive places"
        elif len(set(allowed)) == 1:
            how = closeness(allowed[0]) + (" among them" if allowed[0] else "")
        else:
            limits = [f"{most:,} among {size:,}" for size, most in zip(sizes, allowed, strict=True)]
            if len(limits) > _MOST_SIZES:
                limits[_MOST_SIZES - 1 :] = [f"so on to {limits[-1]}"]
            how = f"with few enough intruders for its size: at most {listed(limits)}"
        return f"that {who} {'ranks' if is_one else 'rank'} {how}"

    def caveat(self, kind: Kind) -> str:
        size = kind.largest(self.election)
        if size == self.election.num_candidates > 1:
            return f"All {self.candidate.count(size)} together always count as one: lower b to learn more."
        return ""

    def evidence(self, kind: Kind, clone: Clone) -> str:
        allowed = min(kind.allowed_intruders(len(clone.members)), clone.intruders)
        return f"{closeness(allowed)} for {share_of_voters(self.election, clone.support)}"

    def brief_evidence(self, kind: Kind, clone: Clone) -> str:
        if kind.allowed_intruders(len(clone.members)):
            return self.evidence(kind, clone)
        return self.voter.count(clone.support)

    def together(self, members: Sequence[str], support: int) -> str:
        return f"side by side for {share_of_voters(self.election, support)}"

    def cohesion(self, size: int, share: str) -> str:
        if size == 2 and not self.election.is_complete:  # A voter who stops after one of them counts too.
            return f"Of those who rank either, {share} put the other next."
        return f"After one of them, {'the other' if size == 2 else 'another'} comes next {share} of the time."


class _RatingWording(_RankingWording):
    blind_spot = "Knowing the same things is no likeness here: only the ratings given count."
    cohesion_axis = "how often nothing else is rated between two members"
    cohesion_meaning = "how often a voter who rates two members rates nothing else strictly between them"
    cohesion_simply = "how often two members get the same rating, or the next one"

    def cohesion(self, size: int, share: str) -> str:
        rated = "both" if size == 2 else "two"
        return f"Where {rated} are rated, nothing else is rated between them {share} of the time."


class _ApprovalWording(Wording):
    fitting = "chooses an unbroken stretch of it"
    blind_spot = "Where voters pick only one of two near-copies, those do not look alike here."
    cohesion_axis = "share of the other members chosen, by those who chose one"
    cohesion_meaning = "the share of the other members that a voter chose, having chosen one"
    cohesion_simply = "how often those who chose one member also chose another given one"

    def ballots(self) -> str:
        election = self.election
        least, most = int(election.num_ranked.min()), int(election.num_ranked.max())
        mean = float(election.counts.astype(float) @ election.num_ranked) / election.num_voters
        how_many = self.candidate.count(most)
        if least < most:
            how_many = f"{least:,} to {how_many}, {mean:.1f} on average"
        return f"These are approval ballots: each {self.voter.one} chose {how_many}."

    def choices(self, tiers: Sequence[Sequence[str]]) -> str:
        return shortened(listed([shortened(name, 30) for name in tiers[0]]), _MOST_CHARACTERS)

    def acceptance(self, kind: Kind, who: str, is_one: bool) -> str:
        return f"of which {who} chose all or none"

    def caveat(self, kind: Kind) -> str:
        if kind.counts_neither and kind.voters_needed(self.election) < self.election.num_voters:
            return f"Choosing none counts as agreeing, so ignored {self.candidate.many} pass easily."
        return ""

    def evidence(self, kind: Kind, clone: Clone) -> str:
        if not kind.counts_neither:
            return chosen_together(self.election, clone.members)
        which = "both or neither" if len(clone.members) == 2 else "all or none"
        return f"{share_of_voters(self.election, clone.support)} chose {which}"

    def together(self, members: Sequence[str], support: int) -> str:
        return chosen_together(self.election, members)

    def cohesion(self, size: int, share: str) -> str:
        if size == 2:
            return f"Whoever chose one chose the other {share} of the time."
        return f"Whoever chose one chose {share} of the others."


_WORDINGS: dict[object, type[Wording]] = {RANKINGS: _RankingWording, APPROVALS: _ApprovalWording}


def wording_of(election: Election) -> Wording:
    return (_RatingWording if election.has_unknowns else _WORDINGS[election.ballot_type])(election)

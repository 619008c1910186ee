"""What clones do to the winner: the same voters are counted with a set of clones, and with one of them."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from itertools import count
from numbers import Real
from typing import Literal

import numpy as np

from clones.counting.voting import RULES, winners
from clones.election import Array, CandidateSet, Election, members_of
from clones.errors import InputError, whole_number
from clones.kinds import check_rankings
from clones.reshape import leave_out_candidates
from clones.results import DisplayableRecord, Records

CLONE_PROOF = ("Instant runoff", "Schulze", "Split Cycle")
"""Perfect clones have no effect under these. Nor under ranked pairs, if only they make margins equal."""

CHANGES = "split", "helped", "others"

Effect = Literal["split", "helped", "others", "nothing", "undecided"]


@dataclass(frozen=True)
class Outcome(DisplayableRecord):
    """Who wins under one rule with a set's clones, and with one member alone.

    Attributes
    ----------
    rule : str
        One of `RULES`.
    with_clones : tuple of str
        The winners when all members run: several if tied, and none if not decided in time.
    with_one : tuple of str
        The winners when only one member runs.
    effect : Effect
        What the clones did: "split", "helped", "others", "nothing" or "undecided".
    """

    rule: str
    with_clones: tuple[str, ...]
    with_one: tuple[str, ...]
    effect: Effect


def changes_among(outcomes: Sequence[Outcome]) -> list[Outcome]:
    """Those in which the winner changed, split votes first."""
    return [outcome for effect in CHANGES for outcome in outcomes if outcome.effect == effect]


def keep_one(election: Election, members: CandidateSet, keep: str) -> Election:
    """Let all of `members` but one withdraw. Nobody's ranking of the rest changes.

    Parameters
    ----------
    election : Election
    members : list of str, Clone or GroupCheck
    keep : str
        The member who stays.

    Returns
    -------
    Election

    Examples
    --------
    >>> keep_one(Election("ABC", [(2, "ABC")]), "AB", keep="B").ballots
    (Ballot(count=2, tiers=(('B',), ('C',))),)
    """
    check_rankings(election, "Withdrawing clones")
    leaving = set(members_of(election, members))
    if keep not in leaving:
        raise InputError(f"The candidate to keep, {keep!r}, is not one of the clones.")
    election.indices(leaving)
    leaving.remove(keep)
    return withdrawn(election, leaving)


def withdrawn(election: Election, leaving: Collection[str]) -> Election:
    """If no ballot names anyone who stays, all are tied."""
    staying = [name for name in election.candidates if name not in leaving]
    if not election.ranks[:, election.indices(staying)].any():
        about = election.about.of_candidates([])
        return Election(staying, [(election.num_voters, [staying])], about=about)
    return leave_out_candidates(election, leaving)


def add_clone(
    election: Election, name: str, *, ahead: float = 0.5, intruders: int = 0, new_name: str | None = None
) -> Election:
    """Add a copy of a candidate, as the last candidate.

    A voter who ties the original with others, or leaves it unranked with others, does the same with the copy.

    Parameters
    ----------
    election : Election
    name : str
        The candidate to copy.
    ahead : float, default=0.5
        The share of the voters, spread evenly over the ballots, who rank the copy above the original.
    intruders : int, default=0
        The most candidates who may come between the two.
    new_name : str, optional
        The copy's name. By default it is the original's, with a number.

    Returns
    -------
    Election

    Examples
    --------
    >>> add_clone(Election("AB", [(2, "AB")]), "A").ballots[0]
    Ballot(count=1, tiers=(('A 2',), ('A',), ('B',)))
    """
    check_rankings(election, "Adding a clone")
    (original,) = election.indices([name])
    if not (isinstance(ahead, Real) and 0 <= ahead <= 1):
        raise InputError(f"The share who prefer the copy must be a number from 0 to 1, not {ahead!r}.")
    gap = min(whole_number(intruders, "The number of intruders", 0), election.num_candidates)
    if new_name is None:
        new_name = next(new for n in count(2) if (new := f"{name} {n}") not in election.candidates)
    # Running totals are rounded, not each ballot's count, so that single voters take turns.
    upward = np.diff(np.floor(np.cumsum(election.counts) * float(ahead) + 0.5).astype(np.int64), prepend=0)
    upward = upward.clip(0, election.counts)
    above, below = (_with_copy(election, original, step) for step in (-2 * gap - 1, 2 * gap + 1))
    return Election.from_ranks(
        (*election.candidates, new_name),
        np.stack([above, below], axis=1).reshape(-1, election.num_candidates + 1),
        np.column_stack([upward, election.counts - upward]).ravel().tolist(),
        labels=election.labels and [label for label in election.labels for _ in range(2)],
        notes=(*election.notes, f"Added {new_name}, a copy of {name}."),
        about=election.about.of_candidates([]),
    )


def _with_copy(election: Election, original: int, step: int) -> Array:
    """Ranks with one more column, `step` half places after the original."""
    # A tier is passed only as a whole, so it stands at its far end.
    places = 2 * (election.first if step < 0 else election.last).astype(np.int32) + 2
    alone = election.first[:, original] == election.last[:, original]
    if election.has_unknowns:  # A ballot's only blank is then not its last place.
        alone &= election.chosen[:, original]
    ranks = np.where(election.ranks > 0, places, 0)
    ranks[alone, original] = places[alone, original]
    copy = (places[:, original] + step).clip(1, ranks.max(axis=1) + 1)
    return np.column_stack([ranks, np.where(alone, copy, ranks[:, original])])


def compare(
    with_clones: Election, with_one: Election, members: CandidateSet, time_limit: float | None = 10
) -> Records[Outcome]:
    """Say what difference it makes under each rule that all of `members` run, and not just one.

    Parameters
    ----------
    with_clones : Election
        The election in which they all run.
    with_one : Election
        The same with only one of them, as from `keep_one`.
    members : list of str, Clone or GroupCheck
    time_limit : float or None, default=10
        In seconds. None means no limit.

    Returns
    -------
    tuple of Outcome
        One for each of `RULES`.

    Examples
    --------
    >>> e = Election("ABC", [(3, "ABC"), (2, "BAC"), (4, "CAB")])
    >>> compare(e, keep_one(e, "AB", keep="A"), "AB")[0]
    Outcome(rule='Plurality', with_clones=('C',), with_one=('A',), effect='split')
    """
    members = members_of(with_clones, members)
    with_clones.indices(members)
    # Only two rules are ever slow, on two elections each.
    share = None if time_limit is None else time_limit / 4
    outcomes = []
    for rule in RULES:
        together, alone = winners(with_clones, rule, share), winners(with_one, rule, share)
        outcomes.append(Outcome(rule, together, alone, effect_of(together, alone, members)))
    return Records(outcomes)


def effect_of(with_clones: Iterable[str], with_one: Iterable[str], clones: Iterable[str]) -> Effect:
    together, alone, members = set(with_clones), set(with_one), set(clones)
    if not together or not alone:
        return "undecided"

    def success(winning: set[str]) -> int:
        """The clones lose, share the win with an outsider, or have it to themselves."""
        return bool(winning & members) + (winning <= members)

    if success(together) != success(alone):
        return "split" if success(together) < success(alone) else "helped"
    return "nothing" if together - members == alone - members else "others"

"""Elections made from an election. The original never changes, and the notes say what was done."""

import copy
from collections.abc import Iterable
from dataclasses import replace
from itertools import compress
from typing import Any

import numpy as np

from clones.election import BLANKS, Array, CandidateSet, Election, members_of
from clones.election.stating import differences, stated
from clones.errors import InputError, whole_number
from clones.words import listed


def leave_out_candidates(election: Election, names: CandidateSet) -> Election:
    """Leave some candidates out. The others close ranks, and ballots that become blank are dropped.

    Parameters
    ----------
    election : Election
    names : list of str, Clone or GroupCheck

    Returns
    -------
    Election

    Examples
    --------
    >>> e = Election(["Ash", "Birch", "Cedar"], [(2, ["Ash", "Birch", "Cedar"])])
    >>> leave_out_candidates(e, ["Birch"]).ballots
    (Ballot(count=2, tiers=(('Ash',), ('Cedar',))),)
    """
    keep = np.ones(election.num_candidates, bool)
    keep[election.indices(members_of(election, names))] = False
    if not keep.any():
        raise InputError(f"At least one {election.about.candidate.one} must stay.")
    return _keeping_candidates(election, keep, "")


def leave_out_voters(election: Election, ballots: Iterable[int | str]) -> Election:
    """Leave out the voters of some ballots.

    Parameters
    ----------
    election : Election
    ballots : iterable of int or str
        Each is an index in `election.ballots`, or a label.

    Returns
    -------
    Election

    Examples
    --------
    >>> leave_out_voters(Election("AB", [(3, "AB"), (2, "BA")]), [0]).num_voters
    2
    """
    keep = np.ones(election.num_ballots, bool)
    rows: dict[str, list[int]] = {}
    for row, label in enumerate(election.labels or ()):
        rows.setdefault(label, []).append(row)
    for ballot in [ballots] if isinstance(ballots, str) else ballots:
        if not isinstance(ballot, str):
            keep[whole_number(ballot, "A ballot's index", 0, election.num_ballots - 1)] = False
        elif ballot in rows:
            keep[rows[ballot]] = False
        else:
            raise InputError(f"There is no {election.about.voter.one} labelled {ballot!r}.")
    if not keep.any():
        raise InputError(f"At least one {election.about.voter.one} must stay.")
    return _keeping_ballots(election, keep, "")


def only_voters(election: Election, trait: str, values: Iterable[str]) -> Election:
    """Only the voters of some segments, as an election for any question.

    Its title and notes say that voters were left out, but not which, since they go into saved files. Its
    own segments are pooled afresh,
    so a second filter cannot leave fewer than ten voters either.

    Parameters
    ----------
    election : Election
        An election with `voter_traits`.
    trait : str
        The trait's name, such as "district".
    values : iterable of str
        The segments to keep, as `election.voter_traits[trait]` names them.

    Returns
    -------
    Election
        The same candidates, and the ballots of those voters.

    Examples
    --------
    >>> e = Election("AB", [(30, "AB"), (12, "BA")], voter_traits={"district": ["North", "South"]})
    >>> only_voters(e, "district", ["South"]).ballots
    (Ballot(count=12, tiers=(('B',), ('A',))),)
    """
    records = election.records_with(trait)
    segments, codes = records.traits[trait]
    wanted = [values] if isinstance(values, str) else list(values)
    if unknown := [value for value in wanted if value not in segments]:
        known = listed([repr(segment) for segment in segments])
        raise InputError(f"The trait {trait!r} has no segment {unknown[0]!r}. It has {known}.")
    if not wanted:
        raise InputError(f"At least one segment of {trait!r} must stay.")
    if set(wanted) == set(segments):
        return election
    records = records.only(np.array([segment in wanted for segment in segments])[codes])
    counts = np.bincount(records.ballots, records.counts, election.num_ballots).astype(np.int64)
    filtered = election.with_ballots(
        election.candidates,
        election.ranks,
        counts,
        labels=election.labels,
        about=replace(election.about, title=of_some_voters(election.about.title, election)),
        voter_traits=records,
    )
    # This replaces the notes on traits that no longer vary, which would say what the filter was.
    whole = election.about.voter.count(election.num_voters)
    filtered.notes = (*election.notes, f"Kept only {filtered.num_voters:,} of the {whole}.")
    return filtered


def of_some_voters(title: str, election: Election) -> str:
    """A title under which a part of the ballots cannot be taken for the whole."""
    ending = f" (some of the {election.about.voter.many})"
    return title and title.removesuffix(ending) + ending


def complete_ballots_only(election: Election) -> Election:
    """Keep only the ballots that rank every candidate. Ties are allowed.

    Parameters
    ----------
    election : Election

    Returns
    -------
    Election

    Examples
    --------
    >>> complete_ballots_only(Election("ABC", [(3, "ABC"), (2, "B")])).num_voters
    3
    """
    keep = election.num_ranked == election.num_candidates
    if not keep.any():
        raise InputError(f"No {election.about.voter.one} ranks every {election.about.candidate.one}.")
    return _keeping_ballots(election, keep, " with incomplete rankings")


def candidates_everyone_ranks(election: Election) -> Election:
    """Keep only the candidates who are ranked on every ballot.

    Parameters
    ----------
    election : Election

    Returns
    -------
    Election

    Examples
    --------
    >>> candidates_everyone_ranks(Election("ABC", [(3, "ABC"), (2, "CB")])).candidates
    ('B', 'C')
    """
    keep = np.asarray(election.ranks.all(axis=0))
    if not keep.any():
        raise InputError(f"No {election.about.candidate.one} is ranked by every {election.about.voter.one}.")
    return _keeping_candidates(election, keep, f" that not every {election.about.voter.one} ranks")


def as_approval(election: Election, top: int | None = None) -> Election:
    """Turn rankings into approval ballots.

    Parameters
    ----------
    election : Election
    top : int, optional
        How many places each ballot approves, with any tie across that line. By default, all that it ranks.

    Returns
    -------
    Election

    Examples
    --------
    >>> as_approval(Election("ABC", [(2, "CAB"), (1, "B")]), top=2).ballots
    (Ballot(count=2, tiers=(('A', 'C'),)), Ballot(count=1, tiers=(('B',),)))
    """
    if top is not None:
        top = whole_number(top, "The number of places to approve (top)", 1)
    if election.is_approval:
        if top is None:
            return election
        raise InputError("Approval ballots have no first places to keep, so top does not apply.")
    approved = election.chosen if top is None else election.chosen & (election.first < top)
    whom = "everyone whom it ranks" if top is None else f"its top {top}"
    return Election.from_ranks(
        election.candidates,
        approved,
        election.counts.tolist(),
        labels=election.labels,
        notes=(*election.notes, f"Each ballot is read as approving {whom}."),
        about=replace(election.about, blanks="last"),
        approval=True,
        voter_traits=election.voter_records,
    )


def with_blanks(election: Election, blanks: str) -> Election:
    """Say what it means that a ballot leaves a candidate out.

    It bears on look-alikes, and not on the paper's kinds of clone. No note is added: `about.blanks` says it.

    Parameters
    ----------
    election : Election
    blanks : {"last", "unknown"}
        Whether such a candidate comes last, or is unknown to the voter.

    Returns
    -------
    Election

    Examples
    --------
    >>> with_blanks(Election("ABC", [(2, "CA")]), "unknown").about.blanks
    'unknown'
    """
    if not isinstance(blanks, str) or blanks not in BLANKS:
        raise InputError(f"The option blanks must be one of {', '.join(BLANKS)}; not {blanks!r}.")
    if blanks == "unknown" and election.is_approval:
        raise InputError("On an approval ballot a blank means “not chosen”, so blanks cannot be unknown.")
    if blanks == election.about.blanks:
        return election
    other = copy.copy(election)  # A copy shares the ballots, and forgets all that was computed from them.
    other.about = replace(election.about, blanks=blanks)
    return other


def with_candidate_traits(election: Election, **traits: Any) -> Election:
    """The same ballots, with more known of the candidates. No result changes.

    Parameters
    ----------
    election : Election
        It stays as it is.
    **traits : dict or list
        Any of `party`, `category`, `latitude`, `longitude` and `short_names`. Each maps some candidates'
        names to their values, or lists a value for every candidate. "" or None takes a value away.

    Returns
    -------
    Election
        Equal to `election`, with the new `candidate_traits` and `short_names`.

    Examples
    --------
    >>> e = with_candidate_traits(Election("AB", [(2, "AB")]), party={"A": "Labour"}, short_names={"B": "Bo"})
    >>> e.candidate_traits, e.short_names
    ({'party': ('Labour', '')}, ('A', 'Bo'))
    """
    other = copy.copy(election)
    other.about = stated(election, traits)
    return other


def _keeping_candidates(election: Election, keep: Array, reason: str) -> Election:
    if keep.all():
        return election
    gone = list(compress(election.candidates, ~keep))
    smaller = election.with_ballots(
        compress(election.candidates, keep),
        election.ranks[:, keep],
        election.counts.tolist(),
        labels=election.labels,
        notes=(
            *election.notes,
            f"Left out {election.about.candidate.count(len(gone))}{reason}: {listed(gone)}.",
        ),
        about=election.about.of_candidates(np.flatnonzero(keep).tolist()),
        voter_traits=election.voter_records,
    )
    # Fewer names may no longer show what all of them did, such as that their brackets hold parties.
    smaller.about = stated(smaller, differences(election, smaller))
    return smaller


def _keeping_ballots(election: Election, keep: Array, reason: str) -> Election:
    if keep.all():
        return election
    labels = election.labels
    who = f": {listed(list(compress(labels, ~keep)))}" if labels else ""
    gone = election.about.voter.count(int(election.counts[~keep].sum()))
    return election.with_ballots(
        election.candidates,
        election.ranks[keep],
        election.counts[keep].tolist(),
        labels=list(compress(labels, keep)) if labels else None,
        notes=(*election.notes, f"Left out {gone}{reason}{who}."),
        about=election.about,
        voter_traits=election.voter_records and election.voter_records.of_ballots(keep),
    )

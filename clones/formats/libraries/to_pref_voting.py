"""An election as a profile of pref_voting."""

from typing import Any

from clones.election import Election


def to_pref_voting(election: Election) -> Any:
    """Turn an election into a profile of pref_voting, which must be installed.

    Parameters
    ----------
    election : Election

    Returns
    -------
    Profile, ProfileWithTies or GradeProfile
        A `Profile` for complete rankings without ties, and a `GradeProfile` of 0 and 1 for approvals.
        Candidates are numbered from 0, and `cmap` has their names. The unranked count as last,
        unless the election's blanks are unknown.

    Examples
    --------
    >>> profile = to_pref_voting(Election("ABC", [(3, "BAC"), (2, "CBA")]))
    >>> profile.cmap[profile.condorcet_winner()]
    'B'
    """
    try:
        from pref_voting.grade_profiles import GradeProfile
        from pref_voting.profiles import Profile
        from pref_voting.profiles_with_ties import ProfileWithTies
    except ModuleNotFoundError as error:
        raise ModuleNotFoundError(
            "This needs pref_voting: pip install pref_voting", name=error.name
        ) from error

    names, counts = dict(enumerate(election.candidates)), election.counts.tolist()
    if election.is_approval:
        grades = [dict(enumerate(row)) for row in election.chosen.astype(int).tolist()]
        return GradeProfile(grades, [0, 1], gcounts=counts, candidates=list(names), cmap=names)
    if election.is_complete and not election.has_ties:
        return Profile(election.order.tolist(), rcounts=counts, cmap=names)
    # pref_voting takes a gap after a tie, as in 1, 1, 3, for a skipped rank.
    rankings = [
        {one: rank for rank, tier in enumerate(tiers, 1) for one in election.indices(tier)}
        for _, tiers in election.ballots
    ]
    profile = ProfileWithTies(rankings, rcounts=counts, candidates=list(names), cmap=names)
    if not election.has_unknowns:
        profile.use_extended_strict_preference()
    return profile

"""Look-alikes, and any set beside its reshuffles, in plain text."""

from collections.abc import Sequence

from clones.analysis import sentences
from clones.election import Election
from clones.lookalikes import Comparison, Lookalikes
from clones.lookalikes.approvals import MOST_SCANNED
from clones.lookalikes.baseline import LEAST_EXCESS
from clones.words import counted, percent

_HEADLINE_LETTERS = 130
_ABOUT_AS_EXPECTED, _MILD, _STRONG = 1.3, 2, 4
MOST_TIMES = 100  # Past this, the expected rests on too few reshuffled ballots for a figure.
LEFT_OVER = "just left over by stronger groups"
_ALWAYS = (
    "A weaker group must also stand out once we allow for the room that stronger ones take up.",
    "Up to one election in twenty shows a group by luck alone.",
)


def headline(election: Election, found: Lookalikes) -> str:
    voters = election.about.voter.many
    if not found.groups:
        if election.is_approval and election.num_ranked.max() < 2:
            return f"These ballots cannot tell: each chooses one {election.about.candidate.one}"
        what = "what is chosen together" if election.is_approval else "the neighbours"
        return (
            f"None: popularity explains {what} here" if found.enough_voters else f"Too few {voters} to tell"
        )
    names = [sentences.joined(group.members, width=28) for group in found.groups]
    shown = max(
        n for n in range(1, len(names) + 1) if n == 1 or len("; ".join(names[:n])) <= _HEADLINE_LETTERS
    )
    more = [f"and {counted(len(names) - shown, 'more group')}"] * (shown < len(names))
    who = "The rankings" if election.labels and not election.is_approval else voters.capitalize()
    return f"{who} treat these as alike: {'; '.join([*names[:shown], *more])}"


def lead(election: Election, found: Lookalikes) -> str:
    about, together = election.about, "chosen together" if election.is_approval else "ranked side by side"
    if found.groups:
        return (
            f"{'Each group is' if len(found.groups) > 1 else 'They are'} {together} by clearly more "
            f"{about.voter.many} than popularity alone would give."
            + f" With so few {about.voter.many}, milder groups would go unseen."
            * (not found.enough_voters)
        )
    meaning = f"Look-alikes are {about.candidate.many} {together} more often than popularity would give."
    if election.is_approval:
        if election.num_ranked.max() < 2:
            return meaning
        if election.num_candidates < 3:
            return f"{meaning} Among two, the totals alone settle how many chose both."
    elif election.num_candidates < 3 or (election.num_candidates == 3 and not election.has_ties):
        return f"{meaning} Among {election.num_candidates}, the places alone settle who is next to whom."
    if election.num_ranked.max() < 2:
        return f"{meaning} Here no ballot ranks more than one."
    if found.enough_voters:
        return f"{meaning} No group here stands out from reshuffled ballots."
    return (
        f"{meaning} None stands out, but with {about.voter.count(election.num_voters)} only a blatant group"
        " would."
    )


def method(election: Election, found: Lookalikes) -> list[str]:
    about = election.about
    sampled = f" of an even sample of {about.voter.count(found.num_sampled)}" * (
        found.num_sampled < election.num_voters
    )
    if election.is_approval:
        return [
            (
                f"Two popular {about.candidate.many} are often chosen together just because many choose each,"
                f" and some {about.voter.many} tick many boxes. A reshuffle keeps that and nothing else:"
                " every total and every ballot's length stays, but the ticks are dealt at random."
            ),
            (
                f"We made {found.num_reshuffles:,} reshuffles{sampled}. Every pair in a group of up to"
                f" {found.b:,} must stand out more than the luckiest pair does in 19 of 20 reshuffles, and by"
                " at least 4% of those who chose a member."
            ),
            *_ALWAYS,
        ]
    return [
        (
            f"Two popular {about.candidate.many} are often neighbours just because both are near the top. A"
            " reshuffle keeps that and nothing else: everyone has as many first places, second places and so"
            " on as before, but on random ballots."
        ),
        (
            f"We made {found.num_reshuffles:,} reshuffles{sampled}, and tried every set of 2 to {found.b:,}."
            " A group must stand out more than the luckiest set does in 19 of 20 reshuffles, and by at least"
            " 4% of those who rank a member."
        ),
        *_ALWAYS,
    ]


def limits(election: Election) -> list[str]:
    about = election.about
    if election.is_approval:
        return [
            (
                "The ballots show that a group is chosen together, never why. It may be one idea twice, but"
                " also one neighbourhood, one campaign, or neighbours on the list."
            ),
            "Where voters pick only one of two near-copies, those do not look alike here.",
            (
                f"Each {about.candidate.one} is shown in its closest group only, though it may be like others"
                " too."
            ),
            *[f"Only the {MOST_SCANNED:,} most chosen were tried."]
            * (election.num_candidates > MOST_SCANNED),
        ]
    are_people = about.voter.one == "voter" and not election.labels
    return [
        (
            "The ballots show that a group is ranked together, never why. Neighbours on the printed ballot"
            " can look alike too."
        ),
        "A group that holds the same places on every ballot cannot be told from agreement, and is not shown.",
        "Only exact neighbours count, so a group that is merely close can be missed.",
        *["Ballots trade only places that they tie alike, so many ties hide groups."] * election.has_ties,
        f"The test takes the {about.voter.many} to be independent. "
        + ("Years, races and weeks" if are_people else "Rankings that follow each other in time")
        + " are not: there, one long spell as neighbours looks like many agreeing voters.",
    ]


def times(found: Comparison) -> str:
    """The ratio, to no more digits than the reshuffles can vouch for."""
    ratio = found.ratio
    if ratio > MOST_TIMES:
        return f"over {MOST_TIMES}×"
    return (
        f"{ratio:.1f}×" if ratio < 10 else f"{ratio:.0f}×" if ratio < 20 else f"about {round(ratio, -1):.0f}×"
    )


def strength(found: Comparison) -> str:
    ratio = round(found.ratio, 1)
    if found.is_striking:
        return "mild" if ratio < _MILD else "clear" if ratio < _STRONG else "strong"
    if found.is_left_over:
        return LEFT_OVER
    if ratio < _ABOUT_AS_EXPECTED:
        return "popularity explains it"
    return "could be luck" if found.excess > LEAST_EXCESS * found.rankers else "too slight to count"


def doubt(found: Comparison) -> str:
    """What to add where a set is named for its support alone. Empty if that is no overclaim."""
    if not found.is_striking:
        return strength(found)
    return f"mostly popularity: {times(found)} the expected" * (round(found.ratio, 1) < _MILD)


def expected(found: Comparison) -> str:
    return f"{found.expected:,.{int(found.expected < 10)}f}" if found.expected >= 0.05 else "hardly any"


def against_standing(found: Comparison) -> str:
    return (
        f"{times(found)} the {expected(found)} expected" if found.expected >= 0.05 else "hardly any expected"
    )


def among_rankers(election: Election, found: Comparison) -> str:
    """Where ballots are short, a share of all voters hides how close a little-known pair is."""
    if election.is_approval:
        return sentences.chosen_together(election, found.members)
    if not 0 < found.rankers < election.num_voters:
        return ""
    which = "either" if len(found.members) == 2 else "any"
    return f"{percent(found.rankers_support / found.rankers)} of the {found.rankers:,} who rank {which}"


def verdict(election: Election, found: Comparison) -> str:
    """A sentence for a set whose support has just been stated."""
    rankers = among_rankers(election, found)
    share = f"That is {rankers}. " * bool(rankers and not election.is_approval)
    return f"{share}Popularity alone would give {expected(found)} ({times(found)}: {strength(found)})."


def tally(compared: Sequence[Comparison], one: str = "clone", many: str = "clones") -> str:
    """How many of these sets mean more than their members' standing."""
    dull, total = sum(not found.is_striking for found in compared), len(compared)
    which = f"the {one}" if total == 1 else f"each of these {many}"
    if dull == total:
        return f"Popularity or luck could explain {which}." * bool(total)
    if not dull:
        return f"{which.capitalize()} is more than popularity explains."
    return (
        f"{total - dull:,} of these {total:,} {many} {'is' if total - dull == 1 else 'are'} more than"
        " popularity explains."
    )

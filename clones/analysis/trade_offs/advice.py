"""Which setting along a curve to choose, and the reasons in words."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from clones.analysis.sentences import caveat
from clones.analysis.trade_offs.answer import Point, drops, loosened
from clones.election import Election
from clones.kinds import Approximate, Kind, Perfect
from clones.structure import chance_support
from clones.words import counted

_EVERY_SIZE_UP_TO = 8


@dataclass(frozen=True)
class Advice:
    point: Point | None
    """None where no setting stands out from luck."""
    headline: str
    reasons: tuple[str, ...]


def lucky_merges(election: Election, kind: Kind) -> float:
    """The merges on offer, on average, if the names on each ballot were shuffled.

    A clone of k candidates offers k - 1 merges. Sizes between 8 and b are left out, and where ballots are
    short or tied, each is taken to be an average one.
    """
    from scipy.special import betainc

    m, n, w = election.num_candidates, election.num_voters, kind.voters_needed(election)
    largest, merges = kind.largest(election), 0.0
    for size in sorted({*range(2, min(largest, _EVERY_SIZE_UP_TO) + 1), largest} - {1}):
        accepting = min(1.0, chance_support(election, kind, size) / n)
        enough = float(betainc(w, n - w + 1, accepting))  # The tail of a binomial distribution.
        merges += (size - 1) * enough * min(math.comb(m, size), 10**200)
    return merges


def advise(election: Election, curve: Sequence[Point]) -> Advice:
    """The setting whose merges most outnumber those that luck alone would offer.

    A merge is one group fewer than with everyone alone. Of equally good settings, the strictest is taken.
    """
    m, noun, name = election.num_candidates, election.about.candidate, curve[0].kind.name
    if m == 1:
        return Advice(None, f"The only {noun.one} is a group by itself at every setting", ())
    reached = [point for point in curve if point.is_reached]
    # Luck only grows as the rule loosens, so of settings with equally many groups the first is the best.
    luck = {point: lucky_merges(election, point.kind) for point in drops(curve)}
    # Luck varies by about its square root, so a smaller lead than that is no lead.
    clear = [point for point in luck if m - point.num_groups > luck[point] + math.sqrt(luck[point])]
    if not clear:
        so_far = "" if all(point.optimal for point in curve) else " so far"
        reason = caveat(election, curve[0].kind) or "Shuffled ballots would give about as few groups."
        return Advice(None, f"No setting{so_far} finds more {name} clones than luck would", (reason,))
    best = min(clear, key=lambda point: point.num_groups + luck[point])
    if best.kind == Approximate(0, best.kind.b):
        name = Perfect.name
    headline = (
        f"Try {setting_in_words(best.kind)}: the {noun.count(m)} fall into "
        f"{counted(best.num_groups, 'group')} of {name} clones{' (the best found)' * (not best.optimal)}"
    )
    place = reached.index(best)
    stricter = reached[max(0, place - 1)]
    looser = next((point for point in reached[place:] if point.num_groups < best.num_groups), None)
    b = best.kind.largest(election)
    merges = m - best.num_groups
    reasons = [
        f"That saves {counted(merges, 'group')}, where shuffled ballots would save {_about(luck[best])}."
    ]
    if stricter.num_groups > best.num_groups:
        left = counted(stricter.num_groups, "group") + " so far" * (not stricter.optimal)
        reasons.append(f"A stricter {setting_in_words(stricter.kind)} leaves {left}.")
    if looser:
        doubt = f"{_about(luck[looser])} of" if luck[looser] < m - looser.num_groups else "as many as"
        reasons.append(
            f"A looser {setting_in_words(looser.kind)} leaves {counted(looser.num_groups, 'group')}, "
            f"but luck could save {doubt} those {m - looser.num_groups:,}."
        )
    elif best.num_groups == -(-m // b) > 1:
        reasons.append(f"With at most {b:,} in a group (b), no setting gives fewer.")
    elif best is not curve[-1] and curve[-1].optimal:
        reasons.append("No looser setting gives fewer.")
    return Advice(best, headline, tuple(reasons))


def _about(merges: float) -> str:
    return f"about {merges:,.{int(merges < 2)}f}" if merges >= 0.1 else "hardly any"


def setting_in_words(kind: Kind) -> str:
    return "{} = {:,}".format(*loosened(kind))

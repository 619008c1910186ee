"""Which setting along a curve to choose, and the reasons in words."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from clones.analysis.records import Record, of_kind, record
from clones.analysis.trade_offs import Point, TradeOffs, loosened
from clones.election import Election
from clones.kinds import Approximate, Kind, Perfect
from clones.structure import chance_support
from clones.words import counted

__all__ = ["Advice", "advise", "lucky_pairs"]


@dataclass(frozen=True)
class Advice:
    point: Point | None
    """None where no setting stands out from luck."""
    headline: str
    reasons: tuple[str, ...]


def lucky_pairs(election: Election, kind: Kind) -> float:
    """How many pairs would be clones, on average, if the names on each ballot were shuffled.

    It is exact for strict, complete ballots. Otherwise every ballot is taken to be an average one.
    """
    from scipy.special import betainc

    m, n, w = election.num_candidates, election.num_voters, kind.voters_needed(election)
    if kind.largest(election) < 2:
        return 0.0
    chance = min(1.0, chance_support(election, kind, 2) / n)
    return math.comb(m, 2) * float(betainc(w, n - w + 1, chance))  # The tail of a binomial distribution.


def advise(election: Election, curve: Sequence[Point]) -> Advice:
    """The setting whose merges most outnumber the pairs that luck alone would make clones.

    A merge is one group fewer than with everyone alone. Of equally good settings, the strictest is taken.
    """
    m, noun, name = election.num_candidates, election.about.candidate, curve[0].kind.name
    if m == 1:
        return Advice(None, f"The only {noun.one} is a group by itself at every setting", ())
    reached = [point for point in curve if point.is_reached]
    luck = {point: lucky_pairs(election, point.kind) for point in reached}
    # Luck varies by about its square root, so a smaller lead than that is no lead.
    clear = [point for point in reached if m - point.num_groups > luck[point] + math.sqrt(luck[point])]
    if not clear:
        so_far = "" if all(point.optimal for point in curve) else " so far"
        reason = f"Wherever {noun.many} merge, shuffled ballots would give about as many clones."
        return Advice(None, f"No setting{so_far} finds more {name} clones than luck would", (reason,))
    best = min(clear, key=lambda point: point.num_groups + luck[point])
    if best.kind == Approximate(0, vars(best.kind)["b"]):
        name = Perfect.name
    headline = (
        f"Try {setting_in_words(best.kind)}: the {noun.count(m)} fall into "
        f"{counted(best.num_groups, 'group')} of {name} clones{' (the best found)' * (not best.optimal)}"
    )
    place = reached.index(best)
    stricter = reached[max(0, place - 1)]
    looser = next((point for point in reached[place:] if point.num_groups < best.num_groups), None)
    b = best.kind.largest(election)
    reasons = [f"This setting makes {counted(m - best.num_groups, 'merge')}, while {_by_luck(luck[best])}."]
    if stricter is not best:
        reasons.append(f"A stricter {setting_in_words(stricter.kind)} leaves {stricter.num_groups:,} groups.")
    if looser:
        reasons.append(
            f"A looser {setting_in_words(looser.kind)} gives {looser.num_groups:,}, "
            f"but there {_by_luck(luck[looser])}."
        )
    elif best.num_groups == -(-m // b) > 1:
        reasons.append(f"With at most {b:,} in a group (b), no setting gives fewer.")
    elif best is not curve[-1] and curve[-1].optimal:
        reasons.append("No looser setting gives fewer.")
    return Advice(best, headline, tuple(reasons))


def _by_luck(pairs: float) -> str:
    number = "hardly any pair" if pairs < 0.5 else f"about {counted(round(pairs), 'pair')}"
    return f"{number} would be clones by luck" if round(pairs) > 1 else f"{number} would be a clone by luck"


def setting_in_words(kind: Kind) -> str:
    return "{} = {:,}".format(*loosened(kind))


def point_rows(found: TradeOffs) -> list[Record]:
    return [
        {
            "kind": point.kind.name,
            **{name: vars(point.kind).get(name) for name in ("q", "w", "b", "reading")},
            **_bounds(point),
        }
        for point in found.points
    ]


def of_trade_offs(election: Election, found: TradeOffs, advice: Advice) -> Record:
    points = [{"kind": of_kind(point.kind), **_bounds(point)} for point in found.points]
    return record(
        "trade-offs", election, complete=found.complete, points=points,
        suggested=advice.point and of_kind(advice.point.kind), reasons=list(advice.reasons),
    )  # fmt: skip


def _bounds(point: Point) -> Record:
    return {"groups": point.num_groups, "lower_bound": point.lower_bound, "optimal": point.optimal}

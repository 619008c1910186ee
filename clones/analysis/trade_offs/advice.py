"""Which setting along a curve to choose, and the reasons in words."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from statistics import fmean

from clones.analysis import sentences
from clones.analysis.partition.answer import Reshuffled, beats, could_beat, reshuffled_groups
from clones.analysis.trade_offs.answer import Point, drops, loosened
from clones.deadline import Deadline
from clones.election import Election
from clones.kinds import Kind
from clones.lookalikes import find_lookalikes
from clones.results import DisplayableRecord
from clones.words import counted


@dataclass(frozen=True)
class Advice(DisplayableRecord):
    """The setting that `advise` recommends, and why.

    Attributes
    ----------
    point : Point or None
        None where no setting beats reshuffled ballots.
    headline : str
        The advice in one sentence.
    reasons : tuple of str
        The sentences that explain it.
    reshuffled : Mapping[Kind, Reshuffled]
        What reshuffles give at each setting where the real parts become fewer.
    """

    point: Point | None
    headline: str
    reasons: tuple[str, ...]
    reshuffled: Mapping[Kind, Reshuffled] = field(default_factory=dict)

    @property
    def is_settled(self) -> bool:
        return all(groups.is_proved for groups in self.reshuffled.values())

    def __repr__(self) -> str:
        return f"<Advice: {self.headline}>"


def advise(election: Election, curve: Sequence[Point], time_limit: float | None = 10) -> Advice:
    """Recommend the setting that shows the most look-alike groups, of those that beat reshuffled ballots.

    Of equals, it saves the most parts, and then is the strictest. An unfinished search recommends nothing.

    Parameters
    ----------
    election : Election
    curve : sequence of Point
        The `curve` of a result of `explore`.
    time_limit : float or None, default=10
        In seconds. None means no limit.

    Returns
    -------
    Advice
        Its `point` is the recommended one, or None.

    Examples
    --------
    >>> from clones import Independent
    >>> from clones.analysis.trade_offs import explore
    >>> e = Election("ABCD", [(2, "ABCD"), (1, "ACBD")])
    >>> advise(e, explore(e, Independent(w=1, b=2)).curve).point is None
    True
    """
    m, noun = election.num_candidates, election.about.candidate
    if m == 1:
        return Advice(None, f"The only {noun.one} stands alone at every setting", ())
    # Reshuffles only gain as the rule loosens, so of settings with equally many parts the first is the best.
    changes, deadline, reshuffled = drops(curve), Deadline(time_limit), {}
    promising = [point for point in changes if could_beat(election, point.kind, point.clones)]
    for turn, point in enumerate(dict.fromkeys([*promising, *changes])):
        share = None if time_limit is None else deadline.remaining / min(3, len(changes) - turn)
        reshuffled[point.kind] = reshuffled_groups(election, point.kind, share)
    reshuffled = {point.kind: reshuffled[point.kind] for point in changes}
    if not (all(point.optimal for point in curve) and all(reshuffled[p.kind].is_proved for p in promising)):
        return Advice(None, "The searches are not finished, so no setting is recommended", (), reshuffled)
    if clear := [
        point for point in promising if beats(election, point.kind, point.clones, reshuffled[point.kind])
    ]:
        alike = {group.members for group in find_lookalikes(election).groups}
        best = max(
            clear,
            key=lambda p: (
                len(alike.intersection(p.clones)),
                fmean(reshuffled[p.kind].bounds) - p.num_groups,
            ),
        )
        parts = counted(best.num_groups, "part")
        headline = f"Try {setting_in_words(best.kind)}: the {noun.count(m)} fall into {parts}"
        return Advice(best, headline, _reasons(election, curve, best, reshuffled), reshuffled)
    headline = "No setting finds more than popularity and luck would"
    reason = sentences.caveat(election, curve[0].kind) or "Reshuffled ballots give about as few parts."
    if find_lookalikes(election).groups:
        reason += " There are look-alikes, but no partition of this kind shows them."
    return Advice(None, headline, (reason,), reshuffled)


def _reasons(
    election: Election, curve: Sequence[Point], best: Point, reshuffled: Mapping[Kind, Reshuffled]
) -> tuple[str, ...]:
    reached = [point for point in curve if point.is_reached]
    place = reached.index(best)
    stricter = reached[max(0, place - 1)]
    looser = next((point for point in reached[place:] if point.num_groups < best.num_groups), None)
    b = best.kind.largest(election)
    reasons = [f"Reshuffled ballots, which keep only popularity, need {reshuffled[best.kind].in_words()}."]
    if stricter.num_groups > best.num_groups:
        left = counted(stricter.num_groups, "part")
        reasons.append(f"A stricter {setting_in_words(stricter.kind)} leaves {left}.")
    if looser:
        reasons.append(
            f"A looser {setting_in_words(looser.kind)} leaves {counted(looser.num_groups, 'part')}, "
            f"but there reshuffles give {reshuffled[looser.kind].in_words()}."
        )
    elif best.num_groups == -(-election.num_candidates // b) > 1:
        reasons.append(f"With at most {b:,} in a clone (b), no setting gives fewer.")
    elif best is not curve[-1] and curve[-1].optimal:
        reasons.append("No looser setting gives fewer.")
    return tuple(reasons)


def setting_in_words(kind: Kind) -> str:
    return sentences.setting(*loosened(kind))

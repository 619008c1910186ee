"""What the categories of a PrefLib .cat file mean. Some files put the worst first, so their names decide."""

import re
from collections.abc import Sequence
from enum import IntEnum
from itertools import pairwise
from typing import NamedTuple

from clones.formats.choices import index_of
from clones.formats.options import ReadOptions
from clones.formats.outline import AmbiguousInput
from clones.formats.text import quoted
from clones.words import listed


class _Stance(IntEnum):
    AGAINST = -1
    NEUTRAL = 0
    HALF_FOR = 1
    FOR = 2


# The first that fits counts, so that "No answer" is not taken for "No".
_WORDS = {
    _Stance.NEUTRAL: r"no (answer|opinion|response|vote|bid|preference)|not (sure|seen|rated|answered)"
    r"|neutral|neither|skip|abstain|abstention|pass(ed)?$|blank|indifferent|unsure|undecided|don.t know",
    _Stance.AGAINST: r"no\b|not\b|non\b|nein\b|nay\b|never|disapprov|unapprov|disagree|dislike|unaccept"
    r"|unwilling|unavailable|reject|against|oppose|veto|conflict|bad\b|poor\b|terrible|hate",
    _Stance.HALF_FOR: r"maybe|perhaps|if need|in a pinch",
    _Stance.FOR: r"yes\b|oui\b|ja\b|aye\b|approv|agree|like|love|accept|support|for$|in favou?r|eager|willing"
    r"|available|good\b|great\b|excellent",
}
_MOST_CUTS = 100  # Enough for a scale of percentages.
_DEGREE = r"(?:(?:strongly|somewhat|slightly|very|mostly) )?"
_SCORE = re.compile(r"(?:(?:score|rating|points?|stars?) ([-+]?\d{1,6})|([-+]?\d{1,6}) (?:points?|stars?))")


class Meaning(NamedTuple):
    counted: list[int]
    """The positions of the categories that a ballot ranks, best first, or of those that approve."""
    is_approval: bool


def meaning_of(names: Sequence[str], options: ReadOptions, notes: list[str]) -> Meaning:
    """Two categories are approvals, and more are tiers unless the options ask for approvals."""
    is_approval = len(names) <= 2 or options.approves_all_chosen
    ignored = {index_of(name, names, "category") for name in options.unranked or ()}
    if options.scale:
        order = list(dict.fromkeys(index_of(name, names, "category") for name in options.scale))
    else:
        order = list(range(len(names))) if is_approval and ignored else _best_first(names)
    counted = [at for at in order if at not in ignored]
    if is_approval and len(counted) == len(names):
        counted = counted[: _num_approving([names[at] for at in counted])]
    words = listed([quoted(names[at]) for at in counted])
    if not is_approval:
        notes.append(f"Read the categories as tiers, best first: {words}.")
    elif [names[at] for at in counted] != ["Yes"]:
        notes.append(f"Read {words or 'no category'} as approval.")
    return Meaning(counted, is_approval)


def _worth(name: str) -> int | None:
    """Above 0 for a category that approves, and None where the name does not tell."""
    name = name.casefold().replace("_", " ")
    if score := _SCORE.fullmatch(name):
        return int(score[1] or score[2])
    return next((stance for stance, words in _WORDS.items() if re.match(f"{_DEGREE}(?:{words})", name)), None)


def _best_first(names: Sequence[str]) -> list[int]:
    as_written = list(range(len(names)))
    if len(names) == 1:
        return as_written
    worths = list(map(_worth, names))
    is_forward, is_backward = _descends(worths), _descends(worths[::-1])
    if is_forward != is_backward:
        return as_written if is_forward else as_written[::-1]
    if None not in worths and len(set(worths)) == len(worths):  # Such as Yes, No, Abstain.
        return sorted(as_written, key=lambda at: -(worths[at] or 0))
    orders = tuple(names), tuple(reversed(names))
    raise AmbiguousInput(
        "The categories' names do not say which is best. What is their order, best first?",
        "scale",
        {order: f"{quoted(order[0])} is best" for order in orders},
    )


def _descends(worths: Sequence[int | None]) -> bool:
    """Whether something speaks for the best being first, and nothing against it."""
    known = [worth for worth in worths if worth is not None]
    if any(earlier < later for earlier, later in pairwise(known)):
        return False
    first, last = worths[0], worths[-1]
    return len(set(known)) > 1 or (first is not None and first > 0) or (last is not None and last < 0)


def _num_approving(best_first: Sequence[str]) -> int:
    """The best category approves, the worst does not, and those between go by their names."""
    worths = list(map(_worth, best_first))
    inner = range(1, len(best_first) - 1)
    approves = {at: worth > 0 for at in inner if (worth := worths[at]) is not None}
    least = 1 + max((at for at in approves if approves[at]), default=0)
    most = min((at for at in approves if not approves[at]), default=max(1, len(best_first) - 1))
    is_worst_favourable = len(best_first) > 2 and (worths[-1] or 0) > 0  # As with 1 to 5 stars.
    if least == most and not is_worst_favourable:
        return least
    raise AmbiguousInput(
        "The categories' names do not say which of them approve. Which do?",
        "unranked",
        {
            tuple(best_first[cut:]): f"only {listed(list(map(quoted, best_first[:cut])))}"
            for cut in range(1, min(len(best_first), _MOST_CUTS + 1))
        },
    )

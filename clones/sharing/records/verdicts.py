"""The verdict on a set of candidates, as every record of a set gives it."""

import math

from clones.lookalikes import GroupCheck, rule
from clones.sharing.records.envelope import Record, rounded

_GRADES = {0.5: "strongly alike", 0.25: "clearly alike", -math.inf: "slightly alike"}


def judgement_of(found: GroupCheck) -> Record:
    """The ratio is None where no reshuffle has the set together."""
    ratio = rounded(found.ratio) if math.isfinite(found.ratio) else None
    return {"ratio": ratio, "verdict": _released_verdict(found), **grounds_of(found)}


def _released_verdict(found: GroupCheck) -> str:
    """Programs rely on these five values, so the reason is given in their terms too."""
    if found.is_striking:
        return next(grade for least, grade in _GRADES.items() if found.likeness >= least)
    return "cannot tell" if found.reason == rule.TOO_FEW else "popularity explains it"


def grounds_of(found: GroupCheck) -> Record:
    """A single candidate has none."""
    grounds = {
        "reason": found.reason,
        "cohesion": rounded(found.cohesion),
        "expected_cohesion": rounded(found.expected_cohesion),
        "voters": found.voters,
    }
    return grounds if len(found.members) > 1 else dict.fromkeys(grounds)

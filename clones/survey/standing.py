"""Where one election falls among those of the published survey."""

from dataclasses import dataclass

from clones.analysis import sentences
from clones.analysis.lookalikes.words import beside_popularity
from clones.deadline import Deadline, OutOfTime
from clones.election import Election
from clones.kinds import Perfect
from clones.lookalikes import compare
from clones.survey.closest import closest, most_recognized
from clones.survey.columns import SIZES
from clones.survey.findings import LEAST_CANDIDATES, LEAST_VOTERS, Findings
from clones.words import percent


@dataclass(frozen=True)
class Standing:
    """The survey's measures of an election's pairs, or of its triples."""

    size: str
    members: tuple[str, ...]
    support: int
    least_q: int


def standing(election: Election, size: str, time_limit: float) -> Standing | None:
    """None if time runs out. The election must have more candidates than a set of this size."""
    try:
        least_q = closest(election, SIZES[size], deadline := Deadline(time_limit))["least_q"]
        return Standing(size, *most_recognized(election, SIZES[size], deadline), least_q)
    except OutOfTime:
        return None


def in_words(election: Election, own: Standing, findings: Findings) -> list[str]:
    n, about, levels = election.num_voters, election.about, findings.levels[own.size]["real"]
    reached = 100 * own.support // n
    if own.members:
        by_voters = (
            f"Here the best {own.size}, {sentences.joined(own.members)}, is side by side for "
            f"{sentences.share_of_voters(election, own.support)}. "
            + beside_popularity(election, *compare(election, Perfect(2), [own.members]))
        )
        if reached:
            by_voters += (
                f" Of the complete rankings surveyed, {percent(levels.by_percent[reached])} have a {own.size}"
                f" that reaches {reached}%."
            )
    else:
        by_voters = f"Here no {about.voter.one} ranks any {own.size} side by side."
    q = min(own.least_q, len(levels.by_q) - 1)
    by_intruders = (
        f"Every {about.voter.one} here ranks some {own.size} {sentences.closeness(own.least_q)}. "
        f"Of the complete rankings surveyed, {percent(levels.by_q[q])} have one "
        f"{'as close' if q == own.least_q else sentences.closeness(q)}."
    )
    if n >= LEAST_VOTERS and election.num_candidates >= LEAST_CANDIDATES:
        return [by_voters, by_intruders]
    caution = (
        f"With only {sentences.size_of(election)}, clones come easily by chance. The survey sets aside "
        f"elections with under {LEAST_CANDIDATES} candidates or {LEAST_VOTERS} voters."
    )
    return [by_voters, by_intruders, caution]

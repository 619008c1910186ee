"""A list of clones in order of how striking they are, and its headline."""

from collections.abc import Sequence

from clones.analysis import sentences
from clones.analysis.lookalikes import words
from clones.election import Election
from clones.kinds import Kind
from clones.lookalikes import compare
from clones.structure import Clone, Structure
from clones.words import counted


def most_striking_first(election: Election, kind: Kind, clones: Sequence[Clone]) -> tuple[Clone, ...]:
    """Those that standing does not explain, by support as a multiple of the expected; then the others."""
    compared = compare(election, kind, (clone.members for clone in clones))
    ranked = sorted(zip(compared, clones, strict=True), key=lambda c: (not c[0].is_striking, -c[0].ratio))
    return tuple(clone for _, clone in ranked)


def headline(election: Election, kind: Kind, structure: Structure, by_support: bool = True) -> str:
    """Of a list whose first clone is the best by the chosen order."""
    clones = structure.clones
    if not clones:
        if structure.complete:
            return f"No {election.about.candidate.many} are clones at this setting"
        return (
            "No clones were found in time" if structure.timed_out else "There are clones, but none is listed"
        )
    compared = compare(election, kind, (clone.members for clone in clones))
    first, count = sentences.joined(clones[0].members), counted(len(clones), "clone")
    doubt = f" ({words.doubt(compared[0])})" * bool(words.doubt(compared[0]))
    if structure.complete and len(clones) == 1:
        return f"The only clone: {first}{doubt}"
    if not any(found.is_striking for found in compared):
        listed = count if structure.complete else f"The best {count}{' found so far' * structure.timed_out}"
        return f"{listed}, and none stands out from popularity and luck"
    best = "The best" if by_support else "The most striking"
    if structure.timed_out:
        return f"{best} of {count} found so far: {first}{doubt}"
    among = "" if structure.complete else "over " if by_support else "the best supported "
    return f"{best} of {among}{count}: {first}{doubt}"

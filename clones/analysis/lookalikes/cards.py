"""What a clone's card says, in the dashboard and in a report."""

from collections.abc import Sequence
from typing import Any

from clones.analysis import sentences
from clones.analysis.lookalikes import words
from clones.election import Election
from clones.kinds import Kind
from clones.lookalikes import compare
from clones.structure import Clone

_MOST_NAMED = 8


def cards_of(
    election: Election, kind: Kind, clones: Sequence[Clone], numbered: bool = False, narrow: bool = False
) -> list[dict[str, Any]]:
    """On `narrow` cards the names are cut shorter."""
    cards, compared = [], compare(election, kind, (clone.members for clone in clones))
    for rank, (clone, found) in enumerate(zip(clones, compared, strict=True), 1):
        size, whole = len(clone.members), max(found.rankers, found.support, found.expected, 1)
        names = sentences.joined(clone.members, _MOST_NAMED, width=max(16, 54 // size) if narrow else 40)
        lines = sentences.evidence(election, kind, clone), words.among_rankers(election, found)
        cards.append(
            {
                "members": election.indices(clone.members),
                "title": f"{rank}. " * numbered + names,
                "full": " + ".join(clone.members),
                "lines": list(dict.fromkeys(lines)),
                "budget": sentences.budget(election, clone.members),
                "ratio": words.against_standing(found),
                "verdict": words.strength(found),
                "striking": found.is_striking,
                "support": found.support / whole,
                "expected": found.expected / whole,
            }
        )
    return cards

"""A picture's control: the same picture, drawn from reshuffled ballots."""

from dataclasses import dataclass, replace

from clones.analysis.answer import Picture
from clones.drawing.scenes import has_candidate_rows
from clones.election import Election
from clones.lookalikes import baseline_of


@dataclass(frozen=True)
class _Reshuffle:
    def __call__(self, election: Election) -> Election:
        return baseline_of(election).reshuffle()


def reshuffled(picture: Picture) -> Picture:
    return replace(picture, title="Reshuffled: the same popularity, nothing else", election_from=_Reshuffle())


def control_of(election: Election, picture: Picture) -> Picture | None:
    """Only a picture whose voters are sorted by its sets needs one, since that alone makes a diagonal."""
    is_sorted = picture.colouring.groups and has_candidate_rows(election, picture.colouring)
    return reshuffled(picture) if is_sorted else None

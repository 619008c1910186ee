"""What an election is of."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from clones.words import Noun

BLANKS = {"last": "comes last", "unknown": "means “I don't know it”"}
"""The values of `About.blanks`, each with the end of a sentence that starts "A blank"."""

CANDIDATE_TRAITS = {"party": "", "category": "", "latitude": None, "longitude": None}
"""The traits that a candidate can have, each with the value that stands for "not known"."""


class Project(NamedTuple):
    """What a participatory budget says of a candidate. `None` is not known."""

    cost: float | None = None
    category: str = ""
    funded: bool | None = None


@dataclass(frozen=True)
class About:
    """What an election is of. It has no bearing on which candidates are clones."""

    title: str = ""
    credit: str = ""
    voter: Noun = Noun("voter", "voters")  # noqa: RUF009
    candidate: Noun = Noun("candidate", "candidates")  # noqa: RUF009
    short_names: tuple[str, ...] = ()
    """The stated short names, one for each candidate. `Election.short_names` makes any that is empty."""
    projects: tuple[Project, ...] = ()
    """In a participatory budget, one for each candidate."""
    currency: str = ""
    origin: str = "original"
    """How the ballots came about, in PrefLib's terms: original, induced, imbued or synthetic."""
    seats: int | None = None
    """How many were to be elected, if that is known."""
    at_overvote: str = ""
    """If any ballot had an overvote, how it was read: "end" or "skip"."""
    blanks: str = "last"
    """What it means that a ballot leaves a candidate out: "last", or "unknown" if the voter cannot say.

    It bears on look-alikes, cohesion and the axis, but not on the paper's kinds of clone.
    """
    candidate_traits: tuple[tuple[str, tuple[Any, ...]], ...] = ()
    """The stated traits, each with its values. `Election.candidate_traits` adds what the names show."""

    def of_candidates(self, kept: Sequence[int]) -> "About":
        """For an election of only some of the candidates, given by their indices."""
        return replace(
            self,
            short_names=tuple(self.short_names[c] for c in kept) if self.short_names else (),
            projects=tuple(self.projects[c] for c in kept) if self.projects else (),
            candidate_traits=tuple(
                (trait, tuple(values[c] for c in kept)) for trait, values in self.candidate_traits if kept
            ),
        )

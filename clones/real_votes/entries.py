"""The catalogue: where each vote is published, whom to credit, and what to look for in it."""

import tomllib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

from clones.errors import InputError
from clones.words import shortened


@dataclass(frozen=True)
class RealVote:
    name: str
    title: str
    story: str
    credit: str
    repository: str
    commit: str
    path: str
    size: int
    sha256: str
    voter: Sequence[str] = ("voter", "voters")
    candidate: Sequence[str] = ("candidate", "candidates")
    opens_on: str = "Look-alikes"
    has_public_ballots: bool = False
    """Races and judges' marks are public. Of all other votes, the package may hold only totals."""
    seats: int | None = None
    """Where the file does not say."""
    real_count: str = ""
    """A sentence on how the real count differed from ours, if it did."""
    parties: Mapping[str, str] = field(default_factory=dict, hash=False)
    """The parties' names, by the abbreviations that follow the candidates' names."""
    short_names: Mapping[str, str] = field(default_factory=dict, hash=False)
    earlier: Mapping[str, Any] = field(default_factory=dict, hash=False)
    """A file with the same ballots that an earlier release saved: `suffix`, `size`, `sha256`, and under
    `names` the right name for each that it has otherwise."""

    @property
    def size_in_words(self) -> str:
        return f"{self.size / 1e6:.1f} MB" if self.size >= 1e6 else f"{self.size / 1e3:.0f} kB"


@cache
def catalogue() -> dict[str, RealVote]:
    """Give the published real votes by name.

    Returns
    -------
    dict of str to RealVote
        Links use these names, so they never change.

    Examples
    --------
    >>> catalogue()["meath"].title
    'Meath, 2002'
    """
    entries = tomllib.loads(Path(__file__).with_name("catalogue.toml").read_text(encoding="utf-8"))
    return {name: RealVote(name, **entry) for name, entry in entries.items()}


def named(name: str) -> RealVote:
    if name not in catalogue():
        raise InputError(
            f"There is no real vote named {shortened(str(name), 40)!r}. `clones fetch --list` names them."
        )
    return catalogue()[name]

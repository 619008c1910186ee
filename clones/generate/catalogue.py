"""The elections to start from, each with a story and the setting that makes its point."""

import tomllib
from dataclasses import dataclass, replace
from functools import cache, cached_property
from typing import Any

from clones.election import Election
from clones.formats import read
from clones.generate.countries import gapminder
from clones.kinds import Kind, make_kind
from clones.paths import SAMPLE_DATA
from clones.words import Noun


@dataclass(frozen=True)
class Sample:
    name: str
    entry: dict[str, Any]

    @property
    def title(self) -> str:
        return str(self.entry["title"])

    @property
    def story(self) -> str:
        return str(self.entry["story"])

    @property
    def is_real(self) -> bool:
        return "gapminder" in self.entry

    @property
    def is_listed(self) -> bool:
        return bool(self.entry.get("listed", True))

    @property
    def opens_on(self) -> str:
        return str(self.entry.get("opens_on", "Look-alikes"))

    @property
    def settings(self) -> dict[str, Any]:
        """The kind's name under "kind", and good values of q, w and b."""
        return dict(self.entry["settings"])

    @property
    def kind(self) -> Kind:
        return make_kind(self.settings["kind"], **self.settings)

    @cached_property
    def election(self) -> Election:
        if self.is_real:
            return gapminder(**self.entry["gapminder"])
        plain = read(SAMPLE_DATA / self.entry["file"])
        about = replace(
            plain.about,
            title=self.title,
            credit="Made up to show one idea.",
            origin="synthetic",
            voter=Noun(*self.entry["voter"]),
            candidate=Noun(*self.entry["candidate"]),
        )
        return plain.with_ballots(
            plain.candidates, plain.ranks, plain.counts, about=about, voter_traits=plain.voter_records
        )


@cache
def samples() -> dict[str, Sample]:
    """Give the sample elections by name.

    Returns
    -------
    dict of str to Sample
        Each has an `election`. Links use these names, so they never change.

    Examples
    --------
    >>> samples()["club-outing"].election
    <Election: 4 candidates, 15 voters>
    """
    catalogue = tomllib.loads((SAMPLE_DATA / "samples.toml").read_text(encoding="utf-8"))
    return {name: Sample(name, entry) for name, entry in catalogue.items()}

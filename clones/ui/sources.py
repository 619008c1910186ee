"""Where the open election came from, and how the visitor has cut it down."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import lru_cache, partial
from secrets import token_hex
from typing import Any

import numpy as np

from clones import generate, real_votes, reshape
from clones.election import FEWEST_IN_SEGMENT, Election
from clones.errors import InputError
from clones.generate.planting import PLANTABLE
from clones.ui.voting.served import polls
from clones.words import shortened

Filters = tuple[tuple[str, tuple[str, ...]], ...]
"""Traits of the voters, each with the segments that are kept."""


@dataclass(frozen=True)
class Dial:
    """A number that a generator takes, within the range in which the page stays quick."""

    link_name: str
    label: str
    least: float
    most: float
    start: float


@dataclass(frozen=True)
class Model:
    title: str
    idea: str
    make: Callable[..., Election | generate.Planted]
    extra_dials: dict[str, Dial] = field(default_factory=dict)

    @property
    def dials(self) -> dict[str, Dial]:
        return {
            **self.extra_dials,
            "num_candidates": Dial("candidates", "Candidates", 3, 40, 12),
            "num_voters": Dial("voters", "Voters", 1, 500, 20),
            "seed": Dial("seed", "Seed", 0, 999_999, 0),
        }


_PLANTING = {
    "noise": Dial("noise", "Noise", 0.0, 1.0, 0.3),
    "size": Dial("group-size", "Size of the planted clones", 2, 8, 3),
}
MODELS = {
    **{
        f"planted-{kind}": Model(
            f"Planted {kind} clones",
            "Candidates who share a letter were planted as a clone, then blurred by noise.",
            partial(generate.planted, kind),
            _PLANTING,
        )
        for kind in PLANTABLE
    },
    "impartial": Model(
        "Impartial culture", "Everyone ranks at random, so any clone is a coincidence.", generate.impartial
    ),
    "mallows": Model(
        "Mallows model",
        "Everyone casts a noisy copy of one ranking.",
        generate.mallows,
        {"dispersion": Dial("dispersion", "Disagreement", 0.0, 1.0, 0.3)},
    ),
    "urn": Model(
        "Urn model",
        "Each voter may copy an earlier one.",
        generate.urn,
        {"contagion": Dial("contagion", "Copying", 0.0, 1.0, 0.3)},
    ),
    "euclidean": Model(
        "Euclidean model",
        "Voters and candidates are points in space, and nearer is better.",
        generate.euclidean,
        {"dimensions": Dial("dimensions", "Dimensions", 1, 5, 2)},
    ),
    "single-peaked": Model(
        "Single-peaked", "Candidates stand on a line from left to right.", generate.single_peaked
    ),
    "single-crossing": Model(
        "Single-crossing", "Voters stand on a line from left to right.", generate.single_crossing
    ),
    "group-separable": Model(
        "Group-separable", "Candidates form nested sets that nobody mixes.", generate.group_separable
    ),
    "planted-overlap": Model(
        "Approvals with planted clones",
        "Candidates who share a letter are approved together, then blurred by noise.",
        generate.planted_approvals,
        _PLANTING,
    ),
    "random-approvals": Model(
        "Random approvals",
        "Some candidates are more popular than others, and any clone is a coincidence.",
        generate.random_approvals,
    ),
}
INCOMPLETE: dict[str, tuple[str, Callable[[Election], Election]]] = {
    "as-cast": ("As cast", lambda election: election),
    "complete": ("Complete ballots only", reshape.complete_ballots_only),
    "common": ("Only candidates whom everyone ranks", reshape.candidates_everyone_ranks),
}


@dataclass(frozen=True)
class Source:
    election: Election
    title: str
    story: str = ""
    settings: dict[str, Any] = field(default_factory=dict)
    """Where the controls start."""
    sample: str | None = None
    model: str | None = None
    dials: dict[str, Any] = field(default_factory=dict)
    planted: tuple[tuple[str, ...], ...] = ()
    packed: str | None = None
    """The election as it came in a link. It stays in the address, so that the page can be reloaded."""
    real: str | None = None
    """Its name among the real votes."""
    same_as: str | None = None
    """The real vote whose ballots it has, although it was uploaded or its candidates were edited."""
    poll: str | None = None
    """The code of the poll whose shared result it is."""
    ballots_of: str | None = None
    """The code of the poll that its ballots came from, shared or not. It is deleted with that poll."""
    file: tuple[str, dict[str, Any]] | None = None
    """The name of the file that the visitor uploaded, and the options that it was read with."""
    secret: str = field(default_factory=partial(token_hex, 16), init=False, repr=False, compare=False)
    """What a browser must hold to get it back after a reload."""

    @property
    def is_own(self) -> bool:
        """Did the visitor bring it, so that it cannot be made again from a name?"""
        return self.sample is None and self.model is None and self.real is None


def from_sample(name: str) -> Source:
    if name not in generate.samples():
        raise InputError(f"There is no sample named {name!r}.")
    sample = generate.samples()[name]
    return Source(sample.election, sample.title, sample.story, sample.settings, sample=name)


def from_real_vote(name: str, at_overvote: str = "end") -> Source:
    """Downloads it, the first time."""
    vote = real_votes.named(name)
    return Source(real_votes.fetch(name, at_overvote), vote.title, vote.story, real=name)


def from_poll(election: Election, code: str, is_shared: bool = False) -> Source:
    title = f"The poll “{election.about.title}”"
    return Source(election, title, poll=code if is_shared else None, ballots_of=code)


def from_shared_poll(code: str) -> Source:
    return from_poll(polls().result(code), polls().for_voter(code).code, is_shared=True)


def from_model(name: str, **chosen: Any) -> Source:
    """Dials that are not `chosen` are at their start."""
    if name not in MODELS:
        raise InputError(f"There is no generator named {name!r}.")
    dials = {key: chosen.get(key, dial.start) for key, dial in MODELS[name].dials.items()}
    if "size" in dials:
        dials["size"] = min(dials["size"], dials["num_candidates"])
    return _generated(name, **dials)


@lru_cache(maxsize=64)
def _generated(name: str, **dials: Any) -> Source:
    model = MODELS[name]
    made = model.make(**dials)
    if isinstance(made, Election):
        return Source(made, model.title, model.idea, model=name, dials=dials)
    settings = {"kind": made.kind.name, **made.kind.settings}
    return Source(
        made.election, model.title, model.idea, settings, model=name, dials=dials, planted=made.groups
    )


@dataclass(frozen=True)
class Selection:
    """What is left out, by index in the original election."""

    without_candidates: tuple[int, ...] = ()
    without_ballots: tuple[int, ...] = ()
    incomplete: str = "as-cast"
    only: Filters = ()
    """The voter filters. They apply last, so no other step can shrink the chosen voters to fewer than ten."""

    def _leave_out(self, election: Election) -> Election:
        if self.without_ballots:
            election = reshape.leave_out_voters(election, self.without_ballots)
        if self.without_candidates:
            election = reshape.leave_out_candidates(election, election.names(self.without_candidates))
        return INCOMPLETE[self.incomplete][1](election)

    def apply(self, election: Election) -> Election:
        return self.apply_with_segments(election)[0]

    def apply_with_segments(self, election: Election) -> tuple[Election, dict[str, dict[str, int]]]:
        """Return the election that is left, and the segments of voters that a filter may offer.

        For a trait that is already filtered on, the segments are those from before its own filter, so that
        the visitor can add another.
        """
        election, segments = self._leave_out(election), {}
        for trait, values in self.only:
            segments[trait] = election.voter_traits.get(trait, {})
            if missing := [value for value in values if value not in segments[trait]]:
                raise InputError(
                    f"That would leave no segment “{shortened(missing[0], 60)}” of ten or more "
                    f"{election.about.voter.many} that can be set apart, so it was not done."
                )
            if _smallest_combination(election, trait, values, segments) < FEWEST_IN_SEGMENT:
                raise InputError(
                    f"One combination of those segments has fewer than ten {election.about.voter.many}, "
                    "whose ballots would show by adding it and taking it away. So it was not done."
                )
            election = reshape.only_voters(election, trait, values)
        return election, election.voter_traits | segments


def _smallest_combination(
    election: Election, trait: str, values: Sequence[str], filtered: Iterable[str]
) -> int:
    """Return the size of the smallest combination of segments, such as one age in one district.

    It counts the voters whose `trait` is among `values`, divided by all the `filtered` traits at once.
    """
    records = election.records_with(trait)
    segments, codes = records.traits[trait]
    kept = records.only(np.array([segment in values for segment in segments])[codes])
    columns = [kept.traits[name].codes for name in filtered if name in kept.traits]
    _, combinations = np.unique(np.column_stack(columns), axis=0, return_inverse=True)
    return int(np.bincount(combinations, kept.counts).min())

"""Checking the traits and short names that a person or a file states, and putting them into `About`."""

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from clones.election.about import CANDIDATE_TRAITS, About, Project
from clones.election.ballots import Election
from clones.election.candidates import short_names, traits_of
from clones.election.parties import is_no_party
from clones.errors import InputError
from clones.words import listed, shortened

SHORT_NAMES = "short_names"
MOST_DEGREES = {"latitude": 90, "longitude": 180}


def stated(election: Election, changes: Mapping[str, Any]) -> About:
    """The election's `about` with the changes. Each gives some values by name, or all in order."""
    about = election.about
    traits = dict(about.candidate_traits)
    for trait, change in changes.items():
        if trait == SHORT_NAMES:
            about = replace(about, short_names=_short_names(election, change))
            continue
        if trait not in CANDIDATE_TRAITS:
            known = listed([*CANDIDATE_TRAITS, SHORT_NAMES])
            raise InputError(f"There is no trait named {shortened(trait, 40)!r}. There are {known}.")
        values = _changed(election, trait, election.candidate_traits.get(trait), change)
        if trait == "category" and about.projects:
            projects = (old._replace(category=new) for old, new in zip(about.projects, values, strict=True))
            about = replace(about, projects=tuple(projects))
        else:
            traits[trait] = values
    return replace(about, candidate_traits=tuple(sorted(traits.items())))


def differences(election: Election, other: Election) -> dict[str, tuple[Any, ...]]:
    """What must be stated of `other`, whose candidates are among the election's, for it to know as much."""
    columns = election.indices(other.candidates)
    mine, theirs = known_of(election), known_of(other)
    wanted = {trait: tuple(values[c] for c in columns) for trait, values in mine.items()}
    return {trait: values for trait, values in wanted.items() if values != theirs[trait]}


def to_state(election: Election, projects: tuple[Project, ...]) -> dict[str, tuple[Any, ...]]:
    """What a file must hold beside the names and these projects, to open again knowing as much.

    That is whatever was stated, and whatever the names alone would show otherwise.
    """
    names, known = election.candidates, known_of(election)
    shown, given = traits_of(names, About(projects=projects)), dict(election.about.candidate_traits)
    traits = {
        trait: known[trait]
        for trait in CANDIDATE_TRAITS
        if trait in given or election.candidate_traits.get(trait) != shown.get(trait)
    }
    own = election.about.short_names or ("",) * len(names)
    own = tuple(name if name == short else "" for name, short in zip(own, election.short_names, strict=True))
    saved = About(short_names=own, projects=projects, candidate_traits=tuple(traits.items()))
    if short_names(names, saved) != election.short_names:
        own = election.short_names
    return traits | ({SHORT_NAMES: own} if any(own) else {})


def known_of(election: Election) -> dict[str, tuple[Any, ...]]:
    """The short names and every trait, even one that is known for nobody."""
    blank = {trait: (unknown,) * election.num_candidates for trait, unknown in CANDIDATE_TRAITS.items()}
    return {SHORT_NAMES: election.short_names, **blank, **election.candidate_traits}


def _short_names(election: Election, change: Any) -> tuple[str, ...]:
    names = _changed(election, SHORT_NAMES, election.about.short_names, change)
    if shared := [name for name, times in Counter(names).items() if name and times > 1]:
        owners = [election.candidates[c] for c, name in enumerate(names) if name == shared[0]]
        raise InputError(f"{listed(owners, 4)} have the same short name, {shortened(shared[0], 40)!r}.")
    return names if any(names) else ()


def _changed(election: Election, trait: str, before: Sequence[Any] | None, change: Any) -> tuple[Any, ...]:
    values = list(before or [CANDIDATE_TRAITS.get(trait, "")] * election.num_candidates)
    if hasattr(change, "items"):
        change = dict(change.items())
        given = list(zip(election.indices(change), change.values(), strict=True))
    elif not isinstance(change, str) and hasattr(change, "__len__") and len(change) == len(values):
        given = list(enumerate(change))
    else:
        raise InputError(f"Give {trait} as a mapping from names, or as one value for each candidate.")
    for c, value in given:
        values[c] = _checked(trait, value, election.candidates[c])
    return tuple(values)


def _checked(trait: str, value: Any, name: str) -> str | float | None:
    if value is None or (isinstance(value, str) and not value.strip()) or value != value:
        return CANDIDATE_TRAITS.get(trait, "")
    whose = f"The {trait.replace(SHORT_NAMES, 'short name')} of {shortened(name, 60)!r}"
    if most := MOST_DEGREES.get(trait):
        try:
            degrees = float(value.replace(",", ".") if isinstance(value, str) else value)
        except (TypeError, ValueError, OverflowError):
            degrees = math.nan
        if not abs(degrees) <= most:
            shown = shortened(repr(value), 40)
            raise InputError(f"{whose} must be a number from -{most} to {most}, not {shown}.")
        return degrees
    if not isinstance(value, str):
        raise InputError(f"{whose} must be text, not {shortened(repr(value), 40)}.")
    text = " ".join(value.encode(errors="replace").decode().split())
    return "" if trait == "party" and is_no_party(text) else text

"""The profiles of pref_voting and preflibtools as PrefLib's text."""

import json
from collections.abc import Iterable, Mapping
from typing import Any

from clones.errors import InputError
from clones.formats.libraries.converted import Converted
from clones.formats.names import tidy

Tiers = Iterable[Iterable[Any]]


def pref_voting_as_preflib(profile: Any) -> Converted:
    """Grades of just 0 and 1 are approvals. Other grades and utilities are read by their order alone."""
    header: dict[str, object] = {}
    if hasattr(profile, "to_utility_profile") and not hasattr(profile, "rankings_counts"):
        profile = profile.to_utility_profile()
    ballots: list[Tiers]
    if hasattr(profile, "rankings_counts"):
        rankings, counts = profile.rankings_counts
        ballots = [
            _tiers(ranking.rmap) if hasattr(ranking, "rmap") else [[one] for one in ranking]
            for ranking in rankings
        ]
    elif hasattr(profile, "grades_counts") and set(profile.grades) == {0, 1} and profile.grade_order[0] == 1:
        grades, counts = profile.grades_counts
        ballots = [[[one for one, grade in given.as_dict().items() if grade == 1]] for given in grades]
        header = _categories(["Yes", "No"])
    elif hasattr(profile, "grades_counts") or hasattr(profile, "utilities_counts"):
        ratings, counts = getattr(profile, "grades_counts", None) or profile.utilities_counts
        ballots = [_tiers(given.ranking().rmap) for given in ratings]
        header = {"BLANKS": "unknown"}  # As in a table of ratings.
    else:
        raise InputError(f"A {type(profile).__name__} of pref_voting holds no rankings, grades or utilities.")
    names = {one: profile.cmap.get(one, one) for one in profile.candidates}
    return _as_preflib(header, names, zip(ballots, counts, strict=True))


def preflibtools_as_preflib(instance: Any) -> Converted:
    if not hasattr(instance, "multiplicity"):
        raise InputError(
            f"A {type(instance).__name__} holds no ballots. Give an OrdinalInstance or a CategoricalInstance."
        )
    header = {"TITLE": instance.title, "MODIFICATION TYPE": instance.modification_type}
    if hasattr(instance, "categories_name"):
        named = sorted(instance.categories_name.items(), key=lambda item: int(item[0]))
        header |= _categories([name for _, name in named] or [""] * instance.num_categories)
    return _as_preflib(
        header, dict(sorted(instance.alternatives_name.items())), instance.multiplicity.items()
    )


def _tiers(ranks: Mapping[Any, Any]) -> Tiers:
    tiers: dict[Any, list[Any]] = {}
    for candidate, rank in ranks.items():
        if rank is not None:
            tiers.setdefault(rank, []).append(candidate)
    return [tiers[rank] for rank in sorted(tiers)]


def _categories(names: list[str]) -> dict[str, object]:
    named = {f"CATEGORY NAME {number}": name for number, name in enumerate(names, 1)}
    return {"NUMBER CATEGORIES": len(names), **named}


def _as_preflib(
    header: Mapping[str, object], names: Mapping[Any, object], ballots: Iterable[tuple[Tiers, Any]]
) -> Converted:
    numbers = {candidate: str(number) for number, candidate in enumerate(names, 1)}
    lines = [f"# {key}: {tidy(str(value))}" for key, value in header.items()]
    lines += [f"# EXACT NAME {numbers[one]}: {json.dumps(str(name))}" for one, name in names.items()]
    if not names:
        raise InputError("The election is empty: the profile has no candidates.")
    for row, (tiers, count) in enumerate(ballots, 1):
        if count < 0 or count % 1:
            raise InputError(
                f"Ballot {row} of the profile has the count {count}, which is no number of voters."
            )
        try:
            order = ",".join("{" + ",".join(numbers[one] for one in tier) + "}" for tier in tiers)
        except KeyError as error:
            raise InputError(f"Ballot {row} of the profile ranks {error}, who is not a candidate.") from None
        lines.append(f"{int(count)}: {order}")
    return Converted("\n".join(lines), {"format": "preflib"})

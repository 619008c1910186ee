"""What is known of the candidates: their traits, and the shorter forms of their names."""

import re
from collections import Counter
from collections.abc import Sequence
from os.path import commonprefix
from typing import Any

from clones.election import parties
from clones.election.about import CANDIDATE_TRAITS, About
from clones.election.people import Person, are_people, person

_THINGS = re.compile(
    r"project|film|movie|food|dish|country|city|book|song|game|fruit|tea|bread|.* of .*", re.I
)
_LEAST_WORDS_IN_A_QUESTION = 4
_ASKED = re.compile(r"[^?]+\? ")
_END_OF_QUESTION = re.compile(r"(?:\?.*|\[|[:|] )$")


def traits_of(names: Sequence[str], about: About) -> dict[str, tuple[Any, ...]]:
    """The traits that are known for someone. What is stated comes before what the names show."""
    traits = dict(about.candidate_traits)
    if "party" not in traits:
        traits["party"] = parties.party_names(_bracketed(names, about))
    if about.projects:
        traits["category"] = tuple(project.category for project in about.projects)
    return {
        trait: traits[trait]
        for trait, unknown in CANDIDATE_TRAITS.items()
        if any(value != unknown for value in traits.get(trait, ()))
    }


def plain_names(names: Sequence[str], about: About) -> tuple[str, ...]:
    """The names less their parties. Namesakes keep theirs."""
    known = traits_of(names, about).get("party")
    stems = parties.without_tags(names) if known else names
    plain = []
    for c, (name, shown) in enumerate(zip(stems, _bracketed(names, about), strict=True)):
        stem, inside = parties.split_bracket(name)
        party = known[c] if known else ""
        if party:
            is_party = bool(shown) or parties.abbreviates(inside, party)
        else:
            is_party = bool(shown or known) and parties.is_no_party(inside)
        plain.append(stem if is_party else name)
    return _first_distinct([plain, names])


def short_names(names: Sequence[str], about: About) -> tuple[str, ...]:
    """What people would call them: as stated, or a person's surname, or else the plain name."""
    plain = plain_names(names, about)
    stems = plain if about.projects else without_question(plain)
    forms = [stems, plain, names]
    bare = [parties.split_bracket(stem)[0] for stem in parties.without_tags(stems)]
    if not _are_things(about) and (are_people(bare) or "party" in traits_of(names, about)):
        people = [person(name) for name in bare]
        forms[:0] = zip(*map(_ways_to_call, people, bare), strict=True)
    if stated := about.short_names:
        # A stated name takes the place of every form, so where it meets a made one, the made one gives way.
        uses = Counter(stated)
        forms = [
            [own if own and uses[own] == 1 else other for own, other in zip(stated, form, strict=True)]
            for form in forms
        ]
    return _first_distinct([*forms, names])


def _are_things(about: About) -> bool:
    return bool(about.projects or _THINGS.fullmatch(about.candidate.one))


def _bracketed(names: Sequence[str], about: About) -> list[str]:
    return [""] * len(names) if _are_things(about) else parties.bracketed_parties(names)


def _ways_to_call(one: Person | None, name: str) -> tuple[str, ...]:
    """From the shortest to the fullest."""
    if one is None:
        return (name,) * 4
    given, surname = one
    return surname, f"{given[0]}. {surname}", f"{given.split()[0]} {surname}", f"{given} {surname}"


def without_question(names: Sequence[str]) -> Sequence[str]:
    """Less the question that a survey repeats in the heading of every item."""
    starts = Counter(found[0] for name in names if (found := _ASKED.match(name)))
    for asked, times in starts.most_common(1):
        if max(1, len(names) / 2) < times < len(names):  # The others may be boxes such as "None of these".
            items = iter(without_question([name for name in names if name.startswith(asked)]))
            return [next(items) if name.startswith(asked) else name for name in names]
    start = re.match(r".*[\s\[]|", commonprefix(list(names)))  # noqa: RUF071
    question = start[0] if start and len(names) > 1 else ""
    if len(question.split()) < _LEAST_WORDS_IN_A_QUESTION and not _END_OF_QUESTION.search(question):
        return names
    rests = [name[len(question) :].rstrip(".:?] ").removeprefix("the ") for name in names]
    end = re.search(r"(?: \S+){2,}$|$", commonprefix([rest[::-1] for rest in rests])[::-1])  # noqa: RUF071
    return [rest.removesuffix(end[0] if end else "") or name for rest, name in zip(rests, names, strict=True)]


def _first_distinct(forms: Sequence[Sequence[str]]) -> tuple[str, ...]:
    """Each candidate's first form that no other has. The last forms are the names, which all differ."""
    steps = [0] * len(forms[0])
    while True:
        chosen = tuple(forms[step][c] for c, step in enumerate(steps))
        uses = Counter(name.casefold() for name in chosen)
        clashes = [c for c, name in enumerate(chosen) if uses[name.casefold()] > 1]
        if not (movable := [c for c in clashes if steps[c] < len(forms) - 1]):
            return chosen
        for c in movable:
            steps[c] += 1

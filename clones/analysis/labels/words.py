"""Where the ballots agree with the candidates' labels, and where they differ, in plain text."""

from collections.abc import Mapping, Sequence

from clones.analysis.labels.check import crossing, labels_of
from clones.analysis.lookalikes import verdicts
from clones.analysis.lookalikes.names import name_of, slate_name, title_of
from clones.election import Election
from clones.lookalikes import GroupCheck, rule
from clones.words import Noun, listed, shortened, spelt

_PLURALS = {"party": "parties", "category": "categories"}
LABELS = tuple(_PLURALS)
_MOST_IN_A_HEADLINE, _MOST_LISTED = 3, 6


def plural(trait: str) -> str:
    return _PLURALS.get(trait, f"{trait}s")


def label_name(election: Election, trait: str, value: str, check: GroupCheck) -> str:
    """Such as "Labour's three", or "“sport” (12 projects)"."""
    if trait == "party":
        return slate_name(value, len(check.members))
    return f"“{shortened(value, 40)}” ({election.about.candidate.count(len(check.members))})"


def _with_reason(checks: Mapping[str, GroupCheck], *reasons: str) -> list[str]:
    return [value for value, check in checks.items() if check.reason in reasons]


def headline(election: Election, trait: str, checks: Mapping[str, GroupCheck]) -> str:
    def named(values: Sequence[str], most: int = _MOST_IN_A_HEADLINE) -> str:
        if trait != "party":
            return listed([f"“{shortened(value, 24)}”" for value in values], min(most, 2))
        return listed([label_name(election, trait, value, checks[value]) for value in values], most)

    voters = election.about.voter.many.capitalize()
    groups, alike = _with_reason(checks, rule.GROUP), _with_reason(checks, rule.PART, rule.NEIGHBOURS)
    unlike = _with_reason(checks, rule.POPULARITY, rule.LEFT_OVER)
    if groups:
        agreed = f"{voters} treat {named(groups)} {'as a group' if len(groups) == 1 else 'as groups'}"
        return f"{agreed}, but not {named([*unlike, *alike], 2)}" if unlike or alike else agreed
    if alike:
        return f"No {trait} stands apart as a group, though there is likeness within {named(alike)}"
    if len(unlike) < len(checks):
        undecided = named(_with_reason(checks, rule.TOO_FEW))
        return f"The ballots show no {trait} to be a group, and cannot tell for {undecided}"
    return f"{voters} do not treat {named(unlike) if len(unlike) == 1 else f'any {trait}'} as a group"


def lead(election: Election, trait: str) -> str:
    said = f"The groups are found from the ballots alone, which know nothing of {plural(trait)}."
    if not (across := crossing(election, trait)):
        return said
    count = f"{spelt(len(across))} {'crosses' if len(across) == 1 else 'cross'}".capitalize()
    names = listed([name_of(election, group.members) for group in across], 2)
    return f"{said} {count} {plural(trait)}: {names}.".replace("….", "…")


def differences(election: Election, trait: str, checks: Mapping[str, GroupCheck]) -> list[str]:
    """A sentence or two for each label that is no group, and for each group that crosses labels."""
    values = labels_of(election, trait)
    unmatched = [
        f"{label_name(election, trait, value, check)} are no group. {verdicts.explained(election, check)}"
        for value, check in checks.items()
        if check.reason != rule.GROUP
    ]
    across = []
    for group in crossing(election, trait):
        labels = [
            f"“{shortened(v, 30)}”" for v in dict.fromkeys(v for name in group.members for v in values[name])
        ]
        which = "" if trait == "party" else f": {listed(labels, 4)}"  # The title already names the parties.
        across.append(f"{title_of(election, group.members)} are a group across {plural(trait)}{which}.")
    return [
        *_first(across, Noun("group crosses", "groups cross"), plural(trait)),
        *_first(unmatched, Noun("is", "are"), "no group either"),
    ]


def _first(sentences: list[str], subject: Noun, ending: str) -> list[str]:
    left = len(sentences) - _MOST_LISTED
    return sentences if left <= 0 else [*sentences[:_MOST_LISTED], f"Another {subject.count(left)} {ending}."]

"""What a set of candidates is called. A party is written once, and its whole slate by its name alone."""

import re
import textwrap
from collections.abc import Sequence

from clones.drawing.labels import spoken_names
from clones.election import Election
from clones.words import listed, shortened, spelt, told_apart

_BRIEF = 44  # Characters. A headline has one line, and often names two sets.
_BRIEF_PAIR, _BRIEF_NAME = 67, 32
_LONGEST_TITLE, _TITLES_ON_A_CARD = 80, 160
LONGEST_HEADLINE = 100
_MOST_BRIEFLY, _MOST_ON_A_CARD = 4, 8
_NAME_WIDTH, _LONGEST_PARTY = 40, 60
_END_OF_CLAUSE = re.compile(r"\s[-–—]\s|[:;]\s|\s\(|(?<=[!?])\s")  # A comma may be one in a list.
_SHORTEST_CLAUSE = 12
# A party that is named after its members takes the plural in English: "the Liberal Democrats".
_MEMBER_OF_A_PARTY = re.compile(
    r"\b(Democrat|Conservative|Liberal|Green|Republican|Libertarian|Progressive|(Social|Commun|Union|National)ist)$"
)


def brief_names(election: Election) -> tuple[str, ...]:
    """The spoken names, with a long title as its first clause, if no other title starts with that."""

    def brief(name: str, names: Sequence[str]) -> str:
        end = _END_OF_CLAUSE.search(name, _SHORTEST_CLAUSE) if len(name) > _NAME_WIDTH else None
        clause = name[: end.start()] if end else ""
        is_whole = (
            all(clause.count(a) == clause.count(b) for a, b in ("()", "“”")) and clause.count('"') % 2 == 0
        )
        is_own = clause and is_whole and sum(other.startswith(clause) for other in names) == 1
        return clause if is_own else name

    names = spoken_names(election)
    return election.derived("brief names", lambda: tuple(brief(name, names) for name in names))


def slate_of(election: Election, members: Sequence[str]) -> str:
    """The party that all the members share, or "" if there is none."""
    parties = _by_party(election, members)
    return next(iter(parties)) if len(parties) == 1 else ""


def name_of(election: Election, members: Sequence[str]) -> str:
    """For a headline: "Labour's three", "Labour's two + Smith", "Labour + Green" or "Cox + Roy + 5 more".

    Of long titles, it gives the shortest in full and counts the others, rather than cut them all.
    """
    slates, others = [], []
    for party, own in _by_party(election, members).items():
        if _is_whole_slate(election, party, own):
            slates.append((party, len(own)))
        else:
            others += own
    if len(slates) == 1 or others:  # A bloc of whole parties needs only their names.
        slates = [(slate_name(party, size), size) for party, size in slates]
    parts = [*slates, *((brief_names(election)[c], 1) for c in sorted(others))]
    if len(parts) <= 2 and len(whole := " + ".join(name for name, _ in parts)) <= _BRIEF_PAIR:
        return whole
    parts.sort(key=lambda part: max(len(part[0]), _BRIEF_NAME))
    for count in range(min(len(parts), _MOST_BRIEFLY), 0, -1):
        named, left = [name for name, _ in parts[:count]], sum(size for _, size in parts[count:])
        more = [f"{left:,} more"] if left else []
        if len(whole := " + ".join([*named, *more])) <= _BRIEF and left != 1:
            return whole
    return " + ".join([_cut(named[0]), *more])


def _cut(name: str) -> str:
    """Only what no headline could hold is cut, and after a whole word if possible."""
    by_words = re.sub(r"[\s,:;.–-]+…$", "…", textwrap.shorten(name, _LONGEST_TITLE, placeholder="…"))
    return by_words if len(by_words) >= _LONGEST_TITLE // 2 else shortened(name, _LONGEST_TITLE)


def names_within(election: Election, sets: Sequence[Sequence[str]], room: int) -> str:
    """The names of all these sets, or "" if they need more characters than `room`."""
    if len(sets) > _MOST_BRIEFLY:
        return ""
    names = listed([name_of(election, members) for members in sets])
    return names if len(names) <= room else ""


def title_of(election: Election, members: Sequence[str]) -> str:
    """For a card, which has room for whole names: "Labour's two: Ann Cox + Jo Roy"."""
    parties = _by_party(election, members)
    shown = [c for own in parties.values() for c in own]
    if len(shown) > _MOST_ON_A_CARD:
        shown = shown[: _MOST_ON_A_CARD - 1]
    whole = [election.plain_names[c] for c in shown]
    if max(map(len, whole), default=0) > _NAME_WIDTH:
        whole = told_apart([brief_names(election)[c] for c in shown], _LONGEST_TITLE)
        # A card with few members lists their costs too, so it must name them all.
        while len(members) > _MOST_BRIEFLY and len(whole) > 2 and sum(map(len, whole)) > _TITLES_ON_A_CARD:
            whole.pop()
        shown = shown[: len(whole)]
    names = dict(zip(shown, whole, strict=True))
    more = [f"{len(members) - len(shown):,} more"] if len(shown) < len(members) else []
    if (party := slate_of(election, members)) and _is_whole_slate(election, party, parties[party]):
        return f"{slate_name(party, len(members))}: {' + '.join([*names.values(), *more])}"
    runs = ((" + ".join(names[c] for c in own if c in names), party) for party, own in parties.items())
    return " + ".join(
        [
            *(f"{run} ({shortened(party, _LONGEST_PARTY)})" if party else run for run, party in runs if run),
            *more,
        ]
    )


def slate_name(party: str, size: int) -> str:
    party = _MEMBER_OF_A_PARTY.sub(r"\g<0>s", shortened(party, _LONGEST_PARTY))
    possessive = f"{party}'" if party.endswith("s") and not party.endswith("ss") else f"{party}'s"
    return f"{possessive} {spelt(size)}"


def _by_party(election: Election, members: Sequence[str]) -> dict[str, list[int]]:
    """Those without a party come last, under ""."""
    parties, grouped = election.candidate_traits.get("party"), dict[str, list[int]]()
    for c in election.indices(members):
        grouped.setdefault(str(parties[c] or "") if parties else "", []).append(c)
    return dict(sorted(grouped.items(), key=lambda item: not item[0]))


def _is_whole_slate(election: Election, party: str, own: Sequence[int]) -> bool:
    return bool(party) and 1 < len(own) == election.candidate_traits["party"].count(party)

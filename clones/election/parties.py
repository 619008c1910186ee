"""Parties: what a file calls them, and whether the brackets after the names hold them."""

import re
from collections import Counter
from collections.abc import Sequence

from clones.election.people import are_people, has_given_name, person

_BRACKET = re.compile(r"(.*\S) ?\(((?:[^()]|\([^()]*\))++)\)")
_NO_PARTY = re.compile(
    r"i|ind|indep|independ[ae]nte?s?(?: candidate)?|non?[- ]?(?:p|party|partisan|affiliated|aligned)"
    r"|no (?:party.*|description|affiliation|label)|unaffiliated|unenrolled|none|non|npp?a|n/a|unknown"
    r"|[-–—?]*|sans étiquette|parteilos|independiente|indipendente|bezpartyjny",
    re.I,
)
_REMARK = re.compile(
    r"[\W\d]*|.*\b\d{4}\b.*|incumbent|inc\.?|withdrawn|withdrew|deceased|elected|(?:\w+ )?write[- ]?in|wi?"
    r"|[js]n?r\.?|copy(?: \d+)?|.*\bedition",
    re.I,
)
_PARTY_WORD = re.compile(
    r"\b(?:part(?:y|i|ei|ido|ia|ij)|labou?r|conservatives?|democrat(?:s|ic)?|republicans?|liberals?"
    r"|libertarian|socialists?|lab|con|dem|rep|ind|independent)\b",
    re.I,
)
_CODE = re.compile(r"[A-Z][A-Z.&-]{0,7}")
_LABEL = re.compile(r"\S+(?: \w{1,2})?")  # Such as "Alder", "B2" or "Candidate 3".
_DOTTED = re.compile(r"(?:[A-Z]\.){2,}")
_LONGEST_IN_A_SENTENCE = 22


def split_bracket(name: str) -> tuple[str, str]:
    """What comes before a closing bracket, and what is in it. Without one, the name and ""."""
    found = _BRACKET.fullmatch(name) if name.endswith(")") else None
    return (found[1], found[2].strip()) if found else (name, "")


def is_no_party(text: str) -> bool:
    """Is it empty, or "Independent" or one of its kin?"""
    return bool(_NO_PARTY.fullmatch(split_bracket(text.strip())[0].strip(".() ")))


def bracketed_parties(names: Sequence[str]) -> list[str]:
    """For each name, the party or the "Independent" in brackets after it, and "" for any other bracket.

    Brackets also hold years, translations and directors, so the list as a whole must show that these are
    parties. Either they use a party's words, or they follow people's names or plain labels and recur.

    >>> bracketed_parties(["Ash (Harbour)", "Elm (Harbour)", "Oak (2)"])
    ['Harbour', 'Harbour', '']
    >>> bracketed_parties(["ebi (shrimp)", "ika (squid)"])
    ['', '']
    """
    split = [split_bracket(name) for name in names]
    inside = ["" if _REMARK.fullmatch(text) else text for _, text in split]
    uses = Counter(filter(None, inside))
    if not uses:
        return inside
    stems = [stem for stem, _ in split]
    worded = sum(times for text, times in uses.items() if _PARTY_WORD.search(text))
    if 3 * worded >= uses.total():
        return inside
    authors = sum(times for text, times in uses.items() if (one := person(text)) and has_given_name(one))
    recurs = max(uses.values()) > 1
    if are_people(stems):
        coded = sum(times for text, times in uses.items() if _CODE.fullmatch(text))
        are_parties = recurs or worded > 0 or 2 * coded >= len(names)
    else:
        are_proper = not any(text.islower() for text in (*stems, *uses))
        are_parties = recurs and are_proper and all(map(_LABEL.fullmatch, stems))
    return inside if are_parties and 2 * authors < uses.total() else [""] * len(names)


def without_tags(names: Sequence[str]) -> list[str]:
    """Less the abbreviation that follows each name in a list such as "John Bruton F.G.", "Peter Ward Lab"."""
    split = [name.split() for name in names]
    starts = [next((at for at in range(2, len(w)) if _DOTTED.fullmatch(w[at])), None) for w in split]
    tagged = sum(at is not None or is_no_party(w[-1]) for at, w in zip(starts, split, strict=True) if w[2:])
    if 2 * tagged <= len(names):
        return list(names)
    return [" ".join(words[: at or max(len(words) - 1, 2)]) for at, words in zip(starts, split, strict=True)]


def party_names(stated: Sequence[str]) -> tuple[str, ...]:
    """One name for each party that a file states, fit for a sentence, and "" for an independent.

    Entries are one party if they agree, apart from case and punctuation, in the name or in the short form.

    >>> party_names(["Scottish National Party (SNP)", "snp", "Labour (Lab)", "Independent (Ind)"])
    ('SNP', 'SNP', 'Labour', '')
    """
    forms = {text: split_bracket(" ".join(text.split())) for text in stated if not is_no_party(text)}
    known: dict[str, str] = {}
    owners: dict[str, str] = {}
    # Entries that give both forms come first, since they tie the other entries together.
    for full, short in sorted(forms.values(), key=lambda both: not both[1]):
        if _key(full) not in known:
            name = _readable(full, short)
            known[_key(full)] = name if owners.setdefault(name, full) == full else f"{full} ({short})"
        if short:
            known.setdefault(_key(short), known[_key(full)])
    return tuple(known[_key(forms[text][0])] if text in forms else "" for text in stated)


def abbreviates(short: str, party: str) -> bool:
    """Do its letters come in the party's name in order, from the first, as "LD" in "Liberal Democrat"?"""
    letters, rest = _key(short), iter(_key(party))
    return bool(party) and letters[:1] == _key(party)[:1] and all(letter in rest for letter in letters)


def _key(text: str) -> str:
    return re.sub(r"\W", "", text.casefold().replace("&", "and")) or text


def _readable(full: str, short: str) -> str:
    """A long name gives way to the file's short form, or to the word that the short form starts."""
    if not short or len(full) <= _LONGEST_IN_A_SENTENCE:
        return full
    if _CODE.fullmatch(short):
        return short
    return next((word for word in full.split() if word.startswith(short)), full.removesuffix(" Party"))

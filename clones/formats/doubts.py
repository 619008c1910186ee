"""The check after every format: are the candidates really names? One answer always keeps the reading."""

import re
from collections.abc import Collection, Iterator, Mapping

import numpy as np

from clones.election import Election
from clones.formats.names import count_spellings, merge_spellings
from clones.formats.options import NAME_READINGS, WHOLE, ReadOptions
from clones.formats.outline import AmbiguousInput, Outline
from clones.formats.run_together import Cutter, change_places, plausible_ways
from clones.formats.tally import Tally
from clones.formats.text import quoted
from clones.words import listed

_WORD = re.compile(r"[^\W_]+")
_ID = re.compile(r"(?=.*\d)(?=.*[a-f])[\da-f]{8,}|[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}", re.I)
_COUNT = re.compile(r"^\d+\W*(?:x |vot\w+ )?|\W*\d+\W*$")
_LABEL = re.compile(r"^\w{1,2}\) (?=\w)")
_BRACKETS = {"(": ")", "[": "]", "{": "}", "⟨": "⟩"}
_NAMES_IN_HEADINGS = ("candidate-columns", "tick-columns", "mark-columns")
_MOST_WORDS = 30  # Of one name. Every stretch of them is looked up.
_AS_READ = "it is right as read"
_HOW_TO_TYPE = "A ballot is best written as “3: Ash > Birch > Cedar”."


def review(election: Election, outline: Outline, given: ReadOptions) -> Election:
    """Ask if the names seem misread, or cut them as `read_names` says. What is stated is not questioned."""
    if way := outline.options.read_names:
        is_done = way == WHOLE or outline.options.format == "typed"
        return election if is_done else _cut(election, Cutter(way, election.candidates))
    if outline.declares_names or (given.layout and given.columns):
        return election
    asked = (
        _about_whole_ballots(election, outline)
        or _about_lost_names(election, outline, given)
        or _about_fragments(election, outline)
        or _about_ids(election, outline, given)
    )
    if asked and not outline.may_be_saved:
        raise asked
    if asked and asked.choices.keys() != {WHOLE}:
        election.notes = (*election.notes, f"{asked.question} It was read as one name.")
    return election


def _question(doubt: str, ways: dict[str, str] | None = None) -> AmbiguousInput:
    return AmbiguousInput(doubt, "read_names", {**(ways or {}), WHOLE: _AS_READ})


def _about_whole_ballots(election: Election, outline: Outline) -> AmbiguousInput | None:
    alone = election.num_ranked == 1
    if outline.options.format == "typed" and not election.is_approval:
        # A line such as "A B = C D" was read as a tie of two names.
        alone = (election.first == 0).sum(axis=1) == election.num_ranked
    if not _are_most(election, alone):
        return None
    names = [election.candidates[at] for at in np.flatnonzero((election.first[alone] == 0).any(axis=0))]
    longest = max(names, key=len)
    cuts = {way: Cutter(way, names)(longest) for way in plausible_ways(names)}
    if not (cuts or plausible_ways(_bare(names)) or _hold_names(names, election.candidates)):
        return None
    return _question(
        f"Is {quoted(longest)} one candidate, or several?{'' if cuts else f' {_HOW_TO_TYPE}'}",
        {way: f"{NAME_READINGS[way]}: {' > '.join(parts)}" for way, parts in cuts.items()},
    )


def _bare(names: list[str]) -> set[str]:
    """The names without any count at either end, and without marks."""
    texts = (_COUNT.sub("", name, 1).strip() for name in names)
    return {(" " if " " in text else "").join(_WORD.findall(text)) for text in texts} - {""}


def _hold_names(names: list[str], candidates: Collection[str]) -> bool:
    """Whether the names are made of others, whatever stands between those."""
    rows = [_words(name) for name in names]
    known = set(map(_words, candidates))
    holding = sum(
        len(known & {row[at:end] for end in range(len(row) + 1) for at in range(end)} - {row}) > 1
        for row in rows
    )
    return 2 * holding > len(rows) or change_places(list(set(rows)))


def _words(name: str) -> tuple[str, ...]:
    return tuple(_WORD.findall(name)[:_MOST_WORDS])


def _about_fragments(election: Election, outline: Outline) -> AmbiguousInput | None:
    names, first, lengths = election.candidates, election.first, election.num_ranked
    known = {_words(name): at for at, name in enumerate(names)}

    def has_rest_of_line(at: int) -> bool:
        """Such as "14 voters prefer Ash", which only ever opens a ballot, and never one with "Ash"."""
        for is_at_end, other in _names_within(names[at], known):
            ranked = first[:, at] < lengths
            keeps_to_edge = (first[ranked, at] == (0 if is_at_end else lengths[ranked] - 1)).all()
            if (
                keeps_to_edge
                and (lengths[ranked] > 1).any()
                and (first[ranked, other] >= lengths[ranked]).all()
            ):
                return True
        return False

    odd = [at for at, name in enumerate(names) if _has_lone_bracket(name) or has_rest_of_line(at)]
    # A colon stays on a word where a typed line was split at its spaces.
    is_split = outline.options.separator == "space" or outline.options.layout == "one-column"
    colons = [at for at, name in enumerate(names) if is_split and name.endswith(":")]
    odd = colons or (odd if len(odd) > 1 else [])
    if not odd or not _are_most(election, first[:, odd].min(axis=1) < lengths):
        return None
    fragments = _listed([names[at] for at in odd])
    return _question(
        f"Some candidates look like pieces of a line: {fragments}. Are they right? {_HOW_TO_TYPE}"
    )


def _about_lost_names(election: Election, outline: Outline, given: ReadOptions) -> AmbiguousInput | None:
    """Where "14 Ash, Birch" is split like a table, its first name is set aside along with the count."""
    votes = [at for at, name in enumerate(outline.columns) if _role(outline, name) == "votes"]
    rows = outline.first_rows
    if outline.options.layout != "rank-columns" or given.format or given.columns or not votes:
        return None
    known = {_words(name): at for at, name in enumerate(election.candidates)}
    for beside, is_at_end in ((votes[0] - 1, True), (votes[-1] + 1, False)):
        if not 0 <= beside < len(outline.columns) or outline.options.header_row:
            continue
        lost = [
            _words(election.candidates[other]) not in {_words(row[at]) for at in votes}
            for row in rows
            for end, other in _names_within(row[beside], known)
            if end == is_at_end
        ]
        is_cut_off = all(_has_lone_bracket(row[beside]) for row in rows)
        if len(rows) > 1 and (is_cut_off or (all(lost) and 2 * len(lost) > len(rows))):
            doubt = f"Does {quoted(rows[0][beside].strip())} hold a vote? It was left out. {_HOW_TO_TYPE}"
            retype = {"typed": "yes, read these as typed lines"} if outline.options.separator else {}
            return AmbiguousInput(doubt, "format", {**retype, "table": _AS_READ})
    return None


def _role(outline: Outline, column: str) -> str:
    return outline.roles[column].role if column in outline.roles else "ignored"


def _names_within(text: str, known: Mapping[tuple[str, ...], int]) -> Iterator[tuple[bool, int]]:
    """The other candidates whose names end (True) or begin (False) a text."""
    words = _words(text)
    for cut in range(1, len(words)):
        yield from (
            (end, known[part]) for end, part in ((True, words[cut:]), (False, words[:cut])) if part in known
        )


def _has_lone_bracket(name: str) -> bool:
    """A label such as "a) Ash" is no sign of a cut."""
    name = _LABEL.sub("", name)
    return any(name.count(one) != name.count(other) for one, other in _BRACKETS.items())


def _about_ids(election: Election, outline: Outline, given: ReadOptions) -> AmbiguousInput | None:
    """Whoever types ids, heads columns with them or chooses their column means them."""
    if outline.options.layout in (None, *_NAMES_IN_HEADINGS) or given.name_column is not None:
        return None
    ids = list(filter(_ID.fullmatch, election.candidates))
    if 2 * len(ids) <= election.num_candidates:
        return None
    return _question(
        f"Are {_listed(ids)} the candidates' names? They look like ids. "
        "If another column has the names, choose that column instead."
    )


def _are_most(election: Election, ballots: np.ndarray) -> bool:
    return 2 * int(election.counts[ballots].sum()) > election.num_voters


def _listed(names: list[str]) -> str:
    return listed(list(map(quoted, names)), 3)


def _cut(election: Election, cut: Cutter) -> Election:
    """Each name becomes a ranking of its parts. The parts of tied names stay tied."""
    parts, notes = {name: cut(name) for name in election.candidates}, list(election.notes)
    names, columns = merge_spellings(count_spellings((one, 1) for one in parts.values()), notes)
    tally = Tally(len(names))
    for row, (count, tiers) in enumerate(election.ballots):
        marks: list[list[int]] = []
        for tier in tiers:
            found = [columns[part] for name in tier for part in parts[name]]
            marks += [found] if len(tier) > 1 else [[column] for column in found]
        tally.add_marks(count, marks, election.labels[row] if election.labels else None)
    if election.voter_traits:
        notes.append("Left out the voters' traits, since the names were cut apart.")
    return tally.election(names, notes, election.about.title, election.is_approval)

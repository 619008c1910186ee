"""Checking the election that was read for signs of a misreading.

Each question that is asked here has one answer that keeps the election as it was read.
"""

import re
from collections import Counter
from collections.abc import Callable

import numpy as np

from clones.election import Election
from clones.errors import InputError
from clones.formats.names import loose_key, without_number
from clones.formats.options import LAYOUTS, NONE
from clones.formats.outline import AmbiguousInput
from clones.formats.tables.columns.headings import says
from clones.formats.tables.columns.table import Table
from clones.formats.tables.columns.totals import row_of_totals
from clones.formats.tables.layouts.proposal import Proposal
from clones.formats.tables.layouts.shared_names import REPEATS_SELDOM, repeats_across, vocabulary
from clones.formats.tables.sheets.cells import is_maybe, is_missing, rank_in_heading, tick
from clones.formats.text import quoted
from clones.words import listed

_NAMES_IN_CELLS = ("rank-columns", "rank-rows", "long", "one-column", "tick-list")
_LONGEST_LIKELY_NAME = 40
# With up to 4 voters, it is no surprise if no name recurs. With over 8, even a name that occurs twice counts
# as rare.
_FEW_VOTERS, _SOME_VOTERS = 4, 8
# If rare names make up more than this share of all mentions, the cells are probably prose. Write-in
# candidates never come near it.
_RARE_IN_PROSE = 0.75
# A word must fill the last ranks of this many ballots to be suspected of meaning "no vote". Fewer may be
# voters who repeat their last choice.
_FEWEST_FILLED = 3
# It must also do so on this share of the ballots that have it. The share is low because a ballot with just
# one unused rank shows no repeat.
_FILLS_OFTEN = 0.4
# A name such as "Ash/Birch" may be an overvote if it is this many times rarer than its commonest part. A
# joint ticket would not be so rare.
_TIMES_RARER = 3
_TOGETHER = 0.5  # Two names that share this many of the rarer one's ballots are two candidates.
_MOST_JOINED_WORDS = 24  # Longer names are not split, because every way of cutting a name is tried.

_SKIP = re.compile(
    r"blanks?|(?:left )?blank (?:vote|ballot)|left blank|empty|skip|under|under ?votes|exhausted|unranked"
    r"|no (?:vote|choice|preference|rank(?:ing)?|answer|response|mark)|not (?:ranked|voted|marked|answered)"
)
_OVERVOTE = re.compile(
    r"over|over ?votes|(?:invalid|spoil(?:t|ed))(?: vote| ballot)?|multiple (?:marks|votes)"
)
_WRITE_IN = re.compile(r".*write ?ins?\b.*|uwi")
_TRUTH = re.compile("true|false|wahr|falsch|vrai|faux")
_JOINER = re.compile(r"\s*[/&+,;|]\s*|\s+(?:and\s+|-\s+)?")


def review(table: Table, proposal: Proposal, election: Election) -> None:
    """Ask or refuse. What the caller has stated is not questioned."""
    voters = {
        name: int(election.counts @ (column < election.num_ranked))
        for name, column in zip(election.candidates, election.first.T, strict=True)
    }
    if not table.options.layout and _is_like_prose(election, voters):
        raise _read_anyway("Hardly any name recurs, so this may not be an election.", proposal)
    if proposal.layout == "candidate-columns" and not (table.options.layout and table.chosen):
        _refuse_totals(table, proposal)
    if proposal.layout in _NAMES_IN_CELLS:
        _ask_about_truth_values(table, proposal, election)
        _ask_about_marks(table, proposal, election)
        _ask_about_joined(table, voters)
        _ask_about_numbered(table, election, voters)


def _is_like_prose(election: Election, voters: dict[str, int]) -> bool:
    """Any text with commas splits into names, but only in an election do the same ones come back."""
    could_tell = election.num_voters > _FEW_VOTERS or max(map(len, voters)) > _LONGEST_LIKELY_NAME
    rare = 2 if election.num_voters > _SOME_VOTERS else 1
    return could_tell and sum(n for n in voters.values() if n <= rare) > _RARE_IN_PROSE * sum(voters.values())


def _read_anyway(doubt: str, proposal: Proposal, *others: str) -> AmbiguousInput:
    choices = {layout: LAYOUTS[layout] for layout in (*others, proposal.layout)}
    return AmbiguousInput(f"{doubt} {'Which is meant?' if others else 'Read it anyway?'}", "layout", choices)


def _refuse_totals(table: Table, proposal: Proposal) -> None:
    """Refuse a table with a row of totals among the voters. Totals at the top or bottom are already gone."""
    if (row := row_of_totals(table.texts, table.codes, proposal.votes)) is not None:
        raise InputError(
            f"The numbers on {table.unit} {table.lines[row]} are totals of other rows, not a voter's. "
            "Delete the totals, or set the options layout and columns to count them."
        )


def _ask_about_truth_values(table: Table, proposal: Proposal, election: Election) -> None:
    """Ask if names such as "Yes" and "No" may be answers to a question and not candidates.

    In a referendum they are ranked like any other names. Mere answers stay in their own columns, or occur
    several times on one ballot.
    """
    answers = list(filter(_is_an_answer, election.candidates))
    is_ranks = proposal.layout == "rank-columns"
    if not answers or (is_ranks and all(rank_in_heading(table.headings[at]) for at in proposal.votes)):
        return
    doubt = f"{_listed(answers)} may be answers to a question, and no candidates."
    if len(answers) == election.num_candidates:
        repeat = is_ranks and repeats_across(table, proposal.votes) > REPEATS_SELDOM
        if not table.options.layout and (repeat or all(says(_TRUTH, name) for name in answers)):
            raise _read_anyway(doubt, proposal, *(["tick-columns"] if is_ranks else []))
    elif is_ranks and not table.chosen:
        keys, uses = set(map(loose_key, answers)), table.sample.uses
        flags = [at for at in proposal.votes if uses[at] and uses[at].keys() <= keys]
        rest = [at for at in proposal.votes if at not in flags]
        if flags and rest and keys.isdisjoint(vocabulary(table, rest)):
            choices = {
                table.named(rest): f"no, leave out {table.listed(flags, 4)}",
                table.named(proposal.votes): f"yes, count {table.listed(flags, 4)}",
            }
            raise AmbiguousInput(f"Are there votes in {table.listed(flags, 4)}? {doubt}", "columns", choices)


def _is_an_answer(name: str) -> bool:
    return len(name) > 1 and not is_missing(name) and (tick(name) is not None or is_maybe(name))


def _ask_about_marks(table: Table, proposal: Proposal, election: Election) -> None:
    """Ask whether words such as "blank" or "spoilt" mean a skipped rank or an overvote.

    If every ballot ranks every name, such a word is taken for a candidate.
    """
    names = election.candidates
    worded = [name for name in names if says(_SKIP, name) or says(_OVERVOTE, name)]
    if worded and election.is_complete:
        worded = []
    fillers = _fillers(table, proposal.votes) if proposal.layout == "rank-columns" else set()
    over = [name for name in worded if says(_OVERVOTE, name)]
    skips = [name for name in names if name not in over and (name in worded or loose_key(name) in fillers)]
    _ask(table, "unranked", skips, "Does {} mean no vote?", "yes, pass over it", "no, it is a candidate")
    _ask(table, "overvotes", over, "Does {} mark an overvote?", "yes, an overvote", "no, it is a candidate")


def _fillers(table: Table, columns: list[int]) -> set[str]:
    """Words in any language that fill the ranks left over, after a first choice of another name."""
    ballots, filled = Counter[str](), Counter[str]()
    for ballot in zip(*(table.sample.names[at] for at in columns), strict=True):
        ballots.update(set(ballot))
        if ballot[0] != ballot[-1] and ballot[-2:] == (ballot[-1], ballot[-1]):
            filled[ballot[-1]] += 1
    return {
        name
        for name, times in filled.items()
        if times >= max(_FEWEST_FILLED, _FILLS_OFTEN * ballots[name]) and not says(_WRITE_IN, name)
    }


def _ask_about_joined(table: Table, voters: dict[str, int]) -> None:
    joined = [
        name
        for name, times in voters.items()
        if (parts := _parts(name, voters.__contains__))
        and _TIMES_RARER * times <= max(map(voters.__getitem__, parts))
    ]
    question = "There are names that join other candidates' names: {}. Are they overvotes?"
    _ask(table, "overvotes", joined, question, "yes, they are overvotes", "no, they are candidates")


def _parts(name: str, is_known: Callable[[str], bool]) -> list[str]:
    """The two or more different names that a name is made of, if it is."""
    cuts = [cut.span() for cut in _JOINER.finditer(name)]
    if not 0 < len(cuts) < _MOST_JOINED_WORDS:
        return []
    before: dict[int, list[str]] = {0: []}
    for stop, following in [*cuts, (len(name), -1)]:
        for start, parts in list(before.items()):
            if (part := name[start:stop]) != name and part not in parts and is_known(part):
                before[following] = [*parts, part]
    return before.get(-1, [])


def _ask_about_numbered(table: Table, election: Election, voters: dict[str, int]) -> None:
    """Ask whether names that differ only by a number are one candidate.

    Election offices add a number to a name in some files or columns. Two films of one title also differ only
    by a number, but they occur on the same ballots, so they raise no question.
    """
    spellings: dict[str, list[str]] = {}
    for name in sorted(voters, key=voters.__getitem__):
        spellings.setdefault(without_number(name), []).append(name)
    doubled = {
        plain: names
        for plain, names in spellings.items()
        if len(names) > 1 and _together(election, names[0], names[-1]) < _TOGETHER * voters[names[0]]
    }
    if len(doubled) > 1 or any(plain in names for plain, names in doubled.items()):
        numbered = [name for name in election.candidates if without_number(name) != name]
        pair = _listed(next(iter(doubled.values()))[:2]).replace("{", "{{").replace("}", "}}")
        question = f"Some names differ only by a number, such as {pair}. Are they one candidate?"
        _ask(table, "merge", numbered, question, "yes, drop the numbers", "no, keep them apart")


def _together(election: Election, one: str, other: str) -> int:
    later = np.maximum(*election.first[:, election.indices([one, other])].T)
    return int(election.counts @ (later < election.num_ranked))


def _ask(table: Table, option: str, names: list[str], question: str, yes: str, no: str) -> None:
    """Offer to add the names to an option, unless it has them, or says that there are no more."""
    given = getattr(table.options, option) or ()
    if NONE not in given and not set(names) <= set(given):
        choices = {tuple(dict.fromkeys([*given, *names])): yes, (*given, NONE): no}
        raise AmbiguousInput(question.format(_listed(names)), option, choices)


def _listed(names: list[str]) -> str:
    return listed(list(map(quoted, names)), 4)

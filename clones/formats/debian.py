"""Debian's tally sheets: a list of options, then lines such as `V: 2-13 login Name`, a rank for each."""

import re

from clones.election import Election
from clones.errors import InputError
from clones.formats.names import declared, tidy
from clones.formats.tally import Tally
from clones.formats.text import numbered_lines, opening_lines, quoted

_OPTION = re.compile(r"[|/ \t]*+Option\s++\w++\s*+-*+>?\s*+:(.*)")
_VOTE = re.compile(r"V:\s*+([-0-9A-Za-z]++)(?:\s|$)")
_LEGEND = re.compile(r"V:\s*vote\s+login", re.I)


def recognizes(text: str) -> bool:
    lines = opening_lines(text, 200)
    votes = sum(bool(re.match(r"V:\s*+[-\d][-\dA-Z]++(?:\s[^>]*)?$", line)) for line in lines)
    return votes > 0 and (any(map(_OPTION.match, lines)) or 2 * votes > len(lines))


def parse(text: str) -> Election:
    names: list[str] = []
    tally = Tally()
    for number, line in numbered_lines(text):
        if not tally.num_voters and (option := _OPTION.match(line)):
            names.append(tidy(option[1]))
        elif line.startswith("V:") and not _LEGEND.match(line):
            vote = _VOTE.match(line)
            names = names or [f"Option {at + 1}" for at in range(len(vote[1]) if vote else 1)]
            if not vote or len(vote[1]) != len(names):
                raise InputError(
                    f"Expected a rank or a dash for each of {len(names):,} options on line {number}, "
                    f"not {quoted(line)}."
                )
            # After rank 9 come letters.
            ranks = {at: int(digit, 36) + 1 for at, digit in enumerate(vote[1]) if digit != "-"}
            tally.num_candidates = len(names)
            tally.add(1, list(ranks), list(ranks.values()))
    notes: list[str] = []
    return tally.election(declared(names, notes), notes)

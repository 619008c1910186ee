"""PrefLib's ordinal files: .soc, .soi, .toc and .toi."""

import re

import numpy as np

from clones.election import About, Election, check_size
from clones.errors import InputError

_NAME = re.compile(r"#\s*ALTERNATIVE NAME (\d{1,9})\s*:(.*)")
_TITLE = re.compile(r"#\s*TITLE\s*:(.*)")
_BALLOT = re.compile(r"(\d{1,18})\s*:([\d\s,{}]*)")
_TIER = re.compile(r"\{[^{}]*\}|\d+")


def parse(text: str) -> Election:
    names: dict[str, str] = {}
    title = ""
    lines = []
    for number, line in enumerate(map(str.strip, text.splitlines()), 1):
        if name := _NAME.match(line):
            names[name[1]] = name[2].strip()
        elif heading := _TITLE.match(line):
            title = heading[1].strip()
        elif ballot := _BALLOT.fullmatch(line):
            lines.append((number, int(ballot[1]), ballot[2]))
        elif line and not line.startswith("#"):
            raise InputError(f"Line {number} is not a PrefLib ballot such as '3: 1,2,4'.")
    check_size(len(names), len(lines))
    columns = {key: column for column, key in enumerate(names)}
    ranks = np.zeros((len(lines), len(names)), np.int16)
    for row, (number, _, ranking) in enumerate(lines):
        for rank, tier in enumerate(_TIER.findall(ranking), 1):
            for key in re.findall(r"\d+", tier):
                if key not in columns:
                    raise InputError(f"Line {number} ranks candidate {key}, whom the header does not name.")
                if ranks[row, columns[key]]:
                    raise InputError(f"Line {number} ranks candidate {key} twice.")
                ranks[row, columns[key]] = rank
    counts = [count for _, count, _ in lines]
    return Election.from_ranks(names.values(), ranks, counts, about=About(title=title))

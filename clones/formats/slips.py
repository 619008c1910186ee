"""Rare names that are nearly common ones, such as one "Aple pie" among many an "Apple pie"."""

import re
import unicodedata

import numpy as np

from clones.election import Election
from clones.errors import InputError
from clones.formats.names import without_number
from clones.formats.options import NONE
from clones.formats.outline import Outline
from clones.formats.text import quoted
from clones.words import counted, listed

_TIMES_RARER = 3
_LONG_NAME = 8
_MOST_COMPARED = 100_000
_MOST_FOR_TWO_SLIPS = 300  # Names. Looking for two slips in each takes time with the square of its length.


def review(election: Election, outline: Outline) -> Election:
    """Merge the slips and numbered names that the option `merge` lists, and note other slips."""
    wanted = [name for name in outline.options.merge or () if name != NONE]
    numbered = {name: without_number(name) for name in election.candidates if name in wanted}
    if numbered := {name: plain for name, plain in numbered.items() if plain != name}:
        election = _merged(election, numbered)
    slips, voters = _slips(election)
    wanted = [name for name in wanted if name not in numbered]
    if strangers := [name for name in wanted if name not in slips]:
        raise InputError(f"{quoted(strangers[0])} cannot be merged: it is no slip for a more common name.")
    outline.slips = {slip: name for slip, name in slips.items() if slip not in wanted}
    if wanted:
        election = _merged(election, {slip: slips[slip] for slip in wanted})
    if outline.slips:
        pairs = [
            f"{quoted(slip)} ({counted(voters[slip], 'voter')}) for {quoted(name)} ({voters[name]:,})"
            for slip, name in outline.slips.items()
        ]
        election.notes = (*election.notes, f"Kept apart what may be a slip: {listed(pairs, 5)}.")
    return election


def _slips(election: Election) -> tuple[dict[str, str], dict[str, int]]:
    """Each slip with the name that was meant, and how many voters rank each name."""
    names, first, num_ranked = election.candidates, election.first, election.num_ranked
    voters = [int(election.counts @ (column < num_ranked)) for column in first.T]
    common: dict[str, list[int]] = {}
    slips = {}
    budget = _MOST_COMPARED
    for at in sorted(range(len(names)), key=lambda at: -voters[at]):
        stumps = _stumps(names[at], twice=len(names) <= _MOST_FOR_TWO_SLIPS)
        # Two names on one ballot are two candidates.
        for meant in sorted({other for stump in stumps for other in common.get(stump, ())[:5]}):
            if budget and 0 < _TIMES_RARER * voters[at] <= voters[meant]:
                budget -= 1
                together = (np.maximum(first[:, at], first[:, meant]) < num_ranked).any()
                if not together and _may_be_slip(names[at], names[meant]):
                    slips[names[at]] = names[meant]
                    break
        else:
            for stump in stumps:
                common.setdefault(stump, []).append(at)
    return slips, dict(zip(names, voters, strict=True))


def _words(name: str) -> list[str]:
    letters = (letter for letter in unicodedata.normalize("NFKD", name) if not unicodedata.combining(letter))
    return re.findall(r"[^\W_]+", "".join(letters).casefold())


def _stumps(name: str, twice: bool) -> set[str]:
    """The name's letters, and those less one, or two if it is long. Near names have a stump in common."""
    letters = "".join(_words(name[:200]))[:40]
    stumps = {letters}
    for _ in range((len(letters) > 2) + (twice and len(letters) >= _LONG_NAME)):
        stumps |= {stump[:at] + stump[at + 1 :] for stump in stumps for at in range(len(stump))}
    return stumps - {""}


def _may_be_slip(name: str, meant: str) -> bool:
    """A number or an initial is all that tells "Plan B" from "Plan C", and is no slip."""
    words, others = _words(name), _words(meant)
    if "".join(words) == "".join(others):
        return True
    differing = set(words) ^ set(others)
    same_numbers = re.findall(r"\d+", name) == re.findall(r"\d+", meant)
    shuffled = sorted("".join(words)) == sorted("".join(others))
    return same_numbers and max(map(len, differing), default=0) > (2 if shuffled else 3)


def _merged(election: Election, slips: dict[str, str]) -> Election:
    """A ballot that has both names keeps the better place. A name that was meant may be new."""
    ranks, kept = (
        election.ranks,
        {name: at for at, name in enumerate(election.candidates) if name not in slips},
    )
    for slip, name in zip(election.indices(slips), slips.values(), strict=True):
        meant = kept.setdefault(name, slip)
        one, other = ranks[:, meant], ranks[:, slip]
        ranks[:, meant] = np.where((one > 0) & ((one < other) | (other == 0)), one, other)
    names = sorted(kept, key=kept.__getitem__)
    columns = sorted(kept.values())
    merged = [f"{quoted(slip)} into {quoted(name)}" for slip, name in slips.items()]
    return election.with_ballots(
        names,
        ranks[:, columns],
        election.counts.tolist(),
        labels=election.labels,
        notes=(*election.notes, f"Merged {listed(merged, 5)}."),
        about=election.about.of_candidates(columns),
        voter_traits=election.voter_records,
    )

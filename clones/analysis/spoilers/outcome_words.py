"""Words that the headlines of Spoilers share. All text is plain."""

from collections.abc import Iterable, Sequence

from clones.drawing.labels import spoken_names
from clones.election import Election
from clones.lookalikes import Lookalikes
from clones.words import listed, told_apart


def labels(election: Election, names: Iterable[str], width: int = 40) -> list[str]:
    """What a chart or a table calls each of these candidates, in at most `width` characters."""
    return told_apart([spoken_names(election)[c] for c in election.indices(names)], width)


def called(election: Election, names: Iterable[str], most: int = 4) -> str:
    """These candidates as people would call them: "Glass and O'Rourke"."""
    return listed(labels(election, names), most)


def who_wins(election: Election, winners: Sequence[str], is_supposed: bool = False) -> str:
    """As in "Oak wins", "Oak and Ash tie" or "Oak would win"."""
    verb, plain_verb = ("tie", "tie") if len(winners) > 1 else ("wins", "win")
    return f"{called(election, winners)} {f'would {plain_verb}' if is_supposed else verb}"


def supposing(seats: int, headline: str) -> str:
    """The headline of a count for a number of seats that is not known to be the real one."""
    return f"If {'one seat was' if seats == 1 else f'{seats:,} seats were'} filled: {headline}"


def why_no_groups(election: Election, found: Lookalikes) -> str:
    """A sentence without its full stop."""
    if found.enough_voters:
        return "There are no look-alikes here"
    about = election.about
    return f"Too few {about.voter.many} to tell which {about.candidate.many} are look-alikes"

"""What a cell of a table can mean, in plain words, and the options that say so to the reader."""

from typing import NamedTuple

from clones.formats import ReadOptions
from clones.formats.outline import Role


class Meaning(NamedTuple):
    words: str
    example: str
    layout: str
    needs: dict[Role, str]
    """The columns that must be shown, each with its words."""
    may_have: dict[Role, str]
    higher_is_better: bool | None = None
    approval: bool | None = None

    @property
    def roles(self) -> dict[Role, str]:
        return self.needs | self.may_have


_VOTES: dict[Role, str] = {"votes": "Votes"}
_PAIR: dict[Role, str] = {"voter": "Voter", "candidate": "Candidate"}
_COUNT: dict[Role, str] = {"count": "How many voters"}
_BESIDE: dict[Role, str] = {**_COUNT, "label": "Voter’s name"}
_SIDE: dict[Role, str] = {"names": "Row’s name"}

# fmt: off
MEANINGS = {
    "name": Meaning(
        "A candidate’s name, in order of choice", "A row is a voter, with the first choice on the left.",
        "rank-columns", _VOTES, _BESIDE),
    "rank": Meaning(
        "A rank: 1 is best", "A row is a voter, and the header names the candidates.",
        "candidate-columns", _VOTES, _BESIDE, False),
    "score": Meaning(
        "A score: the highest is best", "A row is a voter, and the header names the candidates.",
        "candidate-columns", _VOTES, _BESIDE, True),
    "word": Meaning(
        "A word of a scale, such as Good", "A row is a voter, and the header names the candidates.",
        "candidate-columns", _VOTES, _BESIDE),
    "tick": Meaning(
        "A tick, such as x, 1 or Yes", "A row is a voter, and the header names the candidates.",
        "tick-columns", _VOTES, _BESIDE),
    "ranking": Meaning(
        "A whole list, best first", "One cell holds a voter’s ranking, such as “Ash; Birch; Elm”.",
        "one-column", _VOTES, _BESIDE),
    "list": Meaning(
        "A whole list, in no order", "One cell holds all that a voter chose, such as “Ash, Elm”.",
        "tick-list", _VOTES, _BESIDE),
    "mark": Meaning(
        "A mark for one candidate at one rank", "The header names both, as in “Ash(1)” and “Ash(2)”.",
        "mark-columns", _VOTES, _BESIDE),
    "vote": Meaning(
        "One row for each vote: voter and candidate", "“Ann, Ash” says that Ann chose Ash.",
        "long", _PAIR, _COUNT, approval=True),
    "vote in order": Meaning(
        "One row for each vote, best first", "A voter’s first row names their first choice.",
        "long", _PAIR, _COUNT, approval=False),
    "vote with rank": Meaning(
        "One row for each vote, with a rank", "“Ann, Ash, 2” says that Ash is Ann’s second choice.",
        "long", {**_PAIR, "votes": "Rank"}, _COUNT, False),
    "vote with score": Meaning(
        "One row for each vote, with a score", "“Ann, Ash, 9” says that Ann gave Ash 9 points.",
        "long", {**_PAIR, "votes": "Score"}, _COUNT, True),
    "turned name": Meaning(
        "Voters in columns: a candidate’s name", "A column is a voter, with the first choice on top.",
        "rank-rows", _VOTES, _SIDE),
    "turned rank": Meaning(
        "Voters in columns: a rank", "A column is a voter, a row is a candidate, and 1 is best.",
        "candidate-rows", _VOTES, _SIDE, False),
    "turned score": Meaning(
        "Voters in columns: a score or a word", "A column is a voter, and a row is a candidate.",
        "candidate-rows", _VOTES, _SIDE, True),
    "turned tick": Meaning(
        "Voters in columns: a tick", "A column is a voter, and a row is a candidate.",
        "tick-rows", _VOTES, _SIDE),
}
# fmt: on


def meaning_of(options: ReadOptions, has_values: bool) -> str | None:
    """The meaning that the reader settled on. A long table may have no column of ranks or scores."""
    if options.layout == "long" and not has_values:
        return "vote in order" if options.approval is False else "vote"
    if options.layout == "candidate-columns" and options.scale:
        return "word"
    fitting = [key for key, meaning in MEANINGS.items() if meaning.layout == options.layout]
    is_higher = bool(options.higher_is_better or options.scale)
    exact = [key for key in fitting if MEANINGS[key].higher_is_better == is_higher]
    return next(iter(exact + fitting), None)


def roles_under(meaning: str | None) -> dict[Role, str]:
    """What a click can mark. Before a meaning is chosen, that is the votes."""
    return MEANINGS[meaning].roles if meaning else _VOTES

"""The lesson on which partition problems are hard."""

from math import factorial

import streamlit as st

from clones.analysis.answer import Answer
from clones.analysis.slider import Slider
from clones.election import Election
from clones.ui import text
from clones.ui.views.learn import pieces
from clones.ui.visit import Visit
from clones.words import counted

_EASY, _TAME, _STEEP, _HARD = (
    ":green-badge[Easy]",
    ":blue-badge[Tame]",
    ":orange-badge[Steep]",
    ":red-badge[Hard]",
)
_COLUMNS = ("When…", "Approximate", "Independent", "Subelection")
_TABLE = (
    ("clones are pairs (b = 2)", f"{_EASY} pair them off", f"{_EASY} pair them off", _HARD),
    ("clones have up to 3 members (b = 3)", _HARD, _HARD, _HARD),
    ("there are few parts", f"{_HARD} even with 4", _STEEP, _STEEP),
    ("there are few intruders (q)", _TAME, "has no q", "has no q"),
    ("two voters must agree (w = 2)", "has no w", _HARD, f"{_EASY} try each two"),
    ("few voters must agree (w)", "has no w", f"{_HARD} even with 2", _STEEP),
    ("there are few voters at all", f"{_HARD} even with 17", f"{_HARD} even with 14", _TAME),
)
_MEANINGS = (
    f"{_EASY} A quick method exists, however large the election (P). So it is with perfect clones.",
    f"{_TAME} Only that one number is costly. While it stays small, large elections are quick (FPT).",
    f"{_STEEP} That number sits in the exponent of the time, and very likely has to (XP, and W[1]-hard).",
    f"{_HARD} A quick method would also crack thousands of puzzles that have resisted for decades (NP-hard).",
)
_SLIDER = Slider("Clones of three to be formed", tuple(range(2, 13)), 2, 12)
# A board always has an election, but this lesson's counts need no ballots.
_NO_BALLOTS = Election("AB", [(1, "AB")])
_TRIES_A_SECOND = 10**9
_UNITS = {"year": 31_557_600, "day": 86_400, "hour": 3_600, "minute": 60, "second": 1}


def lesson(visit: Visit) -> None:
    text.answer(
        "Checking a partition is easy, but finding the best one is hard",
        "Imperfect clones overlap, so taking one rules out others, and there are far too many ways to try. "
        "The searches here are usually quick, but no known method is quick on every election.",
    )
    pieces.task("Add clones until a fast computer would need more than a year to try every way.")
    pieces.sliding_board(visit, _NO_BALLOTS, "triples", _SLIDER, 8, _ways_at)
    text.answer("Does it help when something is small?", level=2)
    st.table([dict(zip(_COLUMNS, row, strict=True)) for row in _TABLE], hide_index=True)
    st.markdown("  \n".join(_MEANINGS))
    text.aside(
        "Even finding one approximate clone of a given size is hard, though tame in q, as the last lesson "
        "showed. The results are from the paper “Identifying Imperfect Clones in Elections” "
        "(arXiv 2509.11261). The next lesson shows how the hardness is proved."
    )


def _ways_at(_: Election, value: float, time_limit: float) -> Answer:
    triples = int(value)
    ways = factorial(3 * triples) // (6**triples * factorial(triples))
    seconds = ways / _TRIES_A_SECOND
    solved = pieces.solved(f"Just {3 * triples} candidates are too many for trying every way.")
    return Answer(
        f"{3 * triples} candidates split into threes in {ways:,} ways",
        f"At a billion a second, trying them all takes {_duration(seconds)}.",
        verdict=solved if seconds > _UNITS["year"] else None,
    )


def _duration(seconds: float) -> str:
    for unit, length in _UNITS.items():
        if seconds >= length:
            return f"about {counted(round(seconds / length), unit)}"
    return "under a second"

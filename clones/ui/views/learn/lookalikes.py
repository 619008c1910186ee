"""The lesson on telling likeness from popularity."""

from functools import cache

import numpy as np
import streamlit as st

from clones.analysis import sentences
from clones.analysis.lookalikes import verdicts
from clones.analysis.lookalikes.figure import against_reshuffles
from clones.drawing.palette import assign_colours
from clones.drawing.scenes import by_groups
from clones.election import Election
from clones.kinds import Independent, Perfect
from clones.lookalikes import baseline_of, compare
from clones.structure import measure
from clones.ui import board, pictures, text
from clones.ui.sources import Source
from clones.ui.views.learn import pieces
from clones.ui.visit import Visit
from clones.words import Noun, listed

_PAIRS = {"favourites": ("Pizza", "Ice cream"), "teas": ("Mint tea", "Green tea")}
_BALLOTS = {"real": "As they were cast", "reshuffled": "Reshuffled"}
_APPEAL = {
    "Pizza": 3.2,
    "Ice cream": 3.2,
    "Mint tea": 0,
    "Green tea": 0,
    "Soup": 0,
    "Salad": 0,
    "Toast": 0,
    "Rice": 0,
}
_DINERS = 28  # Few enough for every row to have its names.


@cache
def _canteen() -> Election:
    """Everyone judges each dish afresh, except that whoever likes one tea likes the other."""
    noise = np.random.default_rng(1).normal(size=(_DINERS, len(_APPEAL)))
    noise[:, 3] = noise[:, 2] + 0.25 * noise[:, 3]
    ranks = (-noise - list(_APPEAL.values())).argsort().argsort() + 1
    about = pieces.made_up("The canteen", Noun("diner", "diners"), Noun("dish", "dishes"))
    return Election.from_ranks(_APPEAL, ranks, about=about)


def lesson(visit: Visit) -> None:
    real, kind = _canteen(), Perfect(2)
    text.answer(
        "Alike, or just both popular?",
        "Nearly everyone loves pizza and ice cream, so the two are neighbours on most ballots, though they"
        " are nothing alike. To tell, reshuffle: keep each dish's number of first places, second places and"
        " so on, but give them to random diners. Candidates who are together far more often than after a"
        " reshuffle are look-alikes.",
    )
    with pieces.beside_task("Reshuffle the ballots. Which pair stays together, and which falls apart?"):
        shown = pieces.switch(visit, "ballots", "The ballots", _BALLOTS)
    election = real if shown == "real" else baseline_of(real).reshuffle()
    pairs = [measure(election, kind, pair) for pair in _PAIRS.values()]
    headline = "; ".join(
        f"{sentences.joined(pair.members)}: side by side for {pair.support} of {_DINERS}" for pair in pairs
    )
    cast = listed([str(measure(real, kind, pair).support) for pair in _PAIRS.values()])
    text.answer(headline, "" if election is real else f"As they were cast: {cast}.", level=2)
    compared = compare(real, kind, _PAIRS.values())
    if election is not real:
        alike = listed([sentences.joined(found.members) for found in compared if found.is_striking])
        popular = listed([sentences.joined(found.members) for found in compared if not found.is_striking])
        pieces.say_solved(
            f"{popular} stay together, so popularity explains them. {alike} fall apart: they are look-alikes."
        )
    colours = assign_colours(_PAIRS.values())
    board.picture(visit, by_groups(kind, pairs, colours), election)
    text.answer(
        "Only the teas are look-alikes",
        " ".join(
            f"{sentences.joined(found.members)}: {verdicts.cohesion_in_brief(found)}." for found in compared
        ),
        level=2,
    )
    pictures.show(against_reshuffles(real, compared, colours), "against-reshuffles", "fitted")
    st.caption(
        "Both pairs are clones for most diners. The Look-alikes page makes such a test for sets of any size."
    )
    code = f"lesson = {pieces.election_code(real)}\nprint(clones.find_lookalikes(lesson).groups)"
    visit.result = pieces.result_of_sets(election, kind, pairs, headline, real.about.title, code)
    setting = Independent(min(found.support for found in compared), 2)
    pieces.offer_to_open(visit, Source(real, real.about.title), setting, "Look-alikes")

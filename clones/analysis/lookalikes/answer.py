"""The shape of an election, and the sets that a reader would have guessed but that are no look-alikes."""

from dataclasses import replace

from clones.analysis.answer import Answer, Picture
from clones.analysis.lookalikes import words
from clones.analysis.lookalikes.cards import MOST_CARDS, family_cards
from clones.analysis.lookalikes.colours import lookalike_colours
from clones.analysis.lookalikes.control import control_of, reshuffled
from clones.analysis.lookalikes.map import map_of, shown_axis
from clones.drawing.palette import COLOURS, muted
from clones.drawing.scene import Colouring
from clones.drawing.scenes import by_candidate
from clones.election import Election
from clones.kinds import loosest
from clones.lookalikes import GroupCheck, Lookalikes, compare, find_axis, find_lookalikes, rule
from clones.structure import find_clones

_SHOWN = 3


def lookalike_answer(election: Election, beside_reshuffle: bool = False) -> Answer:
    answer = election.derived("look-alike answer", lambda: _answer(election))
    if not beside_reshuffle:
        return answer
    real = replace(answer.pictures[0], title="The real ballots")
    cards = [replace(card, closer=None) for card in answer.cards]
    return replace(answer, pictures=(real, reshuffled(real)), cards=cards, map=None, control=None)


def _answer(election: Election) -> Answer:
    found, axis, colouring = find_lookalikes(election), find_axis(election), lookalike_colouring(election)
    aside = [words.closest(election, found) if found.families else "", words.left_out(election, found)]
    if len(found.families) > MOST_CARDS:
        aside.append(f"The first {MOST_CARDS} of {len(found.families):,} groups have a card.")
    return Answer(
        words.headline(election, found, axis),
        words.lead(election, found, axis),
        [Picture(colouring)],
        family_cards(election, found.families[:MOST_CARDS], colouring),
        aside=" ".join(filter(None, aside)),
        map=map_of(election),
        control=control_of(election, Picture(colouring)),
    )


def lookalike_colouring(election: Election) -> Colouring:
    axis = shown_axis(election)
    order = tuple(election.indices(axis.order)) if axis else ()
    if not (colours := lookalike_colours(election)):
        return by_candidate(election, order=order)
    # Where all groups are minor, the other candidates get muted tints, or the picture would be all grey.
    is_fringe = words.are_all_minor(election, find_lookalikes(election))
    tints = (
        tuple(muted(_past(len(colours), tint)) for tint in by_candidate(election).tints) if is_fringe else ()
    )
    return Colouring(
        tuple(colours.items()), order=order, tints=tints, is_line=bool(axis and axis.dimensions == 1)
    )


def _past(taken: int, colour: str) -> str:
    """Moved along the palette, past the colours that the groups have."""
    return COLOURS[(COLOURS.index(colour) + taken) % len(COLOURS)] if colour in COLOURS else colour


def near_misses(election: Election, found: Lookalikes) -> list[GroupCheck]:
    """The closest pairs that are alike but no group, and of the three pairs that most voters put together,
    those that lie in no group.
    """

    def compute() -> list[GroupCheck]:
        kind = loosest(election, 2)
        pairs = find_clones(election, kind, limit=_SHOWN, time_limit=None).clones
        return compare(election, kind, (pair.members for pair in pairs if pair.support))

    commonest = election.derived("closest pairs compared", compute)
    pairs = {pair.members: pair for pair in (*found.neighbours, *commonest)}
    return [pair for pair in pairs.values() if pair.reason != rule.GROUP and not pair.within]

"""A puzzle and its election, drawn so that a piece of the solution and its clone share a colour."""

from collections.abc import Sequence
from typing import Any

import plotly.graph_objects as go

from clones import generate
from clones.analysis.puzzles.figure import family_picture, graph_picture
from clones.drawing.palette import COLOURS, Group, assign_colours
from clones.drawing.rows import row_label
from clones.drawing.scene import Colouring
from clones.election import About, Election
from clones.ui import board, pictures, text
from clones.ui.views.learn.puzzles import Puzzle
from clones.ui.visit import Visit
from clones.words import Noun

_SCAFFOLDING = "#A6ABB3"


def _pieces(puzzle: Puzzle, solution: tuple[Any, ...]) -> tuple[Any, ...]:
    """The parts of a solution that each have a clone, and so a colour, of their own."""
    is_one_clone = puzzle.reduce is generate.independent_set_to_approximate_clone
    return (solution,) if solution and is_one_clone else solution


def _anchors(puzzle: Puzzle, arguments: tuple[Any, ...], solution: tuple[Any, ...]) -> list[str]:
    """For each piece of the solution, a candidate in its clone."""
    if puzzle.anchor:
        return [puzzle.anchor(number, piece) for number, piece in enumerate(solution)]
    return [(piece if puzzle.examples else arguments[0][piece])[0] for piece in _pieces(puzzle, solution)]


def puzzle_picture(puzzle: Puzzle, arguments: tuple[Any, ...], solution: tuple[Any, ...]) -> go.Figure:
    colours = dict(zip(_pieces(puzzle, solution), COLOURS, strict=False))
    if puzzle.examples is None:
        return family_picture(arguments[0], colours, pictures.is_dark())
    chosen = {vertex: colour for piece, colour in colours.items() for vertex in piece}
    ends_needed = 2 if puzzle.reduce is generate.clique_to_subelection_partition else 1
    bold = [edge for edge in arguments[1] if not puzzle.k and len(chosen.keys() & set(edge)) >= ends_needed]
    return graph_picture(puzzle.classes, arguments[1], chosen, bold, pictures.is_dark())


def _colours(groups: Sequence[Sequence[str]], anchors: Sequence[str]) -> dict[Group, str]:
    """Give each clone of the solution the colour that its piece has in the puzzle, and the others grey.

    If there is no solution, every clone that holds more than dummy candidates gets a colour.
    """
    sets = [frozenset(group) for group in groups if len(group) > 1]
    if anchors:
        shown = {group: COLOURS[n] for n, anchor in enumerate(anchors) for group in sets if anchor in group}
    else:
        shown = assign_colours(group for group in sets if any(name[0] not in "abde" for name in group))
    return shown | {group: _SCAFFOLDING for group in sets if group not in shown}


def show_election(
    visit: Visit,
    puzzle: Puzzle,
    arguments: tuple[Any, ...],
    reduction: generate.Reduction,
    groups: Sequence[Sequence[str]],
    solution: tuple[Any, ...],
) -> None:
    colours = _colours(groups, _anchors(puzzle, arguments, solution))
    election = reduction.election
    # The counts are dropped, so that all rows are equally tall. The rankings that encode the puzzle have one
    # voter each, and would be squeezed to nothing beside those with many.
    labels = [row_label(election, ballot) for ballot in range(election.num_ballots)]
    about = About(voter=Noun("ranking", "rankings"))
    rows = Election.from_ranks(election.candidates, election.ranks, labels=labels, about=about)
    board.picture(visit, Colouring(tuple(colours.items()), reduction.kind), rows)
    notes = ["Each ranking is named after its purpose."]
    if _SCAFFOLDING in colours.values():
        notes.append("Solid grey: the other clones.")
    if groups and not solution:
        notes.append("The parts are the fewest found, and too many.")
    text.aside(*notes)

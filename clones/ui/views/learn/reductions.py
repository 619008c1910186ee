"""The lesson in which a puzzle becomes an election, and the election's answer solves the puzzle."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache, partial
from itertools import combinations
from typing import Any

import streamlit as st

from clones import generate
from clones.analysis import sentences
from clones.generate import Reduction
from clones.sharing import records
from clones.sharing.report import Result
from clones.ui import links, pictures, progress, text, widgets
from clones.ui.searches import PageSearch
from clones.ui.sources import Source
from clones.ui.views.learn import pieces
from clones.ui.views.learn.puzzles import FAMILIES, PUZZLES, VERTICES, Puzzle
from clones.ui.views.learn.reduction_pictures import puzzle_picture, show_election
from clones.ui.visit import Visit
from clones.words import counted, listed

_EDGES = list(map("".join, combinations(VERTICES, 2)))
_MOST_SEARCHED = 500  # Candidates. Beyond this, the search does not finish while a visitor waits.


@dataclass(frozen=True)
class _Answer:
    fits: bool | None
    groups: Sequence[Sequence[str]]
    """The clones that answer yes, or else the best partition found, if any."""
    finding: str
    search: PageSearch[Any] | None = None


def lesson(visit: Visit) -> None:
    text.answer(
        "Hard puzzles can be disguised as elections",
        "Turn a puzzle into an election, find its clones, and read off the puzzle's solution. So finding "
        "clones is at least as hard as the puzzle. Such a disguise is called a reduction. Its dummies are "
        "candidates who only fill places. Most puzzles here are about a graph: dots, called vertices, "
        "joined by lines, called edges.",
    )
    left, right = st.columns([3, 2], gap="medium")
    with left:
        puzzle = _puzzle_control(visit)
        st.markdown(f"**{puzzle.question}**")
        arguments = _instance_control(visit, puzzle)
    reduction = _reduced(puzzle, arguments)
    answer = _answer(visit, puzzle, arguments, reduction)
    solution = reduction.solution_from(answer.groups) if answer.fits else ()
    headline = _headline(puzzle, answer.fits, solution)
    with right:
        text.answer(headline, level=2)
        pictures.show(puzzle_picture(puzzle, arguments, solution), "puzzle", "fitted")

    election, kind = reduction.election, reduction.kind
    text.answer(f"The election that it becomes: {sentences.size_of(election)}", puzzle.trick, level=2)
    show_election(visit, puzzle, arguments, reduction, answer.groups, solution)
    asked = f"Will {reduction.t} parts do?" if reduction.t else f"Is there a clone of exactly {puzzle.k}?"
    text.answer(f"{asked} {answer.finding}", sentences.rule(election, kind), level=2)
    with st.container():
        if answer.search:
            progress.show(answer.search)
    text.answer("Why that answers the puzzle", f"{puzzle.way_back} This proves that {puzzle.shows}.", level=2)
    facts = {"kind": records.of_kind(kind), "t": reduction.t, "fits": answer.fits, "groups": answer.groups}
    facts |= {"reduction": puzzle.reduce.__name__, "arguments": arguments, "solution": solution}
    call = f"generate.{puzzle.reduce.__name__}({', '.join(map(repr, arguments))})"
    unsearched = f"groups_for({solution})" if solution else "election"
    visit.result = Result(
        "reduction",
        headline,
        f"{puzzle.title}. {puzzle.question} {asked} {answer.finding}",
        partial(records.ballot_rows, election),
        partial(records.record, "reduction", election, **facts),
        f"from clones import generate\nr = {call}\nprint(r.{'solve()' if answer.search else unsearched})",
    )
    page, bound = (
        ("Partition", {"t": reduction.t}) if reduction.t else ("Clones", {"size": kind.largest(election)})
    )
    pieces.offer_to_open(visit, Source(election, election.about.title), kind, page, **bound)


def _puzzle_control(visit: Visit) -> Puzzle:
    def change(name: str) -> None:
        links.store_page_setting(visit, "puzzle", name)
        links.store_page_setting(visit, "edges", None)

    name = links.page_setting(visit, "puzzle", links.one_of(PUZZLES), next(iter(PUZZLES)))
    widgets.choice(
        st.selectbox, "Puzzle", list(PUZZLES), name, change, format_func=lambda n: PUZZLES[n].title
    )
    return PUZZLES[name]


def _instance_control(visit: Visit, puzzle: Puzzle) -> tuple[Any, ...]:
    """The arguments of the puzzle's reduction."""
    if puzzle.examples is None:
        labels = {name: label for name, (label, _) in FAMILIES.items()}
        return (FAMILIES[pieces.switch(visit, "family", "Pick a family of sets", labels)][1],)
    solvable, unsolvable = map(str.split, puzzle.examples)
    edges = tuple(pieces.several(visit, "edges", "Click to add or remove an edge", _EDGES, solvable))
    with st.container(horizontal=True):
        for label, example in [("A graph with a solution", solvable), ("One without", unsolvable)]:
            st.button(label, on_click=pieces.store_several, args=(visit, "edges", example))
    return (VERTICES, edges, puzzle.k) if puzzle.k else (puzzle.classes, edges)


@lru_cache(maxsize=64)
def _reduced(puzzle: Puzzle, arguments: tuple[Any, ...]) -> Reduction:
    return puzzle.reduce(*arguments)


@lru_cache(maxsize=len(FAMILIES))
def _cover(triples: tuple[str, ...]) -> tuple[int, ...] | None:
    return generate.exact_cover_to_subelection_partition(triples).solve()


def _answer(visit: Visit, puzzle: Puzzle, arguments: tuple[Any, ...], reduction: Reduction) -> _Answer:
    election, kind = reduction.election, reduction.kind
    if puzzle.examples is None and election.num_candidates > _MOST_SEARCHED:
        if (cover := _cover(*arguments)) is None:
            return _Answer(False, (), "No, by the proof: there is no cover. It is too large to search here.")
        how = "It is too large to search here, so the parts were built from the cover, and checked."
        return _Answer(True, reduction.groups_for(cover), f"Yes. {how}")
    if reduction.t is None:
        single = visit.searches.exact_size(election, kind.allowed_intruders(2), kind.largest(election))
        if clone := single.best.clone:
            return _Answer(True, [clone.members], f"Yes: {sentences.joined(clone.members)}.", single)
        if single.best.decided:
            return _Answer(False, (), "No: the search has ruled out every one.", single)
        return _Answer(None, (), "That is not decided yet.", single)
    search = visit.searches.partition(election, kind, reduction.method)
    found = replace(search.best, t=reduction.t)
    finding = {
        True: f"Yes: the search found {counted(len(found.groups), 'part')}.",
        False: f"No: the search proved that at least {found.lower_bound} are needed.",
        None: "That is not decided yet.",
    }[found.fits]
    return _Answer(found.fits, [group.members for group in found.groups], finding, search)


def _headline(puzzle: Puzzle, fits: bool | None, solution: tuple[Any, ...]) -> str:
    if not fits:
        return "Searching the election…" if fits is None else "No: there is no solution"
    if puzzle.examples is None:
        return f"Yes: sets {listed([str(index + 1) for index in solution])}"
    return f"Yes: {listed([' + '.join(piece) for piece in solution])}"

"""A list of clones as an answer: its order, its headline and its cards."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from clones.analysis import sentences
from clones.analysis.answer import Answer, Picture
from clones.analysis.examination import examine
from clones.analysis.lookalikes import make_up, verdicts
from clones.analysis.lookalikes.cards import clone_card, in_story_order
from clones.analysis.lookalikes.colours import colours_of
from clones.analysis.lookalikes.names import name_of
from clones.analysis.slider import sliding_parameter
from clones.drawing.palette import Group
from clones.drawing.ranking_scene import MOST_NAMED_PLACES
from clones.drawing.rows import places_in_use
from clones.drawing.scene import Colouring
from clones.election import Election
from clones.kinds import Kind
from clones.lookalikes import compare, find_lookalikes
from clones.structure import Clone, Structure, find_clones, measure
from clones.words import counted
from clones.work import key_of

ORDERS = {"alike": "Look-alikes", "support": "The most support", "striking": "The most times expected"}
MOST_CLONES = 2_000
_MOST_CARDS = 24


def list_answer(election: Election, kind: Kind, structure: Structure, picked: Group | None = None) -> Answer:
    """Of a list that is in its order. `picked` gets a card however far down it is."""
    clones = structure.clones
    numbers = [
        at for at, clone in enumerate(clones) if at < _MOST_CARDS or frozenset(clone.members) == picked
    ]
    compared = compare(election, kind, (clones[at].members for at in numbers))
    cards = []
    for at, found, (group, colour) in zip(
        numbers, compared, colours_of(election, compared).items(), strict=True
    ):
        card = clone_card(election, kind, clones[at], found, colour)
        is_cramped = places_in_use(election) > MOST_NAMED_PLACES
        closer = Picture(Colouring(((group, colour),), kind.for_one_set(), close_up=is_cramped))
        cards.append(replace(card, title=f"{at + 1:,}. {card.title}", closer=closer))
    aside = []
    if not structure.complete and not structure.timed_out and len(clones) > 1:
        aside.append(f"The list is cut at the {len(clones):,} with the most support.")
    if kind.shares_voters:
        aside.append(
            "A single clone shares its voters with no other, so this is the list of independent clones."
        )
    return Answer(
        headline(election, kind, structure),
        f"{sentences.rule(election, kind.for_one_set())} {sentences.caveat(election, kind)}".strip(),
        [cards[0].closer if cards and cards[0].closer else Picture(Colouring(kind=kind))],
        cards,
        aside=" ".join(aside),
        is_list=True,
        is_final=not structure.timed_out,
    )


def list_at(kind: Kind, order: str, election: Election, value: float, time_limit: float) -> Answer:
    """The answer at another value of `kind`'s slider."""
    kind = kind.changed(**{sliding_parameter(kind): value})
    search = partial(find_clones, election, kind, limit=MOST_CLONES)
    structure = search(time_limit=time_limit)
    ordered = in_order(election, kind, structure, order)
    searches = {key_of(search): structure, (key_of(search), order): ordered}
    return replace(list_answer(election, kind, ordered), searches=searches)


def in_order(election: Election, kind: Kind, structure: Structure, order: str) -> Structure:
    """`order` is one of `ORDERS`."""
    if order == "support":
        return structure
    if order == "striking":
        return replace(structure, clones=most_striking_first(election, kind, structure.clones))
    clones = structure.clones + _lookalikes_missed(election, kind, structure)
    return replace(structure, clones=tuple(clone for clone, _ in in_story_order(election, kind, clones)))


def _lookalikes_missed(election: Election, kind: Kind, structure: Structure) -> tuple[Clone, ...]:
    """A search that ran out of time still opens on the groups that the other pages open on."""
    if not structure.timed_out:
        return ()
    listed = {clone.members for clone in structure.clones}
    return tuple(
        measure(election, kind, family.members)
        for family in find_lookalikes(election).families[:_MOST_CARDS]
        if family.members not in listed and examine(election, family.members).is_clone(kind)
    )


def most_striking_first(election: Election, kind: Kind, clones: Sequence[Clone]) -> tuple[Clone, ...]:
    """Those that standing does not explain, by support as a multiple of the expected; then the others."""
    compared = compare(election, kind, (clone.members for clone in clones))
    ranked = sorted(zip(compared, clones, strict=True), key=lambda c: (not c[0].is_striking, -c[0].ratio))
    return tuple(clone for _, clone in ranked)


def headline(election: Election, kind: Kind, structure: Structure) -> str:
    """How many clones there are, which of them are the look-alike groups, and what the others are."""
    clones = structure.clones
    if not clones:
        if structure.complete:
            return f"No {election.about.candidate.many} are clones at this setting"
        return (
            "No clones were found in time" if structure.timed_out else "There are clones, but none is listed"
        )
    sets = [clone.members for clone in clones]
    groups = {family.members for family in find_lookalikes(election).families}.intersection(sets)
    # Of a list that is cut, only the groups are named, so the thousands of others need no verdict.
    compared = compare(election, kind, groups if groups and not structure.complete else sets)
    count = counted(len(clones), "clone")
    if not structure.complete:
        count = f"{count} so far" if structure.timed_out else f"Over {count}"
    is_only = structure.complete and len(clones) == 1
    only = name_of(election, clones[0].members)
    what = f"1 clone ({only})" if is_only else count.lower()
    if not structure.timed_out and (noise := make_up.as_noise(election, compared, what)):
        return noise
    if is_only:
        return f"The only clone: {only} ({verdicts.verdict(election, compared[0])})"
    if not any(found.is_striking for found in compared):
        return f"{count}, but {verdicts.doubt(compared)}"
    if structure.complete:
        return make_up.headline(election, f"{count}: ", compared)
    return make_up.headline(election, f"{count}, among them ", [c for c in compared if c.is_striking])

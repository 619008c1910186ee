"""What a clone's card says, in the dashboard and in a report."""

from collections.abc import Sequence
from dataclasses import replace

from clones.analysis import sentences
from clones.analysis.answer import Card, Picture
from clones.analysis.lookalikes import verdicts, words
from clones.analysis.lookalikes.colours import is_muted
from clones.analysis.lookalikes.names import name_of, slate_of, title_of
from clones.analysis.segments.words import mostly
from clones.analysis.wording import wording_of
from clones.drawing.palette import Group
from clones.drawing.ranking_scene import MOST_NAMED_PLACES
from clones.drawing.rows import is_crowd, places_in_use
from clones.drawing.scene import Colouring
from clones.election import Election
from clones.kinds import Kind
from clones.lookalikes import GroupCheck, compare
from clones.lookalikes.cohesion import FEWEST_VOTERS
from clones.structure import Clone

MOST_CARDS = 48
_MOST_WITH_BUDGET = 4


def in_story_order(election: Election, kind: Kind, clones: Sequence[Clone]) -> list[tuple[Clone, GroupCheck]]:
    """The look-alike groups first, in their own order, and what popularity explains last."""
    places = {family.members: at for at, family in enumerate(words.main_families(election))}
    judged = zip(clones, compare(election, kind, (clone.members for clone in clones)), strict=True)
    return sorted(
        judged, key=lambda pair: (places.get(pair[1].members, len(places)), not pair[1].is_striking)
    )


def clone_card(election: Election, kind: Kind, clone: Clone, found: GroupCheck, colour: str) -> Card:
    """Its support says why it is a clone. Its verdict and its bar are the same as on every other page."""
    support, has_figure = wording_of(election).brief_evidence(kind, clone), found.voters >= FEWEST_VOTERS
    figure = verdicts.cohesion_in_brief(found) if has_figure else ""
    return Card(
        tuple(election.indices(clone.members)),
        title_of(election, clone.members),
        _in_full(election, found),
        colour,
        tuple(filter(None, [sentences.budget(election, clone.members), support, figure])),
        verdicts.verdict(election, found),
        is_muted(election, found),
        (found.cohesion, found.expected_cohesion) if has_figure else None,
        name=name_of(election, clone.members),
        evidence=". ".join(filter(None, [figure, support if election.is_approval else ""])),
        gloss=_gloss(election),
    )


def _gloss(election: Election) -> str:
    return (
        f"“Together” is {wording_of(election).cohesion_simply}. “Popularity alone” is what chance would give "
        f"for {election.about.candidate.many} as popular as these."
    )


def _in_full(election: Election, found: GroupCheck) -> str:
    return f"{' + '.join(found.members)}. {verdicts.explained(election, found)}"


def family_cards(election: Election, families: Sequence[GroupCheck], colouring: Colouring) -> list[Card]:
    """A group's card names only those members who are on no card inside it."""
    colours, cards = dict(colouring.groups), []
    for family in families:
        group, size = frozenset(family.members), len(family.members)
        inside = frozenset[str]().union(*(o.members for o in families if group > frozenset(o.members)))
        own = [name for name in family.members if name not in inside]
        title = title_of(election, own)
        if inside:
            bloc = (
                f"A bloc of {size:,}{f' ({party})' if (party := slate_of(election, family.members)) else ''}"
            )
            title = f"{bloc}, with {title}" if own else bloc
        budget = (
            sentences.budget(election, family.members) if size <= _MOST_WITH_BUDGET and not inside else ""
        )
        figures = verdicts.cohesion_in_brief(family) if inside else verdicts.cohesion(election, family)
        origin = mostly(election, family.members)
        cards.append(
            Card(
                tuple(election.indices(family.members)),
                title,
                _in_full(election, family),
                colours[group],
                tuple(filter(None, [budget, figures, origin])),
                verdicts.verdict(election, family),
                bar=None if inside else (family.cohesion, family.expected_cohesion),
                depth=family.depth,
                closer=closer_look(election, colouring, group),
                name=name_of(election, family.members),
                evidence=". ".join(filter(None, [verdicts.cohesion_in_brief(family), origin])),
                gloss=_gloss(election),
            )
        )
    return cards


def closer_look(election: Election, colouring: Colouring, group: Group) -> Picture | None:
    """A crowd is divided afresh for a picked group, and long rankings are slid to line it up."""
    is_cramped = election.ballot_type.has_places and places_in_use(election) > MOST_NAMED_PLACES
    if not (is_cramped or is_crowd(election)):
        return None
    kind = colouring.kind and colouring.kind.for_one_set()
    return Picture(replace(colouring.within(group), kind=kind, focus=group, close_up=is_cramped))

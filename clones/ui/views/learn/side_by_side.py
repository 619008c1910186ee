"""The first two lessons: what a clone is, and that it need not convince every voter."""

from clones import generate
from clones.analysis import sentences
from clones.analysis.answer import Answer, Picture
from clones.analysis.lookalikes.colours import colouring_of, palette
from clones.analysis.slider import Slider
from clones.drawing.scenes import by_groups
from clones.election import Election
from clones.kinds import Independent, Perfect
from clones.structure import Clone, find_clones, measure
from clones.ui import board, text
from clones.ui.sources import from_sample
from clones.ui.views.learn import pieces
from clones.ui.visit import Visit
from clones.words import counted

_FRUITS, _FILMS = "fruit-bowl", "film-night"
_FRUITS_WANTED = 3
_MISSING_PAIR = ("Horror", "Thriller")
_AGREEING_AT_FIRST = 7  # One more than the missing pair has.


def clone(visit: Visit) -> None:
    source = from_sample(_FRUITS)
    election, kind = source.election, Perfect(source.election.num_candidates)
    text.answer(
        "Clones are candidates whom every voter ranks side by side",
        "Eight tasters each ranked eight fruits. Each row below is one taster's ballot, with the best on the "
        "left. They may love apples and pears or hate them, but nobody puts another fruit between the two. "
        "Such a fruit would be an intruder. With none on any ballot, the pair is a perfect clone.",
    )
    with pieces.beside_task("Find a clone of three fruits. Try Lemon and Lime: what comes between them?"):
        picked = pieces.several(visit, "fruits", "Pick some fruits", election.candidates, ["Apple", "Pear"])
    measured = [measure(election, kind, picked)] if len(picked) > 1 else []
    headline, verdict = "Pick at least two fruits to test them", None
    for found in measured:
        who = f"side by side for {sentences.share_of_voters(election, found.support)}"
        is_clone = found.support == election.num_voters
        headline = f"{sentences.joined(picked)} is {'a clone' if is_clone else 'not a clone'}: {who}"
        if len(picked) == election.num_candidates:
            headline = "All the fruits together are a clone, since there is nothing left to come between them"
        if is_clone and len(picked) == _FRUITS_WANTED:
            verdict = pieces.solved("Their order varies, but no other fruit ever comes between these three.")
    picture = Picture(by_groups(kind, measured, palette(election, kind, [picked])))
    board.show(visit, Answer(headline, pictures=[picture], verdict=verdict), election, level=2)
    code = pieces.sample_code(_FRUITS)
    if picked:
        code += f"\nprint(clones.measure(lesson, clones.{kind!r}, {picked}))"
    visit.result = pieces.result_of_sets(election, kind, measured, headline, source.title, code)
    pieces.offer_to_open(visit, source, Perfect(3), "Clones")


def enough_voters(visit: Visit) -> None:
    source = from_sample(_FILMS)
    election, n = source.election, source.election.num_voters
    text.answer(
        "A clone need not convince every voter",
        "Ten viewers ranked eight film genres. One odd ballot destroys a perfect clone, so real elections "
        "have few. Ask instead that enough voters rank a pair side by side. You decide how many are enough.",
    )
    pieces.task(f"Move the slider until {sentences.joined(_MISSING_PAIR)} is a clone too.")
    slider = Slider("Viewers who must agree", tuple(range(1, n + 1)), 1, n, f"of {n}")
    w = pieces.sliding_board(visit, election, "lesson-w", slider, _AGREEING_AT_FIRST, _pairs_at)
    kind = Independent(w, 2)
    code = f"{pieces.sample_code(_FILMS)}\nprint(clones.find_clones(lesson, clones.{kind!r}).clones)"
    headline = _pairs_at(election, w, 0).headline
    pairs = find_clones(election, kind).clones
    visit.result = pieces.result_of_sets(election, kind, pairs, headline, source.title, code)
    pieces.offer_to_open(visit, source, kind, "Clones")


def _pairs_at(election: Election, w: float, time_limit: float) -> Answer:
    kind = Independent(int(w), 2)
    pairs = sorted(find_clones(election, kind).clones, key=lambda pair: -pair.support)
    intended = find_clones(election, generate.samples()[_FILMS].kind).clones
    headline = f"{counted(len(pairs), 'clone')}: {'; '.join(sentences.joined(p.members) for p in pairs)}"
    verdict = None
    if not pairs:
        headline = f"No clones: no pair is side by side for {kind.w} viewers"
    elif len(pairs) > len(intended):
        headline = f"{counted(len(pairs), 'clone')}, of which the strongest are in colour"
        chance = sentences.joined(pairs[-1].members)
        verdict = False, f"Too far. Ask for so few, and pairs such as {chance} turn up by chance."
    elif missing := next((pair for pair in pairs if pair.members == _MISSING_PAIR), None):
        verdict = pieces.solved(
            f"{missing.support} of the {election.num_voters} viewers rank them side by side. "
            "What happens if you ask for fewer?"
        )
    return Answer(headline, pictures=[Picture(colouring_of(election, kind, _apart(pairs)))], verdict=verdict)


def _apart(pairs: list[Clone]) -> list[tuple[str, ...]]:
    """A cell has one colour, so a pair is left out if an earlier one has either of its members."""
    kept: list[tuple[str, ...]] = []
    for pair in pairs:
        if all(set(pair.members).isdisjoint(other) for other in kept):
            kept.append(pair.members)
    return kept

"""The lessons on what a clone is, and on each way of loosening that."""

from dataclasses import dataclass
from functools import lru_cache, partial

from clones import generate
from clones.analysis import sentences
from clones.analysis.answer import Answer, Picture
from clones.analysis.lookalikes.colours import colouring_of, palette
from clones.analysis.slider import Slider
from clones.drawing.scenes import by_groups
from clones.election import Election
from clones.kinds import Approximate, Hybrid, Independent, Kind, Perfect, Subelection
from clones.partition import Partition, find_partition
from clones.sharing import records
from clones.sharing.report import Result
from clones.structure import measure
from clones.ui import board, text
from clones.ui.controls import LABELS
from clones.ui.sources import from_sample
from clones.ui.views.learn import pieces
from clones.ui.visit import Visit
from clones.words import counted


def clone(visit: Visit) -> None:
    source = from_sample("fruit-bowl")
    election, kind = source.election, Perfect(source.election.num_candidates)
    text.answer(
        "Clones are candidates whom every voter ranks side by side",
        "Eight tasters each ranked eight fruits. They may love apples and pears or hate them, and either may "
        "come first, but nobody puts another fruit between the two.",
    )
    with pieces.beside_task(
        "Pick Lemon and Lime in place of these two. Which fruit comes between them? Add it."
    ):
        picked = pieces.several(visit, "fruits", "Pick some fruits", election.candidates, ["Apple", "Pear"])
    measured = [measure(election, kind, picked)] if len(picked) > 1 else []
    verdict = "Pick at least two fruits to test them"
    for group in measured:
        who = f"side by side for {sentences.share_of_voters(election, group.support)}"
        is_clone = group.support == election.num_voters
        verdict = f"{sentences.joined(picked)} is {'a clone' if is_clone else 'not a clone'}: {who}"
        if len(picked) == election.num_candidates:
            verdict = "All the fruits together are a clone, since there is nothing left to come between them"
    text.answer(verdict, level=2)
    board.picture(visit, by_groups(kind, measured, palette(election, kind, [picked])), election)
    code = pieces.sample_code("fruit-bowl")
    if picked:
        code += f"\nprint(clones.measure(lesson, clones.{kind!r}, {picked}))"
    visit.result = pieces.result_of_sets(election, kind, measured, verdict, source.title, code)
    pieces.offer_to_open(visit, source, Perfect(3), "Clones")


@dataclass(frozen=True)
class _SliderLesson:
    """A sample at its own setting, with a slider for one `parameter` of that setting."""

    sample: str
    parameter: str
    link_name: str
    limits: tuple[int, int]
    headline: str
    lead: str
    task: str

    def __call__(self, visit: Visit) -> None:
        usual = generate.samples()[self.sample].kind
        text.answer(self.headline, self.lead)
        pieces.task(self.task)
        least, most = self.limits
        slider = Slider(LABELS[self.parameter], tuple(range(least, most + 1)), least, most)
        election, start = generate.samples()[self.sample].election, usual.settings[self.parameter]
        value = pieces.sliding_board(visit, election, self.link_name, slider, start, self.answer_at)
        _remember(visit, self.sample, self.kind_at(value))

    def kind_at(self, value: float) -> Kind:
        return generate.samples()[self.sample].kind.changed(**{self.parameter: value})

    def answer_at(self, _: Election, value: float, time_limit: float) -> Answer:
        return _answer(self.sample, self.kind_at(value))


partition = _SliderLesson(
    "fruit-bowl",
    "b",
    "lesson-b",
    (1, 8),
    "Clones sort many candidates into a few groups",
    "A partition puts each candidate in exactly one clone, alone if need be. We look for the fewest "
    "groups. All the candidates together are always a clone, so we cap the size of a group.",
    "Lower b to 2: why do the citrus fruits fall apart? Then try 8.",
)
approximate = _SliderLesson(
    "tea-tasting",
    "q",
    "lesson-q",
    (0, 3),
    "Approximate clones may have a few intruders",
    "Real voters are untidy: someone slips a green tea in among the black ones. That outsider is an "
    "intruder. Allow up to q of them on each ballot, and the families of tea still show.",
    "Set q to 0, which asks for perfect clones. What is left?",
)
independent = _SliderLesson(
    "film-night",
    "w",
    "lesson-w",
    (1, 10),
    "Independent clones need only enough voters",
    "One odd ballot destroys a perfect clone. So ask only that w voters rank a group side by side, and "
    "let each group find its own supporters. Here the groups are pairs.",
    "Raise w until the pairs are gone. Then lower it to 3, where pairs turn up by chance.",
)
subelection = _SliderLesson(
    "bread-contest",
    "w",
    "lesson-judges",
    (1, 9),
    "Subelection clones are perfect for one set of voters",
    "Perhaps some judges were not paying attention. Set them aside, and look for w judges who all rank "
    "every pair side by side.",
    "Raise w to 7, so that one judge from outside the frame must be let in.",
)


def independent_against_subelection(visit: Visit) -> None:
    text.answer(
        "A majority for each pair is not one majority for all",
        "Independent clones may each have different supporters. A subelection needs the same ones for every "
        "group. That asks more, so it never gives fewer groups.",
    )
    options = {"independent": "Any 6 for each pair (independent)", "subelection": "The same 6 (subelection)"}
    with pieces.beside_task(
        "With independent clones, look for a row in which all three pairs are strong. Then switch."
    ):
        same = (
            pieces.switch(visit, "supporters", "Which of the 10 members must agree?", options)
            == "subelection"
        )
    _show(visit, "music-club", Subelection(6, 2) if same else Independent(6, 2))


def hybrid(visit: Visit) -> None:
    text.answer(
        "Hybrid clones forgive both intruders and odd ballots",
        "In real elections most voters are a little untidy, and a few are very odd. A hybrid clone needs w "
        "voters who rank it with at most q intruders.",
    )
    options = {
        "both": ("Both", Hybrid(1, 8, 3)),
        "intruder": ("Only one intruder", Approximate(1, 3)),
        "ballots": ("Only two odd ballots", Independent(8, 3)),
        "neither": ("Neither", Perfect(3)),
    }
    with pieces.beside_task("Take away either allowance. Is the other enough?"):
        chosen = pieces.switch(visit, "forgive", "What do we forgive?", {k: v[0] for k, v in options.items()})
    _show(visit, "team-holiday", options[chosen][1])


@lru_cache(maxsize=64)
def _partition(sample: str, kind: Kind) -> Partition:
    return find_partition(generate.samples()[sample].election, kind, time_limit=None)


def _answer(sample: str, kind: Kind) -> Answer:
    election, found = generate.samples()[sample].election, _partition(sample, kind)
    clones = [group.members for group in found.groups if len(group.members) > 1]
    parts = list(map(sentences.joined, clones))
    if alone := len(found.groups) - len(clones):
        parts.append(f"{alone} on {'their' if alone > 1 else 'its'} own")
    headline = sentences.partition_headline(election, found)
    if clones and len(found.groups) > 1:
        headline = f"{counted(len(found.groups), 'group')}: {'; '.join(parts)}"
    return Answer(headline, pictures=[Picture(colouring_of(election, kind, clones))])


def _show(visit: Visit, sample: str, kind: Kind) -> None:
    board.show(visit, _answer(sample, kind), generate.samples()[sample].election, level=2)
    _remember(visit, sample, kind)


def _remember(visit: Visit, sample: str, kind: Kind) -> None:
    source, found = from_sample(sample), _partition(sample, kind)
    election, headline = source.election, _answer(sample, kind).headline
    visit.result = Result(
        "lesson",
        headline,
        f"{source.title}. {sentences.rule(election, kind)}",
        partial(records.clone_rows, election, kind, found.groups),
        partial(records.of_partition, election, kind, found),
        f"{pieces.sample_code(sample)}\nprint(clones.find_partition(lesson, clones.{kind!r}).groups)",
    )
    pieces.offer_to_open(visit, source, kind, "Partition")

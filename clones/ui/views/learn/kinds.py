"""The lessons on partitions, and on each way of loosening what a clone is."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import lru_cache, partial

from clones import generate
from clones.analysis import sentences
from clones.analysis.answer import Answer, Picture
from clones.analysis.lookalikes.colours import colouring_of
from clones.analysis.slider import Slider
from clones.election import Election
from clones.kinds import Approximate, Hybrid, Independent, Kind, Perfect, Subelection
from clones.partition import Partition, find_partition
from clones.sharing import records
from clones.sharing.report import Result
from clones.ui import board, text
from clones.ui.sources import from_sample
from clones.ui.views.learn import pieces
from clones.ui.visit import Visit
from clones.words import counted


@dataclass(frozen=True)
class _SliderLesson:
    """A sample at its own setting, with a slider for one `parameter` of that setting."""

    sample: str
    parameter: str
    link_name: str
    slider: Slider
    start: int
    headline: str
    lead: str
    task: str
    verdict: Callable[[str, Kind], pieces.Verdict]
    """Given the sample and the setting."""

    def __call__(self, visit: Visit) -> None:
        text.answer(self.headline, self.lead)
        pieces.task(self.task)
        election = generate.samples()[self.sample].election
        value = pieces.sliding_board(visit, election, self.link_name, self.slider, self.start, self.answer_at)
        _remember(visit, self.sample, self.kind_at(value))

    def kind_at(self, value: float) -> Kind:
        return generate.samples()[self.sample].kind.changed(**{self.parameter: value})

    def answer_at(self, _: Election, value: float, time_limit: float) -> Answer:
        kind = self.kind_at(value)
        return replace(_answer(self.sample, kind), verdict=self.verdict(self.sample, kind))


def _every(label: str, least: int, most: int) -> Slider:
    return Slider(label, tuple(range(least, most + 1)), least, most)


def _citrus_verdict(sample: str, kind: Kind) -> pieces.Verdict:
    parts = len(_partition(sample, kind).groups)
    if parts == 1:
        return False, "Too far. One clone of everything says nothing, which is why b has a limit."
    if any({"Lemon", "Lime"} <= set(clone) for clone in _clones(sample, kind)):
        return pieces.solved(
            "Orange comes between Lemon and Lime on some ballots, so only all three are a clone. "
            f"That leaves {parts} parts."
        )
    return None


def _fewest_intruders_verdict(sample: str, kind: Kind) -> pieces.Verdict:
    q = kind.settings["q"]
    if not _clones(sample, kind):
        return False, "Too strict. With no intruders you ask for perfect clones, and there are none."
    if _clones(sample, kind.changed(q=q - 1)):
        return None
    return pieces.solved(f"No taster puts more than {counted(q, 'other tea')} in among a family.")


def _most_judges_verdict(sample: str, kind: Kind) -> pieces.Verdict:
    w, judges = kind.settings["w"], generate.samples()[sample].election.num_voters
    if not _clones(sample, kind):
        return False, f"Too many. No {w} judges agree on even one pair."
    if _clones(sample, kind.changed(w=w + 1)):
        return None
    return pieces.solved(f"The {w} judges in the frame agree on every pair. The other {judges - w} do not.")


partition = _SliderLesson(
    "fruit-bowl",
    "b",
    "lesson-b",
    _every("Largest clone (b)", 1, 8),
    2,
    "Clones sort many candidates into a few parts",
    "A partition puts each candidate in exactly one part, which is a clone or a single candidate. We look "
    "for the fewest parts. All the candidates together are always a clone, so we limit a clone's size, and "
    "call that limit b.",
    "Change b until Lemon and Lime are in one clone.",
    _citrus_verdict,
)
approximate = _SliderLesson(
    "tea-tasting",
    "q",
    "lesson-q",
    _every("Intruders allowed (q)", 0, 3),
    3,
    "Approximate clones may have a few intruders",
    "Real voters are untidy: someone slips a green tea in among the black ones. Allow a few such "
    "intruders on each ballot, and the families of tea still show. The limit is called q.",
    "Find the smallest q at which the three families are still clones.",
    _fewest_intruders_verdict,
)
subelection = _SliderLesson(
    "bread-contest",
    "w",
    "lesson-judges",
    _every("Judges who must agree (w)", 1, 9),
    3,
    "Subelection clones are perfect for one set of voters",
    "Perhaps some judges were not paying attention. Set them aside: the ballots that remain are a "
    "subelection, and every clone must be perfect in it. The number of voters who must agree is called w.",
    "Find the largest w at which the four pairs are still clones.",
    _most_judges_verdict,
)


def independent_against_subelection(visit: Visit) -> None:
    text.answer(
        "A majority for each pair is not one majority for all",
        "In the second lesson, each pair could find its own supporters. Such clones are called independent. "
        "A subelection needs the same supporters for every clone. That asks more, so it never gives fewer "
        "parts.",
    )
    options = {"independent": "Any 6 for each pair (independent)", "subelection": "The same 6 (subelection)"}
    with pieces.beside_task("Each pair has 6 supporters. Ask for the same 6: how many pairs are left?"):
        chosen = pieces.switch(visit, "supporters", "Which of the 10 members must agree?", options)
    sample, own, same = "music-club", Independent(6, 2), Subelection(6, 2)
    verdict = pieces.solved(
        f"Only {len(_clones(sample, same))} of the {len(_clones(sample, own))} pairs can be kept, "
        "because each has a different majority."
    )
    if chosen == "subelection":
        _show(visit, sample, same, verdict)
    else:
        _show(visit, sample, own, None)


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
    sample, kind = "team-holiday", options[chosen][1]
    wanted = _clones(sample, options["both"][1])
    lost = set(wanted) - set(_clones(sample, kind))
    verdict = pieces.solved(f"One is not enough: it loses {len(lost)} of the {len(wanted)} clones.")
    _show(visit, sample, kind, verdict if lost and chosen != "neither" else None)


@lru_cache(maxsize=64)
def _partition(sample: str, kind: Kind) -> Partition:
    return find_partition(generate.samples()[sample].election, kind, time_limit=None)


def _clones(sample: str, kind: Kind) -> list[tuple[str, ...]]:
    return [part.members for part in _partition(sample, kind).groups if len(part.members) > 1]


def _answer(sample: str, kind: Kind) -> Answer:
    election, found = generate.samples()[sample].election, _partition(sample, kind)
    clones = _clones(sample, kind)
    parts = list(map(sentences.joined, clones))
    if alone := len(found.groups) - len(clones):
        parts.append(f"{alone} on {'their' if alone > 1 else 'its'} own")
    headline = sentences.partition_headline(election, found)
    if clones and len(found.groups) > 1:
        headline = f"{counted(len(found.groups), 'part')}: {'; '.join(parts)}"
    return Answer(headline, pictures=[Picture(colouring_of(election, kind, clones))])


def _show(visit: Visit, sample: str, kind: Kind, verdict: pieces.Verdict) -> None:
    answer = replace(_answer(sample, kind), verdict=verdict)
    board.show(visit, answer, generate.samples()[sample].election, level=2)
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

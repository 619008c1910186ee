"""What each test of the look-alike rule is worth, and each exception: python -m benchmarks.rule CORPUS

One part at a time is switched off, and the groups are found again from the same reshuffles.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager
from functools import partial
from itertools import islice, product
from pathlib import Path
from typing import Any, NamedTuple
from unittest.mock import patch

import numpy as np

import clones
from benchmarks import groups, made_up, real
from benchmarks.axis import pairs_out_of_order
from benchmarks.common import print_table, run_parts
from benchmarks.made_up import BALLOTS, SEED, Groups, cast
from clones.lookalikes import axis, evidence, likeness, rule
from clones.lookalikes.baseline import Baseline
from clones.lookalikes.evidence import Evidence, Measures, Members
from clones.lookalikes.families import Families
from clones.lookalikes.search import draw_baseline, families_of

Switch = Callable[[], AbstractContextManager[Any]]
_NOTHING_OFF = "nothing"
_ASKED_ABOUT = 10
_EXCEPTIONS: dict[str, Switch] = {
    "a clear likeness needs no margin": partial(patch.object, rule, "_CLEAR_LIKENESS", np.inf),
    "near-copies need no ratio": partial(patch.object, rule, "_are_near_copies", lambda _: False),
    "a part must have affinity within its set": partial(
        patch.object, rule, "_has_affinity_within", lambda *_: True
    ),
    "a bloc may be faint": partial(patch.object, rule, "_is_a_bloc", lambda *_: False),
    "a wider margin inside a group": partial(patch.object, rule, "_stands_far_apart", lambda _: True),
}
_MEASURING: dict[str, Switch] = {
    "runs": partial(patch.object, evidence, "_LEAST_RUN_SHARE", np.inf),
    "a run needs a fifth of its voters": partial(patch.object, evidence, "_LEAST_RUN_SHARE", 0),
    "shrinking a run's rivals": partial(patch.object, evidence, "_NOISE_MARGIN", 0),
    "closeness in place of likeness": partial(patch.object, likeness, "_MOST_SPREAD", 0),
    "leaving out the rarely named": partial(patch.object, likeness, "_RARE", 1e-9),
}


class _Outcome(NamedTuple):
    groups: Groups
    reasons: list[str]
    """Of the sets that are most often together, which are those that the other pages show."""


class _Remembering(Measures):
    """Switching off a test changes no evidence, so that is gathered once."""

    def __init__(self, baseline: Baseline) -> None:
        super().__init__(baseline)
        self._known: dict[Members, Evidence] = {}

    def evidence(self, members: Members) -> Evidence:
        return self._known.setdefault(members, super().evidence(members))


def _found(election: clones.Election) -> Iterator[tuple[str, _Outcome]]:
    """With nothing switched off, and then with each part."""

    def named(families: Families) -> _Outcome:
        reasons = [each.reason for each in families.assess(baseline.scan.sets[:_ASKED_ABOUT])]
        return _Outcome({frozenset(election.names(group.members)) for group in families.groups}, reasons)

    measures = _Remembering(baseline := draw_baseline(election, 0))
    yield _NOTHING_OFF, named(Families(measures))
    for off in rule.TESTS:
        yield f"`{off.name}`", named(Families(measures, [test for test in rule.TESTS if test != off]))
    for name, switch in (_EXCEPTIONS | _MEASURING).items():
        with switch():
            found = named(Families(Measures(baseline) if name in _MEASURING else measures))
        yield name, found


def _made_up() -> Iterator[tuple[clones.Election, Groups]]:
    rng = np.random.default_rng(SEED)
    for ballots, blocs, n in product(BALLOTS, groups.FIELDS, (40, *groups.VOTERS)):
        orders, known = made_up.slates(blocs, n, rng, rng.choice((0.35, 0.7)))
        yield cast(orders, ballots, rng), known
    for sizes, n in product(groups.RATED_FIELDS, (100, 300)):
        yield made_up.rated(sizes, n, 0.35, rng)
    for m, is_ordered in [*product((6, 8, 12, 20), (False, True))] * 25:
        yield made_up.with_trio(m, 30, 18, rng, is_ordered), {frozenset("012")}
    for ballots, m, n in product(BALLOTS, (5, 7, 10), groups.VOTERS):
        yield cast(made_up.one_camp(m, n, rng), ballots, rng), {frozenset("01")}
    for ballots, model, m in product(BALLOTS, groups.NO_GROUPS.values(), groups.LINES):
        yield cast(model(m, rng.choice(groups.VOTERS), rng), ballots, rng), set()
    for model, m, n in product(made_up.NOTHING_TO_FIND.values(), (5, 8, 12, 20), (4, 12, 30, 300)):
        yield made_up.from_orders(model(m, n, rng), rng.integers(1, m + 1, n) if m % 4 else None), set()
    for m, n in product((60, 200), (8, 40, 120)):
        yield made_up.long_tail(m, n, 3, rng), set()
    for m, n in [*product((60, 200), (120, 300))] * 3:
        yield made_up.long_tail(m, n, 3, rng, pair=(10, 11)), {frozenset({"10", "11"})}


def tests(corpus: Path) -> None:
    bodies: dict[str, Iterable[tuple[clones.Election, Groups]]] = {
        "made-up": _made_up(),
        "wards": islice(real.wards(corpus), 1, None, 3),
        "budgets": ((election, set()) for election in islice(real.budgets(corpus), 1, None, 3)),
    }
    tallies, sizes = defaultdict[str, Counter[tuple[str, str]]](Counter), Counter[str]()
    for body, cases in bodies.items():
        for election, known in cases:
            sizes.update({body: 1, f"groups known in {body}": len(known)})
            found = dict(_found(election))
            usual = found[_NOTHING_OFF]
            for name, (sets, reasons) in found.items():
                tallies[name].update({(body, "known"): len(sets & known), (body, "other"): len(sets - known)})
                tallies[name]["groups", "changed"] += len(sets ^ usual.groups)
                tallies[name]["reasons", "changed"] += sum(map(str.__ne__, reasons, usual.reasons))
    columns = [*product(("made-up", "wards"), ("known", "other")), ("budgets", "other")]
    columns += [("groups", "changed"), ("reasons", "changed")]
    rows = ([name, *(tally[column] for column in columns)] for name, tally in tallies.items())
    print_table(f"Groups found, of {dict(sizes)}", ["switched off", *map(": ".join, columns)], rows)


def swaps_on_the_axis(corpus: Path) -> None:
    """The names of these candidates are their places on the true line."""
    rng = np.random.default_rng(SEED)
    settings = product(BALLOTS, (0.1, 0.3), groups.LINES, groups.VOTERS)
    lines = [cast(made_up.spectrum(m, n, rng, noise), ballots, rng) for ballots, noise, m, n in settings]

    def row(name: str, elections: list[clones.Election]) -> list[object]:
        def wrong() -> int:
            return sum(pairs_out_of_order(axis.axis_of(families_of(e)).order) for e in elections)

        with patch.object(axis, "_MOST_SETTLED", 0):
            without = wrong()
        return [f"{len(elections)} {name}", wrong(), without]

    rows = row("noisy lines", lines), row("terms of the Supreme Court", list(real.terms(corpus, rng)))
    print_table(
        "Pairs out of order on the axis", ["elections", "as it is", "without swapping neighbours"], rows
    )


if __name__ == "__main__":
    run_parts("rule", {"tests": tests, "axis": swaps_on_the_axis})

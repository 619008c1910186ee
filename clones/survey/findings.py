"""What the survey found in four bodies of real elections. `benchmarks/survey_findings.py` makes it."""

import json
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

FINDINGS_FILE = Path(__file__).with_name("findings.json")
WARDS, BUDGETS, COMPLETE = "scotland-half", "pabulib-sample", "preflib-all-soc"
SOURCES = ("real", "reshuffled")

# Among three, the places alone settle who is next to whom, and a handful of voters agree by luck.
LEAST_CANDIDATES = 4
LEAST_VOTERS = 10


class Rate(NamedTuple):
    """`hits` of `total`, with a 95% interval from resampling whole data sets, councils or cities."""

    hits: int
    total: int
    low: float
    high: float

    @property
    def share(self) -> float:
        return self.hits / max(1, self.total)


class Contrast(NamedTuple):
    real: Rate
    other: Rate
    """In the reshuffles, or among the controls."""
    gap_low: float
    """With `gap_high`, the interval of the real share less the other."""
    gap_high: float


@dataclass(frozen=True)
class Body:
    title: str
    files: int
    elections: int
    """Those that are large enough, each counted once."""
    clusters: int
    clones: dict[str, Contrast]
    """By kind, the elections that have one."""
    lookalikes: Contrast
    sizes: list[int]
    """How many innermost groups have 2, 3, 4 and more members."""
    ratios: list[float]
    """The quartiles of their support, as a multiple of the expected."""
    shapes: dict[str, Contrast]
    """By `columns.SHAPES`, the elections that have it."""
    halves: dict[str, Rate]
    """The elections whose halves have the "same_shape", and the halves' groups "repeated" and "crossed"."""
    peaked: dict[str, Contrast]
    """Voters who fit a line with the groups merged, and with other sets, of a hundred in each election.

    By whose ballots: "real", "by_length", "reshuffled", "first_half" and "second_half". "as_cast" is plain.
    """


@dataclass(frozen=True)
class Levels:
    """How the share of elections with a clone of one size grows as more imperfection is allowed."""

    by_percent: list[float]
    """At `p`, the share in which `p` percent of the voters, or more, rank some set side by side."""
    by_q: list[float]
    """At `q`, the share in which some set has at most `q` intruders on every ballot."""


@dataclass(frozen=True)
class Findings:
    bodies: dict[str, Body]
    data_sets: dict[str, Contrast]
    """With `levels`, of the complete rankings alone: the elections with look-alikes."""
    levels: dict[str, dict[str, Levels]]
    """For "pair" and "triple", and then for each of `SOURCES`."""
    slates: dict[str, Rate]
    """Of the wards' party slates, by the column that counts them."""
    funded_twice: Contrast
    """Of the budgets' groups that have a control, beside the controls."""


def _contrast(values: list[Any]) -> Contrast:
    return Contrast(Rate(*values[0]), Rate(*values[1]), *values[2:])


def _contrasts(values: dict[str, Any]) -> dict[str, Contrast]:
    return {name: _contrast(each) for name, each in values.items()}


def _rates(values: dict[str, Any]) -> dict[str, Rate]:
    return {name: Rate(*each) for name, each in values.items()}


@cache
def published_findings() -> Findings:
    def body(values: dict[str, Any]) -> Body:
        values |= {name: _contrasts(values[name]) for name in ("clones", "shapes", "peaked")}
        values |= {"lookalikes": _contrast(values["lookalikes"]), "halves": _rates(values["halves"])}
        return Body(**values)

    data = json.loads(FINDINGS_FILE.read_text(encoding="utf-8"))
    return Findings(
        {name: body(values) for name, values in data["bodies"].items()},
        _contrasts(data["data_sets"]),
        {
            size: {source: Levels(**values) for source, values in sources.items()}
            for size, sources in data["levels"].items()
        },
        _rates(data["slates"]),
        _contrast(data["funded_twice"]),
    )

"""What the survey found in PrefLib's complete, strict elections. `benchmarks/survey_findings.py` makes it."""

import json
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from clones.analysis.survey.row import PERCENT_OF_VOTERS

FINDINGS_FILE = Path(__file__).with_name("findings.json")
MODELS = ("mallows", "impartial")
SOURCES = ("real", *MODELS)
# A subelection has a clone exactly when the independent kind has one.
DISTINCT_KINDS = [kind for kind in PERCENT_OF_VOTERS if kind != "subelection"]

# In smaller elections clones come by chance, so those are counted apart.
LEAST_VOTERS = 10
LEAST_CANDIDATES = 8


@dataclass(frozen=True)
class Shares:
    """Figures for some elections, all from 0 to 1."""

    with_clone: dict[str, float]
    """For each kind, the share that has a clone at the survey's setting."""
    merged: dict[str, float]
    """For each kind, the average of 1 - groups / candidates."""
    median_support: float
    """The share of the voters who rank the best pair side by side, in the middle election."""


@dataclass(frozen=True)
class Group:
    """Some real elections, and their random twins."""

    name: str
    elections: int
    shares: dict[str, Shares]
    """For each of `SOURCES`."""


@dataclass(frozen=True)
class Levels:
    """How the share of elections with a clone of one size grows as more imperfection is allowed."""

    by_percent: list[float]
    """At `p`, the share in which `p` percent of the voters, or more, rank some set side by side."""
    by_q: list[float]
    """At `q`, the share in which some set has at most `q` intruders on every ballot."""


@dataclass(frozen=True)
class Findings:
    main: Group
    """The elections with enough voters and candidates. `data_sets` and `levels` are of these alone."""
    apart: list[Group]
    data_sets: list[Group]
    levels: dict[str, dict[str, Levels]]
    """For "pair" and "triple", and then for each of `SOURCES`."""


@cache
def published_findings() -> Findings:
    def group(name: str, elections: int, shares: dict[str, Any]) -> Group:
        return Group(name, elections, {source: Shares(**values) for source, values in shares.items()})

    data = json.loads(FINDINGS_FILE.read_text(encoding="utf-8"))
    return Findings(
        group(**data["main"]),
        [group(**values) for values in data["apart"]],
        [group(**values) for values in data["data_sets"]],
        {
            size: {source: Levels(**values) for source, values in sources.items()}
            for size, sources in data["levels"].items()
        },
    )

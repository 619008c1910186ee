"""From the survey's rows to the published findings."""

import json
import re
from collections.abc import Iterator, Mapping
from dataclasses import asdict

import numpy as np
import pandas as pd

from benchmarks.common import print_table
from clones.survey.columns import COLUMNS, DISTINCT_KINDS, SHAPES, SIZES
from clones.survey.findings import (
    BUDGETS,
    COMPLETE,
    LEAST_CANDIDATES,
    LEAST_VOTERS,
    SOURCES,
    WARDS,
    Body,
    Contrast,
    Findings,
    Levels,
    Rate,
)

MOST_Q = 30
TITLES = {
    WARDS: "Scottish wards",
    "preflib-votes": "Other votes",
    BUDGETS: "City budgets",
    COMPLETE: "Sports and charts",
}
_PEAKED = {
    "as_cast": "peaked_as_cast",
    "real": "peaked_{}",
    "by_length": "peaked_{}_by_length",
    **{whose: f"{whose}_peaked_{{}}" for whose in ("reshuffled", "first_half", "second_half")},
}
_RESAMPLES = 2_000
# The same vote again: with write-ins, or asked of its voters in another way.
_VARIANT = re.compile(r" - (Full|No Write In)$")
_BUDGET_VARIANT = re.compile(r"_vote_[a-z]+\.pb$")


def cluster_of(file: str) -> str:
    """The data set, council or city that a file is from."""
    folder, _, name = file.rpartition("/")
    if name.endswith(".pb"):
        return "_".join(name.split("_")[:2])
    return re.sub(r"_\d{4}.*", "", name) if name.endswith(".csv") else folder.rpartition(" - ")[2]


def counted_once(rows: pd.DataFrame) -> pd.DataFrame:
    """The elections that are large enough to say anything. Of variants, that with the fewest candidates."""
    titles = rows.title.fillna("")
    vote = rows.file.str.replace(_BUDGET_VARIANT, "", regex=True).where(
        ~titles.map(lambda title: bool(_VARIANT.search(title))), titles.str.replace(_VARIANT, "", regex=True)
    )
    rows = (
        rows.copy().assign(vote=vote, cluster=rows.file.map(cluster_of)).sort_values(["candidates", "file"])
    )
    rows = rows.drop_duplicates("digest").drop_duplicates("vote")
    return rows[
        (rows.candidates >= LEAST_CANDIDATES) & (rows.voters >= LEAST_VOTERS) & (rows.longest_ballot > 1)
    ]


def contrast(rows: pd.DataFrame, real: pd.Series, other: pd.Series, total: pd.Series | int = 1) -> Contrast:
    """Rows where `real` is missing are left out. Both sides are resampled together, cluster by cluster."""
    table = pd.DataFrame({"real": real, "other": other, "total": total})[real.notna()].astype(float)
    sums = table.groupby(rows.cluster).sum().to_numpy()
    drawn = sums[np.random.default_rng(0).integers(len(sums), size=(_RESAMPLES, len(sums)))].sum(axis=1)
    drawn = drawn[drawn[:, 2] > 0] if sums[:, 2].any() else np.array([[0, 0, 1]])
    shares = np.column_stack((drawn[:, :2], drawn[:, 0] - drawn[:, 1])) / drawn[:, 2:]
    intervals = np.quantile(shares, [0.025, 0.975], axis=0).T.round(4).tolist()
    hits, other_hits, count = map(round, sums.sum(axis=0))
    return Contrast(Rate(hits, count, *intervals[0]), Rate(other_hits, count, *intervals[1]), *intervals[2])


def _with_lookalikes(rows: pd.DataFrame) -> Contrast:
    return contrast(rows, rows.lookalikes > 0, rows.reshuffled_lookalikes > 0)


def _body(title: str, files: pd.DataFrame) -> Body:
    rows = counted_once(files)
    is_budget = rows.is_approval.any()
    # Only its approval ballots, so that each of a body's rates is of one sort of ballot.
    alike = rows[rows.is_approval == is_budget]
    kinds = [kind for kind in DISTINCT_KINDS if alike[f"{kind}_found"].notna().any()]
    halves = {"same_shape": 1, "repeated": rows.halves_groups, "crossed": rows.halves_groups}

    def numbers(column: str) -> list[float]:
        return [float(word) for cell in rows[column].dropna() for word in str(cell).split()]

    return Body(
        title,
        len(files),
        len(rows),
        rows.cluster.nunique(),
        {kind: contrast(alike, alike[f"{kind}_found"], alike[f"reshuffled_{kind}_found"]) for kind in kinds},
        _with_lookalikes(rows),
        np.bincount(np.minimum(numbers("lookalike_sizes"), 5).astype(int), minlength=6)[2:].tolist(),
        np.quantile(numbers("lookalike_ratios") or [1], [0.25, 0.5, 0.75], method="nearest").tolist(),
        {shape: contrast(rows, rows["shape"] == shape, rows.reshuffled_shape == shape) for shape in SHAPES},
        {what: _rate(rows, rows[f"halves_{what}"], total) for what, total in halves.items()},
        {whose: _peaked(rows, column) for whose, column in _PEAKED.items()},
    )


def _peaked(rows: pd.DataFrame, column: str) -> Contrast:
    return contrast(rows, 100 * rows[column.format("merged")], 100 * rows[column.format("control")], 100)


def _rate(rows: pd.DataFrame, hits: pd.Series, total: pd.Series | int) -> Rate:
    return contrast(rows, hits, hits, total).real


def _levels(rows: pd.DataFrame, start: str) -> Levels:
    return Levels(
        [round(float((100 * rows[f"{start}_support"] >= p * rows.voters).mean()), 4) for p in range(101)],
        [round(float((rows[f"{start}_least_q"] <= q).mean()), 4) for q in range(MOST_Q + 1)],
    )


def summarize(bodies: Mapping[str, pd.DataFrame], names: Mapping[str, str]) -> Findings:
    """`names` has the full name of each data set of the complete rankings, by its cluster."""
    complete, wards, budgets = (counted_once(bodies[name]) for name in (COMPLETE, WARDS, BUDGETS))
    return Findings(
        {name: _body(TITLES[name], rows) for name, rows in bodies.items()},
        {names[cluster]: _with_lookalikes(rows) for cluster, rows in complete.groupby("cluster")},
        {
            size: {s: _levels(complete, size if s == "real" else f"{s}_{size}") for s in SOURCES}
            for size in SIZES
        },
        {column: _rate(wards, wards[column], wards.slates) for column in COLUMNS if "slates_" in column},
        contrast(
            budgets, budgets.funded_twice_matched, budgets.funded_twice_controls, budgets.groups_matched
        ),
    )


def to_json(findings: Findings) -> str:
    """Each list is on one line, which keeps the file short and its diffs readable."""
    text = json.dumps(asdict(findings), indent=1)
    return re.sub(r"\[[^{}\"]*\]", lambda inner: json.dumps(json.loads(inner[0])), text) + "\n"


def in_words(rate: Rate, digits: int = 0) -> str:
    return f"{rate.share:.{digits}%} ({100 * rate.low:.{digits}f} to {100 * rate.high:.{digits}f})"


def gap_in_words(found: Contrast, digits: int = 0) -> str:
    return f"{100 * found.gap_low:+.{digits}f} to {100 * found.gap_high:+.{digits}f}"


def lookalike_rows(findings: Findings) -> Iterator[list[str]]:
    for body in findings.bodies.values():
        low, middle, high = body.ratios
        yield [
            body.title,
            " / ".join(f"{count:,}" for count in body.sizes),
            f"{middle:.1f}× ({low:.1f} to {high:.1f})",
            *(in_words(rate) for rate in body.halves.values()),
        ]


def peaked_rows(findings: Findings) -> Iterator[list[str]]:
    for body in findings.bodies.values():
        peaked = body.peaked
        yield [
            f"{body.title} ({peaked['real'].real.total // 100:,})",
            f"{peaked['as_cast'].real.share:.0%}",
            *(f"{rate.share:.0%}" for rate in (peaked["real"].real, peaked["real"].other)),
            *(gap_in_words(peaked[whose]) for whose in list(_PEAKED)[1:]),
        ]


def print_tables(findings: Findings) -> None:
    bodies = findings.bodies.values()
    print_table(
        "Data",
        ["", "files", "elections counted", "data sets, councils or cities"],
        ([body.title, f"{body.files:,}", f"{body.elections:,}", body.clusters] for body in bodies),
    )
    print_table(
        "Clones",
        ["", "kind", "elections", "real", "reshuffled", "gap"],
        (
            [body.title, kind, c.real.total, in_words(c.real), in_words(c.other), gap_in_words(c)]
            for body in bodies
            for kind, c in body.clones.items()
        ),
    )
    print_table(
        "Shapes, and in brackets those of the reshuffles",
        ["", *SHAPES],
        (
            [body.title, *(f"{c.real.share:.0%} ({c.other.share:.0%})" for c in body.shapes.values())]
            for body in bodies
        ),
    )
    header = ["", "groups of 2 / 3 / 4 / more", "times the expected", "same shape", "repeated", "crossed"]
    print_table("Groups, and the two halves of the voters", header, lookalike_rows(findings))
    print_table(
        "Party slates in the wards",
        ["", "slates", "of", "share"],
        ([column, rate.hits, rate.total, in_words(rate, 1)] for column, rate in findings.slates.items()),
    )
    header = ["", "as cast", "groups merged", "other sets merged", *(f"gap, {w}" for w in list(_PEAKED)[1:])]
    print_table("Single-peaked voters", header, peaked_rows(findings))
    funded = findings.funded_twice
    print_table(
        "Two or more members funded",
        ["groups with a control", "of those", "of the controls", "gap"],
        [[funded.real.total, in_words(funded.real), in_words(funded.other), gap_in_words(funded)]],
    )

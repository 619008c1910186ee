"""From the survey's rows to the published findings."""

import json
import re
from collections.abc import Iterator, Mapping
from dataclasses import asdict

import numpy as np
import pandas as pd

from benchmarks.common import print_table
from clones.survey.columns import DISTINCT_KINDS, EVENTS, FUNDED_TWICE, SIZES
from clones.survey.findings import (
    LEAST_CANDIDATES,
    LEAST_VOTERS,
    SOURCES,
    Body,
    Contrast,
    Findings,
    Levels,
    Rate,
)

MOST_Q = 30
COMPLETE = "preflib-all-soc"
TITLES = {
    "scotland-half": "Scottish wards",
    "preflib-votes": "Other votes",
    "pabulib-sample": "City budgets",
    COMPLETE: "Sports and charts",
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
    rows = rows.assign(vote=vote, cluster=rows.file.map(cluster_of)).sort_values(["candidates", "file"])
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
    hits, other_hits, count = map(int, sums.sum(axis=0))
    return Contrast(Rate(hits, count, *intervals[0]), Rate(other_hits, count, *intervals[1]), *intervals[2])


def _with_lookalikes(rows: pd.DataFrame) -> Contrast:
    return contrast(rows, rows.lookalikes > 0, rows.reshuffled_lookalikes > 0)


def _body(title: str, files: pd.DataFrame) -> Body:
    rows = counted_once(files)
    is_budget = rows.is_approval.any()
    # Only its approval ballots, so that each of a body's rates is of one sort of ballot.
    alike = rows[rows.is_approval == is_budget]
    kinds = [kind for kind in DISTINCT_KINDS if alike[f"{kind}_found"].notna().any()]
    events = [event for event in EVENTS if (event == FUNDED_TWICE) == is_budget]

    def numbers(column: str) -> list[float]:
        return [float(word) for cell in rows[column].dropna() for word in str(cell).split()]

    return Body(
        title,
        len(files),
        len(rows),
        rows.cluster.nunique(),
        {kind: contrast(alike, alike[f"{kind}_found"], alike[f"reshuffled_{kind}_found"]) for kind in kinds},
        _with_lookalikes(rows),
        [numbers("lookalike_sizes").count(size) for size in (2, 3, 4)],
        np.quantile(numbers("lookalike_ratios") or [1], [0.25, 0.5, 0.75], method="nearest").tolist(),
        {e: contrast(rows, rows[f"{e}_groups"], rows[f"{e}_groups"], rows.groups_tried).real for e in events},
        {e: contrast(rows, rows[f"{e}_matched"], rows[f"{e}_controls"], rows.groups_matched) for e in events},
    )


def _levels(rows: pd.DataFrame, start: str) -> Levels:
    return Levels(
        [round(float((100 * rows[f"{start}_support"] >= p * rows.voters).mean()), 4) for p in range(101)],
        [round(float((rows[f"{start}_least_q"] <= q).mean()), 4) for q in range(MOST_Q + 1)],
    )


def summarize(bodies: Mapping[str, pd.DataFrame], names: Mapping[str, str]) -> Findings:
    """`names` has the full name of each data set of the complete rankings, by its cluster."""
    complete = counted_once(bodies[COMPLETE])
    return Findings(
        {name: _body(TITLES[name], rows) for name, rows in bodies.items()},
        {names[cluster]: _with_lookalikes(rows) for cluster, rows in complete.groupby("cluster")},
        {
            size: {s: _levels(complete, size if s == "real" else f"{s}_{size}") for s in SOURCES}
            for size in SIZES
        },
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
            in_words(body.lookalikes.real),
            in_words(body.lookalikes.other),
            " / ".join(f"{count:,}" for count in body.sizes),
            f"{middle:.1f}× ({low:.1f} to {high:.1f})",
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
    header = ["", "have look-alikes", "reshuffled", "groups of 2 / 3 / 4", "times the expected"]
    print_table("Look-alikes", header, lookalike_rows(findings))
    print_table(
        "Consequences",
        ["", "event", "groups", "of all", "matched", "of those", "of the controls", "gap"],
        (
            [
                body.title,
                event,
                body.events[event].total,
                in_words(body.events[event], 1),
                found.real.total,
                in_words(found.real, 1),
                in_words(found.other, 1),
                gap_in_words(found, 1),
            ]
            for body in bodies
            for event, found in body.matched.items()
        ),
    )

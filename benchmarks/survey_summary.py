"""From the surveys of the archive and of its twins to the published findings."""

import json
import re
from dataclasses import asdict
from pathlib import Path

import numpy as np
import pandas as pd

from benchmarks.common import print_table
from clones.analysis.survey.findings import (
    DISTINCT_KINDS,
    LEAST_CANDIDATES,
    LEAST_VOTERS,
    SOURCES,
    Findings,
    Group,
    Levels,
    Shares,
)
from clones.analysis.survey.row import PERCENT_OF_VOTERS, SIZES
from clones.words import percent

MOST_Q = 30
MAIN, FEW_VOTERS, FEW_CANDIDATES = (
    "Large enough",
    f"Under {LEAST_VOTERS} voters",
    f"Under {LEAST_CANDIDATES} candidates",
)


def read_rows(archive: Path, work: Path) -> pd.DataFrame:
    rows = pd.concat(
        (pd.read_csv(work / f"{source}.csv").sort_values("file").assign(source=source) for source in SOURCES),
        ignore_index=True,
    )
    if rows.error.notna().any():
        raise SystemExit(f"Some files have errors:\n{rows[rows.error.notna()][['source', 'file', 'error']]}")
    names = {
        info.parent.name: info.read_text(encoding="utf-8").splitlines()[0].removeprefix("Name: ")
        for info in archive.glob("*/info.txt")
    }
    return weighted(rows.assign(data_set=rows.file.str.split("/").str[0].map(names)))


def weighted(rows: pd.DataFrame) -> pd.DataFrame:
    """Only some elections have twins, so a twin counts for several of its data set and size class."""
    small = [rows.candidates < LEAST_CANDIDATES, rows.voters < LEAST_VOTERS]
    rows = rows.assign(size_class=np.select(small, [FEW_CANDIDATES, FEW_VOTERS], MAIN))
    cell = [rows.data_set, rows.size_class]
    real = (rows.source == "real").groupby(cell).transform("sum")
    return rows.assign(weight=real / rows.groupby([*cell, rows.source]).file.transform("size"))


def _mean(values: pd.Series, rows: pd.DataFrame) -> float:
    return round(float(np.average(values, weights=rows.weight)), 4)


def _median(values: pd.Series, rows: pd.DataFrame) -> float:
    return round(float(np.quantile(values.fillna(0), 0.5, weights=rows.weight, method="inverted_cdf")), 4)


def _shares(rows: pd.DataFrame) -> Shares:
    merged = {kind: 1 - rows[f"{kind}_groups"] / rows.candidates for kind in PERCENT_OF_VOTERS}
    return Shares(
        {kind: _mean(values > 0, rows) for kind, values in merged.items()},
        {kind: _mean(values, rows) for kind, values in merged.items()},
        _median(rows.pair_support / rows.voters, rows),
    )


def _levels(rows: pd.DataFrame, size: str) -> Levels:
    return Levels(
        [_mean(100 * rows[f"{size}_support"] >= p * rows.voters, rows) for p in range(101)],
        [_mean(rows[f"{size}_least_q"] <= q, rows) for q in range(MOST_Q + 1)],
    )


def _by_source(rows: pd.DataFrame) -> dict[str, pd.DataFrame]:
    return {source: rows[rows.source == source] for source in SOURCES}


def _group(name: str, rows: pd.DataFrame) -> Group:
    parts = _by_source(rows)
    return Group(name, len(parts["real"]), {source: _shares(part) for source, part in parts.items()})


def summarize(rows: pd.DataFrame) -> Findings:
    main = rows[rows.size_class == MAIN]
    return Findings(
        _group(MAIN, main),
        [_group(name, part) for name, part in rows[rows.size_class != MAIN].groupby("size_class")],
        [_group(name, part) for name, part in main.groupby("data_set")],
        {size: {source: _levels(part, size) for source, part in _by_source(main).items()} for size in SIZES},
    )


def to_json(findings: Findings) -> str:
    """Each innermost list or object is on one line, which keeps the file short and its diffs readable."""
    text = json.dumps(asdict(findings), indent=1)
    return re.sub(r"[\[{][^\[\]{}]*[\]}]", lambda inner: json.dumps(json.loads(inner[0])), text) + "\n"


def table_row(group: Group) -> list[str]:
    shares = group.shares.values()
    cells = [[s.with_clone[kind] for s in shares] for kind in DISTINCT_KINDS]
    cells.append([s.median_support for s in shares])
    return [group.name, f"{group.elections:,}", *(" / ".join(f"{100 * v:.0f}" for v in c) for c in cells)]


def print_tables(findings: Findings, rows: pd.DataFrame) -> None:
    print_table(
        f"Percent: {' / '.join(SOURCES)}",
        ["", "elections", *DISTINCT_KINDS, "best pair's support"],
        map(table_row, [findings.main, *findings.apart, *findings.data_sets]),
    )
    main = _by_source(rows[rows.size_class == MAIN])
    details = {source: _details(part) for source, part in main.items()}
    print_table(MAIN, ["", *SOURCES], ([k, *(d[k] for d in details.values())] for k in details["real"]))
    unproved = (~rows[[f"{kind}_proved" for kind in PERCENT_OF_VOTERS]]).groupby(rows.source).sum()
    print(f"\nPartitions that are not proved smallest:\n{unproved.to_string()}")


def _details(rows: pd.DataFrame) -> dict[str, str]:
    details = {
        "elections surveyed": f"{len(rows):,}",
        "has a perfect clone of any size": percent(_mean(rows.perfect_clones > 0, rows)),
    }
    for size in SIZES:
        for what in ("support", "chance"):
            details[f"median {size} {what}"] = percent(_median(rows[f"{size}_{what}"] / rows.voters, rows))
        details[f"median {size} least q"] = f"{_median(rows[f'{size}_least_q'], rows):g}"
    return details | {f"merged, {kind}": f"{share:.1%}" for kind, share in _shares(rows).merged.items()}

"""`clones survey`: a folder of elections, and a row of measures for each."""

import argparse
from collections.abc import Iterable
from typing import Any

from clones.survey import survey_folder
from clones.survey.columns import INTRUDERS, LARGEST, OVERLAP, PERCENT_OF_VOTERS
from clones.words import counted


def add_to(commands: "argparse._SubParsersAction[Any]") -> None:
    shares = ", ".join(f"{share}% ({kind})" for kind, share in PERCENT_OF_VOTERS.items() if share < 100)
    parser = commands.add_parser(
        "survey",
        help="measure the clones and look-alikes of every election in a folder",
        description="Write one CSV row for each file under a folder. Run it again to resume.",
        epilog=(
            f"The partitions have b = {LARGEST}, q = {INTRUDERS} (approximate, hybrid) and w = {shares}; for"
            f" approvals, share = {OVERLAP}."
        ),
    )
    parser.add_argument("folder", metavar="FOLDER")
    parser.add_argument("--out", required=True, metavar="CSV", help="the file to write, or to go on with")
    parser.add_argument("--match", default="*", metavar="PATTERN", help="only files named like '*.soc'")
    parser.add_argument("--time-limit", type=float, default=60, metavar="S", help="a file's (default: 60)")
    parser.add_argument("--jobs", type=int, metavar="N", help="processes to use (default: one for each core)")
    parser.add_argument("--scheduler", metavar="ADDRESS", help="run on this Dask cluster instead")
    parser.add_argument(
        "--retry", action="store_true", help="measure rows with an error, or from version 1, again"
    )
    parser.add_argument("--quiet", action="store_true", help="show no progress bar")
    parser.set_defaults(run=_survey)


def _survey(args: argparse.Namespace) -> Iterable[str]:
    options = {name: getattr(args, name) for name in ("match", "time_limit", "jobs", "scheduler", "retry")}
    totals = survey_folder(args.folder, args.out, progress=not args.quiet, **options)
    resumed = f", {totals.resumed:,} of them from an earlier run" if totals.resumed else ""
    yield f"{args.out} has the rows of {counted(totals.files, 'file')}{resumed}."
    if totals.errors:
        yield f"{counted(totals.errors, 'file')} could not be measured: see the error column."

"""Make the published findings: python -m benchmarks.survey_findings CORPUS WORK

It unpacks and surveys the four archives in CORPUS, rewrites the package's summary and the images of
docs/survey.md, and prints that page's figures. Whatever WORK holds from an earlier run is kept.
"""

import argparse
import os
import tarfile
import time
from pathlib import Path

import pandas as pd

from benchmarks import survey_summary
from benchmarks.dashboard import chromium
from clones.survey import figure as figures
from clones.survey import survey_folder
from clones.survey.findings import COMPLETE, FINDINGS_FILE, Findings, published_findings

IMAGES = Path(__file__).parents[1] / "docs" / "images"
FILES = {
    "scotland-half": "*.csv",
    "preflib-votes": "*.?oi",
    "pabulib-sample": "*.pb",
    "preflib-all-soc": "*.soc",
}


def surveyed(corpus: Path, work: Path, name: str) -> pd.DataFrame:
    folder, out = work / name, work / f"{name}.csv"
    if not folder.exists():
        with tarfile.open(corpus / f"{name}.tar.xz") as archive:
            archive.extractall(draft := work / ".unpacking", filter="data")
        draft.rename(folder)
    print(name, survey_folder(folder, out, match=FILES[name], retry=True, progress=True))
    rows = pd.read_csv(out, dtype={"lookalike_sizes": str, "lookalike_ratios": str, "notes": str})
    if rows.error.notna().any():
        raise SystemExit(f"Some files have errors:\n{rows[rows.error.notna()][['file', 'error']]}")
    return rows


def draw(findings: Findings) -> None:
    drawings = {
        "kinds": figures.by_kind,
        "shapes": figures.shapes,
        "seats": figures.seats,
        "single-peaked": figures.single_peaked,
    }
    with chromium() as browser:
        page = browser.new_page(viewport={"width": 960, "height": 900}, device_scale_factor=1.5)
        for name, drawing in drawings.items():
            figure = drawing(findings).update_layout(template="plotly_white", font_size=13)
            page.set_content(figure.to_html(config={"staticPlot": True}, div_id="figure"))
            page.wait_for_selector("#figure .bars")
            page.locator("#figure").screenshot(path=IMAGES / f"survey-{name}.png")


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.survey_findings")
    parser.add_argument("corpus", type=Path, help=f"a folder with {', '.join(FILES)}, each as .tar.xz")
    parser.add_argument("work", type=Path, help="a folder for the unpacked files and the results")
    args = parser.parse_args()
    args.work.mkdir(exist_ok=True)
    start = time.perf_counter()
    bodies = {name: surveyed(args.corpus, args.work, name) for name in FILES}
    times = os.times()
    used = times.children_user + times.children_system + times.user + times.system
    print(f"{(time.perf_counter() - start) / 60:.1f} minutes, and {used / 60:.1f} of processor time")
    names = {
        info.parent.name.rpartition(" - ")[2]: info.read_text(encoding="utf-8")
        .splitlines()[0]
        .removeprefix("Name: ")
        for info in (args.work / COMPLETE).glob("*/info.txt")
    }
    FINDINGS_FILE.write_text(
        survey_summary.to_json(survey_summary.summarize(bodies, names)), encoding="utf-8"
    )
    survey_summary.print_tables(published_findings())
    draw(published_findings())


if __name__ == "__main__":
    main()

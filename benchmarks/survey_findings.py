"""Make the published findings from PrefLib's data sets: python -m benchmarks.survey_findings ARCHIVE WORK

It surveys the archive and its random twins, then rewrites the package's summary and the images of
docs/survey.md, and prints that page's tables. Whatever WORK holds from an earlier run is kept.
"""

import argparse
import random
import zlib
from pathlib import Path

import numpy as np
from tqdm import tqdm

import clones
from benchmarks import survey_summary
from benchmarks.dashboard import chromium
from benchmarks.survey_twins import twin
from clones.analysis.survey import figure as figures
from clones.analysis.survey import survey_folder
from clones.analysis.survey.findings import FINDINGS_FILE, MODELS, Findings, published_findings

IMAGES = Path(__file__).parents[1] / "docs" / "images"
MOST_TWINNED = 200


def write_twins(archive: Path, twins: Path) -> None:
    """One twin in each model for a seeded sample of each data set's elections."""
    chosen: list[Path] = []
    for data_set in sorted(archive.iterdir()):
        files = sorted(data_set.glob("*.soc"))
        chosen += random.Random(data_set.name).sample(files, min(len(files), MOST_TWINNED))
    for path in tqdm(chosen, desc="twins", unit="file"):
        targets = {model: twins / model / path.relative_to(archive) for model in MODELS}
        if not all(target.exists() for target in targets.values()):
            election, rng = clones.read(path), np.random.default_rng(zlib.crc32(path.name.encode()))
            for model, target in targets.items():
                target.parent.mkdir(parents=True, exist_ok=True)
                draft = target.with_name(".draft.soc")
                clones.write(twin(election, model, rng), draft)
                draft.replace(target)


def draw(findings: Findings) -> None:
    IMAGES.mkdir(exist_ok=True)
    drawings = {"kinds": figures.by_kind, "levels": figures.by_level, "data-sets": figures.by_data_set}
    with chromium() as browser:
        page = browser.new_page(viewport={"width": 960, "height": 900}, device_scale_factor=1.5)
        for name, drawing in drawings.items():
            figure = drawing(findings).update_layout(template="plotly_white", font_size=13)
            page.set_content(figure.to_html(config={"staticPlot": True}, div_id="figure"))
            page.wait_for_selector("#figure .legend")
            page.locator("#figure").screenshot(path=IMAGES / f"survey-{name}.png")


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.survey_findings")
    parser.add_argument("archive", type=Path, help="a folder for each data set, with info.txt and .soc files")
    parser.add_argument("work", type=Path, help="a folder for the twins and the three CSV files")
    args = parser.parse_args()
    write_twins(args.archive, args.work)
    for source, folder in {"real": args.archive, **{model: args.work / model for model in MODELS}}.items():
        out = args.work / f"{source}.csv"
        print(source, survey_folder(folder, out, match="*.soc", retry=True, progress=True))
    rows = survey_summary.read_rows(args.archive, args.work)
    FINDINGS_FILE.write_text(survey_summary.to_json(survey_summary.summarize(rows)), encoding="utf-8")
    survey_summary.print_tables(published_findings(), rows)
    draw(published_findings())


if __name__ == "__main__":
    main()

import os
import subprocess
import sys
import sysconfig
from pathlib import Path

import pytest
from playwright.sync_api import expect

from benchmarks.dashboard import ROOT, running_server
from clones import real_votes
from clones.ui import frame


@pytest.mark.thorough
def test_the_wheel_serves_the_whole_dashboard_from_any_directory(new_visitor, tmp_path):
    def run(*command):
        return subprocess.run(
            command, cwd=tmp_path, check=True, capture_output=True, text=True
        ).stdout.strip()

    run(sys.executable, "-m", "pip", "wheel", "--no-deps", "--no-build-isolation", ROOT)
    run(sys.executable, "-m", "venv", "--without-pip", "env")
    scripts = tmp_path / "env" / ("Scripts" if os.name == "nt" else "bin")
    run(
        sys.executable,
        "-m",
        "pip",
        "--python",
        "env",
        "install",
        "--no-deps",
        "--no-index",
        *tmp_path.glob("*.whl"),
    )
    # The dependencies are borrowed, not downloaded again. That does not bring in the checkout.
    packages = Path(run(scripts / "python", "-c", "import sysconfig; print(sysconfig.get_path('purelib'))"))
    (packages / "dependencies.pth").write_text(sysconfig.get_path("purelib"))
    assert run(scripts / "python", "-c", "import clones.paths as p; print(p.DASHBOARD)").startswith(
        str(packages)
    )
    report = (
        "from clones.sharing.report import page_for as p; print(p(clones.Election('AB', [(1, 'AB')]))[-7:])"
    )
    assert run(scripts / "python", "-c", f"import clones; {report}") == "</html>"

    assert len(list(packages.glob("clones/real_votes/pictures/*.svg"))) == len(real_votes.catalogue())

    with running_server([scripts / "clones", "--port"], cwd=tmp_path) as server:
        visitor = new_visitor(server.url)
        visitor.open("/Partition?sample=tea-tasting&method=solver")
        expect(visitor.answer).to_contain_text("3 parts: all three groups")
        expect(visitor.sidebar).to_have_css("background-color", "rgb(243, 245, 247)")
        for title in frame.PAGES:
            visitor.go_to(title)
            expect(visitor.answer).to_be_visible()

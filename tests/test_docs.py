"""The reference's commands and the manual's links. Its Python examples run as doctests."""

import re
import shlex

import pytest

import clones
from benchmarks.dashboard import ROOT
from clones.cli import main

REFERENCE = (ROOT / "docs" / "reference.md").read_text(encoding="utf-8")
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


@pytest.mark.parametrize(
    ("command", "output"), re.findall(r"^\$ clones (.*)\n((?:(?![$`]).*\n)*)", REFERENCE, re.M)
)
def test_each_command_prints_what_the_reference_shows(command, output, capsys, monkeypatch):
    monkeypatch.chdir(ROOT)
    assert main(shlex.split(command)) == 0
    assert re.fullmatch(re.escape(output).replace(re.escape("...\n"), r"[\s\S]*"), capsys.readouterr().out)


def test_the_reference_names_the_whole_public_surface():
    assert [name for name in clones.__all__ if not re.search(rf"\b{name}\b", REFERENCE)] == []


def test_the_readmes_notebook_finds_the_coffees_and_the_teas():
    cells = re.findall(r"```python\n(.*?)```", PAGES[0].read_text(encoding="utf-8"), re.S)
    exec("\n".join(cells), names := {})
    groups = {group.members for group in names["found"].groups}
    assert groups == {("Latte", "Mocha"), ("Green tea", "Black tea")}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_within_the_manual_lead_somewhere(page):
    for file, heading in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        target = page.parent / file if file else page
        assert target.exists(), file
        if heading:
            headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.M)
            assert heading in [re.sub(r"[^\w -]", "", text).lower().replace(" ", "-") for text in headings]

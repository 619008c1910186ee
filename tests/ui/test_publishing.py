import ast
import re
from dataclasses import replace
from pathlib import Path

import pytest

import clones
from clones.analysis import sentences
from clones.drawing import scripts
from clones.ui.publishing import pictures_of


def caption_of(visit):
    pictures = pictures_of(visit)
    return [*pictures["boards"], *pictures["figures"]][0]["caption"]


@pytest.mark.parametrize("title", ["Clones", "Partition", "Look-alikes", "Election"])
def test_the_setting_is_given_where_the_picture_depends_on_it(open_page, title):
    visit = open_page(title, sample="film-night").session_state["visit"]
    is_given = sentences.rule(visit.election, visit.kind) in caption_of(visit)["setting"]
    assert is_given == (title in ("Clones", "Partition"))


def test_a_filter_is_counted_and_named_only_for_public_ballots(open_page):
    page = open_page("Election", sample="four-districts")
    visit = page.session_state["visit"]
    district = next(iter(visit.segments["district"]))
    visit.select(replace(visit.selection, only=(("district", (district,)),)))
    page.run()
    assert f"{visit.who_is_counted} (district: {district})" in caption_of(visit)["election"]
    visit.source = replace(visit.source, sample=None)
    assert caption_of(visit)["election"].endswith(visit.who_is_counted)


def test_a_sample_of_real_figures_is_not_called_made_up(open_page):
    visit = open_page("Election", sample="europe-income").session_state["visit"]
    assert "Gapminder" in caption_of(visit)["source"]


def test_a_lessons_picture_does_not_name_the_open_election(open_page):
    visit = open_page("Learn", lesson="search", sample="council").session_state["visit"]
    assert visit.source.title not in caption_of(visit)["election"]


def test_whatever_a_figure_says_about_the_pointer_is_a_hint_that_exports_leave_out():
    verbs = re.search(r"const HINT = .*\(\?:(.*?)\)", scripts.export_script())[1]
    package, found = Path(clones.__file__).parent, []
    for file in (
        file for part in ("analysis", "drawing", "survey") for file in (package / part).rglob("*.py")
    ):
        nodes = list(ast.walk(ast.parse(file.read_text(encoding="utf-8"))))
        docstrings = {node.value for node in nodes if isinstance(node, ast.Expr)}
        for node in nodes:
            if isinstance(node, ast.Constant) and isinstance(node.value, str) and node not in docstrings:
                found += [
                    sentence
                    for sentence in node.value.split(". ")
                    if re.search(
                        r"\b(point(ing)? at|click(ing)?|hover(ing)?|tap|drag) ", sentence, re.IGNORECASE
                    )
                ]
    assert found and [sentence for sentence in found if not re.match(verbs, sentence.strip())] == []

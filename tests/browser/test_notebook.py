"""Outputs in a page like a notebook's, and the example notebook in a real kernel."""

import struct
from xml.etree import ElementTree

import nbformat
import pytest
from nbclient import NotebookClient
from playwright.sync_api import expect

import clones
from benchmarks.dashboard import ROOT
from tests.notebook.results import PICTURED, results

EXAMPLE = ROOT / "docs" / "example.ipynb"


@pytest.fixture
def notebook(browser):
    """Shows outputs on one page. Any error in a script, or any request, fails the test."""
    troubles = []
    with browser.new_context(viewport={"width": 1000, "height": 800}) as context:
        page = context.new_page()
        page.on("pageerror", lambda error: troubles.append(str(error)))
        page.on("request", lambda r: r.url.startswith(("blob:", "data:")) or troubles.append(r.url))

        def show(*outputs):
            page.set_content(f"<!doctype html><body>{''.join(outputs)}</body>")
            for words in page.locator("div:has(> iframe) > div").all():
                expect(words).to_be_hidden(timeout=30_000)
            return page

        yield show
    assert troubles == []


def saved(page, at, label):
    with page.expect_download() as download:
        page.frames[at + 1].get_by_role("button", name=label).click()
    return download.value.path().read_bytes()


def words_in(svg):
    return " ".join(ElementTree.fromstring(svg).itertext())


def test_every_picture_draws_beside_the_others_and_fits_its_frame(notebook):
    page = notebook(*(results()[name]._repr_html_() for name in PICTURED))
    for frame in page.frames[1:]:
        frame.frame_element().scroll_into_view_if_needed()
        expect(frame.locator("main svg path:visible").first).to_be_visible()
        frame.wait_for_function("() => Math.abs(document.body.offsetHeight - innerHeight) <= 1")
    assert len(page.frames) == len(PICTURED) + 1


def test_a_click_picks_in_one_output_only_and_all_follow_the_theme(notebook):
    page = notebook(*[results()["lookalikes"]._repr_html_()] * 2)
    first, second = page.frames[1:]
    first.locator(".card button").first.click()
    expect(first.locator('.card [aria-pressed="true"]')).to_have_count(1)
    expect(second.locator('.card [aria-pressed="true"]')).to_have_count(0)
    expect(first.locator("html.dark")).to_have_count(0)
    page.evaluate("document.body.style.color = 'white'")
    expect(first.locator("html.dark")).to_have_count(1)


def test_names_stay_text_in_the_table_the_picture_and_the_file(notebook):
    names = ['<img src=x onerror="a()">', "</script></iframe>", "$a$ & 'b'", "D"]
    e = clones.Election(names, [(9, names), (8, names[::-1]), (7, [names[at] for at in (1, 0, 3, 2)])])
    shown = e, clones.find_partition(e, clones.Perfect(2)), clones.clone_tree(e)
    page = notebook(*(result._repr_html_() for result in shown))
    assert [frame.locator("img").count() for frame in page.frames] == [0] * 4
    assert set(page.locator("table").first.locator("td:first-child").all_text_contents()) == set(names)
    for at in range(3):
        assert "</script></iframe>" in words_in(saved(page, at, "Save the picture as SVG"))


def test_without_scripts_there_is_the_answer_and_a_table(browser):
    with browser.new_context(java_script_enabled=False) as context:
        page = context.new_page()
        page.set_content(results()["lookalikes"]._repr_html_())
        expect(page.get_by_role("cell", name="Bay (Meadow) + Birch (Meadow)")).to_be_visible()
        assert page.locator("iframe").bounding_box()["height"] == 0


def test_the_example_runs_and_its_picture_can_be_saved(notebook, tmp_path):
    example = nbformat.read(EXAMPLE, as_version=4)
    assert not any(cell.get("outputs") for cell in example.cells)
    NotebookClient(example, timeout=180, resources={"metadata": {"path": tmp_path}}).execute()
    outputs = [output for cell in example.cells for output in cell.get("outputs", [])]
    assert [output.text for output in outputs if output.get("name") == "stderr"] == []
    pictures = [o.data for o in outputs if "<iframe" in o.get("data", {}).get("text/html", "")]
    kinds = [data["text/plain"].split(":")[0] for data in pictures]
    assert (kinds.count("<Partition"), kinds[-1]) == (3, "<Lookalikes")
    assert (tmp_path / "drinks.html").read_text(encoding="utf-8").startswith("<!doctype html>")

    page = notebook(pictures[-1]["text/html"])
    assert struct.unpack(">II", saved(page, 0, "Save the picture as PNG")[16:24]) == (2400, 1350)
    assert "Espresso" in words_in(saved(page, 0, "Save the picture as SVG"))

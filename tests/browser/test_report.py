"""The report, offline, beside the dashboard that made it."""

import pytest
from playwright.sync_api import expect

import clones
from clones import generate
from clones.drawing.palette import GREY
from clones.sharing import report
from tests.browser.driver import Board


def expect_the_same(board, other):
    """The sentences, every card and every cell's colour."""
    expect(board.headline).to_have_text(other.headline.text_content())
    expect(board.lead).to_contain_text(other.lead.text_content())
    expect(board.verdict).to_have_text(other.verdict.text_content())
    expect(board.cards).to_have_text(other.cards.all_text_contents())
    paints = "(paths) => paths.map((p) => [p.getAttribute('fill'), p.getAttribute('d').split('M').length])"
    ours, theirs = (each.heatmap.locator(".cells path").evaluate_all(paints) for each in (board, other))
    assert ours and ours == theirs


def saved_report(visitor, tmp_path):
    visitor.page.locator(".st-key-share").get_by_role("button", name="Share").click()
    (tmp_path / "report.html").write_bytes(visitor.download("Report (HTML)"))
    visitor.page.keyboard.press("Escape")
    return tmp_path / "report.html"


@pytest.mark.thorough
@pytest.mark.parametrize(
    ("link", "moves"),
    [
        ("sample=film-night", (0, 1, 1)),
        ("generate=planted-overlap&kind=overlap&share=0.7&b=3", (0, -2)),
    ],
    ids=["rankings", "approvals"],
)
def test_its_answers_equal_the_dashboards(visitor, browser, tmp_path, link, moves):
    visitor.open(f"/Partition?{link}")
    file = saved_report(visitor, tmp_path)
    with browser.new_context(offline=True) as context:
        page, trouble = context.new_page(), []
        page.on("request", lambda request: request.url.startswith("http") and trouble.append(request.url))
        page.on("pageerror", lambda error: trouble.append(error))
        page.goto(file.as_uri())
        offline, seen = Board(page), set()
        for steps in moves:
            offline.slide(steps)
            visitor.board.slide(steps)
            expect_the_same(visitor.board, offline)
            seen.add(visitor.answer.inner_text())
        assert len(seen) == len(moves)
        visitor.go_to("Look-alikes")
        page.get_by_role("button", name="Look-alikes").click()
        expect_the_same(visitor.board, offline)
    assert trouble == []


def test_on_a_phone_and_in_a_frame_a_cell_tells_its_story_and_a_card_picks(new_phone, tmp_path):
    election = clones.Election(
        ["<i>Ash", "Birch", "Cedar"], [(1, ["<i>Ash", "Birch", "Cedar"]), (1, ["Birch", "Cedar", "<i>Ash"])]
    )
    (tmp_path / "report.html").write_text(report.page_for(election, clones.Perfect(2)), encoding="utf-8")
    (tmp_path / "course.html").write_text(
        '<meta name="viewport" content="width=device-width">'
        '<iframe src="report.html#groups" sandbox="allow-scripts" width="340" height="600"></iframe>'
    )
    frame = new_phone((tmp_path / "course.html").as_uri()).frame_locator("iframe")
    board, first, last = Board(frame), {"x": 90, "y": 50}, {"x": 300, "y": 50}
    expect(board.headline).to_contain_text("2 parts")
    assert board.root.evaluate("() => document.documentElement.scrollWidth <= innerWidth")
    board.heatmap.tap(position=first)
    expect(board.hover).to_have_text("<i>Ash voter 1: place 1")
    board.heatmap.tap(position=last)
    expect(board.hover).to_have_text("Cedar voter 1: place 3 Set: Birch and Cedar Side by side here")

    alone = board.heatmap.locator(f'.cells [fill="{GREY}"]')
    before = float(alone.get_attribute("opacity"))
    frame.get_by_role("button", name="Birch + Cedar").tap()
    expect(board.picked).to_contain_text("Birch + Cedar")
    board.expect_strong(["Birch", "Cedar"] * 2)
    assert float(alone.get_attribute("opacity")) < before


@pytest.mark.thorough
def test_another_pages_report_opens_on_its_own_figure(visitor, tmp_path):
    visitor.open("/Clones?sample=film-night&clones-view=pairs")
    headline, file, page = visitor.answer.inner_text(), saved_report(visitor, tmp_path), visitor.page
    page.context.set_offline(True)
    page.goto(file.as_uri())
    expect(page.get_by_role("heading", level=1)).to_have_text(headline)
    expect(page.locator(".js-plotly-plot .heatmaplayer image").first).to_be_visible()
    page.get_by_role("button", name="Partition").click()
    expect(visitor.board.number).to_have_value(str(generate.samples()["film-night"].kind.w))

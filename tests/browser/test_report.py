"""The report, offline, beside the dashboard that made it."""

import pytest
from playwright.sync_api import expect

import clones
from clones import generate
from clones.sharing import report


def answers(page, heading):
    """The headline, the verdict and every card, whichever of the two is asked."""
    cards = page.locator("#cards button, .cards button").all_text_contents()
    verdict = page.locator("#verdict, p.verdict").all_text_contents()
    return page.locator(heading).inner_text(), "".join(verdict), cards


def saved_report(visitor, tmp_path):
    visitor.page.locator(".st-key-share").get_by_role("button", name="Share").click()
    (tmp_path / "report.html").write_bytes(visitor.download("Report (HTML)"))
    visitor.page.keyboard.press("Escape")
    return tmp_path / "report.html"


@pytest.mark.parametrize(
    ("link", "slider", "presses_a_stop", "moves"),
    [
        ("sample=film-night", "Voters who must agree", 1, (0, 1, 1)),
        ("generate=planted-overlap&kind=overlap&share=0.7&b=3", "Overlap needed", 5, (0, -2)),
    ],
    ids=["rankings", "approvals"],
)
def test_its_answers_equal_the_dashboards(visitor, browser, tmp_path, link, slider, presses_a_stop, moves):
    visitor.open(f"/Partition?{link}")
    file = saved_report(visitor, tmp_path)
    with browser.new_context(offline=True) as context:
        page, trouble = context.new_page(), []
        page.on("request", lambda request: request.url.startswith("http") and trouble.append(request.url))
        page.on("pageerror", lambda error: trouble.append(error))
        page.goto(file.as_uri())
        seen = set()
        for steps in moves:
            visitor.nudge(slider, steps * presses_a_stop)
            for _ in range(abs(steps)):
                page.get_by_role("slider").press("ArrowRight" if steps > 0 else "ArrowLeft")
            expect(visitor.page.locator("p.lead")).to_contain_text(page.locator("#lead").inner_text())
            verdicts = list(filter(None, page.locator("#verdict").all_text_contents()))
            expect(visitor.page.locator("p.verdict")).to_have_text(verdicts)
            assert answers(page, "#headline") == answers(visitor.page, "h1.answer")
            seen.add(visitor.answer.inner_text())
        assert len(seen) == len(moves)
        visitor.go_to("Look-alikes")
        page.get_by_role("button", name="Look-alikes").click()
        expect(visitor.answer).to_have_text(page.locator("#headline").inner_text())
        assert answers(page, "#headline") == answers(visitor.page, "h1.answer")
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
    expect(frame.locator("#headline")).to_contain_text("fall into 2 groups")
    canvas, first, last = frame.locator("canvas"), {"x": 90, "y": 50}, {"x": 300, "y": 50}
    assert canvas.evaluate("() => document.documentElement.scrollWidth <= innerWidth")
    canvas.tap(position=first)
    expect(frame.get_by_role("tooltip")).to_have_text("<i>Ash voter 1: place 1")
    canvas.tap(position=last)
    expect(frame.get_by_role("tooltip")).to_have_text(
        "Cedar voter 1: place 3 Group: Birch + Cedar Side by side here"
    )

    def colour(spot):
        read = "(c, {x, y}) => [...c.getContext('2d').getImageData(x, y - 8, 1, 1).data]"
        return canvas.evaluate(read, spot)

    before = colour(first)
    frame.get_by_role("button", name="Birch + Cedar").tap()
    expect(frame.get_by_role("button", name="Birch + Cedar", pressed=True)).to_be_visible()
    assert colour(last) == [0x00, 0x72, 0xB2, 255] and colour(first)[3] < before[3]


@pytest.mark.thorough
def test_another_pages_report_opens_on_its_own_figure(visitor, tmp_path):
    visitor.open("/Clones?sample=film-night&clones-view=pairs")
    headline, file, page = visitor.answer.inner_text(), saved_report(visitor, tmp_path), visitor.page
    page.context.set_offline(True)
    page.goto(file.as_uri())
    expect(page.get_by_role("heading", level=1)).to_have_text(headline)
    expect(page.locator(".js-plotly-plot .heatmaplayer image").first).to_be_visible()
    page.get_by_role("button", name="Groups").click()
    expect(page.locator("output")).to_have_text(f"{generate.samples()['film-night'].kind.w} (60%)")

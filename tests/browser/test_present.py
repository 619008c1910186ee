"""Present: an answer on the full screen, a closed poll as slides, and the marks under the slider."""

from itertools import pairwise

import pytest
from playwright.sync_api import expect

from clones import generate
from clones.sharing import report
from clones.ui.voting.served import polls
from tests.browser.driver import Board

REFUSE = "Element.prototype.requestFullscreen = () => Promise.reject(new TypeError('Refused'))"
OFF_THE_SCREEN = """(stage) => [...stage.querySelectorAll("h1, h2, p, li, input, figcaption, .card, svg")]
    .filter((piece) => piece.checkVisibility() && !piece.closest(".in-words"))
    .filter((piece) => {
        const { left, top, right, bottom } = piece.getBoundingClientRect();
        return Math.min(left, top, innerWidth - right, innerHeight - bottom) < -1;
    })
    .map((piece) => piece.outerHTML.slice(0, 80))"""
HIKES = ["Forest hike", "Lake hike", "<b>Hill</b> hike"]
OTHERS = ["Beach", "Art museum", "Theme park", "Zoo"]


def present(page):
    page.get_by_role("button", name="Present", exact=True).click()
    stage = page.get_by_role("dialog", name="Presentation")
    expect(stage).to_be_visible()
    return stage


def expect_to_fill_the_window(stage):
    assert stage.bounding_box() == {"x": 0, "y": 0, **stage.page.viewport_size}
    assert stage.evaluate(OFF_THE_SCREEN) == []


@pytest.mark.parametrize(("width", "height", "is_refused"), [(1280, 720, True), (1920, 1080, False)])
def test_a_board_is_presented_with_its_slider_and_given_back(visitor, width, height, is_refused):
    page, board = visitor.page, visitor.board
    page.set_viewport_size({"width": width, "height": height})
    if is_refused:
        page.add_init_script(REFUSE)
    visitor.open("/Clones?sample=council")
    board.wait_until_ready()
    small, value, link = board.headline.bounding_box()["height"], board.number.input_value(), page.url
    stage = present(page)
    page.wait_for_function(f"Boolean(document.fullscreenElement) !== {str(is_refused).lower()}")
    assert stage.locator(".answer").bounding_box()["height"] > 1.25 * small

    page.keyboard.press("ArrowLeft")
    expect(board.number).not_to_have_value(value)
    expect(page).not_to_have_url(link)
    visitor.settle()
    page.keyboard.press("ArrowDown")
    expect(stage.locator(".cards button").nth(1)).to_have_attribute("aria-pressed", "true")
    visitor.settle()
    expect_to_fill_the_window(stage)

    value = board.number.input_value()
    if is_refused:
        page.keyboard.press("Escape")
    else:
        stage.get_by_role("button", name="Stop presenting").click()
    expect(stage).to_be_hidden()
    page.wait_for_function("!document.fullscreenElement")
    expect(board.number).to_have_value(value)
    expect(board.cards.filter(visible=False)).to_have_count(0)
    expect(board.heatmap).to_be_visible()


def test_charts_are_presented_under_their_headline(visitor):
    visitor.page.set_viewport_size({"width": 1280, "height": 720})
    visitor.open("/Spoilers?sample=council")
    expect(visitor.page.locator(".js-plotly-plot .bars")).to_have_count(2)
    stage = present(visitor.page)
    expect(stage.locator("h1")).to_have_text(visitor.answer.text_content())
    expect(stage.locator(".js-plotly-plot")).to_have_count(2)
    expect(stage.locator(".js-plotly-plot").last).to_contain_text("not running")
    expect_to_fill_the_window(stage)


def test_the_arrows_move_a_lessons_own_slider(visitor):
    visitor.open("/Learn?lesson=search")
    slider = visitor.page.get_by_test_id("stMain").get_by_test_id("stSlider").locator("input")
    step, stage = int(slider.input_value()), present(visitor.page)
    link = visitor.page.url
    visitor.page.keyboard.press("ArrowRight")
    expect(visitor.page).not_to_have_url(link)
    expect(slider).to_have_value(str(step + 1))
    expect(stage.get_by_role("slider")).to_have_value(str(step + 1))


def test_a_closed_poll_is_three_slides_with_whole_names(visitor):
    page, poll = visitor.page, polls().create("Where shall we go?", HIKES + OTHERS)
    for voter in range(18):
        hikes = HIKES[voter % 3 :] + HIKES[: voter % 3]
        rest = OTHERS[1:][voter // 3 % 3 :] + OTHERS[1:][: voter // 3 % 3]
        ranking = [*hikes, *rest, "Beach"] if voter < 10 else ["Beach", *rest, *hikes]
        polls().cast(poll.code, str(voter), ranking)
    page.set_viewport_size({"width": 1280, "height": 720})
    visitor.open("/Poll")
    page.get_by_text("Open a poll with its key").click()
    page.get_by_label("Host key", exact=True).fill(poll.key)
    page.get_by_role("button", name="Open", exact=True).click()
    expect(visitor.board.heatmap).to_be_visible()
    stage = present(page)
    expect(stage.locator(".count")).to_have_text("18 ballots")

    polls().update(poll.key, is_open=False)
    expect(stage.locator("h1")).to_have_text("Beach wins")
    expect(stage).to_contain_text("1 / 3")
    expect_to_fill_the_window(stage)
    page.keyboard.press("ArrowRight")
    expect(stage.locator(".groups")).to_contain_text(" + ".join(HIKES))
    expect(stage.locator(".heatmap svg").first).to_contain_text("<b>Hill</b> hike")
    expect(stage.locator(".heatmap svg").first).not_to_contain_text("…")
    expect_to_fill_the_window(stage)
    page.keyboard.press("PageDown")
    expect(stage.locator("h1")).to_have_text("If only Forest hike ran for its group, Forest hike would win")
    expect(stage.get_by_text("not running")).to_have_count(2)
    assert poll.key not in stage.inner_html()
    page.keyboard.press("PageUp")
    expect(stage).to_contain_text("2 / 3")


def test_a_report_can_be_presented(visitor, tmp_path):
    page, path = visitor.page, tmp_path / "report.html"
    path.write_text(report.page_for(generate.samples()["film-night"].election), encoding="utf-8")
    page.goto(path.as_uri())
    headline = Board(page).headline.text_content()
    stage = present(page)
    expect(stage.locator(".answer")).to_have_text(headline)
    expect_to_fill_the_window(stage)


def test_the_sliders_marks_name_their_stops_and_keep_apart(visitor):
    visitor.open("/Partition?sample=council")
    stops = [f"{stop:,}" for stop in visitor.page.evaluate("cloneBoards.main.slider.stops")]
    marks = visitor.board.root.locator(".marks")
    for width in (1400, 360):
        visitor.page.set_viewport_size({"width": width, "height": 800})
        visitor.page.wait_for_timeout(600)
        labels = marks.locator("text").all_text_contents()
        assert len(labels) >= 3 and (labels[0], labels[-1]) == (stops[0], stops[-1])
        boxes = [label.bounding_box() for label in marks.locator("text").all()]
        assert all(left["x"] + left["width"] < right["x"] for left, right in pairwise(boxes))
        track = visitor.board.slider.bounding_box()
        for label, box in zip(labels, boxes, strict=True):
            share = (box["x"] + box["width"] / 2 - track["x"] - 8) / (track["width"] - 16)
            assert stops[round(share * (len(stops) - 1))] == label

"""“Let me show you”, with a mouse, a keyboard and the button that stands in for Shift."""

import json
import random
from collections import Counter
from pathlib import Path

import pytest
from playwright.sync_api import expect

import clones
from tests.formats.helpers import workbook

MISREAD = Path(__file__).parents[1] / "formats" / "misread"


def column(visitor, at):
    return visitor.page.locator(".sheet thead button").nth(at)


def start(visitor, path, page="/Election"):
    visitor.open(page)
    visitor.upload(path)
    visitor.click("let me show you")


def mean(visitor, words):
    visitor.select("What does a cell mean?", words)
    if visitor.page.get_by_role("button", name="Clear the columns").is_enabled():
        visitor.click("Clear the columns")


def open_and_compare(visitor, name):
    expect(visitor.page.get_by_text("The first ballots:")).to_be_visible()
    visitor.click("Open this election")
    expect(visitor.page.get_by_text(f"How {name} was read")).to_be_visible()
    visitor.page.get_by_role("tab", name="Save").click()
    found, expected = Counter(), Counter()
    for count, tiers in clones.read(visitor.download("Save as CSV")).ballots:
        found[tuple(map(frozenset, tiers))] += count
    for ballot in json.loads((MISREAD / "expected.json").read_text())[name]["ballots"]:
        expected[tuple(map(frozenset, ballot["ranking"]))] += ballot["count"]
    assert found == expected


def test_a_row_for_each_vote_without_a_header_from_start(visitor):
    start(visitor, MISREAD / "long_no_header_with_year.csv", "/")
    mean(visitor, "voter and candidate")
    visitor.click("No header row")
    column(visitor, 0).click()
    column(visitor, 3).click()
    open_and_compare(visitor, "long_no_header_with_year.csv")


@pytest.mark.thorough
def test_the_last_of_three_tables_with_the_keyboard(visitor):
    start(visitor, MISREAD / "sections_poll_options_votes.csv")
    mean(visitor, "A rank: 1 is best")
    header = visitor.page.get_by_role("button", name="Row 12 is the header")
    if header.get_attribute("aria-pressed") == "false":
        header.press("Enter")
    column(visitor, 0).focus()
    for key in ("End", "Space", *["ArrowLeft"] * 4, "Shift+Space"):
        visitor.page.keyboard.press(key)
        visitor.settle()
    open_and_compare(visitor, "sections_poll_options_votes.csv")


@pytest.mark.thorough
def test_a_scale_among_300_columns_on_a_second_sheet(visitor, tmp_path):
    chance = random.Random(1)
    rows = [[f"Sweet {at}" for at in range(300)]]
    rows += [chance.choices(["JOY", "MEH", "DESPAIR"], k=300) for _ in range(60)]
    (tmp_path / "sweets.xlsx").write_bytes(workbook(Trees=[["Ash", "Elm"], [1, 2], [2, 1]], Sweets=rows))
    start(visitor, tmp_path / "sweets.xlsx")
    visitor.select("Sheet to show", "Sweets")
    mean(visitor, "A word of a scale")
    cells = visitor.page.locator(".sheet tbody tr").nth(2).locator("td")
    cells.nth(1).drag_to(cells.nth(4))
    expect(visitor.page.get_by_role("button", name="Votes (4 columns)")).to_be_visible()
    visitor.click("Up to…")
    column(visitor, 103).click()
    visitor.settle()
    for word in ("JOY", "MEH", "DESPAIR"):
        visitor.select("Pick them in order", word)
        visitor.page.keyboard.press("Escape")
    visitor.click("Use this order")
    visitor.click("Open this election")
    expect(visitor.answer).to_have_text("sweets.xlsx: 103 candidates, 60 voters")

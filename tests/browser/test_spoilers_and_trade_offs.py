import pytest
from playwright.sync_api import expect


@pytest.mark.thorough
def test_clicking_a_trade_off_opens_its_partition(visitor):
    visitor.open("/Trade-offs?sample=tea-tasting&q=3")
    expect(
        visitor.page.get_by_role("heading", name="Try q = 1: the 9 teas fall into 3 parts")
    ).to_be_visible()
    for marks, number, setting in [
        (".st-key-figure-groups-by-b .scatter .point", 2, "kind=approximate&q=2&b=2"),
        (".st-key-figure-groups-by-w .scatter .point", 3, "kind=independent&w=5&b=2"),
    ]:
        mark = visitor.page.locator(marks).nth(number)
        mark.hover(force=True)
        expect(visitor.page.locator(".hovertext")).to_be_visible()
        mark.click(force=True)
        visitor.page.wait_for_url(f"**/Partition?*{setting}*")
        visitor.settle()


@pytest.mark.thorough
def test_the_suggested_setting_opens_its_partition(visitor):
    visitor.open("/Trade-offs?sample=tea-tasting&q=3")
    visitor.click("Use this setting")
    visitor.page.wait_for_url("**/Partition?*q=1&*")
    expect(visitor.answer).to_contain_text("3 parts: all three groups")


@pytest.mark.thorough
def test_keeping_one_clone_and_adding_one(visitor):
    visitor.open("/Spoilers?sample=club-outing")
    expect(visitor.answer).to_have_text(
        "Bowling wins under plurality, where Hill walk + Coast walk split their vote"
    )
    visitor.choose("Withdraw all but one")
    expect(visitor.answer).to_have_text("Hill walk + Coast walk split their vote under plurality")
    visitor.select("Keep only", "Coast walk")
    plurality = visitor.page.get_by_role("row").filter(has_text="Plurality")
    expect(plurality).to_have_text("PluralityBowlingCoast walksplit their vote", use_inner_text=False)
    visitor.choose("Add a clone")
    expect(visitor.answer).to_contain_text("Bowling and the copy split their vote")
    visitor.nudge("Intruders between them", 1)
    expect(visitor.page.get_by_test_id("stMain")).to_contain_text("no guarantee applies")


@pytest.mark.thorough
def test_the_curve_over_the_slider_follows_it(visitor):
    visitor.open("/Partition?sample=tea-tasting&q=1")
    visitor.board.wait_until_ready()
    # Found and measured in one step, since the curve is drawn anew with each picture.
    dot = "(board) => board.querySelector('.curve circle').getBoundingClientRect().toJSON()"
    at_first = visitor.board.root.evaluate(dot)
    visitor.board.slide(-1)
    expect(visitor.answer).to_contain_text("stands alone")
    stricter = visitor.board.root.evaluate(dot)
    assert stricter["x"] < at_first["x"] and stricter["y"] < at_first["y"]

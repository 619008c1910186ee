import pytest
from playwright.sync_api import expect

from tests import wording


@pytest.mark.thorough
def test_the_default_sample_from_its_look_alikes_to_its_spoiler(visitor):
    visitor.open("/")
    visitor.click("The council election")
    expect(visitor.answer).to_have_text(wording.COUNCIL)
    expect(visitor.board.cards).to_contain_text(["Harbour's three: Alder + Ash", "Meadow's two: Bay + Birch"])
    visitor.page.get_by_text(wording.BESIDE_RESHUFFLE).click()
    expect(visitor.board.heatmaps).to_have_count(2)
    visitor.page.get_by_text("Did they change the winner?").click()
    expect(visitor.answer).to_contain_text("Harbour's three split their vote")
    expect(visitor.page.locator(".st-key-figure-first-choices-1")).to_contain_text("516: wins")
    visitor.page.get_by_text("Where the votes go in an instant runoff").click()
    expect(visitor.page.locator(".st-key-figure-runoff")).to_contain_text("926 wins")


@pytest.mark.thorough
def test_a_saved_link_to_spoilers_still_opens_its_experiment(visitor):
    visitor.open("/Spoilers?sample=club-outing&kind=perfect&b=2&pick=3-4")
    expect(visitor.answer).to_contain_text("Bowling + Museum")
    expect(visitor.page.get_by_role("combobox", name="Keep only")).to_be_visible()


@pytest.mark.thorough
def test_on_a_phone_the_picked_clone_is_on_the_screen(visitor):
    visitor.page.set_viewport_size({"width": 390, "height": 800})
    visitor.open("/Clones?sample=europe-income")
    cells = visitor.board.heatmap.locator('.cells [opacity="1"]')
    assert cells.get_attribute("d").count("M") == 2 * 8  # Hungary and Slovakia are neighbours in 8 years.
    for box in (cells.bounding_box(), visitor.board.heatmap.bounding_box()):
        assert 0 < box["x"] < box["x"] + box["width"] <= 390


@pytest.mark.thorough
def test_a_saved_link_to_the_network_opens_the_map(visitor):
    visitor.open("/Clones?sample=council&clones-view=network")
    expect(visitor.answer).to_have_text(wording.COUNCIL)
    expect(visitor.board.map).to_be_visible()

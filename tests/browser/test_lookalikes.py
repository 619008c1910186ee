import pytest
from playwright.sync_api import expect


def test_the_default_sample_from_its_look_alikes_to_its_spoiler(visitor):
    visitor.open("/")
    visitor.click("The council election")
    expect(visitor.answer).to_contain_text("Voters treat these as alike: Bay (Meadow) + Birch (Meadow)")
    visitor.page.get_by_text("Show a reshuffled election").click()
    expect(visitor.page.locator(".st-key-figure-reshuffled .heatmaplayer image")).to_be_attached()
    visitor.page.get_by_text("Did they change the winner?").click()
    expect(visitor.answer).to_contain_text("split their vote under plurality")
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
    labels = visitor.page.locator(".st-key-figure-close-up .textpoint", has_text="ALB")
    expect(labels).to_have_count(12)
    assert all(0 < label.bounding_box()["x"] < 370 for label in labels.all())
    assert visitor.page.locator(".st-key-figure-heatmap").bounding_box()["width"] <= 390

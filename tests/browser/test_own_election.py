import re

import pytest
from playwright.sync_api import expect

import clones
from clones import generate


def tab(visitor, name):
    visitor.page.get_by_role("tab", name=name).click()
    visitor.settle()


@pytest.mark.thorough
def test_an_ambiguous_file_asks_and_its_reading_can_be_corrected(visitor, tmp_path):
    (tmp_path / "poll.csv").write_text("1,2,3\n2,3,1\n3,1,2\n1,3,2\n")
    visitor.open("/Election?sample=club-outing")
    visitor.upload(tmp_path / "poll.csv")
    expect(visitor.answer).to_contain_text("The club outing")
    visitor.click("a column for each rank")
    expect(visitor.answer).to_have_text("poll.csv: 3 candidates, 4 voters")

    (tmp_path / "trees.csv").write_text("Ash,Birch,Cedar\n1,2,3\n1,3,2\n2,1,3\n1,2,3\n")
    visitor.upload(tmp_path / "trees.csv")
    expect(visitor.page.get_by_text("2 voters: Ash, then Birch, then Cedar")).to_be_visible()
    visitor.click("Not right?")
    visitor.select("What does a cell mean?", "A score")
    expect(visitor.page.get_by_text("2 voters: Cedar, then Birch, then Ash")).to_be_visible()


@pytest.mark.thorough
def test_type_an_election_cut_it_down_and_go_back(visitor):
    visitor.open("/Election")
    tab(visitor, "Type or paste")
    visitor.page.get_by_role("textbox", name="Rankings").fill("3: Ash > Birch = Cedar\n2: Cedar > Ash")
    visitor.page.get_by_role("textbox", name="Rankings").blur()
    visitor.settle()
    visitor.click("Open these rankings")
    expect(visitor.answer).to_have_text("Typed election: 3 candidates, 5 voters")
    tab(visitor, "Leave out")
    expect(visitor.page.get_by_text("Keeps 2 candidates, 5 voters.")).to_be_visible()
    visitor.page.get_by_text("Complete ballots only").click()
    expect(visitor.answer).to_have_text("Typed election: 3 candidates, 3 voters")
    visitor.click("Back to the original")
    expect(visitor.answer).to_have_text("Typed election: 3 candidates, 5 voters")
    visitor.select("Election", "Europe by income")
    visitor.select("Election", "Typed election")
    expect(visitor.answer).to_have_text("Typed election: 3 candidates, 5 voters")


@pytest.mark.thorough
def test_edit_a_cell_in_the_grid_and_save(visitor):
    visitor.open("/Election?sample=club-outing")
    tab(visitor, "Edit in a grid")
    for _ in range(20):  # The grid is a canvas, which does not say when it is ready.
        visitor.page.get_by_test_id("stDataFrame").dblclick(position={"x": 90, "y": 52}, delay=60)
        visitor.page.wait_for_timeout(1000)
        if visitor.page.locator("#portal input").count():
            break
    visitor.page.locator("#portal input").fill("14")
    visitor.page.keyboard.press("Enter")
    visitor.settle()
    visitor.click("Open the edited election")
    expect(visitor.answer).to_have_text("The club outing (edited): 4 outings, 25 members")
    tab(visitor, "Save")
    original = generate.samples()["club-outing"].election
    edited = clones.Election.from_ranks(original.candidates, original.ranks, [14, *original.counts[1:]])
    for label in ("Save as CSV", "Save as PrefLib"):
        assert clones.read(visitor.download(label)) == edited


@pytest.mark.thorough
def test_generate_with_planted_clones(visitor):
    visitor.open("/Election")
    visitor.select("Or generate one", "Planted subelection")
    visitor.nudge("Voters", 2)
    expect(visitor.answer).to_have_text("Planted subelection clones: 12 candidates, 22 voters")
    visitor.go_to("Partition")
    expect(visitor.page.get_by_text("4 of 4 clones found exactly")).to_be_visible()
    expect(visitor.page).to_have_url(re.compile("generate=planted-subelection.*voters=22"))


@pytest.mark.thorough
def test_a_phone_shows_the_upload_button(visitor):
    visitor.page.set_viewport_size({"width": 390, "height": 800})
    visitor.open("/")
    expect(visitor.page.get_by_test_id("stFileUploaderDropzone")).to_be_in_viewport()

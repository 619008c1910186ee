import re

import pytest
from playwright.sync_api import expect

from benchmarks.dashboard import ROOT, running_server
from tests import wording

TEAS = ["Assam", "Ceylon", "Kenyan", "Sencha", "Matcha", "Gyokuro", "Mint", "Fennel", "Ginger"]


def test_upload_then_change_the_kind_and_a_slider(visitor):
    visitor.open("/Election")
    visitor.upload(ROOT / "sample_data" / "tea_tasting.soc")
    expect(visitor.answer).to_contain_text("9 candidates, 8 voters")
    visitor.go_to("Partition")
    visitor.choose_kind("approximate")
    visitor.nudge(wording.B, -1)
    expect(visitor.answer).to_contain_text("7 parts")
    visitor.nudge(wording.B, 1)
    expect(visitor.answer).to_contain_text("3 parts: all three groups")
    visitor.expect_labels(TEAS * 8)
    expect(visitor.page.get_by_role("button", name="Sencha + Matcha + Gyokuro")).to_be_visible()

    visitor.nudge(wording.Q, -1)
    expect(visitor.answer).to_contain_text("stands alone")
    visitor.expect_labels([])
    visitor.click("Try q = 1")
    expect(visitor.answer).to_contain_text("3 parts")

    visitor.click("Mint + Fennel + Ginger")
    visitor.expect_labels(["Mint", "Fennel", "Ginger"] * 8)
    visitor.go_to("Clones")
    expect(visitor.page).to_have_url(re.compile("kind=approximate&q=1&b=3"))
    visitor.expect_labels(["Mint", "Fennel", "Ginger"] * 8)


@pytest.mark.thorough
def test_a_link_straight_to_partition_on_a_fresh_server(new_visitor):
    with running_server() as (url, _):
        visitor = new_visitor(url)
        visitor.open("/Partition?sample=music-club&kind=subelection&w=6&b=2&t=4")
        expect(visitor.answer).to_contain_text("5 parts")
        expect(visitor.page.get_by_text("No: 4 parts will not do")).to_be_visible()
        visitor.expect_labels(["Jazz", "Blues"] * 7)
        expect(visitor.page.get_by_test_id("stSidebarNav")).to_have_count(0)
        visitor.go_to("Election")
        expect(visitor.answer).to_have_text("The music club: 6 styles, 10 members")


@pytest.mark.thorough
def test_the_start_page_is_live_and_opens_a_sample_in_one_click(visitor):
    visitor.open("/")
    expect(visitor.board.headline).to_contain_text("3 clones")
    visitor.board.type(27)
    visitor.expect_labels(["Horror", "Thriller"] * 27)
    visitor.page.get_by_text("More elections").click()
    visitor.click("The fruit bowl")
    expect(visitor.answer).to_contain_text("4 parts")


@pytest.mark.thorough
def test_picking_a_clone_shows_it(visitor):
    visitor.open("/Clones?sample=europe-income")
    expect(visitor.answer).to_contain_text("Hungary + Slovak Republic")
    visitor.sidebar.get_by_text("More settings").click()
    visitor.select("Put first", "The most support")
    expect(visitor.board.cards.first).to_contain_text(re.compile("Albania . Bosnia|ALB . BIH"))
    visitor.expect_labels(["ALB", "BIH"] * 12)
    visitor.click("Norway + Switzerland")
    visitor.expect_labels(["NOR", "CHE"] * 10)
    visitor.go_to("Partition")
    visitor.nudge(wording.W, 1)
    visitor.page.go_back()
    expect(visitor.answer).to_contain_text(re.compile(r"^\d+ clones"))


@pytest.mark.thorough
def test_a_malformed_file_leaves_the_election_open(visitor, tmp_path):
    (tmp_path / "broken.soc").write_text("# ALTERNATIVE NAME 1: Ash\n# ALTERNATIVE NAME 2: Elm\n3: 1,7\n")
    visitor.open("/Election?sample=fruit-bowl")
    visitor.upload(tmp_path / "broken.soc")
    expect(visitor.page.get_by_role("alert").first).to_contain_text(
        re.compile("broken.soc was not opened.*[Ll]ine 3")
    )
    expect(visitor.answer).to_contain_text("The fruit bowl")


@pytest.mark.thorough
def test_a_hard_search_shows_a_first_answer_and_progress_until_the_setting_changes(visitor):
    visitor.open(
        "/Partition?generate=impartial&candidates=40&voters=60&kind=subelection&w=9&b=4&method=guess-voters&t=30"
    )
    expect(visitor.board.root).to_contain_text("not proved smallest")
    expect(visitor.page.get_by_text("Undecided: 30 parts")).to_be_visible()
    expect(visitor.page.get_by_text("Still searching")).to_be_visible()
    visitor.click("Search longer")
    expect(visitor.page.get_by_text("of at most 60 s")).to_be_visible()
    visitor.choose_kind("perfect")
    expect(visitor.answer).to_contain_text("stands alone")
    expect(visitor.page.get_by_text("Still searching")).to_have_count(0)


@pytest.mark.thorough
def test_a_file_dropped_on_start_opens_on_the_election_page(visitor):
    visitor.open("/")
    expect(visitor.page.get_by_text("Clone Explorer", exact=True)).to_be_in_viewport()
    expect(visitor.page.locator(".one-ballot li").first).to_contain_text("Thriller")
    visitor.upload(ROOT / "sample_data" / "tea_tasting.soc")
    expect(visitor.answer).to_contain_text("9 candidates, 8 voters")
    visitor.go_to("Start")
    expect(visitor.answer).to_contain_text("near-copies")

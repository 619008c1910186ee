import pytest
from playwright.sync_api import expect


@pytest.mark.thorough
def test_a_lesson_moves_and_its_link_restores_it(visitor, new_visitor):
    visitor.open("/Learn")
    finding = visitor.page.locator("h2.answer").first
    expect(finding).to_contain_text("Apple + Pear is a clone")
    visitor.page.get_by_test_id("stMain").locator("button").filter(has_text="Banana").first.click()
    expect(finding).to_contain_text("Apple + Pear + Banana is not a clone")

    visitor.sidebar.get_by_text("Going deeper").first.click()
    visitor.sidebar.get_by_text("Watch the search").click()
    visitor.click("Next step")
    visitor.click("Next step")
    expect(visitor.page.get_by_test_id("stMain")).to_contain_text("Step 3. Drop Kenyan.")
    visitor.page.wait_for_url("**step=3**")

    other = new_visitor(visitor.url)
    other.open(visitor.page.url)
    expect(other.page.get_by_test_id("stMain")).to_contain_text("Step 3. Drop Kenyan.")
    other.go_to("Partition")
    expect(other.answer).to_contain_text("Harbour's three")


@pytest.mark.thorough
def test_an_edge_changes_the_puzzles_answer_and_its_election_can_be_opened(visitor):
    visitor.open("/Learn?lesson=reductions&puzzle=perfect-code")
    finding = visitor.page.locator("h2.answer").first
    expect(finding).to_have_text("Yes: B and E")
    visitor.page.get_by_test_id("stMain").locator("button").filter(has_text="BE").first.click()
    expect(finding).to_have_text("No: there is no solution")
    visitor.click("Replace my open election")
    expect(visitor.page.get_by_test_id("stMain")).to_contain_text("No: 10 parts will not do")


@pytest.mark.thorough
def test_next_and_back_follow_the_lesson_plan(visitor):
    visitor.open("/Learn")
    for title in (
        "Enough voters",
        "Alike, or just both popular?",
        "A group, or a stretch",
        "How clones spoil",
    ):
        visitor.click(f"Next: {title}")
    expect(visitor.answer).to_contain_text("Clones split their vote")
    visitor.click("Back")
    expect(visitor.answer).to_have_text("A group, or a stretch of a spectrum?")


@pytest.mark.thorough
def test_the_beach_and_the_verdict_follow_the_slider_before_it_is_let_go(visitor):
    visitor.open("/Learn?lesson=spectrum&pull=60")
    visitor.board.wait_until_ready()
    expect(visitor.board.verdict).to_contain_text("Not yet")
    first_stall = visitor.board.map.locator("circle").first
    before = first_stall.get_attribute("cy")
    visitor.board.hold("ArrowRight")
    expect(visitor.board.verdict).to_contain_text("Solved")
    expect(first_stall).not_to_have_attribute("cy", before)

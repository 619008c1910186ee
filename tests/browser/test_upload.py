import pytest
from playwright.sync_api import expect

import clones
from tests.formats.helpers import REPORTED
from tests.formats.test_blanks import RATINGS, table
from tests.formats.test_pabulib import budget


def give_role(visitor, column, role):
    visitor.page.locator(".brushes").get_by_role("button", name=role).click()
    visitor.click(f", {column}")
    visitor.click("Open this election")


@pytest.mark.thorough
def test_a_contest_is_chosen_and_switched_without_a_second_upload(visitor):
    visitor.open("/Election")
    visitor.upload(REPORTED / "qualtrics_two_rankings.csv")
    visitor.click("Rank these trees")
    expect(visitor.answer).to_have_text("Rank these trees: 4 candidates, 12 voters")
    visitor.select("Contest", "Rank these desserts")
    expect(visitor.answer).to_have_text("Rank these desserts: 4 candidates, 12 voters")


@pytest.mark.thorough
def test_a_click_changes_a_columns_role_or_merges_a_slip(visitor, tmp_path):
    (tmp_path / "trees.csv").write_text(
        "Class size,<b>Ash</b>,Birch,Elm\n30,1,2,3\n20,3,1,2\n25,2,3,1\n20,1,3,2"
    )
    visitor.open("/Election")
    visitor.upload(tmp_path / "trees.csv")
    expect(visitor.page.get_by_role("cell", name="<b>Ash</b>")).to_be_visible()
    give_role(visitor, "Class size", "How many")
    expect(visitor.answer).to_have_text("trees.csv: 3 candidates, 95 voters")
    give_role(visitor, "Elm", "Votes")  # A second click takes the role away.
    expect(visitor.answer).to_have_text("trees.csv: 2 candidates, 95 voters")
    visitor.click("Undo my corrections")
    expect(visitor.answer).to_have_text("trees.csv: 3 candidates, 4 voters")

    visitor.upload(REPORTED / "misspelt_once.csv")
    visitor.click("Merge “Aple pie” into “Apple pie”")
    expect(visitor.answer).to_have_text("misspelt_once.csv: 4 candidates, 15 voters")
    visitor.click("Keep them apart again")
    expect(visitor.answer).to_have_text("misspelt_once.csv: 5 candidates, 15 voters")


@pytest.mark.thorough
def test_points_are_offered_as_approvals_which_can_be_edited_and_saved(visitor, tmp_path):
    path = tmp_path / "town.pb"
    path.write_text(budget("cumulative", ["7,3;2,1", "12;3"]))
    visitor.open("/Election")
    visitor.upload(path)
    visitor.click("Read the ballots as approvals")
    expect(visitor.page.get_by_text("These are approval ballots")).to_be_visible()
    visitor.page.get_by_role("tab", name="Edit in a grid").click()
    visitor.click("Open the edited election")
    expect(visitor.answer).to_contain_text("(edited): 4 projects, 2 voters")
    visitor.page.get_by_role("tab", name="Save").click()
    for label in ("Save as CSV", "Save as PrefLib"):
        saved, expected = clones.read(visitor.download(label)), clones.read(path, approval=True)
        assert saved == expected and saved.about.projects == expected.about.projects


@pytest.mark.thorough
def test_the_reading_of_blanks_follows_an_upload_to_other_pages_and_over_a_reload(visitor, tmp_path):
    (tmp_path / "trees.csv").write_text(table(RATINGS))
    visitor.open("/Election")
    visitor.upload(tmp_path / "trees.csv")
    visitor.click("Scores: the highest is best")
    expect(visitor.page.get_by_text("A blank means “I don't know it”.")).to_be_visible()
    visitor.click("Count blanks as last")
    visitor.go_to("Look-alikes")
    visitor.open(visitor.page.url)
    expect(visitor.sidebar).to_contain_text("A blank comes last")
    visitor.click("Read blanks as “I don't know it”")
    expect(visitor.sidebar).to_contain_text("A blank means “I don't know it”")

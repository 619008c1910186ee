"""The pictures of a crowd, as the browser draws them."""

import pytest
from playwright.sync_api import expect

from clones import Election, generate
from clones.formats import to_csv

COUNCIL = generate.samples()["council"].election

# For each label, the titles of the blocks that lie under its four corners, and its own text.
_UNDER_LABELS = """(svg) => {
    const { drawn } = cloneBoards.main.heatmaps[0];
    return [...svg.querySelectorAll(".labels > g")].filter((label) => label.textContent).map((label) => {
        const texts = [...label.children].map((text) => text.getBBox());
        // A line's box is taller than its letters, so its middle half stands for them.
        const corners = texts.flatMap(({ x, y, width, height }) =>
            [x, x + width].flatMap((at) => [[at, y + height / 4], [at, y + 0.75 * height]]));
        const cells = [...new Set(corners.map(([x, y]) => drawn.cellAt(x, y)))];
        return [label.firstChild.textContent, cells.map((cell) => drawn.story(cell).split("\\n")[0])];
    });
}"""


@pytest.mark.parametrize("width", [1280, pytest.param(390, marks=pytest.mark.thorough)])
@pytest.mark.parametrize(
    "page", ["Look-alikes", "Partition", pytest.param("Election", marks=pytest.mark.thorough)]
)
def test_no_label_covers_another_candidates_block(visitor, page, width):
    visitor.page.set_viewport_size({"width": width, "height": 800})
    visitor.open(f"/{page}?sample=council")
    expect(visitor.board.heatmap.get_by_text("Oak").first).to_be_visible()
    labels = visitor.board.heatmap.evaluate(_UNDER_LABELS)
    assert len(labels) > 10
    for text, (path, *more) in labels:
        assert not more and (text.endswith("%") or text in path.rpartition("→")[2])


def test_pointing_at_a_block_gives_its_path_and_its_voters(visitor):
    visitor.open("/Look-alikes?sample=council")
    board = visitor.board
    board.heatmap.press("ArrowDown")
    first = board.hover.inner_text().partition("\n")[0]
    board.heatmap.press("ArrowRight")
    path, size = board.hover.inner_text().split("\n")
    start, second = path.split(" → ")
    names = dict(zip(COUNCIL.short_names, COUNCIL.candidates, strict=True))
    voters = sum(n for n, tiers in COUNCIL.ballots if tiers[:2] == ((names[start],), (names[second],)))
    assert start == first and size.startswith(f"{voters:,} voters")


def test_many_groups_are_listed_by_the_rows_with_a_reshuffle_one_click_away(visitor, tmp_path):
    pairs = [(f"Playground in district {at}", f"Benches in district {at}") for at in range(6)]
    ballots = [(40, pair) for pair in pairs] + [(1, (a, b)) for a, _ in pairs for _, b in pairs]
    election = Election.from_approvals([name for pair in pairs for name in pair], ballots)
    (file := tmp_path / "budget.csv").write_text(to_csv(election), encoding="utf-8")
    visitor.open("/Election")
    visitor.upload(file)
    visitor.go_to("Look-alikes")
    board = visitor.board
    headings = board.heatmap.locator(".heading")
    expect(headings.filter(has_text="alike: together")).to_have_count(6)
    expect(board.cards.filter(visible=True)).to_have_count(0)

    visitor.click("What would reshuffled ballots look like?")
    expect(board.root).to_contain_text("Reshuffled: the same popularity")
    expect(headings.filter(has_text="alike")).to_have_count(0)
    visitor.click("Back to the real ballots")

    board.heatmap.get_by_text(pairs[2][0]).click()
    expect(headings.filter(has_text="alike")).to_have_count(1)
    expect(board.heatmap).to_contain_text("both")
    visitor.click("Show them all again")
    expect(headings.filter(has_text="alike")).to_have_count(6)


def test_a_saved_picture_has_the_groups_figures_and_names_no_voter(visitor, tmp_path):
    films = generate.samples()["film-club"].election
    people = [f"Pupil {first}{last}" for first in "ABCDEF" for last in "uvwxy"]
    named = Election(films.candidates, films.ballots, labels=people)
    (file := tmp_path / "class.csv").write_text(to_csv(named), encoding="utf-8")
    visitor.open("/Election")
    visitor.upload(file)
    visitor.go_to("Look-alikes")
    expect(visitor.board.heatmap).to_contain_text(people[0])
    visitor.click("Share")
    picture = visitor.picture("heatmap")
    assert b"Pupil" not in picture and b"popularity alone would give" in picture

"""The one component that draws answers."""

import html
import re
from contextlib import contextmanager
from itertools import pairwise
from xml.etree import ElementTree

import psutil
import pytest
from playwright.sync_api import expect

import clones.figures
from clones import generate
from clones.analysis.lookalikes.answer import lookalike_answer
from clones.analysis.partition.answer import partition_at
from clones.drawing.heatmap import figure_of
from clones.drawing.palette import faded

SAMPLES = generate.samples()
FILMS = "/Partition?sample=film-night"

# The paint that the browser has put at the middle of each cell, found without the component's help.
_PAINTS = """(svg, [heights, columns]) => {
    const paths = [...svg.querySelectorAll(".cells path")];
    const ground = svg.querySelector(':scope > g > path[opacity=".07"]') ?? svg.querySelector(".cells");
    const { x, y, width, height } = ground.getBBox();
    return heights.map((down) => Array.from({ length: columns }, (_, column) => {
        const point = new DOMPoint(x + (width * (column + 0.5)) / columns, y + height * down);
        const path = paths.find((one) => one.isPointInFill(point));
        return path ? [path.getAttribute("fill"), path.getAttribute("opacity")] : null;
    }));
}"""

_STORIES = """() => {
    const { drawn } = cloneBoards.main.heatmaps[0];
    const count = drawn.rows ? drawn.rows.length * drawn.across : drawn.cells.length;
    const cells = Array.from({ length: count }, (_, cell) => cell);
    return cells.filter((cell) => !drawn.rows || cell % drawn.across).map((cell) => drawn.story(cell));
}"""


def films_at(w):
    return partition_at(SAMPLES["film-night"].kind, "auto", SAMPLES["film-night"].election, w, 600)


def expect_answer(board, answer):
    expect(board.headline).to_have_text(answer.headline)
    expect(board.cards.locator(".title")).to_have_text([card.title for card in answer.cards])
    expect(board.root).not_to_contain_class("stale")


def expect_cells(board, figure):
    cells = figure.data[0]
    if cells.type == "bar":
        expect_stories(board, cells.hovertext)
        return
    edges = list(cells.y)
    middles = [(top + bottom) / 2 / edges[-1] for top, bottom in pairwise(edges)]
    drawn = board.heatmap.evaluate(_PAINTS, [middles, len(cells.z[0])])
    assert [[paint and faded(paint[0], float(paint[1])) for paint in row] for row in drawn] == [
        [cells.colorscale[2 * int(shade)][1] if shade >= 0 else None for shade in row] for row in cells.z
    ]


def expect_stories(board, hovers):
    """A crowd's picture tells of the same blocks as its Plotly figure does."""
    told = board.root.page.evaluate(_STORIES)
    assert told == [html.unescape(text).replace("<br>", "\n") for text in hovers][: len(told)] != []


@contextmanager
def paused(server):
    process = psutil.Process(server.pid)
    process.suspend()
    try:
        yield
    finally:
        process.resume()


def test_with_the_server_paused_the_picture_follows_the_slider_and_a_pick(visitor, started):
    visitor.open(FILMS)
    board, election = visitor.board, SAMPLES["film-night"].election
    board.wait_until_ready()
    with paused(started):
        for steps, w in ((2, 8), (-1, 7)):
            board.slide(steps)
            expect_answer(board, films_at(w))
            expect_cells(board, figure_of(election, films_at(w).pictures[0].scene(election)))
        board.cards.filter(has_text="Comedy + Romance").click()
        board.expect_strong(["Comedy", "Romance"] * 7)
        expect(visitor.page).to_have_url(re.compile("w=6"))
    expect(visitor.page).to_have_url(re.compile("w=7.*pick="))
    visitor.click("Share")
    expect(visitor.page.get_by_label("Link", exact=True)).to_have_value(re.compile("w=7.*pick="))
    expect(visitor.page.get_by_test_id("stCode")).to_contain_text("w=7")


@pytest.mark.parametrize(
    "name", ["parties-in-blocs", pytest.param("neighbourhood-budget", marks=pytest.mark.thorough)]
)
def test_the_heatmap_has_the_figures_cells_and_shares_its_picks_with_the_map(visitor, name):
    visitor.open(f"/Look-alikes?sample={name}")
    board, election = visitor.board, SAMPLES[name].election
    expect_cells(board, clones.figures.lookalike_heatmap(election))

    cards = lookalike_answer(election).cards
    board.map.locator(f'circle[data-candidate="{cards[-1].members[0]}"]').click()
    expect(board.picked).to_contain_text(cards[-1].title)
    expect(board.root).not_to_contain_class("stale")
    expect_cells(board, figure_of(election, cards[-1].closer.scene(election)))
    board.picked.click()
    expect(board.map.locator("[opacity]")).to_have_count(0)

    spot = """(svg, colour) => {
        const boxes = svg.querySelector(`.cells [fill="${colour}"]`).getAttribute("d").split("M").slice(1);
        const [x, y, width, height] = boxes.map((box) => box.split(/[ hvz]/).map(Number))
            .reduce((best, box) => (box[3] > best[3] ? box : best));
        return { x: x + width / 2, y: y + height / 2 };
    }"""
    other = next(card for card in cards if election.names(card.members) in innermost(election))
    board.heatmap.click(position=board.heatmap.evaluate(spot, other.colour))
    expect(board.picked).to_contain_text(other.title)
    lit = board.map.locator("circle:not([opacity])").evaluate_all(
        "all => all.map((c) => c.dataset.candidate)"
    )
    assert sorted(map(int, lit)) == list(other.members)


def innermost(election):
    return [group.members for group in clones.find_lookalikes(election).groups]


@pytest.mark.thorough
def test_a_stop_that_is_not_ready_dims_the_old_picture_until_the_page_brings_it(visitor, started):
    visitor.page.route("**/answers/**", lambda route: route.abort())
    visitor.open(FILMS)
    board = visitor.board
    with paused(started):
        board.slide(2)
        expect(board.root.get_by_role("progressbar")).to_be_visible()
        expect(board.root.locator("figure").first).to_have_css("opacity", "0.4")
        expect(board.headline).to_have_text(films_at(6).headline)
    expect_answer(board, films_at(8))


@pytest.mark.thorough
def test_a_value_between_the_stops_can_be_typed_and_one_out_of_range_cannot(visitor):
    visitor.open("/Partition?sample=council")
    board = visitor.board
    board.type(333)
    expect(board.lead).to_contain_text("333")
    expect(visitor.page).to_have_url(re.compile("w=333"))
    board.type(2001)
    visitor.settle()
    expect(board.lead).to_contain_text("333")
    board.slide(1)
    visitor.settle()
    expect(visitor.page).to_have_url(re.compile(f"w={board.number.input_value()}&"))
    assert 333 < int(board.number.input_value()) <= 2000


@pytest.mark.thorough
def test_a_late_run_never_pulls_the_slider_back(visitor, started):
    visitor.open(FILMS)
    board, page = visitor.board, visitor.page
    board.wait_until_ready()
    page.clock.install()
    with paused(started):
        board.hold("ArrowRight")
        page.clock.pause_at(page.evaluate("Date.now() / 1000 + 5"))  # It rests at 7, and the server is told.
        page.clock.run_for(1000)
        board.hold("ArrowRight")
    for _ in range(600):  # The page's own timers must run, but never for so long that the slider rests.
        if "w=7" in page.url:
            break
        board.hold("ArrowRight")
        board.hold("ArrowLeft")
        page.clock.run_for(100)
        expect(board.number).to_have_value("8")
    assert "w=7" in page.url
    page.clock.run_for(100)
    assert board.number.input_value() == "8"
    page.clock.resume()
    expect(page).to_have_url(re.compile("w=8"))
    expect_answer(board, films_at(8))


@pytest.mark.thorough
def test_the_keyboard_reads_and_picks_cells_and_the_picture_is_there_as_text(visitor):
    visitor.open("/Partition?sample=fruit-bowl")
    board, election = visitor.board, SAMPLES["fruit-bowl"].election
    rankings = [[name for (name,) in tiers] for _, tiers in election.ballots]
    expect(board.heatmap).to_have_accessible_name(re.compile("Heatmap. Each row is one taster"))
    place = rankings[1].index("Apple")
    for key in ["ArrowDown"] * 2 + ["ArrowRight"] * place:
        board.heatmap.press(key)
    expect(board.hover).to_contain_text(f"Apple taster 2: place {place + 1}")
    board.heatmap.press("Enter")
    expect(board.picked).to_contain_text("Apple + Pear")
    board.heatmap.press("Escape")
    expect(board.hover).to_be_hidden()
    board.picked.press("Space")
    expect(board.picked).to_have_count(0)
    board.root.get_by_text("Read the picture as text").first.press("Enter")
    expect(board.root.get_by_role("listitem")).to_have_text(
        [
            f"taster {row}: " + ", ".join(f"{name} (place {at})" for at, name in enumerate(names, 1))
            for row, names in enumerate(rankings, 1)
        ]
    )


@pytest.mark.thorough
def test_a_dark_page_has_the_dark_figures_cells_and_light_ink(visitor):
    visitor.page.emulate_media(color_scheme="dark")
    visitor.open(FILMS)
    election = SAMPLES["film-night"].election
    expect_cells(visitor.board, figure_of(election, films_at(6).pictures[0].scene(election), dark=True))
    expect(visitor.board.heatmap).to_have_css("fill", "rgb(242, 243, 245)")
    visitor.page.emulate_media(color_scheme="light")
    expect(visitor.board.heatmap).to_have_css("fill", "rgb(31, 35, 40)")


@pytest.mark.thorough
@pytest.mark.parametrize(
    "path",
    ["/Partition?sample=world-life", "/Look-alikes?sample=neighbourhood-budget", "/Learn?lesson=spectrum"],
)
def test_a_phone_shows_the_whole_picture(visitor, path):
    visitor.page.set_viewport_size({"width": 360, "height": 640})
    visitor.open(path)
    expect(visitor.board.heatmap).to_be_visible()
    parts = visitor.board.root.locator("svg, input, .card").filter(visible=True)
    boxes = parts.evaluate_all("(parts) => parts.map((part) => part.getBoundingClientRect().toJSON())")
    assert boxes and all(0 <= box["left"] < box["right"] <= 360 for box in boxes)
    for part in (visitor.page.get_by_test_id("stMain"), *visitor.board.root.locator(".window").all()):
        assert part.evaluate("(part) => part.scrollWidth <= part.clientWidth")


@pytest.mark.thorough
def test_names_like_markup_stay_text_on_the_cards_and_the_map(visitor, tmp_path):
    blocs = SAMPLES["parties-in-blocs"].election
    names = [f'<b id="x">{number}</b>&lt;' for number in range(blocs.num_candidates)]
    clones.write(clones.Election.from_ranks(names, blocs.ranks, blocs.counts), tmp_path / "markup.soi")
    visitor.open("/Election")
    visitor.upload(tmp_path / "markup.soi")
    visitor.go_to("Look-alikes")
    board = visitor.board
    expect(board.map.locator("text")).to_have_count(len(names))
    assert sorted(board.map.locator("text").all_text_contents()) == sorted(names)
    board.map.locator('circle[data-candidate="0"]').hover()
    expect(board.hover).to_have_text(names[0])
    expect(board.cards.last).to_contain_text('<b id="x">')
    expect(visitor.page.locator("#x")).to_have_count(0)
    visitor.click("Share")
    assert set(names) <= {node.text for node in ElementTree.fromstring(visitor.picture("map")).iter()}


@pytest.mark.thorough
def test_a_stop_that_arrives_leaves_a_half_typed_number_alone(visitor):
    visitor.open("/Partition?sample=council")
    visitor.board.number.fill("45")
    visitor.page.evaluate("cloneBoards.main.update()")
    expect(visitor.board.number).to_have_value("45")

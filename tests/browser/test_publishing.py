"""Pictures saved from the Share menu, which must make sense away from the page."""

import re
import struct
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect

import clones
from clones import generate
from clones.analysis.lookalikes.answer import lookalike_answer
from clones.drawing import scripts
from clones.sharing import report
from clones.words import shortened, told_apart

SVG = "{http://www.w3.org/2000/svg}"
POINTER_WORDS = re.compile(r"\b(point(ing)? at|click|hover|tap|drag)\b", re.IGNORECASE)
COUNCIL = generate.samples()["council"]


def said(file, part=None):
    """The words of an SVG file, or of one part of its frame."""
    root = ElementTree.fromstring(file)
    holders = root.findall(f"./{SVG}g/{SVG}g/{SVG}g[@class='{part}']") if part else [root]
    return " ".join("".join(text.itertext()) for holder in holders for text in holder.iter(f"{SVG}text"))


def share(visitor, link=None):
    if link:
        visitor.open(link)
    visitor.click("Share")
    expect(visitor.page.locator(".publisher")).to_have_attribute("aria-busy", "false")


def close(visitor):
    visitor.page.keyboard.press("Escape")
    visitor.settle()


@pytest.fixture
def frame(browser):
    """An empty page that has the export's functions."""
    with browser.new_context() as context:
        page = context.new_page()
        shown = "Object.assign(window, { standalone, SHAPES, inksFor, words, withWholeNames });"
        page.add_script_tag(content=scripts.export_script() + shown, type="module")
        page.wait_for_function("'standalone' in window")
        yield page


def test_a_picture_has_its_words_its_typeface_and_exact_shapes(visitor):
    share(visitor, "/Look-alikes?sample=council")
    election = COUNCIL.election
    answer = lookalike_answer(election)
    for name in ("map", "heatmap"):
        file = visitor.picture(name)
        assert said(file, "title") == answer.headline
        assert COUNCIL.title in said(file, "election") and f"{election.num_voters:,}" in said(
            file, "election"
        )
        assert said(file, "source") == f"Source: {election.about.credit}" and said(file, "key")
        assert b"data:font/woff2;base64,d09GMg" in file  # Those letters are the signature of WOFF2.
        for colour, group in answer.pictures[0].scene(election).plain()["legend"]:
            assert colour.encode() in file and group in said(file, "legend")
    for shape, size in (("Square", (1800, 1800)), ("Wide", (2400, 1350))):
        visitor.page.get_by_role("button", name=shape).click()
        with visitor.page.expect_download() as started:
            visitor.page.get_by_role("button", name="as PNG").click()
        assert struct.unpack(">II", started.value.path().read_bytes()[16:24]) == size
    assert started.value.suggested_filename == "the-council-election-made-up-look-alikes-heatmap-wide.png"


@pytest.mark.thorough
def test_edits_outlast_a_rerun_and_stay_with_their_answer(visitor):
    share(visitor, "/Partition?sample=film-night")
    title, source = (visitor.page.get_by_role("textbox", name=name) for name in ("Title", "Source"))
    title.fill("")
    title.press_sequentially("Our <b>critics</b> & co")
    source.fill("The Gazette")
    close(visitor)
    share(visitor)
    before = visitor.picture("heatmap")
    assert (said(before, "title"), said(before, "source")) == (
        "Our <b>critics</b> & co",
        "Source: The Gazette",
    )
    close(visitor)
    visitor.board.slide(1)
    visitor.settle()
    share(visitor)
    after = visitor.picture("heatmap")
    assert said(after, "title") == visitor.answer.inner_text() and "Gazette" not in said(after)
    assert "" != said(after, "setting") != said(before, "setting")


@pytest.mark.thorough
def test_the_real_and_the_reshuffled_picture_each_say_which_they_are(visitor):
    share(visitor, "/Look-alikes?sample=council&reshuffled=shown")
    assert "real" in said(visitor.picture("heatmap"), "which")
    assert "Reshuffled" in said(visitor.picture("reshuffled"), "which")


@pytest.mark.thorough
def test_two_counts_side_by_side_each_say_which_they_are(visitor):
    visitor.open("/Spoilers?sample=club-outing&experiment=keep")
    headings = visitor.page.locator("h2.answer").all_text_contents()
    share(visitor)
    names = visitor.page.get_by_role("group", name="Picture", exact=True).get_by_role("button")
    counts = [name.lower() for name in names.all_text_contents() if name[-1].isdigit()]
    which = {said(visitor.picture(name), "which") for name in counts}
    assert len(which) == 2 and which <= set(headings)


@pytest.mark.thorough
@pytest.mark.parametrize(
    "link",
    [
        "/Election?sample=council",
        "/Look-alikes?sample=world-life",
        "/Look-alikes?sample=council&view=parties",
        "/Look-alikes?sample=four-districts&view=voters",
        *(f"/Clones?sample=film-night&clones-view={view}" for view in ("list", "pairs", "tree", "check")),
        "/Spoilers?sample=council&seats=3",
        "/Spoilers?sample=neighbourhood-budget",
        *(f"/Learn?lesson={name}" for name in ("lookalikes", "spoilers", "search")),
    ],
)
def test_every_picture_has_a_title_and_a_key_and_no_word_about_the_pointer(visitor, link):
    share(visitor, link)
    choices = visitor.page.locator('.publisher [aria-label="Picture"] button').all_text_contents()
    assert choices
    for name in choices:
        file = visitor.picture(name.lower())
        assert said(file, "title") and said(file, "key") and said(file, "picture")
        assert not POINTER_WORDS.search(said(file))


@pytest.mark.thorough
def test_long_names_are_whole_and_an_upload_is_its_own_source(visitor, tmp_path):
    election = COUNCIL.election
    names = [f"Scheme {c} to plant an orchard beside the old mill on the river" for c in "ABCDEFGHIJKLMNOP"]
    names = names[: election.num_candidates]
    clones.write(clones.Election.from_ranks(names, election.ranks, election.counts), tmp_path / "long.soi")
    visitor.open("/Election")
    visitor.upload(tmp_path / "long.soi")
    visitor.go_to("Look-alikes")
    share(visitor)
    file = visitor.picture("heatmap")
    assert "…" not in said(file, "title") + said(file, "legend")
    assert all(any(name in said(file, part) for name in names) for part in ("title", "legend"))
    assert said(file, "source") == "Source: long.soi"
    assert "…" in said(visitor.picture("map"), "picture")
    visitor.page.get_by_role("button", name="Full height").click()
    listed = said(visitor.picture("map"), "names")
    assert [name for name in names if name not in listed] == []
    close(visitor)
    visitor.go_to("Clones")
    visitor.page.get_by_text("Every pair", exact=True).click()
    expect(visitor.page.locator(".js-plotly-plot .ytick text").first).to_be_visible()
    visitor.settle()
    share(visitor)
    rows = said(visitor.picture("pairs"), "picture")
    assert [name for name in names if name not in rows] == []


def test_cut_names_are_restored_unless_two_candidates_fit(frame):
    names = [
        "A playground for the school in Sierczy",
        "A playground for the school in Golkowice",
        "Zielony las",
    ]
    named = [{"spellings": [name], "colours": [colour]} for name, colour in zip(names, "rgb", strict=True)]

    def whole(text, colour=None):
        return frame.evaluate("(given) => withWholeNames(...given)", [text, named, colour])

    for width in range(12, 40):
        assert whole(f"Led by {' + '.join(told_apart(names, width))}, 2") == f"Led by {' + '.join(names)}, 2"
    either = shortened(names[0], 20)
    assert whole(either) == either and whole(either, "g") == names[1]
    assert whole("Searching…") == "Searching…"


DRAWN = """async ({ shape, text, key, height }) => {
  const body = words("A", 0, height - 9);
  const draw = ({ width }) => ({ body, width, height, title: "", legend: [["red", text]], key });
  const caption = { title: text, election: text, setting: "", source: text, whole: (name) => name };
  const made = await standalone(draw, caption, SHAPES[shape], inksFor(false), "");
  document.body.innerHTML = made.svg;
  const edge = document.querySelector("svg").getBoundingClientRect();
  const boxes = [...document.querySelectorAll("text")].map((each) => each.getBoundingClientRect());
  const isInside = (box) => box.left >= edge.left && box.right <= edge.right && box.bottom <= edge.bottom;
  return { ...made, isInside: boxes.every(isInside) };
}"""


@pytest.mark.parametrize("shape", ["wide", "square", "tall"])
def test_long_words_and_a_tall_picture_stay_inside_the_file(frame, shape):
    made = frame.evaluate(
        DRAWN, {"shape": shape, "text": "w" * 300 + " word" * 200, "key": "", "height": 2000}
    )
    assert made["isInside"] and made["isCramped"] == (shape != "tall")
    assert (int(ElementTree.fromstring(made["svg"]).get("height")) > 2000) == (shape == "tall")


def test_hints_are_left_out_and_names_that_resemble_them_are_not(frame):
    key = "Click a block. Blue: Point of Ayr. Point at a dot for its name. Tap a row. Grey: the rest."
    made = frame.evaluate(DRAWN, {"shape": "wide", "text": "T", "key": key, "height": 300})
    assert said(made["svg"], "key") == "Blue: Point of Ayr. Grey: the rest." and not made["isCramped"]


def test_characters_that_xml_forbids_do_not_spoil_the_file(frame):
    text = r'"a\uFFFEb\uFFFFc\uD800d\uDC00e\u0001f \uD83D\uDE00<&"'
    made = frame.evaluate(f'({DRAWN})({{ shape: "wide", text: {text}, key: "", height: 300 }})')
    assert said(made["svg"], "title") == "a\ufffdb\ufffdc\ufffdd\ufffde f 😀<&"


@pytest.mark.thorough
def test_names_that_xml_forbids_spoil_no_board_chart_or_report(visitor, tmp_path):
    names = [f"N{number}\uffff\ufffex" for number in range(COUNCIL.election.num_candidates)]
    election = clones.Election.from_ranks(names, COUNCIL.election.ranks, COUNCIL.election.counts)
    clones.write(election, tmp_path / "odd.soi")
    assert clones.read(tmp_path / "odd.soi").candidates == tuple(names)
    visitor.open("/Election")
    visitor.upload(tmp_path / "odd.soi")
    visitor.go_to("Look-alikes")
    share(visitor)
    assert "N1" in said(visitor.picture("heatmap"))
    close(visitor)
    visitor.go_to("Clones")
    visitor.page.get_by_text("Every pair", exact=True).click()
    expect(visitor.page.locator(".js-plotly-plot .ytick text").first).to_be_visible()
    visitor.settle()
    share(visitor)
    assert "N1" in said(visitor.picture("pairs"), "picture")
    (tmp_path / "report.html").write_bytes(visitor.download("Report (HTML)"))
    visitor.page.goto((tmp_path / "report.html").as_uri())
    expect(visitor.page.locator("section:not([hidden]) svg").filter(has_text="N1").first).to_be_visible()


def test_a_report_holds_its_typeface_and_each_tab_its_own_patterns(browser, tmp_path):
    election = clones.Election("ABCD", [(2, "AB"), (1, "BAC"), (1, "CD")])
    (tmp_path / "report.html").write_text(report.page_for(election, clones.Perfect(2)), encoding="utf-8")
    with browser.new_context(offline=True) as context:
        page = context.new_page()
        page.goto((tmp_path / "report.html").as_uri())
        for tab in page.locator("nav button").all():
            tab.click()
            hatched = page.locator('section:not([hidden]) [fill^="url(#"]').first
            assert hatched.evaluate(
                """(path) => path.ownerSVGElement.contains(
                    document.getElementById(path.getAttribute("fill").slice(5, -1)))"""
            )
        assert page.evaluate("[...document.fonts].map((font) => font.status)") == ["loaded"]


@pytest.mark.thorough
def test_a_board_is_laid_out_the_same_when_the_typeface_is_late(new_visitor, server):
    prompt, late, held = new_visitor(server), new_visitor(server), []
    link = "/Look-alikes?sample=neighbourhood-budget"
    prompt.open(link)
    late.page.route("**/SourceSans*Upright*", lambda route: held.append(route))
    late.page.goto(server + link, wait_until="commit")
    expect(late.page.get_by_role("button", name="Share")).to_be_visible()
    late.settle()
    assert held
    for route in held:
        route.continue_()
    expect(late.board.heatmap.locator("text").first).to_be_attached()
    late.settle()
    places = (
        "(texts) => texts.map((text) => [text.textContent, text.getAttribute('x'), text.getAttribute('y')])"
    )
    ours, theirs = (each.board.heatmap.locator("text").evaluate_all(places) for each in (prompt, late))
    assert ours == theirs

import json
import re
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect

from tests.browser.test_sharing import MARKUP, NAMES
from tests.wording import KINDS


def open_view(visitor, label):
    visitor.page.locator(".st-key-clones-views").get_by_text(label, exact=True).click()
    visitor.settle()


@pytest.mark.thorough
def test_examine_a_set_then_reopen_it_from_the_link(visitor, new_visitor, server):
    visitor.open("/Clones?sample=tea-tasting")
    open_view(visitor, "Every pair")
    expect(visitor.answer).to_contain_text(re.compile("closer than|closest pair"))
    closest = re.search(r"\w+ \+ \w+", visitor.answer.inner_text())[0].split(" + ")
    visitor.page.locator(".dvn-scroller").click(position={"x": 60, "y": 52})  # The table's first row.
    expect(visitor.answer).to_have_text(re.compile(f"^({'|'.join(closest)}) \\+ \\w+ (are|meet)"))
    visitor.settle()
    visitor.page.get_by_role("button", name="Clear all").click()
    expect(visitor.answer).to_contain_text("Pick two or more teas")
    for tea in ("Mint", "Assam"):
        visitor.page.get_by_role("combobox", name="Candidates to examine").fill(tea)
        visitor.page.get_by_role("option", name=tea).click()
        expect(visitor.answer).to_contain_text(tea)
    visitor.page.keyboard.press("Escape")
    expect(visitor.answer).to_have_text("Assam + Mint are not clones at this setting")
    expect(visitor.page.locator("h2.answer")).to_contain_text("break them up")
    visitor.click(f"{KINDS['approximate']}, q =")
    expect(visitor.answer).to_have_text(
        "Assam + Mint meet the definition, but are not alike: popularity explains it"
    )

    expect(visitor.page).not_to_have_url(re.compile("q=1&"))
    other = new_visitor(server)
    other.open(visitor.page.url)
    expect(other.answer).to_have_text(
        "Assam + Mint meet the definition, but are not alike: popularity explains it"
    )


@pytest.mark.thorough
def test_each_view_exports_names_like_markup_as_text(visitor):
    visitor.open("/Election")
    visitor.upload(MARKUP)
    visitor.go_to("Clones")
    for label, name in (("Every pair", "pairs"), ("Tree", "tree")):
        open_view(visitor, label)
        expect(visitor.page.locator(f".st-key-figure-{name}")).to_contain_text("<b>Bold</b>")
        visitor.click("Share")
        picture = ElementTree.fromstring(visitor.picture(name))
        assert set(NAMES) <= {"".join(node.itertext()) for node in picture.iter()}
        assert json.loads(visitor.download("Results (JSON)"))["format"] == f"clone-explorer/{name}"
        visitor.page.keyboard.press("Escape")
        visitor.settle()
    open_view(visitor, "Are these clones?")
    expect(visitor.page.get_by_text("Nearest to add")).to_be_visible()
    for name in NAMES:
        expect(visitor.page.get_by_test_id("stMain")).to_contain_text(
            re.compile("\u2060?".join(map(re.escape, name)))
        )

import re

import pytest
from playwright.sync_api import expect

import clones
from clones import generate
from tests import wording


@pytest.mark.thorough
def test_a_reload_keeps_an_upload_too_large_for_a_link_for_its_browser_only(new_visitor, server, tmp_path):
    clones.write(generate.impartial(9, 1500), tmp_path / "mine.soc")
    owner = new_visitor(server)
    owner.open("/Election")
    owner.upload(tmp_path / "mine.soc")
    owner.go_to("Partition")
    owner.choose_kind("approximate")
    owner.nudge(wording.B, -1)
    expect(owner.page).to_have_url(re.compile("kind=approximate.*b=3"))
    address, lead = owner.page.url, owner.page.locator("p.lead").inner_text()

    owner.open(address)
    expect(owner.page.locator("p.lead")).to_have_text(lead)
    expect(owner.page).to_have_url(address)
    owner.go_to("Election")
    expect(owner.answer).to_contain_text("9 candidates, 1,500 voters")
    expect(owner.page.get_by_text("How mine.soc was read")).to_be_visible()

    other = new_visitor(server)
    other.open(address.replace("Partition", "Election"))
    expect(other.page.get_by_text("open the file again")).to_be_visible()
    expect(other.answer).not_to_contain_text("1,500 voters")

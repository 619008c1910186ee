import csv
import json
import shutil
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect

from benchmarks.dashboard import ROOT, running_server
from clones.ui import frame
from tests import wording

MARKUP = next(ROOT.glob("tests/formats/**/names_like_markup.csv"))
NAMES = next(csv.reader(MARKUP.read_text(encoding="utf-8").splitlines()[1:]))


@pytest.mark.thorough
def test_a_link_opens_in_a_new_browser_on_a_restarted_server(new_visitor, tmp_path):
    with running_server() as (url, _):
        sender = new_visitor(url)
        sender.open("/Election")
        sender.upload(shutil.copy(ROOT / "sample_data" / "music_club.soc", tmp_path / "mine.soc"))
        sender.go_to("Partition")
        sender.choose_kind("subelection")
        sender.nudge(wording.B, -1)
        answer, rule = sender.answer.inner_text(), sender.page.locator("p.lead").inner_text()
        sender.page.context.grant_permissions(["clipboard-read", "clipboard-write"])
        sender.click("Share")
        expect(sender.page.get_by_text("packed inside this link")).to_be_visible()
        sender.click("Copy link")
        link = sender.page.evaluate("navigator.clipboard.readText()").removeprefix(url)
    with running_server() as (url, _):
        receiver = new_visitor(url)
        receiver.open(link)
        expect(receiver.answer).to_have_text(answer)
        expect(receiver.page.locator("p.lead")).to_have_text(rule)
        assert "the same" in rule


@pytest.mark.thorough
def test_names_like_markup_stay_text_on_every_page_and_in_every_export(visitor, tmp_path):
    page = visitor.page
    alerts = []
    page.on("dialog", lambda dialog: (alerts.append(dialog.message), dialog.dismiss()))
    visitor.open("/Election")
    visitor.upload(MARKUP)
    for name in NAMES:
        expect(page.get_by_test_id("stMain")).to_contain_text(name)
    for title in [*frame.PAGES, "Partition"]:
        visitor.go_to(title)
        expect(
            page.locator('a[href="y"], b:text-is("Bold"), strong:text-is("star"), tspan:text-is("Bold")')
        ).to_have_count(0)

    visitor.click("Share")
    assert visitor.download("heatmap as PNG").startswith(b"\x89PNG")
    labels = {
        "".join(node.itertext()) for node in ElementTree.fromstring(visitor.download("heatmap as SVG")).iter()
    }
    assert {name for name in NAMES if len(name) < 16} <= labels
    groups = json.loads(visitor.download("Results (JSON)"))["groups"]
    assert sorted(name for group in groups for name in group["members"]) == sorted(NAMES)
    rows = list(csv.DictReader(visitor.download("Results (CSV)").decode("utf-8-sig").splitlines()))
    assert len(rows) == len(groups)
    assert not [cell for row in rows for cell in row.values() if cell.startswith(tuple("=+-@"))]

    (tmp_path / "report.html").write_bytes(visitor.download("Report (HTML)"))
    page.context.set_offline(True)
    page.goto((tmp_path / "report.html").as_uri())
    expect(visitor.board.heatmap).to_be_visible()
    expect(page.locator('a[href="y"], b:text-is("Bold")')).to_have_count(0)
    for name in NAMES:
        expect(page.locator("table")).to_contain_text(name)
    assert alerts == []

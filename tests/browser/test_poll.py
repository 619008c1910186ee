"""A poll from end to end: the host at a projector, and voters on phones."""

import re
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from http.client import HTTPException

import psutil
import pytest
import segno
from playwright.sync_api import expect

import clones
from benchmarks.dashboard import CLONES, running_server
from benchmarks.voter import vote
from clones.ui.voting.served import polls
from tests import wording
from tests.browser.driver import Board

OPTIONS = ["Pizza", "<b>Pasta</b>", "**Soup**", "=1+1"]


def tap(phone, *names):
    for name in names:
        phone.get_by_role("button", name=name).tap()


def expect_thanks(phone, choices):
    expect(phone.get_by_role("heading", name="Thank you")).to_be_focused()
    expect(phone.get_by_role("listitem")).to_have_text(choices)


def start_poll(host):
    host.open("/Poll")
    expect(
        host.page.get_by_text(re.compile("listens on localhost only.*--host 0.0.0.0")).first
    ).to_be_attached()
    host.page.get_by_label("Question", exact=True).fill("<i>Lunch</i>?")
    host.page.get_by_label("Options, one on each line").fill("\n".join(OPTIONS))
    host.page.get_by_text("Hide the ballots until").click()
    host.click("Start the poll")
    expect(host.answer).to_have_text("<i>Lunch</i>?")
    return host.page.get_by_role("link", name="Open the ballot").get_attribute("href")


def test_a_class_ranks_and_the_host_opens_exports_and_deletes_it(visitor, new_phone):
    host, page = visitor, visitor.page
    address = start_poll(host)
    box = page.get_by_role("combobox", name="Address for phones")
    box.fill("class.example:8501")
    box.press("Enter")
    shown = f"class.example:8501/vote/{address.rpartition('/')[2]}"
    expect(page.locator("p.address")).to_have_text(shown)
    code = segno.make(f"http://{shown}", error="m").svg_data_uri(light="white", border=3)
    expect(page.locator("img.qr")).to_have_attribute("src", code)

    first, second = new_phone(address), new_phone(address)
    tap(first, "Pizza", "=1+1", "Undo", "**Soup**", "Send")
    expect_thanks(first, ["Pizza", "**Soup**"])
    first.reload()
    tap(first, "Change it", "Pizza", "<b>Pasta</b>", "Send")
    expect_thanks(first, ["**Soup**", "<b>Pasta</b>"])
    assert first.evaluate("document.documentElement.scrollWidth <= innerWidth")

    second.keyboard.press("Tab")
    chosen = second.evaluate("document.activeElement.value")
    second.keyboard.press("Space")
    expect(second.get_by_role("button", name=f"{chosen} , place 1", pressed=True)).to_be_focused()
    expect(second.get_by_role("status")).to_contain_text(f"{chosen}: place 1")
    for key in ["Tab"] * (len(OPTIONS) + 1) + ["Enter"]:
        second.keyboard.press(key)
    expect_thanks(second, [chosen])

    expect(page.locator("p.count")).to_have_text("2 ballots")
    expect(host.board.heatmaps).to_have_count(0)
    host.click("Close the poll")
    expect(host.board.heatmaps).to_have_count(1)
    expect(page.locator(".bars li")).to_have_count(len(OPTIONS))
    expect(page.locator("h2.answer").first).to_contain_text("**Soup**")
    expect(page.locator("h2.answer").nth(1)).to_have_text(wording.TOO_FEW)
    expect(page.locator("h2.answer").last).to_contain_text("No group was found")
    tap(second, "Change it", "Send")
    expect(second.get_by_role("alert")).to_have_text("Not counted. This poll is closed.")

    key = host.download("Save the host key").decode().strip()
    assert key not in page.content() + page.url
    host.open(page.url)
    cast = clones.Election(OPTIONS, [(1, ["**Soup**", "<b>Pasta</b>"]), (1, [chosen])])
    assert clones.read(host.download("Export the ballots")) == cast

    page.get_by_text("Let voters open the result").click()
    host.settle()
    first.get_by_role("link", name="Is the result out?").tap()
    expect(first.locator("header")).to_contain_text("“<i>Lunch</i>?”: 4 options, 2 voters")
    expect(Board(first).heatmap).to_be_visible()

    page.get_by_role("link", name="Find its look-alikes").click()
    expect(host.answer).to_have_text(wording.TOO_FEW)
    host.go_to("Election")
    expect(host.answer).to_contain_text("4 options, 2 voters")
    host.go_to("Poll")
    host.click("Reopen the poll")
    tap(second, "Send")
    expect_thanks(second, [chosen])
    host.click("Delete the poll")
    host.click("Delete for good")
    expect(host.answer).to_have_text("Ask the room")
    assert second.reload().status == 404


@pytest.mark.thorough
def test_an_approval_poll_in_another_browser_which_needs_the_key(visitor, new_phone):
    poll = polls().create("Whose poll?", OPTIONS, approval=True)
    visitor.open("/Poll")
    expect(visitor.page.get_by_text("Whose poll?")).to_have_count(0)
    visitor.page.get_by_text("Open a poll with its key").click()
    for typed, shown in ((poll.code, "code will not do"), (poll.key, "Whose poll?")):
        visitor.page.get_by_label("Host key", exact=True).fill(typed)
        visitor.page.get_by_role("button", name="Open", exact=True).click()
        expect(visitor.page.get_by_test_id("stMain")).to_contain_text(shown)
    phone = new_phone(f"{visitor.url}/vote/{poll.code}")
    tap(phone, "=1+1", "Pizza", "Send")
    expect_thanks(phone, ["=1+1", "Pizza"])
    expect(visitor.board.heatmap).to_contain_text("<b>Pasta</b>")
    cast = clones.Election.from_approvals(OPTIONS, [(1, ["Pizza", "=1+1"])])
    assert clones.read(visitor.download("Export the ballots")) == cast


@pytest.mark.thorough
def test_no_thanks_without_a_saved_ballot_and_none_lost_to_a_kill(new_phone):
    poll = polls().create("Lunch?", OPTIONS)
    confirmed = []
    with running_server(CLONES) as server:
        address, process = f"{server.url}/vote/{poll.code}", psutil.Process(server.pid)
        phone = new_phone(address)
        tap(phone, "Pizza")
        if hasattr(process, "rlimit"):  # A limit on the size of files stands in for a full disk.
            usual = process.rlimit(psutil.RLIMIT_FSIZE)
            process.rlimit(psutil.RLIMIT_FSIZE, (0, usual[1]))
            tap(phone, "Send")
            expect(phone.get_by_role("alert")).to_contain_text(re.compile("Not counted.*disk is full"))
            process.rlimit(psutil.RLIMIT_FSIZE, usual)
            assert polls().for_host(poll.key).num_voters == 0

        def cast(number):
            with suppress(OSError, HTTPException, ValueError, psutil.NoSuchProcess):
                if vote(address, str(number), ["=1+1"]) == (200, {"saved": True}):
                    confirmed.append(number)
                if len(confirmed) >= 40:
                    process.kill()

        with ThreadPoolExecutor(8) as pool:
            list(pool.map(cast, range(100)))
        tap(phone, "Send")
        expect(phone.get_by_role("alert")).to_contain_text("did not confirm")
        expect(phone.get_by_role("heading", name="Thank you")).to_be_hidden()
    assert 40 <= len(confirmed) < 100
    with running_server(CLONES) as server:
        before = polls().for_host(poll.key).num_voters
        for number in confirmed:  # Each replaces a ballot that survived, so the count stays.
            assert vote(f"{server.url}/vote/{poll.code}", str(number), ["Pizza"])[0] == 200
    assert polls().election(poll.key).num_voters == before >= len(confirmed)

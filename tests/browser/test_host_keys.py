"""A host gets back to their polls, and nobody gets back to a deleted one."""

import re
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

from clones.ui.voting.served import polls
from tests.browser.driver import Visitor

pytestmark = pytest.mark.thorough


def stores_keys(page):
    return page.expect_response(lambda response: response.url.endswith("/keyring/clones_polls"))


def start_poll(host, question):
    host.page.get_by_label("Question", exact=True).fill(question)
    with stores_keys(host.page):
        host.click("Start the poll")
    expect(host.answer).to_have_text(question)


def another_tab(visitor):
    return Visitor(visitor.page.context.new_page(), visitor.url)


def hold_as_released(visitor, *keys):
    visitor.page.goto(f"{visitor.url}/vote")
    cookie = f"clones_polls={'.'.join(keys)}; Path=/; SameSite=Strict; Max-Age=31536000"
    visitor.page.evaluate("cookie => { document.cookie = cookie }", cookie)


def test_a_released_cookie_opens_its_polls_and_becomes_one_that_scripts_cannot_read(visitor):
    keys = [polls().create(question, ["Yes", "No"]).key for question in ("Latest?", "Earlier?")]
    hold_as_released(visitor, *keys)
    with stores_keys(visitor.page):
        visitor.open("/Poll")
    [cookie] = [each for each in visitor.page.context.cookies() if each["name"].startswith("clones_polls")]
    assert cookie["httpOnly"] and "clones_polls" not in visitor.page.evaluate("document.cookie")
    visitor.open("/Poll")
    expect(visitor.answer).to_have_text("Latest?")
    visitor.select("Your polls", "Earlier?")
    expect(visitor.answer).to_have_text("Earlier?")


def test_two_tabs_keep_each_others_polls(visitor):
    other = another_tab(visitor)
    for tab in (visitor, other):
        tab.open("/Poll")
    start_poll(visitor, "First?")
    start_poll(other, "Second?")
    visitor.open("/Poll")
    expect(visitor.answer).to_have_text("Second?")
    visitor.select("Your polls", "First?")
    expect(visitor.answer).to_have_text("First?")


def test_the_file_offered_with_a_new_poll_opens_it_in_another_browser(visitor, new_visitor, tmp_path):
    addresses = []
    visitor.page.on("request", lambda request: addresses.append(request.url))
    visitor.open("/Poll")
    start_poll(visitor, "Mine?")
    offer = visitor.page.get_by_test_id("stMain").get_by_role("button", name="Save the host key")
    with visitor.page.expect_download() as started:
        offer.click()
    file = started.value.path()
    assert file.read_text().strip() not in visitor.page.content() + started.value.url + str(addresses)
    visitor.click("Dismiss")
    expect(offer).to_have_count(0)

    (tmp_path / "ballots.csv").write_text("Yes,No\n1,2\n")
    (tmp_path / "resaved.txt").write_text(f"My key:\r\n{file.read_text()}", encoding="utf-16")
    for key_file in (file, tmp_path / "resaved.txt"):
        other = new_visitor(visitor.url)
        other.open("/Poll")
        other.page.get_by_text("Open a poll with its key").click()
        other.page.locator("input[type=file]").set_input_files(tmp_path / "ballots.csv")
        expect(other.page.get_by_text("holds no host key")).to_be_visible()
        other.settle()
        with stores_keys(other.page):
            other.page.locator("input[type=file]").set_input_files(key_file)
        other.open("/Poll")
        expect(other.answer).to_have_text("Mine?")


def test_a_host_is_told_when_the_key_cannot_be_stored(visitor):
    visitor.page.route("**/keyring/*", lambda route: route.fulfill(status=502))
    visitor.open("/Poll")
    start_poll(visitor, "Mine?")
    expect(visitor.page.get_by_text("could not store your polls' keys")).to_be_visible()


def test_after_deleting_no_tab_and_no_address_has_the_ballots(visitor, new_visitor):
    poll = polls().update(polls().create("Lunch?", ["Pizza", "Pasta", "Soup"]).key, shares_result=True)
    for voter in "abc":
        polls().cast(poll.code, voter, ["Soup", "Pizza"])
    hold_as_released(visitor, poll.key)
    kept, edited, student = another_tab(visitor), another_tab(visitor), new_visitor(visitor.url)
    ways_in = [f"/Election?hosted={poll.code}", f"/Election?poll={poll.code}"]
    tabs = {kept: ways_in[0], edited: ways_in[0], student: ways_in[1]}
    for tab, way in tabs.items():
        tab.open(way)
        expect(tab.answer).to_contain_text("3 options, 3 voters")
    edited.page.get_by_role("tab", name="Edit in a grid").click()
    edited.click("Open the edited election")
    expect(edited.page.get_by_test_id("stMain")).to_contain_text("(edited)")
    for tab in (kept, edited):
        expect(tab.page).to_have_url(re.compile("kept="))
        ways_in += [tab.page.url]
        tab.open(tab.page.url)
        expect(tab.answer).to_contain_text("3 options, 3 voters")

    visitor.open("/Poll")
    with visitor.page.expect_download() as export:
        visitor.page.get_by_role("button", name="Export the ballots").click()
    visitor.click("Delete the poll")
    visitor.click("Delete for good")
    expect(visitor.answer).to_have_text("Ask the room")
    for tab in tabs:  # Untouched, and each on the page where it was.
        expect(tab.page.get_by_text("The poll that you had open is deleted")).to_be_visible()
        expect(tab.page.locator("body")).not_to_contain_text(re.compile("Lunch|Pizza"))
        assert urlsplit(tab.page.url).path == "/Election"
    assert visitor.page.request.get(export.value.url).status == 404
    for way in ways_in:
        kept.open(way)
        expect(kept.page.locator(".st-key-messages")).to_contain_text("poll")
        expect(kept.page.locator("body")).not_to_contain_text(re.compile("Lunch|Pizza"))
        kept.page.get_by_role("combobox").first.click()
        expect(kept.page.get_by_role("option").first).to_be_visible()
        expect(kept.page.get_by_role("option", name="Lunch")).to_have_count(0)


def test_a_host_is_told_when_another_sites_frame_drops_the_cookie(visitor):
    visitor.page.goto(f"{visitor.url.replace('localhost', '127.0.0.1')}/_stcore/health")
    visitor.page.evaluate(
        """address => document.body.append(
            Object.assign(document.createElement("iframe"), { src: address, width: 1300, height: 900 }))""",
        f"{visitor.url}/Poll",
    )
    framed = visitor.page.frame_locator("iframe")
    framed.get_by_label("Question", exact=True).fill("Mine?")
    framed.get_by_role("button", name="Start the poll").click()
    expect(framed.get_by_text("could not store your polls' keys")).to_be_visible()


def test_an_open_share_menu_closes_on_a_poll_that_another_program_deleted(visitor):
    poll = polls().update(polls().create("Lunch?", ["Pizza", "Pasta", "Soup"]).key, shares_result=True)
    polls().cast(poll.code, "a", ["Soup", "Pizza"])
    visitor.open(f"/Election?poll={poll.code}")
    visitor.click("Share")
    assert b"Soup" in visitor.download("Results (CSV)")
    polls().delete(poll.key)
    expect(visitor.page.get_by_text("The poll that you had open is deleted")).to_be_visible()
    expect(visitor.page.locator("body")).not_to_contain_text(re.compile("Lunch|Pizza"))

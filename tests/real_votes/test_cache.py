from concurrent.futures import ThreadPoolExecutor

import pytest
from streamlit.testing.v1 import AppTest

from clones import InputError, real_votes
from clones.cli import main
from clones.paths import DASHBOARD
from clones.ui import sharing


def test_the_names_in_links_stay():
    given_out = """meath burlington glasgow minneapolis breakfast dublin-west aberdeen debian sushi formula-1
        skating france wieliczka toulouse chicago katowice"""
    assert set(given_out.split()) <= set(real_votes.catalogue())


def test_a_class_downloads_once_and_from_the_pinned_commit(github):
    with ThreadPoolExecutor(8) as pool:
        first, *others = pool.map(real_votes.fetch, ["breakfast"] * 8)
    assert all(other is first for other in others)
    assert (first.num_voters, first.about.voter.many) == (42, "people") and "Green" in first.about.credit
    assert [real_votes.named("breakfast").commit in path for path in github.asked] == [True]


def test_the_command_saves_them_all_for_offline(github, capsys):
    assert main(["fetch", "--list"]) == 0 and not github.asked
    assert main(["fetch"]) == 0
    assert len(set(github.asked)) == len(github.asked) == len(real_votes.catalogue())
    github.files.clear()
    assert main(["fetch"]) == 0 and real_votes.fetch("skating").num_voters == 9
    assert capsys.readouterr().out.endswith("16 votes will open offline.\n")


def test_the_command_goes_on_past_a_failure_and_says_so(github, capsys):
    github.files = {path: data for path, data in github.files.items() if "skate" not in path}
    assert main(["fetch", "skating", "debian"]) == 2
    said = capsys.readouterr()
    assert "no longer has the file" in said.out and "1 of 2 votes" in said.err
    assert real_votes.is_saved("debian") and not real_votes.is_saved("skating")


def test_a_changed_file_is_neither_opened_nor_kept(github):
    github.files = {path: data + b"\n" for path, data in github.files.items()}
    with pytest.raises(InputError, match="wrong checksum"):
        real_votes.fetch("skating")
    assert not real_votes.is_saved("skating")


def test_a_damaged_copy_is_downloaded_again(github):
    file = real_votes.save("skating")
    whole = file.read_bytes()
    file.write_bytes(whole[:-30])
    assert real_votes.fetch("skating").num_voters == 9
    assert file.read_bytes() == whole


def test_without_a_cache_it_opens_but_is_not_called_saved(github, tmp_path):
    (tmp_path / "cache").write_text("A file is in the folder's way.")
    assert real_votes.fetch("skating").num_voters == 9
    with pytest.raises(InputError, match="cannot be saved"):
        real_votes.save("skating")


def test_an_unknown_name_asks_nobody(github):
    with pytest.raises(InputError, match="no real vote named"):
        real_votes.fetch("../meath")
    assert not github.asked


def start(**link):
    app = AppTest.from_file(DASHBOARD / "app.py", default_timeout=120)
    app.query_params.update(link)
    return app.run()


def test_the_gallery_downloads_on_a_click_only_and_links_by_name(github):
    app = start()
    app.session_state["fold More elections"] = True
    breakfast = app.run().button(key="real-breakfast")
    assert not github.asked
    app.session_state["fold More elections"] = True  # The test's stand-in for a browser forgets folds.
    breakfast.click().run()
    visit, names = app.session_state["visit"], {}
    assert visit.boards["main"].answer.cards[0].title == "Toast and marmalade + Buttered toast and jelly"
    exec(sharing.python_for(visit, visit.result).partition("found =")[0], names)
    assert names["e"] is visit.election is start(**app.query_params).session_state["visit"].election
    assert len(github.asked) == 1


def test_offline_a_click_or_a_link_says_so_and_loses_nothing(no_component_search, monkeypatch, tmp_path):
    monkeypatch.setenv("CLONES_CACHE", str(tmp_path))
    app = start(sample="film-night").button(key="real-meath").click().run()
    assert "offline" in app.warning[0].value and app.session_state["visit"].source.sample == "film-night"
    assert "offline" in start(real="meath").warning[0].value

"""The sidebar's "Only these voters", the preview's choice of traits, and what may leave the server."""

import json
import re
import zlib
from base64 import b64decode, urlsafe_b64decode
from contextlib import suppress
from dataclasses import replace
from types import SimpleNamespace

import numpy as np
import pytest

import clones
from clones.formats import to_csv, to_preflib, to_typed
from clones.sharing import records, report
from clones.ui import keeping, links, sharing
from clones.ui.sources import Selection, Source
from clones.ui.views.upload.state import Upload
from clones.ui.visit import Visit
from tests.ui.showing import give_role

SECRETS = re.compile("Quarry|Harbour|Uplands|Postal|Booth")
QUARRY = Selection(only=(("District", ("Quarry",)),))


def table():
    rng = np.random.default_rng(0)
    lines = ["Rank 1,Rank 2,Rank 3,District,Way,Email"]
    for number in range(120):
        ranking = ",".join(rng.permutation(["Ash", "Birch", "Cedar", "Elm"])[:3])
        district, way = ["Quarry", "Harbour", "Uplands"][number % 3], ["Postal", "Booth"][number % 2]
        lines.append(f"{ranking},{district},{way},{number}@example.org")
    return "\n".join(lines).encode()


@pytest.fixture
def uploaded():
    visit, upload = links.visit_from({}), Upload("votes.csv", table())
    upload.read(visit)
    return visit, upload


def control(app):
    return next(one for one in app.sidebar.multiselect if one.label == "Only these voters")


def test_the_filter_holds_on_every_page_and_says_so(open_page):
    app = open_page("Election", clones.read(table()))
    control(app).set_value(["Quarry · District", "Harbour · District"]).run()
    control(app).select("Postal · Way").run()
    for page in ("1_Look-alikes", "2_Clones", "3_Partition", "5_Spoilers"):
        app.switch_page(f"pages/{page}.py").run()
        assert not app.exception
        assert app.session_state["visit"].election.num_voters == 40
        assert "Only 40 of the 120 voters" in app.info[0].value
        assert len(control(app).value) == 3
        assert not SECRETS.search(str(app.query_params))
    control(app).set_value([]).run()
    assert app.session_state["visit"].election.num_voters == 120
    assert not any("Only" in one.value for one in app.info)


def test_a_reload_brings_back_the_filter_of_an_upload(uploaded, monkeypatch):
    visit = uploaded[0]
    visit.select(Selection(only=(("Way", ("Booth",)), *QUARRY.only)))
    secrets = []
    monkeypatch.setattr(keeping, "OWN_ELECTIONS", SimpleNamespace(secrets=secrets, put_first=secrets.append))
    address = keeping.keep(visit)
    assert not SECRETS.search(str(address))
    assert keeping.visit_from(address).selection == visit.selection


def test_there_is_no_filter_without_segments(open_page):
    assert not open_page("Election", clones.read(table(), voter_traits=[])).sidebar.multiselect


def test_leaving_out_candidates_cannot_bring_a_filter_below_ten():
    ballots = [(9, "A"), (9, "B"), (20, "AB"), (20, "BA")]
    election = clones.Election("AB", ballots, voter_traits={"ward": list("xxyz")})
    visit = Visit.of(Source(election, "Test"))
    visit.select(Selection(only=(("ward", ("x",)),)))
    visit.select(replace(visit.selection, without_candidates=(0,)))
    assert visit.election.num_voters == 18
    assert "ten or more" in visit.messages[0]


def test_a_link_to_a_public_source_holds_the_filter():
    source = Source(clones.read(table()), "Test", real="made-up")
    visit = Visit.of(source)
    visit.select(Selection((1,), only=(*QUARRY.only, ("Way", ("Booth",)))))
    again = links.visit_from(links.parameters_of(visit), source)
    assert (again.selection, again.election, again.messages) == (visit.selection, visit.election, [])


@pytest.mark.parametrize("only", ["[", "3", '{"Way":[]}', '{"Way":[{}]}', '{"Way":["x"]}', '{"x":["y"]}'])
def test_a_bad_filter_in_a_link_leaves_a_message_and_the_rest(only):
    visit = links.visit_from({"only": only, "without": "1"}, Source(clones.read(table()), "Test", real="x"))
    assert (visit.selection, len(visit.messages)) == (Selection((0,)), 1)


def unpacked(page):
    """A page with whatever it holds in base64, compressed or not."""
    for blob in re.findall(r"[A-Za-z0-9+/]{60,}={0,2}", page):
        data = b64decode(blob.rstrip("=")[: len(blob.rstrip("=")) // 4 * 4])
        with suppress(zlib.error):
            data = zlib.decompressobj(47).decompress(data)
        page += data.decode(errors="ignore")
    return page


@pytest.mark.parametrize("selection", [Selection(), QUARRY], ids=["everyone", "one district"])
def test_no_trait_is_in_a_link_a_saved_file_or_a_report(open_page, uploaded, selection):
    app = open_page("Election")
    app.session_state["visit"] = visit = uploaded[0]
    visit.select(selection)
    app.run()
    link = links.parameters_of(visit, with_election=True)
    packed = zlib.decompress(urlsafe_b64decode(link["election"].partition(".")[2] + "==")).decode()
    saved = visit.to_save
    for shared in (
        json.dumps([link, links.parameters_of(visit), records.ballot_rows(saved), saved.notes]),
        packed,
        to_csv(saved),
        to_typed(saved),
        to_preflib(saved, "election.soi"),
        report.to_csv(visit.result),
        unpacked(sharing._report(visit, visit.result)()),
    ):
        assert not SECRETS.search(shared)
    opened = links.visit_from(link)
    assert opened.election == visit.election
    assert ("some of the voters" in opened.source.title) == bool(selection.only)


def test_shares_python_makes_the_filtered_election_from_the_file(uploaded, tmp_path, monkeypatch):
    visit, upload = uploaded
    upload.keep_traits(visit, ["District"])
    visit.select(replace(QUARRY, without_candidates=(2,), without_ballots=(0,)))
    (tmp_path / "votes.csv").write_bytes(table())
    monkeypatch.chdir(tmp_path)
    code, names = sharing.python_for(visit, report.Result("", "", "", list, dict, "print(e)")), {}
    exec(code, names)
    assert "only_voters(e, 'District', ['Quarry'])" in code
    assert names["e"].fingerprint == visit.election.fingerprint


def test_the_preview_changes_which_columns_are_kept(uploaded):
    visit, upload = uploaded
    assert upload.traits == ["District", "Way"]
    upload.keep_traits(visit, ["District"])
    assert list(visit.election.voter_traits) == ["District"]
    upload.keep_traits(visit, ["District", "Email"])
    assert "never kept" in visit.messages[0]
    assert (upload.error, upload.outline.roles["District"].role) == (None, "trait")
    upload.keep_traits(visit, [])
    assert visit.election.voter_traits == {}
    upload.keep_traits(visit, ["Way"])
    give_role(visit, upload, "Rank 3", "ignored")
    assert list(visit.election.voter_traits) == ["Way"]

import gzip

import pytest

import clones
from clones.ui.sources import from_sample
from clones.ui.views.upload.meanings import MEANINGS
from clones.ui.views.upload.state import Upload
from clones.ui.visit import Visit
from tests.formats.helpers import workbook, zipped

RANKED = clones.read(b"Ash > Birch > Elm\nElm > Ash > Birch\nBirch > Elm > Ash")
TICKED = clones.read(b"Ballots: approval\nAsh, Birch\nElm, Ash\nBirch")
LONG = {1: "voter", 2: "candidate"}
PAIRS = "p,Ash,{0}/p,Birch,{1}/p,Elm,{2}/q,Elm,{0}/q,Ash,{1}/q,Birch,{2}/r,Birch,{0}/r,Elm,{1}/r,Ash,{2}"
TURNED = {1: "names", 2: "votes", 3: "votes", 4: "votes"}
MARKS = ",".join(f"{name}({rank})" for rank in (1, 2, 3) for name in ("Ash", "Birch", "Elm"))
# Each meaning's rows, the roles unless all are votes, and the election. A column of noise goes before them.
CASES = {
    "name": ("a,b,c/Ash,Birch,Elm/Elm,Ash,Birch/Birch,Elm,Ash", None, RANKED),
    "rank": ("Ash,Birch,Elm/1,2,3/2,3,1/3,1,2", None, RANKED),
    "score": ("Ash,Birch,Elm/3,2,1/2,1,3/1,3,2", None, RANKED),
    "word": ("Ash,Birch,Elm/yum,hm,ugh/hm,ugh,yum/ugh,yum,hm", None, RANKED),
    "tick": ("Ash,Birch,Elm/x,x,/x,,x/,x,", None, TICKED),
    "ranking": ("a/Ash;Birch;Elm/Elm;Ash;Birch/Birch;Elm;Ash", None, RANKED),
    "list": ("a/Ash;Birch/Elm;Ash/Birch", None, TICKED),
    "mark": (f"{MARKS}/1,0,0,0,1,0,0,0,1/0,0,1,1,0,0,0,1,0/0,1,0,0,0,1,1,0,0", None, RANKED),
    "vote": ("a,b/p,Ash/p,Birch/q,Elm/q,Ash/r,Birch", LONG, TICKED),
    "vote in order": ("a,b,c/" + PAIRS.format("", "", ""), LONG, RANKED),
    "vote with rank": ("a,b,c/" + PAIRS.format(1, 2, 3), LONG | {3: "votes"}, RANKED),
    "vote with score": ("a,b,c/" + PAIRS.format(3, 2, 1), LONG | {3: "votes"}, RANKED),
    "turned name": ("a,p,q,r/1st,Ash,Elm,Birch/2nd,Birch,Ash,Elm/3rd,Elm,Birch,Ash", TURNED, RANKED),
    "turned rank": ("a,p,q,r/Ash,1,2,3/Birch,2,3,1/Elm,3,1,2", TURNED, RANKED),
    "turned score": ("a,p,q,r/Ash,3,2,1/Birch,2,1,3/Elm,1,3,2", TURNED, RANKED),
    "turned tick": ("a,p,q,r/Ash,x,x,/Birch,x,,x/Elm,,x,", TURNED, TICKED),
}


def as_text(rows):
    return "\n".join(",".join(f'"{cell}"' for cell in row) for row in rows).encode()


def ballots(election):
    return sorted([sorted(tier) for tier in tiers] for count, tiers in election.ballots for _ in range(count))


def showing(data):
    visit, upload = Visit.of(from_sample("council")), Upload("trees", data)
    upload.read(visit)
    upload.start_showing(visit)
    return visit, upload


@pytest.mark.parametrize("in_workbook", [False, True])
@pytest.mark.parametrize("meaning", MEANINGS)
def test_every_meaning_gives_its_ballots_before_and_after_opening(meaning, in_workbook, monkeypatch):
    monkeypatch.setattr("clones.ui.jobs.FILES.run", lambda call: call())
    lines, roles, expected = CASES[meaning]
    body = [["n/a", *line.split(",")] for line in lines.split("/")]
    rows = [["Our\ntrees"], [], *body]
    visit, upload = showing(workbook(Notes=[["Hello"]], Votes=rows) if in_workbook else as_text(rows))
    before = visit.source
    if in_workbook:
        upload.turn_to("sheet", "Votes")
    else:
        upload.turn_to("separator", "comma")
    upload.draft.mean(meaning)
    upload.mark(3 if in_workbook else 4, roles or dict.fromkeys(range(1, len(body[0])), "votes"))
    if meaning == "word":
        assert upload.draft.error.option == "scale"
        upload.draft.answer({"scale": ["yum", "hm", "ugh"]})
    assert upload.draft.error is None
    assert ballots(upload.draft.reading.election) == ballots(expected) and visit.source is before
    upload.open_draft(visit)
    assert upload.draft is None and ballots(visit.election) == ballots(expected)
    assert visit.election.is_approval == expected.is_approval
    assert upload.as_read().meaning == meaning


@pytest.mark.parametrize("pack", [gzip.compress, lambda data: zipped({"votes.csv": data})])
def test_a_packed_table_is_shown(pack, monkeypatch):
    monkeypatch.setattr("clones.ui.jobs.FILES.run", lambda call: call())
    _, upload = showing(pack("Ash;Brzoza ż\n1;2\n2;1".encode("utf-16")))
    assert upload.draft.excerpt.rows[1] == ["Ash", "Brzoza ż"]


def test_a_fault_below_the_rows_on_trial_loses_nothing():
    visit, upload = showing(b"Ash,Birch,Elm\n" + b"1,2,3\n3,1,2\n" * 3000 + b"1,#REF!,2")
    before, draft = visit.source, upload.draft
    draft.mean("rank")
    upload.mark(1, dict.fromkeys(range(3), "votes"))
    assert draft.reading and not draft.excerpt.is_whole
    upload.open_draft(visit)
    assert "line 6002" in str(draft.error) and visit.source is before and upload.draft is draft
    upload.mark(1, {0: "votes", 2: "votes"})
    upload.open_draft(visit)
    assert (visit.election.num_candidates, visit.election.num_voters) == (2, 6001)


def test_a_count_that_the_reader_finds_is_shown_and_can_be_declined():
    _, upload = showing(b"Count,Ash,Birch,Elm\n30,1,2,3\n20,3,1,2")
    votes = dict.fromkeys((1, 2, 3), "votes")
    upload.mark(1, {})
    upload.mark(1, votes)
    assert (upload.draft.columns[0].role, upload.draft.reading.election.num_voters) == ("count", 50)
    upload.mark(1, votes)
    assert upload.draft.reading.election.num_voters == 2

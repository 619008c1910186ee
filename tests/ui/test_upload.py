import asyncio
from concurrent.futures import ThreadPoolExecutor

import pytest
from starlette.requests import Request

from clones.ui.sources import from_sample
from clones.ui.views.upload.state import Upload
from clones.ui.visit import Visit
from tests.formats.helpers import EXPORTS, REPORTED
from tests.ui.showing import give_role


def test_a_large_upload_stays_in_memory(open_page):
    open_page("Election")
    body = (
        b'--x\r\nContent-Disposition: form-data; name="file"; filename="a"\r\n\r\n'
        + b"1" * 5_000_000
        + b"\r\n--x--"
    )

    async def receive():
        return {"type": "http.request", "body": body}

    async def received_file():
        scope = {"type": "http", "headers": [(b"content-type", b"multipart/form-data; boundary=x")]}
        return (await Request(scope, receive).form())["file"]

    with ThreadPoolExecutor() as thread:  # The browser tests keep an event loop running in this one.
        received = thread.submit(asyncio.run, received_file()).result()
    assert received.file.name is None  # A file on disk has a name or a descriptor.


def uploaded(name, data=None):
    visit = Visit.of(from_sample("council"))
    upload = Upload(name, data or (EXPORTS / name).read_bytes())
    upload.read(visit)
    return visit, upload


@pytest.mark.parametrize(
    ("name", "sizes"),
    [
        ("ess_names_with_numbers.csv", [5, 10]),
        ("overvotes_joined_by_spaces.csv", [5, 9]),
        ("peers_answered_question.csv", [6, 8]),
    ],
)
def test_each_answer_opens_the_file(name, sizes):
    found = []
    for answer in uploaded(name)[1].question.choices:
        visit, upload = uploaded(name)
        upload.correct(visit, upload.question.option, answer)
        found.append(upload.source.election.num_candidates)
    assert found == sizes


def test_a_voter_of_two_columns_outlasts_a_change_of_roles():
    visit, upload = uploaded("long_batch_and_paper.csv")
    election = upload.source.election
    give_role(visit, upload, "Preference", "votes")
    assert upload.error is None and upload.source.election == election


def size_of(upload):
    return upload.source.election.num_candidates, upload.source.election.num_voters


def test_a_columns_role_is_changed_and_the_changes_undone():
    visit, upload = uploaded("trees.csv", b"Class size,Ash,Birch,Elm\n30,1,2,3\n20,3,1,2\n25,2,3,1\n20,1,3,2")
    give_role(visit, upload, "Class size", "count")
    assert size_of(upload) == (3, 95)
    give_role(visit, upload, "Elm", "ignored")
    assert size_of(upload) == (2, 95)
    upload.start_afresh(visit)
    assert size_of(upload) == (3, 4)


def test_a_slip_is_merged_and_kept_apart_again():
    visit, upload = uploaded("pies.csv", (REPORTED / "misspelt_once.csv").read_bytes())
    assert upload.outline.slips == {"Aple pie": "Apple pie"}
    upload.merge(visit, ["Aple pie"])
    assert size_of(upload) == (4, 15)
    upload.correct(visit, "merge", None)
    assert size_of(upload) == (5, 15)

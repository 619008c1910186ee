"""A gallery's file tells the same story wherever it comes from."""

import json

import pytest

from clones import real_votes
from clones.cli import main
from clones.ui.sources import from_sample
from clones.ui.views.upload.state import Upload
from clones.ui.visit import Visit


def uploaded(data, **options):
    visit = Visit.of(from_sample("council"))
    Upload("mine", data, options=options).read(visit)
    return visit


@pytest.mark.parametrize("name", ["meath", "glasgow", "sushi", "france"])
def test_an_upload_is_the_gallerys_election(github, name):
    visit, vote = uploaded(real_votes.save(name).read_bytes()), real_votes.named(name)
    assert visit.election.fingerprint == real_votes.fetch(name).fingerprint
    assert (visit.source.title, visit.story, visit.source.is_own) == (vote.title, vote.story, True)


def test_another_reading_keeps_the_facts_and_loses_the_story(corpus):
    visit = uploaded((corpus / "preflib" / "00014-00000001.soc").read_bytes(), approve_top=2)
    assert visit.election.is_approval and "one place off" in visit.election.about.credit and not visit.story


def test_a_changed_file_is_not_recognised(corpus):
    data = (corpus / "preflib" / "00001-00000003.soi").read_bytes()
    assert real_votes.recognised(data).name == "meath"
    assert real_votes.recognised(data.replace(b"Brady", b"Brody")) is None


def test_the_command_knows_meaths_seats_and_parties(corpus, capsys):
    assert main(["info", str(corpus / "preflib" / "00001-00000003.soi"), "--json"]) == 0
    record = json.loads(capsys.readouterr().out)
    assert (record["title"], record["seats"]) == ("Meath, 2002", 5)
    assert record["candidate_traits"]["party"][:3] == ["Fianna Fáil", "Fine Gael", ""]


@pytest.mark.parametrize("name", ["meath", "dublin-west"])
def test_every_irish_candidate_has_a_party_or_is_marked_as_having_none(github, name):
    election = real_votes.fetch(name)
    for full, plain, party in zip(
        election.candidates, election.plain_names, election.candidate_traits["party"], strict=True
    ):
        assert party == (real_votes.named(name).parties | {"Non-P": ""})[full.removeprefix(f"{plain} ")]


def test_glasgow_as_an_earlier_release_saved_it_opens_offline_with_whole_names(github, corpus, tmp_path):
    old = tmp_path / "cache" / "real-votes" / "glasgow.csv"
    old.parent.mkdir(parents=True)
    old.write_bytes((corpus / "scotland" / "glasgow_2007_greater_pollok.csv").read_bytes())
    election = real_votes.fetch("glasgow")
    assert real_votes.is_saved("glasgow") and real_votes.save("glasgow") == old and not github.asked
    new = uploaded((corpus / "scotland" / "glasgow_2007_greater_pollok.blt").read_bytes()).election
    # Links give candidates and ballots by number, so the order matters too.
    assert (election.candidates, election.ballots) == (new.candidates, new.ballots)
    assert election.candidate_traits == new.candidate_traits

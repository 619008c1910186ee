"""The Spoilers page with several seats, with overvotes, and under each rule."""

import pytest

import clones
from clones import Election, generate
from clones.election import About
from clones.ui import links
from clones.ui.views.upload.state import Upload

RECORDS = (
    b"rank1,rank2,rank3\n" + b"overvote,Birch,Ash\n" * 3 + b"Ash,Birch,Cedar\n" * 2 + b"Cedar,Birch,Ash\n"
)


def test_the_seats_can_be_changed_and_go_into_links_and_files(open_page, tmp_path):
    app = open_page("Spoilers", sample="council")
    visit = app.session_state["visit"]
    assert visit.result.name == "spoilers"
    app.number_input[0].set_value(3).run()
    assert (visit.result.name, list(visit.figures)) == ("seats", ["seats"])
    assert "3 seats, by Scotland's single transferable vote" in visit.result.lead
    assert links.visit_from(links.parameters_of(visit)).seats == 3
    clones.write(visit.to_save, tmp_path / "saved.csv")
    assert clones.read(tmp_path / "saved.csv").about.seats == 3
    assert generate.samples()["council"].election.about.seats is None


def test_a_headline_supposes_one_seat_until_someone_says_how_many(open_page):
    council = generate.samples()["council"].election
    app = open_page("Spoilers", Election.from_ranks(council.candidates, council.ranks, council.counts))
    assert app.session_state["visit"].result.headline.startswith("If one seat was filled: Oak wins")
    app.number_input[0].set_value(1).run()
    assert app.session_state["visit"].result.headline.startswith("Oak wins")


@pytest.mark.parametrize(
    ("seats", "start"), [(1, "If one seat was filled: A wins"), (2, "A and B won"), (3, "If 3 seats were")]
)
def test_a_count_for_other_seats_than_the_files_is_supposed(open_page, seats, start):
    election = Election("ABCD", [(3, "ABCD"), (1, "BACD")], about=About(seats=2))
    assert (
        open_page("Spoilers", election, {"seats": seats})
        .session_state["visit"]
        .result.headline.startswith(start)
    )


@pytest.mark.parametrize("link", [{"sample": "club-outing"}, {"generate": "mallows"}])
def test_a_made_up_election_supposes_nothing(open_page, link):
    assert "filled" not in open_page("Spoilers", **link).session_state["visit"].result.headline


@pytest.mark.parametrize("sample", ["council", "neighbourhood-budget"])
def test_a_part_of_an_election_does_not_pass_for_the_whole(open_page, sample):
    result = open_page("Spoilers", sample=sample, without="2").session_state["visit"].result
    assert result.headline.startswith("In this part of the election: ")


def test_a_recount_draws_the_election_without_that_candidate(open_page):
    def lanes(**link):
        visit = open_page("Spoilers", sample="council", seats="3", **link).session_state["visit"]
        return visit, set(visit.figures["seats"].layout.yaxis.ticktext)

    visit, as_voted = lanes()
    weakest = visit.result.rows()[0]["weakest"]
    assert as_voted - lanes(recount=links.written(visit.election.indices([weakest])))[1] == {
        weakest.split(" (")[0]
    }


@pytest.mark.parametrize("seats", ["2", "3"])
def test_a_spectrum_has_no_group_to_lose_a_seat(open_page, seats):
    app = open_page("Spoilers", generate.single_peaked(7, 300), {"seats": int(seats)})
    result = app.session_state["visit"].result
    assert result.headline.endswith(f"won the {seats} seats") and "no look-alikes here" in result.lead
    assert len(result.rows()) == int(seats)


def test_an_upload_is_read_again_at_its_overvotes(open_page):
    app = open_page("Spoilers")
    app.session_state["upload"] = upload = Upload("records.csv", RECORDS)
    upload.read(visit := app.session_state["visit"])
    app.run()
    assert visit.election.num_voters == 3
    next(radio for radio in app.radio if radio.label == "At an overvote").set_value("skip").run()
    assert (visit.election.num_voters, visit.election.about.at_overvote) == (6, "skip")
    assert any("goes on to its next choice" in element.proto.body for element in app.get("html"))


@pytest.mark.parametrize(
    ("ballots", "rule", "figures"),
    [
        ([(3, "ABC"), (2, "BAC"), (4, "CAB")], "plurality", ["first-choices-1", "first-choices-2"]),
        ([(5, "CAB"), (4, "ABC")], "Borda", ["borda-points"]),
    ],
)
def test_the_picture_is_of_the_headlines_rule_and_three_rules_are_shown(open_page, ballots, rule, figures):
    app = open_page("Spoilers", Election("ABC", ballots), {"kind": "perfect", "b": 2}, experiment="keep")
    visit = app.session_state["visit"]
    assert f"under {rule}" in visit.result.headline
    assert list(visit.figures) == figures
    assert [len(table.value) for table in app.table] == [3, 5]
    assert app.table[0].value["Rule"][0].lower() == rule.lower()

import base64
import random
import zlib

import pytest

from clones import Approximate, Election, Independent, InputError, Overlap, generate
from clones.election import About, Project
from clones.sharing import packing
from clones.ui import links
from clones.ui.sources import MODELS, Selection, Source, from_model, from_sample
from clones.ui.visit import Visit
from tests import brute_force


def reopened(visit):
    return links.visit_from(links.parameters_of(visit, with_election=True))


def test_a_link_restores_the_election_its_shape_and_the_settings():
    visit = Visit.of(from_sample("europe-income"))
    visit.select(Selection((0, 5), (11,)))
    visit.adopt(Approximate(3, 5, "window"))
    visit.settings |= {"t": 7, "method": "solver"}
    visit.pick(["Norway", "Switzerland"])
    again = reopened(visit)
    assert (again.election, again.kind, again.picked, again.messages) == (
        visit.election,
        visit.kind,
        visit.picked,
        [],
    )
    assert (again.settings["t"], again.settings["method"]) == (7, "solver")


@pytest.mark.parametrize("model", MODELS)
def test_a_generated_election_is_restored_by_name_and_seed(model):
    visit = Visit.of(from_model(model, seed=7, num_voters=9, noise=0.15, dispersion=0.6))
    again = reopened(visit)
    assert (again.election.ballots, again.kind, again.messages) == (visit.election.ballots, visit.kind, [])


def test_an_own_election_is_in_the_link_only_when_asked():
    visit = Visit.of(Source(Election("AB", [(1, "AB")]), "Mine"))
    assert "does not hold" in links.visit_from(links.parameters_of(visit)).messages[0]
    assert (reopened(visit).election, reopened(visit).source.title) == (visit.election, "Mine")


def test_packing_keeps_everything():
    rng = random.Random(0)
    budget = About(projects=(Project(12.5, "Parks", True), Project()), currency="€")
    approvals = [Election.from_approvals("AB", [(2, "A")], about=budget), brute_force.random_approvals(rng)]
    for election in [
        generate.gapminder(),
        *approvals,
        *(brute_force.random_election(rng) for _ in range(30)),
    ]:
        assert (
            packing.unpack(packing.pack(election, election.about.title)).fingerprint == election.fingerprint
        )


def test_rankings_are_still_packed_as_version_1_and_approvals_are_not():
    assert packing.pack(generate.impartial(4, 5), "")[0] == "1"
    assert packing.pack(generate.random_approvals(4, 5), "")[0] == "2"


def test_a_link_restores_an_overlap_and_refuses_a_kind_for_other_ballots():
    visit = Visit.of(from_model("planted-overlap"))
    visit.adopt(Overlap(0.37, 3))
    assert reopened(visit).kind == Overlap(0.37, 3)
    wrong = links.visit_from({"generate": "random-approvals", "kind": "hybrid"})
    assert wrong.kind.name == "overlap" and "kind=hybrid was ignored" in wrong.messages[0]
    visit.open(from_model("impartial"))
    assert visit.kind.name == "independent"


def test_a_large_election_is_not_packed_and_a_bomb_is_not_unpacked():
    assert packing.pack(generate.impartial(30, 2000), "") is None
    with pytest.raises(InputError, match="unpacks to more than"):
        packing.unpack("1." + base64.urlsafe_b64encode(zlib.compress(b" " * 10**7)).decode())


def test_a_damaged_election_is_refused_in_words():
    packed = packing.pack(generate.gapminder(), "Europe")
    crafted = [b"[]", b"{}", b"null", b"[" * 100_000]
    for text in [
        *(packed[:end] for end in range(0, len(packed), 37)),
        *("1." + base64.urlsafe_b64encode(zlib.compress(c)).decode() for c in crafted),
    ]:
        with pytest.raises(InputError, match="in the link"):
            packing.unpack(text)


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"sample": "atlantis"}, "no sample named 'atlantis'"),
        ({"generate": "magic"}, "no generator named"),
        ({"generate": "urn", "voters": "1000000000"}, "voters=1000000000 was ignored"),
        ({"generate": "planted-hybrid", "noise": "nan"}, "noise=nan was ignored"),
        ({"election": "3.abc"}, "this version cannot read"),
        ({"w": "13"}, "from 1 to 12"),
        ({"b": "²"}, "whole number"),
        ({"kind": "sloppy"}, "must be one of perfect"),
        ({"pick": "1-99"}, "pick=1-99 was ignored"),
        ({"without-ballots": "-".join(map(str, range(1, 13)))}, "At least one year must stay"),
    ],
)
def test_a_bad_parameter_leaves_a_message_and_a_working_visit(parameters, message):
    visit = links.visit_from(parameters)
    assert message in " ".join(visit.messages)
    visit.kind.check(visit.election)


def test_the_good_parameters_of_a_bad_link_still_apply():
    assert links.visit_from({"sample": "film-night", "w": "7", "b": "x"}).kind == Independent(7, 2)


def test_an_election_that_came_in_a_link_survives_a_reload():
    received = reopened(Visit.of(Source(Election("AB", [(1, "AB")]), "Mine")))
    assert links.visit_from(links.parameters_of(received)).election == received.election

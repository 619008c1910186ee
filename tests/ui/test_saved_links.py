"""Links that people may have saved. If one of these fails, migrate the link: never change the test."""

import pytest

from clones.ui import links

PACKED = (
    "1.eNpVjrEOwjAMRP_FcwYnTO0G_AJbqFBoLDUiJJLjsiD-HScTTL47v7P8BkmSCWa4MFEDAytTTKKB6lL30mD28KpCrMGYgwolph"
    "iEfnWD5c9p8dg2JU6J1z7P1x2Rphi4k22rLLcSngPVIIc75VFzaCflHTocN_UP6YuDsWo5lEd33hpn3GI8GtTF8vkCo94_dA"
)
FIRST_AND_LAST_BALLOT = {
    "planted-perfect": "678201435201453687",
    "planted-approximate": "786201435876102453",
    "planted-independent": "716820435350421867",
    "planted-subelection": "354021867210453876",
    "planted-hybrid": "210453876354021867",
    "impartial": "702146538046318725",
    "mallows": "120536847012354867",
    "urn": "370214685235048617",
    "euclidean": "431568027825603714",
    "single-peaked": "786543210342105678",
    "single-crossing": "314052876587463210",
    "group-separable": "370214685583461207",
}


def test_a_packed_election_of_version_1():
    visit = links.visit_from({"election": PACKED})
    assert (visit.source.title, visit.election.labels) == ("Trees", ("2019", "2020"))
    assert visit.election.ballots == ((3, (("Ash",), ("Birch", "Cédar"))), (1, (("Cédar",),)))
    assert visit.election.about.blanks == "last"


@pytest.mark.parametrize("model", FIRST_AND_LAST_BALLOT)
def test_a_seed_still_gives_the_same_election(model):
    election = links.visit_from({"generate": model, "candidates": "9", "voters": "6", "seed": "3"}).election
    assert "".join(map(str, election.order[[0, -1]].ravel())) == FIRST_AND_LAST_BALLOT[model]

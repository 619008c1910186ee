"""Every public function that takes sets gives the same answer for our records and for lists of names."""

import pytest

import clones
from clones import Election, InputError, figures, generate, reshape
from clones.analysis import spoilers
from clones.analysis.examination import examine
from clones.analysis.pairs import pair_table
from clones.election import members_of

KIND = clones.Independent(w=1, b=3)
COUNCIL, BUDGET, TOWN = (
    generate.samples()[name].election for name in ("council", "neighbourhood-budget", "four-districts")
)


def names_in(election):
    return [list(group.members) for group in clones.find_lookalikes(election).groups]


OF_ONE_SET = {
    "measure": (COUNCIL, lambda e, one: clones.measure(e, KIND, one)),
    "check_group": (COUNCIL, clones.check_group),
    "expected_support": (COUNCIL, lambda e, one: clones.expected_support(e, KIND, one)),
    "clone_tree": (COUNCIL, clones.clone_tree),
    "by_segment": (TOWN, lambda e, one: clones.by_segment(e, one, "district")),
    "leave_out_candidates": (COUNCIL, reshape.leave_out_candidates),
    "keep_one": (COUNCIL, lambda e, one: spoilers.keep_one(e, one, names_in(e)[0][0])),
    "compare": (COUNCIL, lambda e, one: spoilers.compare(e, spoilers.keep_one(e, "Oak", "Oak"), one)),
    "examine": (COUNCIL, lambda e, one: examine(e, one).steps),
    "pair_table": (COUNCIL, lambda e, one: pair_table(e, one).closest()),
    "heatmap": (COUNCIL, lambda e, one: figures.heatmap(e, KIND, names_in(e), focus=one)),
}
OF_SEVERAL_SETS = {
    "single_peaked_voters": (
        COUNCIL,
        lambda e, sets: clones.single_peaked_voters(e, clones.find_axis(e).order, sets),
    ),
    "group_effects": (COUNCIL, spoilers.group_effects),
    "seat_effects": (COUNCIL, lambda e, sets: spoilers.seat_effects(e, sets, seats=3)),
    "group_funding": (BUDGET, spoilers.group_funding),
    "funding_bars": (BUDGET, figures.funding_bars),
    "against_reshuffles": (COUNCIL, figures.against_reshuffles),
    "heatmap": (COUNCIL, lambda e, sets: figures.heatmap(e, KIND, sets)),
    "network_diagram": (COUNCIL, lambda e, sets: figures.network_diagram(e, KIND, sets)),
    "runoff_flows": (COUNCIL, lambda e, sets: figures.runoff_flows(e, spoilers.follow_votes(e), sets)),
    "seat_flows": (COUNCIL, lambda e, sets: figures.seat_flows(e, spoilers.count_seats(e, 3), sets)),
    "segment_backers": (TOWN, lambda e, sets: figures.segment_backers(e, "district", sets)),
}


def forms(election):
    """The election's groups as look-alike records, as clones, and as names that can be read only once."""
    kind = clones.Overlap(0.5, 3) if election.is_approval else KIND
    groups = clones.find_lookalikes(election).groups
    assert groups
    return groups, [clones.measure(election, kind, g.members) for g in groups], map(iter, names_in(election))


@pytest.mark.parametrize("name", OF_ONE_SET)
def test_one_set(name):
    election, ask = OF_ONE_SET[name]
    expected = ask(election, names_in(election)[0])
    for sets in forms(election):
        assert ask(election, next(iter(sets))) == expected
    with pytest.raises(InputError, match="by name"):
        ask(election, names_in(election))


@pytest.mark.parametrize("name", OF_SEVERAL_SETS)
def test_several_sets(name):
    election, ask = OF_SEVERAL_SETS[name]
    expected = ask(election, names_in(election))
    for sets in forms(election):
        assert ask(election, sets) == expected
    found = clones.find_lookalikes(election)
    for mistake in (names_in(election)[0], found, found.groups[0]):
        with pytest.raises(InputError, match="a list of sets"):
            ask(election, mistake)


@pytest.mark.parametrize("name", sorted(OF_SEVERAL_SETS.keys() - {"seat_effects", "segment_backers"}))
def test_a_partition_with_single_candidates(name):
    election, ask = OF_SEVERAL_SETS[name]
    kind = clones.Overlap(0.5, 2) if election.is_approval else clones.Independent(w=200, b=2)
    parts = clones.find_partition(election, kind).groups
    parts = [part for part in parts if len(part.members) == 1 or list(part.members) in names_in(election)]
    assert {len(part.members) for part in parts} == {1, 2}
    assert ask(election, parts) == ask(election, [part.members for part in parts])


@pytest.mark.parametrize(
    ("candidates", "text", "expected"),
    [
        ("ABC", "AB", ("A", "B")),
        (["A", "B", "A 2"], "AB", ("A", "B")),
        (["A", "B", "AB"], "AB", ("AB",)),
        (["Ash", "Oak"], "Oak", ("Oak",)),
        (["Ash", "O", "k"], "Oak", ("Oak",)),
        (list(map(str, range(1, 16))), "21", ("21",)),
    ],
)
def test_a_string_is_split_only_where_it_cannot_be_a_name(candidates, text, expected):
    assert members_of(Election.from_orders([candidates], candidates), text) == expected

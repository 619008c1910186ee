from dataclasses import replace

from clones import find_lookalikes, generate
from clones.lookalikes import is_known
from clones.ui.shelf import HOURS_KEPT, Kept, Shelf
from clones.ui.sources import Source


def kept(seed):
    return Kept(Source(generate.impartial(10, 50, seed=seed), "Mine"))


def test_past_its_bytes_the_longest_unused_makes_room():
    items = [kept(seed) for seed in range(3)]
    shelf = Shelf(most_bytes=2 * items[0].num_bytes)
    for number in (0, 1, 0, 2):
        shelf.put(items[number])
    assert [bool(shelf.get(item.source.secret)) for item in items] == [True, False, True]


def test_an_election_goes_some_hours_after_its_last_use():
    hours, item = [0], kept(0)
    shelf = Shelf(clock=lambda: 3600 * hours[0])
    shelf.put(item)
    hours[0] = HOURS_KEPT - 1
    shelf.put(item)
    hours[0] = HOURS_KEPT + 1
    assert shelf.get(item.source.secret).source.election == item.source.election
    hours[0] = 2 * HOURS_KEPT
    assert shelf.get(item.source.secret) is None


def test_dropping_a_poll_leaves_the_rest_in_their_order_of_use():
    items = [kept(0), kept(1), Kept(replace(kept(2).source, ballots_of="BCD234")), kept(3), kept(4)]
    shelf = Shelf(most_bytes=3 * items[0].num_bytes)
    for number in (0, 1, 2):
        shelf.put(items[number])
    shelf.get(items[0].source.secret)
    shelf.drop_poll("BCD234")
    assert shelf.get(items[2].source.secret) is None
    for number in (3, 4):
        shelf.put(items[number])
    assert [bool(shelf.get(item.source.secret)) for item in items] == [True, False, False, True, True]


def test_what_visitors_compute_does_not_pile_up_on_the_shelf():
    shelf, item = Shelf(), kept(0)
    shelf.put(item)
    for election in (item.source.election, shelf.get(item.source.secret).source.election):
        find_lookalikes(election)
    assert not is_known(shelf.get(item.source.secret).source.election)

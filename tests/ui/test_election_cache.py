from dataclasses import replace

from clones import find_lookalikes, generate
from clones.lookalikes import is_known
from clones.ui.election_cache import HOURS_KEPT, ElectionCache, Kept
from clones.ui.sources import Source


def kept(seed):
    return Kept(Source(generate.impartial(10, 50, seed=seed), "Mine"))


def test_past_its_bytes_the_longest_unused_makes_room():
    items = [kept(seed) for seed in range(3)]
    cache = ElectionCache(most_bytes=2 * items[0].num_bytes)
    for number in (0, 1, 0, 2):
        cache.put(items[number])
    assert [bool(cache.get(item.source.secret)) for item in items] == [True, False, True]


def test_an_election_goes_some_hours_after_its_last_use():
    hours, item = [0], kept(0)
    cache = ElectionCache(clock=lambda: 3600 * hours[0])
    cache.put(item)
    hours[0] = HOURS_KEPT - 1
    cache.put(item)
    hours[0] = HOURS_KEPT + 1
    assert cache.get(item.source.secret).source.election == item.source.election
    hours[0] = 2 * HOURS_KEPT
    assert cache.get(item.source.secret) is None


def test_dropping_a_poll_leaves_the_rest_in_their_order_of_use():
    items = [kept(0), kept(1), Kept(replace(kept(2).source, ballots_of="BCD234")), kept(3), kept(4)]
    cache = ElectionCache(most_bytes=3 * items[0].num_bytes)
    for number in (0, 1, 2):
        cache.put(items[number])
    cache.get(items[0].source.secret)
    cache.drop_poll("BCD234")
    assert cache.get(items[2].source.secret) is None
    for number in (3, 4):
        cache.put(items[number])
    assert [bool(cache.get(item.source.secret)) for item in items] == [True, False, False, True, True]


def test_what_visitors_compute_does_not_pile_up_in_the_cache():
    cache, item = ElectionCache(), kept(0)
    cache.put(item)
    for election in (item.source.election, cache.get(item.source.secret).source.election):
        find_lookalikes(election)
    assert not is_known(cache.get(item.source.secret).source.election)

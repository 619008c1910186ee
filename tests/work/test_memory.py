import threading
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import pytest

from clones import Election, InputError, find_clones
from clones.work import Memory, key_of


def test_the_longest_unused_answers_make_room_by_their_size():
    memory = Memory(120_000)
    for key in "abac":
        memory.recall(key, partial(bytes, 10_000))
    assert memory.recall("vast", partial(bytes, 120_000)) == bytes(120_000)
    assert [key for key in ("a", "b", "c", "vast") if memory.get(key)] == ["a", "c"]


def test_only_a_final_answer_lasts_and_nothing_replaces_it():
    now = [0]
    memory = Memory(100_000, lambda: now[0])
    memory.put("rough", 1, is_final=False)
    for value, is_final in [(1, False), (2, True), (3, False), (4, True)]:
        memory.put("proved", value, is_final)
    assert memory.get("rough") == 1
    now[0] = 10**6
    assert (memory.get("rough"), memory.get("proved")) == (None, 2)


def test_one_computation_serves_all_who_ask_at_once():
    memory, asking, computed = Memory(100_000), threading.Semaphore(0), []

    def compute():
        for _ in range(8):
            asking.acquire(timeout=5)
        computed.append(1)
        return "answer"

    def ask(_):
        asking.release()
        return memory.recall("key", compute)

    with ThreadPoolExecutor(8) as threads:
        assert set(threads.map(ask, range(8))) == {"answer"}
    assert computed == [1]


def test_a_failure_is_not_remembered():
    memory = Memory(100_000)
    with pytest.raises(InputError):
        memory.recall("key", partial(Election, "AA", []))
    assert memory.recall("key", lambda: 1) == 1


def test_a_key_tells_elections_apart_by_their_ballots():
    keys = [key_of(partial(find_clones, Election("AB", [(n, "AB")]), limit=5)) for n in (1, 1, 2)]
    assert keys[0] == keys[1] != keys[2]

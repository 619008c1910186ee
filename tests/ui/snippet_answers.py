"""For each JSON format, a check that the variables of Share's Python, `ran`, hold the answer `shown`."""

import json


def plain(value):
    return json.loads(json.dumps(value))


def found_sets(clones):
    return [(list(clone.members), clone.support) for clone in clones]


def shown_sets(rows):
    return [(row["members"], row["support"]) for row in rows]


def info(ran, shown):
    assert (list(ran.e.candidates), ran.e.num_voters) == (shown["candidates"], shown["num_voters"])


def structure(ran, shown):
    found = ran.s.clones if hasattr(ran, "s") else ran.best
    assert found and sorted(found_sets(found)) == sorted(shown_sets(shown["clones"]))
    assert [list(getattr(best, "members", best)) for best in ran.best] == [shown["clones"][0]["members"]]


def partition(ran, shown):
    assert found_sets(ran.printed[0] if ran.printed else ran.p.groups) == shown_sets(shown["groups"])


def lookalikes(ran, shown):
    assert found_sets(ran.found.groups) == shown_sets(shown["groups"])
    assert ran.found.enough_voters == shown["enough_voters"]


def voters(ran, shown):
    assert [
        (list(each.members), [row._asdict() for row in each.rows], each.mostly) for each in ran.totals
    ] == [(group["members"], group["rows"], group["mostly"]) for group in shown["groups"]]


def pairs(ran, shown):
    found = [(pair.first, pair.second, pair.share) for pair in ran.closest]
    assert (
        found
        and found == [(row["first"], row["second"], row["share"]) for row in shown["pairs"]][: len(found)]
    )


def tree(ran, shown):
    assert (list(ran.tree.order), ran.tree.num_clones) == (shown["order"], shown["num_clones"])


def examination(ran, shown):
    assert (list(ran.found.members), ran.verdict) == (shown["members"], shown["is_clone"])
    assert [breaker.ballot + 1 for breaker in ran.breakers] == [row["ballot"] for row in shown["breakers"]]


def spoilers(ran, shown):
    assert plain(list(map(vars, ran.outcomes))) == shown["outcomes"]


def lookalike_spoilers(ran, shown):
    assert [(list(group.members), [one.effect for one in group.outcomes]) for group in ran.effects] == [
        (group["members"], [one["effect"] for one in group["outcomes"]]) for group in shown["groups"]
    ]


def seats(ran, shown):
    assert [(list(group.members), list(group.as_voted), group.weakest) for group in ran.effects] == [
        (group["members"], shown["elected"], group["weakest"]) for group in shown["groups"]
    ]


def funding(ran, shown):
    assert plain(list(map(vars, ran.funding))) == shown["groups"]


def lesson(ran, shown):
    (answer,) = ran.printed
    if isinstance(answer, dict):
        assert {rule: " and ".join(names) for rule, names in answer.items()} == {
            row["Rule"]: row["Both walks"] for row in shown["winners"]
        }
    elif hasattr(answer, "members"):
        assert found_sets([answer])[0] in shown_sets(shown["clones"])
    else:
        assert found_sets(answer) == shown_sets(row for row in shown["clones"] if row["striking"])


def labels(ran, shown):
    assert {value: (list(c.members), c.reason) for value, c in ran.checks.items()} == {
        row["value"]: (row["members"], row["reason"]) for row in shown["labels"]
    }


def search_steps(ran, shown):
    found = {frozenset(step["evidence"]) for step in shown["steps"] if step["outcome"] == "found"}
    assert found and set(map(frozenset, ran.printed[0])) == found


def reduction(ran, shown):
    assert list(ran.r.election.candidates) == shown["candidates"]
    assert plain(ran.printed[0]) == shown["solution"]


CHECKS = {
    check.__name__.replace("_", "-"): check
    for check in (
        *(info, structure, partition, lookalikes, pairs, tree, examination, labels, voters),
        *(spoilers, lookalike_spoilers, seats, funding, lesson, search_steps, reduction),
    )
}

import json
import math
import random
import tarfile
from fractions import Fraction

import pytest

import clones
from clones import Election, InputError
from clones.analysis.spoilers import count_seats, elected
from clones.counting.seats import WHOLE
from tests.brute_force import random_election, some


def by_the_rules(election, seats):
    """The winners and each stage's totals, paper by paper in fractions."""
    papers = []
    for count, tiers in election.ballots:
        names = [
            tier[0] for tier in tiers[: next((n for n, t in enumerate(tiers) if len(t) > 1), len(tiers))]
        ]
        if names:
            papers.append({"count": count, "names": names, "value": Fraction(1), "with": names[0]})
    quota = sum(paper["count"] for paper in papers) // (seats + 1) + 1
    continuing, winners, settled, stages = list(election.candidates), [], set(), []

    def history(name):
        return [stage[name] for stage in reversed(stages)]

    while True:
        totals = {name: quota if name in settled else 0 for name in election.candidates}
        for paper in papers:
            if paper["with"]:
                totals[paper["with"]] += paper["count"] * paper["value"]
        stages.append(totals)
        all_fit = len(winners) + len(continuing) <= seats
        winners += sorted((c for c in continuing if all_fit or totals[c] >= quota), key=history, reverse=True)
        continuing = [name for name in continuing if name not in winners]
        if len(winners) == seats or not continuing:
            return tuple(winners), stages
        if over := [name for name in election.candidates if totals[name] > quota]:
            settled.add(source := max(over, key=history))
            share = (totals[source] - quota) / totals[source]
        else:
            continuing.remove(source := min(reversed(continuing), key=history))
            share = 1
        for paper in (paper for paper in papers if paper["with"] == source):
            paper["value"] = Fraction(math.floor(paper["value"] * share * 10**5), 10**5)
            paper["with"] = next((name for name in paper["names"] if name in continuing), None)


def random_counts(seed):
    rng = random.Random(seed)
    for _ in range(some(600)):
        election = random_election(rng, most_ballots=12)
        yield election, rng.randint(1, election.num_candidates)


def test_the_count_follows_the_rules():
    for election, seats in random_counts("rules"):
        winners, stages = by_the_rules(election, seats)
        assert elected(election, seats) == winners
        votes = count_seats(election, seats).votes[:, :-1].tolist()
        assert votes == [[stage[name] * WHOLE for name in election.candidates] for stage in stages]


def test_the_seats_are_filled_and_only_rounding_loses_votes():
    for election, seats in random_counts("filled"):
        count = count_seats(election, seats)
        assert len(set(elected(election, seats))) == seats
        totals = count.votes.sum(axis=1).tolist()
        for move, before, after in zip(count.moves, totals, totals[1:], strict=False):
            assert 0 <= before - after < (election.num_voters if move.is_surplus else 1)


def test_a_perfect_group_with_more_than_k_quotas_wins_k_seats_or_all_that_it_can():
    rng, tried = random.Random("proportional"), 0
    for _ in range(some(600)):
        names = list("ABCDEFGH"[: rng.randint(3, 8)])
        size, seats = rng.randint(2, len(names) - 1), rng.randint(1, len(names) - 1)
        group, others = names[:size], names[size:]
        ballots, backers = [], 0
        for _ in range(rng.randint(2, 12)):
            count, at = rng.randint(1, 200), rng.choice([0, rng.randint(0, len(others))])
            rest = rng.sample(others, len(others))
            ballots.append((count, [*rest[:at], *rng.sample(group, size), *rest[at:]]))
            backers += count * (at == 0)
        election = Election(rng.sample(names, len(names)), ballots)
        k = (backers - 1) // count_seats(election, seats).quota
        assert len(set(group).intersection(elected(election, seats))) >= min(k, size)
        tried += k > 1
    assert tried > 20


def test_a_surplus_moves_every_paper_at_five_decimals():
    count = count_seats(Election("ABCD", [(5, "AB"), (2, "A"), (2, "C"), (1, "B"), (1, "D")]), 2)
    assert count.quota == 4
    assert count.votes[1].tolist() == [400_000, 100_000 + 5 * 42_857, 200_000, 100_000, 2 * 42_857]


def test_a_tie_goes_by_the_latest_stage_that_differed_and_else_is_marked():
    election = Election("ABCD", [(5, "A"), (2, "B"), (3, "C"), (1, "DB")])
    count = count_seats(election, 2)
    assert (elected(election, 2), count.drew_lots) == (("A", "C"), False)
    assert count_seats(Election("AB", [(1, "A"), (1, "B")]), 1).drew_lots


def test_the_most_voters_do_not_overflow():
    election = Election("ABC", [(7 * 10**14, "AB"), (10**14, "B"), (2 * 10**14, "C")])
    assert elected(election, 2) == by_the_rules(election, 2)[0] == ("A", "B")


@pytest.mark.parametrize(
    ("seats", "words"), [(None, "how many seats"), (0, "number of seats"), (1.5, "seats")]
)
def test_seats_must_be_known_and_whole(seats, words):
    with pytest.raises(InputError, match=words):
        elected(Election("AB", [(1, "AB")]), seats)


def test_the_real_winners_of_scottish_wards(corpus):
    known, found = json.loads((corpus.parent / "seats.json").read_bytes()), {}
    with tarfile.open(corpus / "scotland-half.tar.xz") as archive:
        for member in archive:
            if (name := "/".join(member.name.split("/")[-2:])) in known:
                ward = clones.read(archive.extractfile(member))
                found[name] = sorted(column + 1 for column in ward.indices(elected(ward)))
    assert found == {name: sorted(winners) for name, winners in known.items()}


def test_thousands_of_candidates_are_counted_and_more_are_refused():
    def election(size):
        return Election([f"c{number}" for number in range(size)], [(6, ["c7", "c8"]), (1, ["c9"])])

    assert elected(election(1_500), 2) == ("c7", "c8")
    with pytest.raises(InputError, match="at most 3,000"):
        elected(election(3_001), 2)

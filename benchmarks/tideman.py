"""Independent clones against pref_voting's `tideman_clone_sets`."""

import time
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import clones
from benchmarks.common import print_table, read, timed

FILES = ["00014-00000001.soc", "00035-00000002.soc", "00009-00000001.soc", "00006-00000003.soc"]


def run(folder: Path) -> None:
    from pref_voting.profiles import Profile
    from pref_voting.variable_candidate_axioms import tideman_clone_sets

    def rows() -> Iterator[list[object]]:
        for file in FILES:
            election = read(folder / file)
            w = -(-election.num_voters // 4)
            kind = clones.Independent(w, b=election.num_candidates - 1)
            ours, our_time = timed(partial(clones.find_clones, kind=kind), election)
            profile = Profile(election.order.tolist(), rcounts=election.counts.tolist())
            start = time.perf_counter()
            theirs = tideman_clone_sets(profile, epsilon=election.num_voters - w)
            their_time = time.perf_counter() - start
            same = {frozenset(election.names(s)) for s in theirs} == {
                frozenset(c.members) for c in ours.clones
            }
            times = f"{our_time * 1000:.1f}", f"{their_time:.2f}", f"{their_time / our_time:,.0f}"
            yield [file, w, len(ours.clones), "yes" if same else "NO", *times]

    header = ["file", "w", "clones", "same sets", "ours, ms", "pref_voting, s", "ratio"]
    print_table("Independent clones against pref_voting", header, rows())

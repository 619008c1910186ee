"""What the manual and the Share menu have given out. If one of these fails, restore the name."""

import inspect
import subprocess
import sys
from importlib import import_module

import pytest

from benchmarks.dashboard import ROOT
from clones import find_lookalikes, generate
from clones.sharing import records

RELEASED = {
    "clones": """METHODS AmbiguousInput Approximate Clone CloneTree Election Hybrid Independent InputError
        Kind Partition Perfect Structure Subelection approximate_clone_pools chance_support clone_tree
        find_approximate_clone find_clones find_partition measure read write Lookalikes Overlap
        expected_support find_lookalikes Axis find_axis single_peaked_voters""",
    "clones.generate": """samples gapminder planted impartial mallows urn euclidean single_peaked
        single_crossing group_separable independent_set_to_approximate_clone
        independent_sets_to_approximate_partition exact_cover_to_approximate_partition
        exact_cover_to_independent_partition exact_cover_to_subelection_partition
        perfect_code_to_independent_partition clique_to_subelection_partition Planted Reduction
        planted_approvals random_approvals""",
    "clones.analysis.advice": "advise",
    "clones.analysis.examination": "examine",
    "clones.analysis.network": "drawable families",
    "clones.analysis.pairs": "pair_table",
    "clones.analysis.spoilers": "RULES add_clone compare follow_votes group_effects keep_one winners",
    "clones.analysis.survey": "COLUMNS Totals survey_election survey_folder",
    "clones.analysis.trade_offs": "explore",
    "clones.figures": """against_reshuffles heatmap network_diagram pair_heatmap rankings runoff_flows
        support_curve tree_diagram""",
    "clones.figures.trade_offs": "curves",
    "clones.lookalikes": """Baseline Comparison Lookalikes baseline_of compare expected_support is_known
        Family LineFit line_fit""",
    "clones.polls": "NoSuchPoll NotSaved Poll Polls",
    "clones.real_votes": "RealVote catalogue fetch is_saved named save",
    "clones.reshape": """as_approval candidates_everyone_ranks complete_ballots_only leave_out_candidates
        leave_out_voters""",
    "clones.sharing.report": "page_for",
    "clones.survey": "survey_election survey_folder",
}
MEMBERS = {
    "clones.Election": "from_approvals from_ranks",
    "clones.polls.Polls": "cast create delete election for_host for_voter result update",
}
SNIPPET = """
import clones
from clones.figures.trade_offs import curves
from clones import generate
from clones.analysis import spoilers
from clones.analysis.advice import advise
from clones.analysis.trade_offs import explore

e = generate.samples()['music-club'].election
found = explore(e, clones.Independent(w=10, b=2), hybrid_q=1)
best = advise(e, found.curve).point
print(best.kind, len(curves(e, found, 'w', best).data) > 3, spoilers.RULES[0])
"""


@pytest.mark.parametrize("path", RELEASED)
def test_a_released_name_is_where_it_was(path):
    module = import_module(path)
    assert [name for name in RELEASED[path].split() if inspect.ismodule(getattr(module, name))] == []


@pytest.mark.parametrize("path", MEMBERS)
def test_a_released_method_is_where_it_was(path):
    module, _, name = path.rpartition(".")
    assert set(MEMBERS[path].split()) <= set(dir(getattr(import_module(module), name)))


def test_look_alikes_keep_their_arguments_fields_and_keys():
    election = generate.samples()["council"].election
    found = find_lookalikes(election, b=4, seed=0)
    fields = {"groups", "leftovers", "enough_voters", "b", "num_reshuffles", "num_sampled"}
    record = records.of_lookalikes(election, found)
    assert fields <= set(dir(found)) & record.keys()
    shared = {"members", "support", "expected", "rankers", "rankers_support"}
    assert shared | {"spread", "ratio", "excess", "is_striking", "is_left_over"} <= set(dir(found.groups[0]))
    for row in (record["groups"][0], records.lookalike_rows(found)[0]):
        assert shared | {"expected_low", "expected_high"} <= row.keys()


def test_shared_python_runs_in_a_fresh_process():
    ran = subprocess.run(
        [sys.executable, "-c", SNIPPET], cwd=ROOT, capture_output=True, text=True, check=True
    )
    assert ran.stdout == "Independent(w=6, b=2) True Plurality\n"

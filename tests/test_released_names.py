"""What the manual and the Share menu have given out. If one of these fails, restore the name."""

import inspect
import subprocess
import sys
from importlib import import_module

import pytest

from benchmarks.dashboard import ROOT

RELEASED = {
    "clones": """METHODS AmbiguousInput Approximate Clone CloneTree Election Hybrid Independent InputError
        Kind Partition Perfect Structure Subelection approximate_clone_pools chance_support clone_tree
        find_approximate_clone find_clones find_partition measure read write""",
    "clones.generate": """samples gapminder planted impartial mallows urn euclidean single_peaked
        single_crossing group_separable independent_set_to_approximate_clone
        independent_sets_to_approximate_partition exact_cover_to_approximate_partition
        exact_cover_to_independent_partition exact_cover_to_subelection_partition
        perfect_code_to_independent_partition clique_to_subelection_partition""",
    "clones.analysis.advice": "advise",
    "clones.analysis.examination": "examine",
    "clones.analysis.network": "drawable families",
    "clones.analysis.pairs": "pair_table",
    "clones.analysis.spoilers": "RULES add_clone compare keep_one winners",
    "clones.analysis.survey": "survey_election survey_folder",
    "clones.analysis.trade_offs": "explore",
    "clones.figures": "heatmap network_diagram pair_heatmap rankings support_curve tree_diagram",
    "clones.figures.trade_offs": "curves",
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


def test_shared_python_runs_in_a_fresh_process():
    ran = subprocess.run(
        [sys.executable, "-c", SNIPPET], cwd=ROOT, capture_output=True, text=True, check=True
    )
    assert ran.stdout == "Independent(w=6, b=2) True Plurality\n"

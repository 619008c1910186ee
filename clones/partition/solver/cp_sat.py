"""Running CP-SAT on a model whose objective is the number of groups."""

import math
from collections.abc import Callable, Iterable
from typing import Any

from clones.partition.search import Part

Model = Any
Values = Callable[[Any], int]


def new_model() -> Model:
    from ortools.sat.python import cp_model  # Takes a second, which most searches never need to spend.

    return cp_model.CpModel()


def new_solver(seconds: float) -> Any:
    """One worker, because a race between workers would give different answers from run to run."""
    from ortools.sat.python import cp_model

    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds = min(seconds, 1e9)
    solver.parameters.num_workers = 1
    solver.parameters.linearization_level = 2
    solver.parameters.catch_sigint_signal = False
    return solver


def minimize(
    part: Part,
    model: Model,
    num_groups: Any,
    read_groups: Callable[[Values], Iterable[int]],
    exact: bool = True,
) -> None:
    """Look for fewer groups than `part` has. Only an `exact` model can prove a bound."""
    from ortools.sat.python import cp_model

    class Listener(cp_model.CpSolverSolutionCallback):
        def on_solution_callback(self) -> None:
            part.offer(read_groups(self.value))
            part.search.report()
            if part.search.is_decided:
                self.stop_search()

    def on_bound(bound: float) -> None:
        if exact and math.isfinite(bound):
            part.at_least(min(math.ceil(bound - 1e-6), len(part.groups), most + 1))

    most = part.most_useful
    model.add_linear_constraint(num_groups, part.lower, most)
    model.minimize(num_groups)
    part.search.report()
    part.search.check()
    solver = new_solver(part.search.deadline.remaining)
    # With coefficients past 32 bits, the presolve of OR-Tools 9.15 can cut off the optimum.
    solver.parameters.cp_model_presolve = part.search.election.num_voters < 2**30
    solver.best_bound_callback = on_bound
    if solver.solve(model, Listener()) in (cp_model.OPTIMAL, cp_model.INFEASIBLE) and exact:
        part.at_least(min(len(part.groups), most + 1))

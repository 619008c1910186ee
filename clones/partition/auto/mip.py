"""Set partitioning by SCIP, whose cutting planes close the last gap far sooner than CP-SAT does."""

import math
from collections.abc import Iterable

from clones.deadline import OutOfTime
from clones.partition.auto.cover_search import round_up
from clones.partition.search import Part
from clones.structure.bitsets import bits, mask_of

_SECONDS_PER_COLUMN = 2e-5  # Spent on loading and freeing the model, where SCIP's time limit does not reach.


def solve(part: Part, clones: Iterable[list[int]]) -> None:
    """`clones` holds every clone that a better partition could use."""
    from ortools.linear_solver import pywraplp

    search = part.search
    solver = pywraplp.Solver.CreateSolver("SCIP")
    objective = solver.Objective()
    rows = {candidate: solver.Constraint(1, 1) for candidate in bits(part.candidates)}
    columns = {}
    for source in (clones, (list(bits(group)) for group in part.groups), ([c] for c in rows)):
        for members in source:
            search.check()
            if (mask := mask_of(members)) not in columns:
                columns[mask] = solver.BoolVar("")
                objective.SetCoefficient(columns[mask], 1)
                for candidate in members:
                    rows[candidate].SetCoefficient(columns[mask], 1)
    best = set(part.groups)
    solver.SetHint(list(columns.values()), [mask in best for mask in columns])
    stops = ["misc/catchctrlc = FALSE", f"limits/primal = {part.enough + 0.5}"]
    if search.asked is not None:
        stops.append(f"limits/dual = {part.most_useful + 0.5}")
    solver.SetSolverSpecificParametersAsString("\n".join(stops))
    seconds = min(search.deadline.remaining, 1e6) - _SECONDS_PER_COLUMN * len(columns)
    if seconds <= 0:
        raise OutOfTime
    solver.SetTimeLimit(1 + int(1000 * seconds))
    search.report()
    settings = pywraplp.MPSolverParameters()
    settings.SetDoubleParam(settings.RELATIVE_MIP_GAP, 0)
    if solver.Solve(settings) in (solver.OPTIMAL, solver.FEASIBLE):
        part.offer(mask for mask, variable in columns.items() if variable.solution_value() > 0.5)
        if math.isfinite(objective.BestBound()):
            part.at_least(min(round_up(max(0, objective.BestBound())), len(part.groups)))
    search.check()

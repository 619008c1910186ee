"""The linear relaxation of set partitioning, solved by bringing in clones as they become worthwhile."""

from collections.abc import Callable, Iterable
from typing import Any

import numpy as np

from clones.deadline import OutOfTime
from clones.election import Array
from clones.partition.auto.cover_search import TOLERANCE, round_up
from clones.partition.search import Part
from clones.partition.table import CloneTable
from clones.structure.bitsets import bits, mask_of

Pricing = Callable[[Array, Array], tuple[list[list[int]], float | None]]
"""Given prices and booleans for the free candidates: clones of them that cost more than 1 and, if it
is known, the most that any costs."""


_NEARLY_CHOSEN = 0.7


def dearest_clones(table: CloneTable, prices: Array, free: Array) -> tuple[list[list[int]], float]:
    """The `Pricing` of a table. One clone for each candidate helps more than the top few do."""
    costs = table.totals(np.where(free, prices, -np.inf))
    rows = np.flatnonzero(costs > 1 + TOLERANCE)
    if len(rows) > 2 * len(prices):
        rows = rows[np.argsort(costs[rows], kind="stable")]
        rows = rows[np.unique(table.take(rows).greatest(np.arange(len(rows)), len(prices)))]
    return table.take(rows).clones, float(costs.max(initial=0))


class Relaxation:
    def __init__(self, part: Part, pricing: Pricing) -> None:
        from ortools.linear_solver import pywraplp

        self._part = part
        self._pricing = pricing
        self._solver = pywraplp.Solver.CreateSolver("GLOP")
        self._solver.SetSolverSpecificParametersAsString("use_preprocessing: false use_scaling: false")
        self._objective = self._solver.Objective()
        self._rows = {candidate: self._solver.Constraint(1, 1) for candidate in bits(part.candidates)}
        self._columns: dict[int, Any] = {}
        self._everyone = np.zeros(part.search.election.num_candidates, bool)
        self._everyone[list(self._rows)] = True
        self.add([candidate] for candidate in self._rows)
        self.add(list(bits(group)) for group in part.groups)

    def add(self, clones: Iterable[list[int]]) -> int:
        before = len(self._columns)
        for members in clones:
            if (mask := mask_of(members)) not in self._columns:
                self._columns[mask] = variable = self._solver.NumVar(0, self._solver.infinity(), "")
                self._objective.SetCoefficient(variable, 1)
                for candidate in members:
                    self._rows[candidate].SetCoefficient(variable, 1)
        return len(self._columns) - before

    def bound(self, prices: Array) -> Array:
        """Raise the part's lower bound, and return the best prices found, starting from valid ones."""
        part = self._part
        while True:
            duals = self._solve()
            clones, dearest = self._pricing(duals, self._everyone)
            if dearest is not None and (valid := duals / max(1.0, dearest)).sum() > prices.sum():
                prices = valid
                part.at_least(round_up(prices.sum()))
            if part.proved or not self.add(clones):
                return prices

    def dive(self, kept: Iterable[int] = ()) -> None:
        """Look for a better partition: commit to the clones with the largest shares, and solve again."""
        part = self._part
        committed = list(kept)
        while not part.proved:
            value, shares = self._committed_to(committed)
            if round_up(value) >= len(part.groups):
                return
            used = sorted(shares, key=lambda mask: (-shares[mask], -mask.bit_count()))
            part.offer(_disjoint(used))
            fractional = [mask for mask in used if shares[mask] < 1]
            if not fractional:
                return
            committed = _disjoint([*(mask for mask in used if shares[mask] > _NEARLY_CHOSEN), fractional[0]])

    def dive_again(self, prices: Array, rounds: int) -> None:
        """Keep some of the best partition's least wasteful groups, and dive on the rest."""
        part, rng = self._part, np.random.default_rng(0)
        for _ in range(rounds):
            if part.proved:
                return
            groups = [group for group in part.groups if group.bit_count() > 1]
            self.add(list(bits(group)) for group in groups)
            worth = np.array([prices[list(bits(group))].sum() for group in groups]) + rng.normal(
                0, 0.1, len(groups)
            )
            self.dive(groups[i] for i in np.argsort(-worth)[: int(len(groups) * rng.uniform(0.1, 0.5))])

    def _committed_to(self, clones: list[int]) -> tuple[float, dict[int, float]]:
        """The relaxation's value with these clones chosen, and the share that it takes of each clone."""
        free = self._everyone.copy()
        free[list(bits(sum(clones)))] = False
        for mask in clones:
            self._columns[mask].SetLb(1)
        while self.add(self._pricing(self._solve(), free)[0]):
            pass
        value = self._objective.Value()
        shares = {mask: round(variable.solution_value(), 6) for mask, variable in self._columns.items()}
        for mask in clones:
            self._columns[mask].SetLb(0)
        return value, {mask: share for mask, share in shares.items() if share and mask.bit_count() > 1}

    def _solve(self) -> Array:
        search = self._part.search
        search.check()
        self._solver.SetTimeLimit(1 + int(1000 * min(search.deadline.remaining, 1e6)))
        if self._solver.Solve() != self._solver.OPTIMAL:
            raise OutOfTime
        duals = np.zeros(len(self._everyone))
        duals[self._everyone] = [row.dual_value() for row in self._rows.values()]
        return duals


def _disjoint(masks: Iterable[int]) -> list[int]:
    """Each mask that misses all those kept before it."""
    kept, taken = [], 0
    for mask in masks:
        if not mask & taken:
            kept.append(mask)
            taken |= mask
    return kept

"""What the ballots say about one set of candidates. The tests in `rule.py` judge these figures."""

from collections.abc import Iterable
from functools import cached_property

import numpy as np

from clones.election import Array
from clones.kinds import together
from clones.lookalikes.affinity import Affinity, affinity
from clones.lookalikes.baseline import Baseline, Comparison
from clones.lookalikes.cohesion import Cohesion
from clones.lookalikes.likeness import measure_likeness
from clones.lookalikes.linkage import Node, tree

Members = tuple[int, ...]
"""A set of candidates, as their indices in rising order."""

# A run's support must exceed the expected by this share of those who rank a member. A smaller excess can come
# from voters who just number the ballot paper from top to bottom.
_LEAST_RUN_SHARE = 0.2
_NOISE_MARGIN = 1.5  # A variance from a few outsiders is itself uncertain, so we allow for more noise.


class Measures:
    """The figures that are measured once for a whole election, and that serve every set.

    For k candidates and n voters, each reshuffle takes O(k² n).
    """

    def __init__(self, baseline: Baseline) -> None:
        self.baseline = baseline
        self.striking_sets = baseline.disjoint_striking_sets()
        self.runs = [members for members, share in self.striking_sets.items() if share > _LEAST_RUN_SHARE]
        """The small sets that many voters keep side by side, or approve together, beyond luck."""
        self.likeness = likeness = measure_likeness(baseline, [c for run in self.runs for c in run])
        self.branches = {self.members_of(node): node for node, _ in tree(likeness.closeness)}
        """The sets that average linkage joins, the closest first."""
        filled = np.bincount(baseline.profiles[0], minlength=baseline.election.num_candidates)
        self.room: Array = filled[likeness.candidates] / max(1, filled[likeness.candidates].sum())
        """For each compared candidate, its share of all the places that are filled on the ballots."""

    def members_of(self, node: Node) -> Members:
        return tuple(sorted(self.likeness.candidates[node.members].tolist()))

    def evidence(self, members: Members) -> "Evidence":
        return Evidence(self, members)

    def supports(self, sets: Iterable[Members]) -> list[Comparison]:
        """The voters who have each set together. Answers are remembered, and many at once are quicker."""
        election = self.baseline.election
        return self.baseline.compare(together(election, election.num_candidates), map(election.names, sets))


class Evidence:
    """The figures about one set. Each is computed when a test first asks, since most sets fail early.

    Average linkage repeatedly joins the two closest sets of candidates. A set's *subclusters* are the two
    parts that it joins last. The figures about subclusters and outsiders exist only if `is_comparable`, which
    means that every member was compared and at least one outsider was.
    """

    def __init__(self, measures: Measures, members: Members) -> None:
        self.measures, self.likeness = measures, measures.likeness
        self.members = members
        self.rows = frozenset(self.likeness.rows(members) or ())
        """The members' rows in the tables of `likeness`. It is empty if any member was not compared."""
        self.is_comparable = 0 < len(self.rows) < len(self.likeness.candidates)
        self.is_run = members in measures.runs
        self.is_branch = members in measures.branches

    @property
    def support(self) -> Comparison:
        return self.measures.supports([self.members])[0]

    @cached_property
    def cohesion(self) -> Cohesion:
        return self.measures.baseline.cohesion(self.members)

    @cached_property
    def mean_likeness(self) -> float:
        return self.likeness.mean(list(self.rows))

    @cached_property
    def subclusters(self) -> Node:
        return self.measures.branches.get(self.members) or self.likeness.subclusters(sorted(self.rows))

    @cached_property
    def outsiders(self) -> Array:
        return np.delete(np.arange(len(self.likeness.candidates)), list(self.rows))

    @property
    def best_total(self) -> float:
        """The set's total likeness, or that of its closest pair if that is more."""
        rows = list(self.rows)
        return max(self.likeness.total(rows), float(self.likeness.weighted[rows][:, rows].max()))

    @cached_property
    def link(self) -> float:
        """The mean closeness between the subclusters."""
        return self.subclusters.link(self.likeness.closeness)

    @cached_property
    def error(self) -> float:
        """The standard error of `link`."""
        left, right = self.subclusters
        return self.subclusters.link(self.likeness.deviation) / float(np.sqrt(len(left) * len(right)))

    @cached_property
    def nearest(self) -> float:
        """The greatest mean closeness of an outsider to either subcluster."""
        return float(self._outsiders_links().max())

    @cached_property
    def distances(self) -> tuple[float, float]:
        """One less the correlation: between the subclusters, and from either to its nearest outsider."""
        table = self.likeness.correlation
        nearest = max(table[subcluster].mean(axis=0)[self.outsiders].max() for subcluster in self.subclusters)
        return 1 - self.subclusters.link(table), 1 - float(nearest)

    @cached_property
    def rival(self) -> float:
        """The closeness of the nearest outsider, shrunk towards the mean of all outsiders by `_trust`."""
        mean = float(self._to_outsiders(self.likeness.closeness).mean())
        return mean + self._trust * (self.nearest - mean)

    @cached_property
    def lean(self) -> float:
        """The most by which an outsider is closer to one subcluster than the other, less a standard error."""
        one, other = self._outsiders_links()
        deviations = self._to_outsiders(self.likeness.deviation).mean(axis=0)
        errors = deviations * np.sqrt(sum(1 / len(subcluster) for subcluster in self.subclusters))
        return float((self._trust * np.abs(one - other) - errors).max())

    @property
    def lead(self) -> float:
        """How far `link` is ahead of `rival`."""
        return self.link - self.rival

    @cached_property
    def affinity(self) -> Affinity:
        return affinity(self.likeness, self.subclusters)

    def affinity_within(self, larger: "Evidence") -> Affinity:
        """Return the affinity, counting only the other members of a larger set as outsiders."""
        return affinity(self.likeness, self.subclusters, larger.rows)

    def _outsiders_links(self) -> Array:
        """Return the mean closeness of each subcluster (a row) to each outsider (a column)."""
        return np.array(
            [self.likeness.closeness[subcluster].mean(axis=0) for subcluster in self.subclusters]
        )[:, self.outsiders]

    def _to_outsiders(self, table: Array) -> Array:
        """Return the part of `table` with a row for each member and a column for each outsider."""
        return table[self.subclusters.members][:, self.outsiders]

    @cached_property
    def _trust(self) -> float:
        """How much of the differences among the outsiders is real, from 0 to 1.

        Among few voters, some outsider is close to a member by luck, which should not count against a run. So
        for a run we take the share of the outsiders' variance that noise does not explain, as in James-Stein
        shrinkage. With many voters it is nearly 1. For any other set it is exactly 1.
        """
        if not self.is_run:
            return 1.0
        noise = float(np.mean(self._to_outsiders(self.likeness.deviation) ** 2))
        variance = float(self._to_outsiders(self.likeness.closeness).var())
        return max(0.0, 1 - _NOISE_MARGIN * noise / max(variance, 1e-9))

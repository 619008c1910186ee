"""The form in which searches hand over clones."""

from typing import NamedTuple

from clones.election import Array


class Batch(NamedTuple):
    """Clones of one size: a row of candidates for each, in no set order, and its support."""

    members: Array
    support: Array

    @property
    def size(self) -> int:
        return int(self.members.shape[1])

    def take(self, rows: Array | slice) -> "Batch":
        return Batch(self.members[rows], self.support[rows])

"""Rough costs in microseconds, by which the two subelection searches take fair turns.

A clock would make the answer depend on the machine's load. Only their proportions matter, and a wrong one
costs time, never correctness.
"""

MASK_OPERATION = 0.15
PER_BALLOT_IN_MASK = 1 / 3000
WEIGHTS = 0.8
"""More for weighing a mask where some ballots have several voters."""
NODE = 3
"""Entering one node of a search tree."""
LOOP_STEP = 0.5
"""One turn of a Python loop over clones or ballots."""
PIVOT = 100
"""The NumPy calls that set up a pivot, before the microsecond that each ballot adds."""

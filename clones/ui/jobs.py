"""The dashboard's worker processes. Each sort of work has its own, so that none waits for another."""

from clones.work import CORES, Pool

SEARCHES = Pool(2 * CORES, idle_seconds=20)
REPORTS = Pool(2)
FILES = Pool(CORES)  # Never kept warm: a process would hold on to the memory that a large file took.
EASY_STOPS = Pool(1, idle_seconds=600, interrupts=False)
HARD_STOPS = Pool(max(1, CORES // 2), idle_seconds=60, interrupts=False)

"""Running something in a process that can be stopped, and remembering its answer."""

from clones.work.memory import MEMORY, Memory, key_of
from clones.work.pool import CORES, Job, Pool
from clones.work.process import Died, Overdue

__all__ = ["CORES", "MEMORY", "Died", "Job", "Memory", "Overdue", "Pool", "key_of"]

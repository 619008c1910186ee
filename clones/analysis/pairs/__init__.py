"""How close is every pair?"""

from clones.analysis.pairs.table import MEASURES, Pair, PairTable, pair_table

__all__ = ["MEASURES", "Pair", "PairTable", "pair_table"]

"""The path from which shared Python imports `advise`."""

from clones.analysis.trade_offs.advice import Advice, advise

__all__ = ["Advice", "advise"]

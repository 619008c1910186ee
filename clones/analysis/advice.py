"""The path from which code saved from the Share menu imports `advise`."""

from clones.analysis.trade_offs.advice import Advice, advise

__all__ = ["Advice", "advise"]

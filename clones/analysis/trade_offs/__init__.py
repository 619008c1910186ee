"""How many parts does each setting give, and which should one choose?"""

from clones.analysis.trade_offs.answer import Point, TradeOffs, explore

__all__ = ["Point", "TradeOffs", "explore"]

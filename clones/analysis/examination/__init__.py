"""Are these clones?"""

from clones.analysis.examination.answer import Breaker, Examination, examine

__all__ = ["Breaker", "Examination", "examine"]

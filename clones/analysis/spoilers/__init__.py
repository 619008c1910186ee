"""Do clones change who wins?"""

from clones.analysis.spoilers.answer import CLONE_PROOF, Outcome, add_clone, compare, keep_one
from clones.analysis.spoilers.funding import group_funding
from clones.analysis.spoilers.overview import group_effects
from clones.analysis.spoilers.seats import seat_effects
from clones.counting.runoff import follow_votes
from clones.counting.seats import count_seats, elected
from clones.counting.voting import RULES, winners

__all__ = [
    "CLONE_PROOF",
    "RULES",
    "Outcome",
    "add_clone",
    "compare",
    "count_seats",
    "elected",
    "follow_votes",
    "group_effects",
    "group_funding",
    "keep_one",
    "seat_effects",
    "winners",
]

"""The survey's columns and settings. Programs rely on them: add at the end, and never change one."""

from typing import Any

from clones.counting.voting import RULES

Row = dict[str, Any]

LARGEST = 3
INTRUDERS = 2
PERCENT_OF_VOTERS = {"perfect": 100, "approximate": 100, "independent": 50, "subelection": 50, "hybrid": 75}
OVERLAP = 0.5
SIZES = {"pair": 2, "triple": 3}
# A subelection has a clone exactly when the independent kind has one.
DISTINCT_KINDS = ("perfect", "approximate", "independent", "hybrid", "overlap")
CHANGED, SPLIT = (
    {rule: f"{rule.lower().replace(' ', '_')}_{what}" for rule in RULES} for what in ("changed", "split")
)
FUNDED_TWICE = "funded_twice"
EVENTS = (*CHANGED.values(), *SPLIT.values(), FUNDED_TWICE)
"""What may befall a group. It *split* its vote if one member alone would have won where it did not."""
SHAPES = NESTED, GROUPS, SPECTRUM, NOTHING = "nested groups", "groups", "spectrum", "nothing"
TALLIES = ("groups", "matched", "controls")

VERSION_1 = (
    *("file", "error", "title", "candidates", "voters", "ballots", "has_ties", "is_complete"),
    *("perfect_clones", "smallest_perfect", "largest_perfect"),
    *(f"{size}_{what}" for size in SIZES for what in ("members", "support", "chance", "least_q")),
    *(f"{kind}_{what}" for kind in PERCENT_OF_VOTERS for what in ("groups", "proved")),
    "notes",
)
VERSION_2 = (
    *VERSION_1,
    *("digest", "is_approval", "longest_ballot", "overlap_groups", "overlap_proved"),
    *(f"{source}{kind}_found" for source in ("", "reshuffled_") for kind in DISTINCT_KINDS),
    *(f"reshuffled_{size}_{what}" for size in SIZES for what in ("support", "least_q")),
    *("enough_voters", "lookalikes", "reshuffled_lookalikes"),
    *("lookalike_sizes", "lookalike_ratios", "lookalike_members", "groups_tried", "groups_matched"),
    *(f"{event}_{tally}" for event in EVENTS for tally in TALLIES),
)
_OF_SLATES = (
    "lost_seat",
    "lost_if_loyal",
    "won_seat",
    "all_elected",
    "two_unelected",
    "lost_to_outsider",
    "lost_in_both_halves",
)
COLUMNS = (
    *VERSION_2,
    "shape",
    "reshuffled_shape",
    *(f"halves_{what}" for what in ("same_shape", "groups", "repeated", "crossed")),
    "seats",
    "slates",
    *(f"slates_{what}" for what in (*_OF_SLATES, "over_first_choices", "under_first_choices")),
    "reshuffled_slates_lost_seat",
    "reshuffled_slates_lost_if_loyal",
    "peaked_as_cast",
    *(f"peaked_{sets}{how}" for sets in ("merged", "control") for how in ("", "_by_length")),
    *(
        f"{who}_peaked_{sets}"
        for who in ("reshuffled", "first_half", "second_half")
        for sets in ("merged", "control")
    ),
)

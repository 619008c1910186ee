"""Whether parties lost or won seats through the number of candidates that they ran."""

from collections import defaultdict
from collections.abc import Sequence

from clones.analysis.spoilers.answer import withdrawn
from clones.analysis.spoilers.seats import SeatEffect, seat_effects
from clones.counting.seats import MOST_CANDIDATES, count_seats, elected
from clones.election import Election
from clones.survey.columns import Row


def slates_of(election: Election) -> list[list[str]]:
    """The candidates of each party that ran two or more."""
    parties = defaultdict(list)
    for name, party in zip(election.candidates, election.candidate_traits.get("party", ()), strict=False):
        if party:
            parties[party].append(name)
    return [members for members in parties.values() if len(members) > 1]


def seat_changes(election: Election, reshuffle: Election, halves: Sequence[Election]) -> Row:
    seats, slates = election.about.seats, slates_of(election)
    if (
        not (seats and seats > 1 and election.ballot_type.has_places)
        or election.num_candidates > MOST_CANDIDATES
    ):
        return {"seats": seats}
    effects, reshuffled = (seat_effects(each, slates, seats) for each in (election, reshuffle))
    losers = [effect.members for effect in effects if effect.may_have_lost]
    in_halves = zip(*(seat_effects(half, losers, seats) for half in halves), strict=True)
    over_first_choices = [e.seats_of(e.as_voted) - e.seats_of(e.by_first_choices) for e in effects]
    return {
        "seats": seats,
        "slates": len(slates),
        "slates_lost_seat": sum(effect.gain < 0 for effect in effects),
        "slates_lost_if_loyal": len(losers),
        "slates_won_seat": sum(effect.gain > 0 for effect in effects),
        "slates_all_elected": sum(e.seats_of(e.as_voted) == len(e.members) for e in effects),
        "slates_two_unelected": sum(len(e.members) - e.seats_of(e.as_voted) > 1 for e in effects),
        "slates_lost_to_outsider": sum(_gains_without_outsider(election, effect) for effect in effects),
        "slates_lost_in_both_halves": sum(all(effect.may_have_lost for effect in both) for both in in_halves),
        "reshuffled_slates_lost_seat": sum(effect.gain < 0 for effect in reshuffled),
        "reshuffled_slates_lost_if_loyal": sum(effect.may_have_lost for effect in reshuffled),
        "slates_over_first_choices": sum(gain > 0 for gain in over_first_choices),
        "slates_under_first_choices": sum(gain < 0 for gain in over_first_choices),
    }


def _gains_without_outsider(election: Election, effect: SeatEffect) -> bool:
    """In a close race any withdrawal can move a seat. So try the losing outsider most like the weakest."""
    firsts = dict(zip(election.candidates, count_seats(election).votes[0].tolist(), strict=False))
    outsiders = [name for name in election.candidates if name not in (*effect.members, *effect.as_voted)]
    if not outsiders:
        return False
    nearest = min(outsiders, key=lambda name: abs(firsts[name] - firsts[effect.weakest]))
    return effect.seats_of(elected(withdrawn(election, [nearest]))) > effect.seats_of(effect.as_voted)

"""Reshuffles of rankings: each ballot keeps its length and ties, and each candidate its count of each place.

They are drawn by a Markov chain. In each round the voters are paired, and the two exchange the candidates in
some of their places. No ballot may name someone twice, so exchanging one place can force the exchange of
others. The places that must move together form a chain or a cycle, and a coin toss decides for each. A round
costs O(c log l), for c filled places (*cells*) on ballots of length l.

Some sets of ballots (*profiles*) cannot be reached by two voters at a time. It takes three to turn AB, BC, CA
into BA, CB, AC. Among many voters there are detours, so only small elections add a second step, in which a
ring of voters swaps two places. Either step is as likely as its reverse, so in the long run all the profiles
that can be reached are equally likely.

Short ballots with many candidates seldom share one, so they mostly use the quicker step of `_SparseRoom`.
"""

import numpy as np

from clones.election import Array
from clones.lookalikes.sample import Skeleton

# On complete ballots a round parts two neighbours one time in four, and on short ones more often.
_ROUNDS_TO_FORGET = 30
_TINY_CELLS, _TINY_ROUNDS_TO_FORGET = 24, 200  # A tiny election has few moves, so most rounds make none.
_ROUNDS_BETWEEN = 6
# On smaller arrays NumPy's overhead per call dominates, so several copies of a small election are reshuffled
# at once.
_CELLS_AT_ONCE = 12_000
_FEW_VOTERS = 50
# On ballots longer than this, rings are tried only now and then. Such ballots allow many more exchanges
# between two voters, and swapping two of their places changes less.
_SHORT = 8
_UNRANKED = -1
_SPARSE_LEAST_VOTERS, _SPARSE_SHORT, _SPARSE_LONGEST = 1_000, 3, 10
_SPARSE_MOST_POPULAR = 1 / 4  # The share of ballots that may name one candidate. More would block many swaps.
_SWEEPS_PER_EXCHANGE = 30


def reshuffles(skeleton: Skeleton, profile: Array, count: int, rng: np.random.Generator) -> Array:
    """`count` other profiles with the standing of this one, as rows."""
    copies = max(1, min(count, _CELLS_AT_ONCE // max(1, len(profile))))
    room = _room_for(skeleton, profile)(skeleton, profile, copies, rng)
    to_forget = _TINY_ROUNDS_TO_FORGET if len(profile) <= _TINY_CELLS else _ROUNDS_TO_FORGET
    profiles: list[Array] = []
    while len(profiles) < count:
        for _ in range(room.rounds_between if profiles else to_forget):
            room.play_round()
        profiles += list(room.profile.copy().reshape(copies, len(profile)))
    return np.array(profiles[:count])


def _room_for(skeleton: Skeleton, profile: Array) -> type["_Room"]:
    """Choose the quickest way to reshuffle these ballots.

    The choice depends only on what reshuffles keep, so it cannot favour the real ballots.
    """
    if (skeleton.first != skeleton.last).any():
        return _Room
    if len(profile) == skeleton.num_voters * skeleton.num_candidates:
        return _FullRoom
    is_sparse = (
        skeleton.num_voters >= _SPARSE_LEAST_VOTERS
        and skeleton.lengths.max() <= _SPARSE_LONGEST
        and np.bincount(profile, minlength=1).max() <= _SPARSE_MOST_POPULAR * skeleton.num_voters
    )
    return _SparseRoom if is_sparse else _Room


class _Room:
    """The state of the Markov chain: several copies of one election, each reshuffled on its own."""

    rounds_between = _ROUNDS_BETWEEN

    def __init__(self, skeleton: Skeleton, profile: Array, copies: int, rng: np.random.Generator) -> None:
        self._rng, self._copies, self._rounds = rng, copies, 0
        self._skeleton = everyone = skeleton.repeated(copies)
        self._longest = int(skeleton.lengths.max())
        self._tiers = everyone.first.astype(np.int64) * skeleton.num_candidates + everyone.last
        self._tied = np.flatnonzero(everyone.first != everyone.last)
        self._likeness = _running_tie_keys(skeleton)
        self.profile = np.tile(profile, copies).astype(np.int16)
        self._look_up_places()

    def _look_up_places(self) -> None:
        skeleton = self._skeleton
        self._place_of = np.full(skeleton.num_voters * skeleton.num_candidates, _UNRANKED, np.int16)
        self._place_of[skeleton.voters * skeleton.num_candidates + self.profile] = skeleton.places

    def play_round(self) -> None:
        if len(self._tied):
            self._stir_ties()
        self._exchange(*self._pairs())
        self._rounds += 1
        is_due = self._longest <= _SHORT or self._rounds % _ROUNDS_BETWEEN == 0
        if is_due and self._longest > 1 and self._skeleton.num_voters <= _FEW_VOTERS * self._copies:
            self._swap_in_rings()

    def _stir_ties(self) -> None:
        skeleton, cells = self._skeleton, self._tied
        tier_starts = cells - skeleton.places[cells] + skeleton.first[cells]
        self.profile[cells] = self.profile[cells[np.argsort(tier_starts + self._rng.random(len(cells)))]]
        self._place_of[skeleton.voters[cells] * skeleton.num_candidates + self.profile[cells]] = (
            skeleton.places[cells]
        )

    def _pairs(self) -> tuple[Array, Array]:
        """Pair up the voters, mostly with those whose ballots are tied alike over a random range of places.

        Otherwise the rare long ballots, and rare ties, would seldom find anyone to exchange with.
        """
        n = self._likeness.shape[1]
        one, other = self._rng.integers(self._longest + 1), self._rng.integers(self._longest + 1)
        alike = (self._likeness[one] - self._likeness[other]) * (self._rng.random() < 2 / 3)
        order = np.argsort(alike + self._rng.random((self._copies, n)), axis=1)
        skipped = n % 2 * int(self._rng.integers(2))
        order = order[:, skipped : skipped + n - n % 2] + np.arange(0, self._copies * n, n)[:, None]
        return order[:, ::2].ravel(), order[:, 1::2].ravel()

    def _exchange(self, left: Array, right: Array) -> None:
        """Let each voter in `left` exchange candidates with the matching voter in `right`.

        A *link* is a place that both ballots of a pair have. Links that must move together form a chain.
        """
        skeleton, m = self._skeleton, self._skeleton.num_candidates
        shared = np.minimum(skeleton.lengths[left], skeleton.lengths[right])
        pair = np.repeat(np.arange(len(left)), shared)
        links = np.arange(len(pair))
        first_link, left, right, shared = (
            _at(each, pair) for each in (np.cumsum(shared) - shared, left, right, shared.astype(np.int16))
        )
        place = links - first_link
        left_cell, right_cell = _at(skeleton.starts, left) + place, _at(skeleton.starts, right) + place
        given, taken = _at(self.profile, left_cell), _at(self.profile, right_cell)
        left_row, right_row = left * m, right * m

        onward = _at(
            self._place_of, left_row + taken
        )  # Where the left ballot already has whom it would take.
        is_end = (onward == _UNRANKED) | (onward >= shared)
        is_stuck = (onward >= shared) | (_at(self._place_of, right_row + given) >= shared)
        if len(self._tied):
            is_stuck |= _at(self._tiers, left_cell) != _at(self._tiers, right_cell)
        chains = _chains(links + (onward - place) * ~is_end, self._longest, is_end)
        heads = self._rng.random(len(links)) < 0.5
        heads[chains.compress(is_stuck)] = False

        moved = np.flatnonzero(_at(heads, chains))
        given, taken, place = _at(given, moved), _at(taken, moved), _at(place, moved).astype(np.int16)
        for row, cell, old, new in (
            (left_row, left_cell, given, taken),
            (right_row, right_cell, taken, given),
        ):
            row = _at(row, moved)
            self.profile[_at(cell, moved)] = new
            self._place_of[row + old] = _UNRANKED
            self._place_of[row + new] = place

    def _swap_in_rings(self) -> None:
        """Pick two places, and let rings of voters swap their candidates in those places.

        In a ring, each voter has in the first place the candidate whom the previous voter has in the second.
        So when they all swap, every candidate keeps its count of both places.
        """
        skeleton, m = self._skeleton, self._skeleton.num_candidates
        copy = np.arange(skeleton.num_voters) // (skeleton.num_voters // self._copies)
        places = self._rng.integers(self._longest, size=(2, self._copies))[:, copy]
        voters = np.flatnonzero(places.max(axis=0) < skeleton.lengths)
        if not len(voters):
            return
        cells = skeleton.starts[voters] + places[:, voters]
        first_tier, second_tier = self._tiers[cells]
        _, circle = np.unique((copy[voters] * m**2 + first_tier) * m**2 + second_tier, return_inverse=True)
        offered, wanted = circle * m + self.profile[cells]
        following = _matched(offered, wanted, self._rng)
        is_end = following < 0
        rings = _chains(np.where(is_end, np.arange(len(voters)), following), _FEW_VOTERS, is_end)
        cells = cells[:, (self._rng.random(len(voters)) < 0.5)[rings] & (rings >= 0)]
        self.profile[cells] = self.profile[cells[::-1]]
        self._place_of[skeleton.voters[cells] * m + self.profile[cells]] = skeleton.places[cells]


class _FullRoom(_Room):
    """Ballots that rank everyone without ties are rows of one table. The moves are the same, and quicker."""

    def _exchange(self, left: Array, right: Array) -> None:
        ballots = self.profile.reshape(-1, self._longest)
        given, taken = ballots.take(left, axis=0), ballots.take(right, axis=0)
        first_link = np.arange(0, given.size, self._longest)[:, None]
        link_of = np.empty(given.size, np.intp)
        link_of[(first_link + given).ravel()] = np.arange(given.size)
        cycles = _chains(_at(link_of, (first_link + taken).ravel()), self._longest)
        heads = self._rng.random(given.size) < 0.5
        change = (taken - given) * _at(heads, cycles).reshape(given.shape)
        ballots[left], ballots[right] = given + change, taken - change


class _SparseRoom(_Room):
    """Many short ballots without ties, of which few name the same candidate.

    A round is a *sweep*: for each place, voters find a new partner and swap that place's candidates, unless
    a ballot would then name someone twice. Nearly every swap succeeds, so one sweep parts almost all
    neighbours. Making the same swaps again would undo them, so all profiles stay equally likely. Now and
    then an ordinary round is added, so that everything that those reach is still reached.
    """

    def __init__(self, skeleton: Skeleton, profile: Array, copies: int, rng: np.random.Generator) -> None:
        super().__init__(skeleton, profile, copies, rng)
        self.rounds_between = 2 if self._longest <= _SPARSE_SHORT else 3  # Longer ballots block more swaps.
        everyone, self._sweeps = self._skeleton, 0
        self._table = np.full((self._longest, everyone.num_voters), _UNRANKED, np.int16)
        self._cells = everyone.places * everyone.num_voters + everyone.voters
        self._table.put(self._cells, self.profile)
        # For each place, the voters of each copy whose ballots reach it, in a random order.
        self._circles = [
            rng.permuted(np.flatnonzero(everyone.lengths > place).reshape(copies, -1), axis=1)
            for place in range(self._longest)
        ]

    def play_round(self) -> None:
        for place, (row, circle) in enumerate(zip(self._table, self._circles, strict=True)):
            turned, half = np.roll(circle, self._rng.integers(circle.shape[1]), axis=1), circle.shape[1] // 2
            left, right = turned[:, :half].ravel(), turned[:, ::-1][:, :half].ravel()
            given, taken = _at(row, left), _at(row, right)
            is_free = np.ones(len(left), bool)
            for other in (*self._table[:place], *self._table[place + 1 :]):
                is_free &= (_at(other, left) != taken) & (_at(other, right) != given)
            change = (taken - given) * is_free
            row[left], row[right] = given + change, taken - change
        self.profile = _at(self._table, self._cells)
        self._sweeps += 1
        if self._sweeps % _SWEEPS_PER_EXCHANGE == 0:
            self._look_up_places()
            super().play_round()
            self._table.put(self._cells, self.profile)


def _at(values: Array, indices: Array) -> Array:
    """`values[indices]` in half the time, since no index needs checking."""
    return values.take(indices, mode="wrap")


def _matched(offered: Array, wanted: Array, rng: np.random.Generator) -> Array:
    """For each wanted value, the index of a random equal offer that no other gets; -1 if none is left."""
    offers, wants = (np.argsort(values + rng.random(len(values))) for values in (offered, wanted))
    offered, wanted = offered[offers], wanted[wants]
    turn = np.searchsorted(offered, wanted) + np.arange(len(wanted)) - np.searchsorted(wanted, wanted)
    is_met = turn < np.searchsorted(offered, wanted, side="right")
    matches = np.full(len(wanted), -1)
    matches[wants[is_met]] = offers[turn[is_met]]
    return matches


def _chains(following: Array, longest: int, is_end: Array | None = None) -> Array:
    """For each link, the end of its chain or the lowest link of its cycle, by pointer doubling."""
    count = len(following)
    lowest: Array = np.arange(count, dtype=np.min_scalar_type(-count - 1))
    if is_end is not None:
        # Subtracting `count` makes an end smaller than every other link, so it wins the minimum. As a
        # negative index it still points to the same link.
        lowest -= is_end * lowest.dtype.type(count)
    for doubling in range(max(0, longest - 1).bit_length()):
        following = _at(following, following) if doubling else following
        np.minimum(lowest, _at(lowest, following), out=lowest)
    return lowest


def _running_tie_keys(skeleton: Skeleton) -> Array:
    """Return prefix sums of a hash of each ballot's ties, indexed by `[place, voter]`.

    If two voters have the same ties between two places, their sums grow equally between those places.
    """
    keys = np.random.default_rng(0).integers(1, 1 << 20, size=(2, skeleton.num_candidates))
    table = np.zeros((int(skeleton.lengths.max()) + 1, skeleton.num_voters))
    table[skeleton.places + 1, skeleton.voters] = keys[0, skeleton.first] + keys[1, skeleton.last]
    return table.cumsum(axis=0)

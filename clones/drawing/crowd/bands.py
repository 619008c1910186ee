"""The two ways to divide a crowd's rankings: by first choice, or from the highest member of one group."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby
from typing import Any

import numpy as np

from clones.drawing.crowd.blocks import Bracket
from clones.drawing.crowd.choices import Numbering, accepting
from clones.drawing.crowd.dividing import NO_POOL, Block, Choices, Division, Pooling
from clones.drawing.labels import group_name
from clones.drawing.palette import GREY
from clones.drawing.scene import Colouring, Homes
from clones.election import Array, Election
from clones.words import ordinal, percent

MOST_COLUMNS = 6
# Shares of a band's height. A line of text needs about the first, and a visible stripe the second.
_LEAST_ALONE, _LEAST_POOLED = 0.02, 0.004
_ACCEPTS, _SPLITS, _ACCEPTS_UNRANKED, _UNRANKED = range(4)  # The parts of a band that is lined up.


class ByFirstChoice:
    """One band while its columns are added. Its voters are divided by their first choice."""

    def __init__(self, election: Election, colouring: Colouring) -> None:
        self.election, self.colouring, self.kind = election, colouring, colouring.kind
        sets = [group for group, _ in colouring.groups]
        self.homes = homes = Homes(election, sets, may_nest=self.kind is None)
        self.numbering = Numbering(election, homes)
        self.accepts = np.zeros((homes.count + 1, election.num_ballots), bool)
        """By `[group, ballot]`, with a last row for the candidates in no group."""
        if self.kind:
            for number, members in enumerate(homes.members):
                self.accepts[number] = accepting(election, self.kind, members)
        self.is_framed = bool(self.kind and self.kind.shares_voters and homes.count > 1)
        parts = ~self.accepts[:-1].all(axis=0) if self.is_framed else np.zeros(election.num_ballots, bool)
        self.division = Division(election.counts, np.asarray(parts, np.int64))
        self.start: Array = np.full(election.num_ballots, (colouring.positions or (1,))[0] - 1)
        self.to_scale, self.thinnest = election.num_voters, float(election.num_voters)
        self.before: Array | None = None
        self.pools, self.sequence = self._pools(), self._sequence()

    def _pools(self) -> Array:
        pools = np.where(self.numbering.inner < self.homes.count, self.numbering.inner, NO_POOL)
        if tints := self.colouring.tints:
            own = np.where(np.array(tints) == GREY, NO_POOL, np.unique(tints, return_inverse=True)[1])
            own = np.where(own == NO_POOL, NO_POOL, own + self.homes.count)
            pools[: len(tints)] = np.where(pools[: len(tints)] == NO_POOL, own, pools[: len(tints)])
        return pools

    def _sequence(self) -> Array:
        """Where each choice comes. A group stays together, on the line or by its total of first choices."""
        numbering, order = self.numbering, self.colouring.order
        choices = np.arange(numbering.ended + 1)
        units = np.where(numbering.outer < self.homes.count, len(choices) + numbering.outer, choices)
        if order and (self.colouring.is_line or not self.homes.count):
            places = np.full(len(choices), len(order))
            places[: len(order)] = np.argsort(order)
            merits = np.full(units.max() + 1, len(order))
            np.minimum.at(merits, units, places)
        else:
            merits = -np.bincount(
                units[numbering.at(self.start)], self.election.counts, units.max() + 1
            ).astype(np.int64)
        if self.kind:  # Clones keep the page's order, which starts with those that are alike.
            merits[len(choices) :] = merits.min() - np.arange(len(merits) - len(choices), 0, -1)
        sequence: Array = np.argsort(np.argsort(merits, kind="stable"))[units]
        return sequence

    def choices(self, column: int) -> Choices:
        chosen = self.numbering.at(self.start + column)
        outer = self.numbering.outer[chosen]
        if self.kind:
            return Choices(chosen, self.accepts[outer, np.arange(len(chosen))])
        stays = outer == (outer if self.before is None else self.before)
        self.before = outer
        return Choices(chosen, stays & (outer < self.homes.count))

    def add_column(self) -> float:
        """Divide every block once more, and give the share of the new column that can be named."""
        column, ended = len(self.division.columns), self.numbering.ended
        # In the first column every group keeps a block, however thin, so that its bracket has the true total.
        shares = (_LEAST_ALONE, _LEAST_POOLED) if column else (_LEAST_ALONE / 2, 0)
        pooling = Pooling(self.pools, ended, *(share * self.thinnest for share in shares))
        if not column and self.colouring.tints:
            is_grouped = self.numbering.inner < self.homes.count
            pooling = replace(pooling, pools=np.where(is_grouped, self.pools, NO_POOL))
        blocks = self.division.divide(self.choices(column), pooling, self._place)
        named = (
            b for b in blocks if b.voters >= pooling.least_alone and not b.is_others and b.choices[0] != ended
        )
        return sum(block.voters for block in named) / self.to_scale

    def _place(self, block: Block, totals: Array) -> Any:
        """The group of the block before comes first, so that voters who stay in it make one shape."""
        numbering, choice = self.numbering, block.choices[0]
        if block.is_others or choice == numbering.ended:
            return (2 - block.is_others, not block.is_strong)
        outer, inner, left = numbering.outer[choice], numbering.inner[choice], (True, True)
        if block.column and not (parent := self.division.columns[-1][block.parent]).is_others:
            is_alone, before = outer == self.homes.count, parent.choices[0]
            left = is_alone or outer != numbering.outer[before], is_alone or inner != numbering.inner[before]
        is_pool = len(block.choices) > 1
        # Later columns have the groups first, and then the others by size.
        comes = (
            len(self.sequence) * 2
            if block.column and self.homes.count and outer == self.homes.count
            else self.sequence[choice]
        )
        return (0, *left, comes, inner, is_pool, -totals[choice], choice, not block.is_strong)

    def when_ended(self, column: int) -> str:
        return f"no {ordinal(int(self.start[0]) + column + 1)} choice"

    def brackets(self) -> Iterator[Bracket]:
        homes, blocks = self.homes, self.division.columns[0]
        for number, (_, colour) in enumerate(self.colouring.groups):
            members = homes.members[number]
            ties = [
                self.numbering.first_tie + at
                for at, own in enumerate(homes.members)
                if set(own) <= set(members)
            ]
            inside = [b for b in blocks if not b.is_others and b.choices[0] in (*members, *ties)]
            for _, run in groupby(inside, lambda block: block.parent):
                own = list(run)
                voters = sum(block.voters for block in own)
                share = percent(voters / self.election.num_voters)
                note = share if self.is_framed else f"{share} of {self.headings()[0]}s"
                if self.kind and not self.is_framed:
                    accepting = self.election.counts @ self.accepts[number] / self.election.num_voters
                    note += f"; {percent(accepting)} of all accept it"
                title = group_name(self.election, members)
                yield Bracket(own[0].above, voters, tuple(members), colour, homes.depths[number], title, note)

    def headings(self) -> list[str]:
        return [f"{ordinal(int(self.start[0]) + at + 1)} choice" for at in range(len(self.division.columns))]

    def legend(self) -> list[tuple[str, str]]:
        named = zip(self.colouring.groups, self.homes.members, strict=True)
        return [(colour, group_name(self.election, members)) for (_, colour), members in named]

    def how_to_read(self) -> str:
        voters = self.election.about.voter.count(self.election.num_voters)
        return f"All {voters} are divided by their {self.headings()[0]}, and each block again by the next."

    def strong_and_faint(self) -> str:
        if not self.kind:
            return "Strong colour: a first choice, or staying in its group. Faint: coming from outside it."
        allows = any(self.kind.allowed_intruders(len(members)) for members in self.homes.members)
        voters, noun = self.election.about.voter.many, self.colouring.set_noun.one
        how = "close enough together" if allows else "side by side"
        return f"Strong colour: these {voters} rank the {noun} {how}. Faint: they do not."

    def outside(self, noun: str) -> str:
        return "the others" if self.homes.count == 1 else f"in no {noun}"


class LinedUp(ByFirstChoice):
    """A band whose voters are divided by the member of one group that they rank highest, wherever that is."""

    def __init__(self, election: Election, colouring: Colouring, bands: int) -> None:
        super().__init__(election, colouring)
        self.whole = self.homes.outermost[0]
        self.members = self.homes.members[self.whole]
        self.start = election.first[:, self.members].min(axis=1).astype(np.int64)
        self.ranks = self.numbering.at(self.start) != self.numbering.ended
        splits = ~self.accepts[self.whole]
        self.division = Division(election.counts, np.where(self.ranks, _ACCEPTS, _ACCEPTS_UNRANKED) + splits)
        self.rankers = int(election.counts @ self.ranks)
        self.to_scale = self.rankers if 0 < self.rankers < election.num_voters / 2 else election.num_voters
        self.thinnest = float(self.to_scale * bands)

    def choices(self, column: int) -> Choices:
        if column:
            return super().choices(column)
        # The member may be tied with outsiders, but it is the group that this column is about.
        chosen = self.numbering.at(self.start)
        chosen[chosen == self.numbering.ended - 1] = self.numbering.first_tie + self.whole
        self.before = self.numbering.outer[chosen]
        return Choices(chosen, self.accepts[self.whole] if self.kind else self.ranks)

    def when_ended(self, column: int) -> str:
        is_short = self.to_scale < self.election.num_voters
        return "nobody" if column else f"none of them ranked{' (not to scale)' * is_short}"

    def brackets(self) -> Iterator[Bracket]:
        election, sizes = self.election, [*self.division.part_sizes, 0, 0, 0]
        voters, deed = self.rankers, "rank one or more"
        if self.kind:
            voters, deed = sizes[_ACCEPTS], "accept it"
        total = voters + sizes[_ACCEPTS_UNRANKED]
        note = f"{percent(total / election.num_voters)} {deed}"
        if not self.kind and self.rankers == election.num_voters:
            note = f"{percent(election.counts @ (self.start == 0) / election.num_voters)} of 1st choices"
        colour, title = self.colouring.groups[self.whole][1], group_name(election, self.members)
        yield Bracket(0, voters, tuple(self.members), colour, 0, title, note)

    def headings(self) -> list[str]:
        return ["highest member", "next on the ballot", *["then"] * MOST_COLUMNS][
            : len(self.division.columns)
        ]

    def how_to_read(self) -> str:
        voters = self.election.about.voter.count(self.election.num_voters)
        return (
            f"All {voters} are divided by the member of a {self.colouring.set_noun.one} that they rank "
            "highest, wherever that is, and then by who follows it."
        )

    def strong_and_faint(self) -> str:
        if self.kind:
            return super().strong_and_faint()
        return "Strong colour: staying in the group. Faint: coming back to it."

    def outside(self, noun: str) -> str:
        return f"outside the {noun}"
